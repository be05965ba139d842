"""Wrong edits that once passed, or that stand for a kind. tests/mutation/ makes hundreds more, outside CI."""

from dataclasses import replace
from functools import partial

import pytest

from verify.algebra import bounds, complement, theorem_7
from verify.algebra import theorem_1 as formulas
from verify.algebra.complement import a4_offset
from verify.algebra.exact import binomial, divide, summed
from verify.claims import all_claims
from verify.claims.appendix import theorem_7 as theorem_7_claim
from verify.claims.beyond import most_triples
from verify.claims.conditions import ANY_EVEN
from verify.claims.section_1 import odd_word
from verify.claims.section_2 import complement_identity, corollary_1, theorem_1
from verify.claims.section_3 import corollary_2, theorem_2, theorem_3
from verify.claims.section_3.code_cases import complement_cases
from verify.claims.section_4 import equation_17, table_1, theorem_5, theorem_6
from verify.claims.section_5 import family_k2, family_k3, possible_lengths
from verify.codes.bch import theorem_3_code
from verify.design import Design
from verify.errors import CheckError
from verify.proving import populations
from verify.proving.hypotheses import Condition, Given
from verify.proving.proof import follows, so
from verify.proving.verdict import Ledger


def ledger(max_k=4):
    return Ledger(all_claims(), lambda claim: max_k)


def verdicts(*names):
    settled = ledger()
    return [settled.settle(name).standing.verdict for name in names]


def failed_steps(module):
    return [step for step in module.check(3).printed.steps if not step.holds]


@pytest.mark.parametrize(
    "wrong",
    [
        lambda n, half: divide(binomial(n, 4) + binomial(half - n, 4), half - 3),
        lambda n, half: divide(binomial(n, 4) - binomial(half - n, 4), half - 1),
    ],
)
def test_a_wrong_corollary_2_fails_its_proof_and_its_cases_and_shows_on_its_page(monkeypatch, wrong):
    page = corollary_2.check(3).statement
    monkeypatch.setattr(corollary_2, "a4_offset", wrong)
    assert failed_steps(corollary_2)
    assert verdicts("corollary-2", "theorem-2") == ["refuted", "unsettled"]
    assert corollary_2.check(3).statement != page


def test_a_wrong_exponent_unsettles_all_that_uses_the_identity(monkeypatch):
    monkeypatch.setattr(complement_identity, "exponent", lambda n, half: n + divide(half, 2))
    users = ("corollary-1", "equation-8", "corollary-2", "theorem-2", "maximum-rank", "family-independent", "family-k1")
    assert set(verdicts(*users)) == {"unsettled"}


def test_a_flipped_sign_in_the_algebra_unsettles_corollary_1(monkeypatch):
    monkeypatch.setattr(complement, "exponent", lambda n, half: n + divide(half, 2))
    complement.complement_weight.cache_clear()
    try:
        assert verdicts("corollary-1") == ["unsettled"]
    finally:
        complement.complement_weight.cache_clear()


def test_a_broken_equation_17_unsettles_the_program(monkeypatch):
    monkeypatch.setattr(equation_17, "a4_from_squares", lambda *given: bounds.a4_from_squares(*given) + 1)
    assert verdicts("equation-17", "equation-21", "equation-27") == ["refuted", "unsettled", "unsettled"]


def test_one_claim_alone_inherits_too(cli, monkeypatch):
    monkeypatch.setattr(odd_word, "CLEBSCH_STEPS", (1, 2, 4, 8, 7))
    answer = cli("prove corollary-1 --max-k 4 --workers 1 --json")
    assert (answer.status, [claim["verdict"] for claim in answer.json["claims"]]) == (1, ["unsettled"])
    assert "lemma-odd-word" in answer.err


def test_a_sum_cut_beyond_the_cases_is_noticed(monkeypatch):
    def cut(i, n, half, size, treatment, block):
        shares = summed(lambda s: theorem_7.share(i, s, n, half, size, treatment[s], block[s]), 0, min(i, 32))
        return formulas.c_single(i, n, half) + shares

    monkeypatch.setattr(theorem_7, "repaired", cut)
    with pytest.raises(CheckError, match="branches on an unknown"):
        theorem_7_claim.check(3)


def without_its_factor(u, n, half):
    return summed(lambda s: formulas.gamma(s, half), 3, 2 * u)


@pytest.mark.parametrize(
    ("alpha", "gamma_sum"),
    [(formulas.printed_alpha, formulas.repaired_gamma_sum), (formulas.repaired_alpha, without_its_factor)],
)
def test_the_step_for_every_u_needs_both_repairs(monkeypatch, alpha, gamma_sum):
    monkeypatch.setattr(formulas, "repaired", partial(formulas.equation_7, alpha=alpha, gamma_sum=gamma_sum))
    assert not follows("", theorem_1.repaired.at(), (1, theorem_1.from_theorem_7.at())).holds


def test_a_weaker_bound_holds_on_every_case_but_is_not_proved(monkeypatch):
    monkeypatch.setattr(theorem_6, "theorem_6_bound", lambda n, half: bounds.theorem_6_bound(n, half) - 5)
    assert verdicts("theorem-6") == ["unsettled"]


def test_false_prose_fails_and_a_strict_bound_is_refuted(monkeypatch):
    monkeypatch.setattr(theorem_5, "spread", replace(theorem_5.spread, relation="<"))
    assert verdicts("theorem-5") == ["unsettled"]
    monkeypatch.setattr(theorem_5, "theorem_5", replace(theorem_5.theorem_5, relation=">"))
    assert verdicts("theorem-5") == ["refuted"]


def test_corollary_1_with_a_false_range_is_refuted_and_shows_that_range(monkeypatch):
    monkeypatch.setattr(corollary_1, "GIVEN", Given(Condition(lambda n, runs: n > divide(runs, 4))))
    assert verdicts("corollary-1") == ["refuted"]
    assert r"n > \frac{N}{4}" in corollary_1.check(3).statement


def test_equation_17_without_its_rank_is_refuted(monkeypatch):
    monkeypatch.setattr(equation_17, "SPANNING", ANY_EVEN)
    assert verdicts("equation-17") == ["refuted"]


@pytest.mark.parametrize("module", [theorem_2, theorem_5, corollary_2, equation_17])
def test_a_proof_cut_before_its_formula_is_no_proof(monkeypatch, module):
    monkeypatch.setattr(module, "follows", lambda text, *_: so(text))
    assert verdicts(module.CLAIM.id) == ["unsettled"]


def test_an_inequality_turned_round_in_a_step_fails(monkeypatch):
    monkeypatch.setattr(most_triples, "HALF_THE_POWER", Given(Condition(lambda b, P: 3 * b > P)))
    (step,) = failed_steps(most_triples)
    assert "3 b > P" in step.text


def test_a_dropped_class_is_rejected(monkeypatch):
    listed = populations.class_list
    monkeypatch.setattr(populations, "class_list", lambda family, k: listed(family, k)[:100] + listed(family, k)[101:])
    with pytest.raises(CheckError, match="the orbits hold"):
        populations.class_pairs.__wrapped__(6)


def test_a_wrong_code_column_misses_equation_12():
    a, b, c, *others, _ = theorem_3_code(9).design.columns
    (case,) = complement_cases(Design([a, b, c, *others, a ^ b ^ c]), [17])
    assert case.true > case.stated == a4_offset(256 - 17, 256)


def test_a_wrong_table_entry_and_a_wrong_family_are_refuted(monkeypatch):
    monkeypatch.setattr(table_1, "ROWS", ((21, 203, 205),))
    monkeypatch.setattr(family_k2, "complement_for", lambda k: Design([*(1 << i for i in range(k)), 7, 11]))
    assert verdicts("table-1", "family-k2") == ["refuted", "refuted"]


def test_the_finite_search_knows_a_beaten_family():
    assert possible_lengths.is_unbeaten(1, [0, 0, 0, 0, 0, 2, 2])
    assert not possible_lengths.is_unbeaten(1, [0] * 7)


def test_a_summary_follows_the_cases(monkeypatch):
    assert ledger().settle("family-k3").explanation.summary == "for r = 1, not the best; for r = 5, not even"
    monkeypatch.setattr(family_k3, "PRINTED", {**family_k3.REPAIRED, 2: {}})
    assert ledger().settle("family-k3").explanation.summary == "for r = 2, not the best"


def test_a_short_range_hides_no_counterexample():
    assert ledger(3).settle("theorem-3").printed.smallest.parameters == {"k": 4, "n": 5}


def test_prove_exits_1_when_a_correction_fails(cli, monkeypatch):
    def check(max_k):
        finding = theorem_3.check(max_k)
        return replace(finding, correction=replace(finding.correction, evidence=theorem_3.check(max_k).printed))

    monkeypatch.setattr(theorem_3, "CLAIM", replace(theorem_3.CLAIM, check=check))
    answer = cli("prove theorem-3 --workers 1 --json")
    assert (answer.status, answer.json["claims"][0]["correction"]["verdict"]) == (1, "refuted")
    assert "theorem-3" in answer.err
