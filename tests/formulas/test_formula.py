"""The true side of every comparison here is counted from a design."""

import pickle
import re
from fractions import Fraction
from pathlib import Path

import pytest
import sympy
from latex2mathml.converter import convert

import verify
from verify import Design, formula
from verify.claims import all_claims, claim_ids
from verify.claims.appendix.blocked_designs import blocked_designs
from verify.claims.appendix.equation_25 import block_words
from verify.claims.appendix.extreme_points import extreme_points, objective
from verify.formulas import state
from verify.formulas.displays import AS_PRINTED, CORRECTED
from verify.formulas.quantities import count_of
from verify.proving.populations import even_pairs
from verify.proving.quantities import Counted
from verify.statements import can_express

MANUAL = (Path(__file__).parents[2] / "docs" / "commands.md").read_text(encoding="utf-8")
CHECKABLE = re.findall(r"`([\w-]+)`", "".join(re.findall(r"^\| (`[^|]+)\|[^|]*\| Proved", MANUAL, re.MULTILINE)))
ELEVEN = Design([1, 2, 4, 8, 16, 7, 11, 13, 14, 19, 21], 32)


def counts(design):
    own, other = Counted(design), Counted(design.complement())
    (pair,) = [pair for pair in even_pairs(5) if (pair.half, pair.pattern) == (own.half, tuple(own.pattern))][:1]
    return {"A": own.words, "Ac": other.words, "W": own.runs, "X": own.x, "Br": lambda s: block_words(pair, s)}


def on(relation, sequences, **letters):
    """As a researcher would: the letters first, then the sums, then the counts."""
    relation = relation.subs(letters).doit()
    found = {symbol: count_of(symbol) for symbol in relation.free_symbols}
    return relation.subs({symbol: sequences[count.__name__](index) for symbol, (count, index) in found.items()})


def test_a8_is_explicit_and_works_with_subs_lambdify_and_latex():
    relation = formula("theorem-1", u=4)
    unknowns = sympy.symbols("n N Ac4 Ac6 Ac8")
    assert (type(relation), relation.lhs, relation.rhs.free_symbols) == (sympy.Eq, sympy.Symbol("A8"), set(unknowns))
    a8 = sympy.lambdify(unknowns, relation.rhs)
    for pair in even_pairs(5):
        values = (pair.n, 2 * pair.half, *map(pair.complement_words, (4, 6, 8)))
        assert a8(*values) == pytest.approx(pair.words(8))
        assert relation.rhs.subs(zip(unknowns, values, strict=True)) == pair.words(8)
    assert sympy.latex(relation).startswith("A_{8} = ")
    assert pickle.loads(pickle.dumps(relation)) == relation


def test_the_printed_theorem_1_gives_its_wrong_number():
    maximal = {"n": 16, "N": 32, "Ac4": 0, "Ac6": 0}
    assert [formula("equation-7", printed=printed, u=3, **maximal).rhs for printed in (True, False)] == [588, 448]


@pytest.mark.parametrize("printed", [False, True])
def test_letters_may_be_put_in_later_and_in_any_order(printed):
    general, sequences = formula("theorem-1", printed=printed), counts(ELEVEN)
    expected = on(formula("theorem-1", printed=printed, u=3).rhs, sequences, n=11, N=32)
    assert (expected == ELEVEN.word_count(6)) != printed
    assert on(general.rhs.subs({"n": 11, "N": 32}), sequences, u=3) == expected
    assert on(formula("theorem-1", printed=printed, n=11, k=5).rhs, sequences, u=3) == expected
    a2u = sympy.lambdify(sympy.symbols("u n N"), general.rhs, [sequences, "math"])
    assert a2u(3, 11, 32) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("claim", "letters"),
    [
        *((claim, {}) for claim in ("equation-8", "corollary-2", "theorem-2", "theorem-5", "theorem-6")),
        *((f"equation-{number}", {}) for number in (15, 17, 18, 19, 20, 21)),
        ("equation-13", {"i": 4}),
        ("equation-14", {"i": 8}),
        ("equation-16", {"j": 4}),
        ("equation-25", {"l": 2}),
    ],
)
def test_it_holds_on_a_design_whenever_its_letters_are_fixed(claim, letters):
    sequences, sizes = counts(ELEVEN), {"n": 11, "N": 32}
    assert on(formula(claim), sequences, **sizes, **letters) is sympy.true
    assert on(formula(claim, **letters), sequences, **sizes) is sympy.true
    assert on(formula(claim, n=11, **letters), sequences, N=32) is sympy.true


@pytest.mark.parametrize("printed", [False, True])
def test_theorem_7_holds_on_blocked_designs_only_as_corrected(printed):
    outcomes, relation = set(), formula("theorem-7", printed=printed, i=5)
    for d in [d for d in blocked_designs(4) if d.n >= 5][::500]:
        sequences = {"A": d.words, "Ar": d.treatment.__getitem__, "Br": d.block.__getitem__}
        outcomes.add(bool(on(relation, sequences, n=d.n, N=16, r=d.r)))
    assert (False in outcomes) if printed else outcomes == {True}


def test_the_appendix_holds_at_an_extreme_point_only_as_corrected():
    (l, g), (x_l, x_g) = next(found for found in extreme_points(6, 24).items() if all(found[1]))
    point = {"k": 6, "n": 24, "l": l, "g": g}
    values = {"x_l": x_l, "x_g": x_g, "h": objective(24, {l: x_l, g: x_g})}
    assert all(formula(f"equation-{number}", **point).subs(values) is sympy.true for number in (27, 28, 29))
    assert formula("equation-28", printed=True, **point).subs(values) is sympy.false
    assert formula("appendix-minimum", n=24, N=64).rhs == Fraction(192**2, 31)


def test_the_table_has_the_very_formulas_that_the_claims_prove(report):
    for name, display in AS_PRINTED.items():
        assert (name in CORRECTED) == (report[name]["verdict"] == "refuted")
        page = report[name]["correction"]["statement"] if name in CORRECTED else ""
        if name in ("theorem-1", "theorem-7", "varshamov"):
            assert str(CORRECTED[name].formulas[0]) in page
        if name in ("theorem-3", "varshamov"):  # their checks start galois and searches
            continue
        finding = all_claims()[name].check(3)
        for evidence, own in [
            (finding.printed, display),
            *([(finding.correction.evidence, CORRECTED[name])] if finding.correction else []),
        ]:
            assert not evidence.formulas or [one.formula for one in own.formulas] == list(evidence.formulas)
            assert set(evidence.given.conditions) <= set(own.given.conditions)


def test_a_claim_that_proves_a_formula_is_in_the_table():
    for name in set(claim_ids()) - set(AS_PRINTED):
        module = all_claims()[name].check.__globals__
        assert not any(getattr(value, "source", None) == name for value in module.values())


@pytest.mark.parametrize("claim", AS_PRINTED)
def test_every_formula_is_typeset_and_check_expresses_those_that_the_manual_lists(claim):
    for printed in {False, claim in CORRECTED}:
        stated = state(claim, {}, printed=printed)
        assert can_express(stated.text) == (claim in CHECKABLE)
        assert convert(stated.latex).startswith("<math")
        assert "\\" not in stated.text


@pytest.mark.parametrize("claim", CHECKABLE)
@pytest.mark.parametrize("more", ["", "--set n=28,N=64", "--set k=13"])
def test_check_proves_what_formula_prints(cli, claim, more):
    assert cli("check --json", cli(f"formula {claim} {more}").out).json["verdict"] == "proved"


@pytest.mark.parametrize("claim", CHECKABLE)
def test_check_proves_the_latex_too(cli, claim):
    letters = "--set u=4" if claim == "theorem-1" else ""
    assert verify.check(cli(f"formula {claim} --latex {letters}").out).verdict == "proved"


@pytest.mark.parametrize("letters", ["", *(f"--set u={u}" for u in (2, 3, 4, 9)), "--set u=8 --set n=24 --set N=64"])
def test_check_proves_theorem_1_as_corrected_and_refutes_it_within_its_range_as_printed(cli, letters):
    assert verify.check(cli(f"formula theorem-1 {letters}").out).verdict == "proved"
    printed = cli(f"formula theorem-1 --printed {letters}")
    answer = verify.check(printed.out)
    assert answer.verdict == ("proved" if letters == "--set u=2" else "refuted")
    assert not answer.counterexample or answer.counterexample.factors >= 6
    assert "refuted as printed" in printed.err


@pytest.mark.parametrize(("old", "new"), [("Ac(2*u) +", "Ac(2*u) + 1 +"), ("u >= 2 and ", "")])
def test_a_changed_theorem_1_does_not_pass_for_the_theorem(old, new):
    text = state("theorem-1", {}).text
    assert old in text
    with pytest.raises(verify.InputError):
        verify.check(text.replace(old, new))


def test_the_json_has_the_sides_for_sympy(cli):
    answer = cli("formula equation-12 --json --set runs=64")
    (relation,) = answer.json["relations"]
    assert (relation["left"], relation["relation"], answer.err) == ("A4", "==", "")
    assert sympy.sympify(relation["right"]).subs("n", 26) == 515
    assert (answer.json["conditions"], answer.json["checkable"]) == (["N == 64", "Ac4 == 0"], True)
    assert "beyond what `check`" in cli("formula theorem-3").err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("table-1", "table-1 has no formula"),
        ("bch-codes", "ma-verify bch"),
        ("theorem1", "did you mean theorem-1"),
        ("theorem-1 --set u=1", "needs u >= 2"),
        ("theorem-1 --set u=-3", "between 0 and"),
        ("theorem-1 --set u=5 --set n=9", "needs n >= 2*u"),
        ("theorem-1 --set u=5 --set N=16", "which no n meets"),
        ("theorem-1 --set n=3", "which no u meets"),
        ("theorem-1 --set n=40,N=64", "needs n <= 32"),
        ("theorem-1 --set u=1000000", "up to length 40"),
        ("theorem-1 --set u=1000,A2000=0", "up to length 40"),
        ("theorem-7 --set i=17", "up to length 16"),
        ("theorem-1 --set N=48", "power of two"),
        ("theorem-1 --set k=99999999999", "between 0 and 64"),
        ("theorem-1 --set k=5,N=64", "N cannot be both 32 and 64"),
        ("theorem-1 --set u=2 --set u=3", "u cannot be both"),
        ("theorem-1 --set u=2.5", "whole number"),
        ("theorem-1 --set u", "as in u=3"),
        ("theorem-1 --set printed=1", "no letter 'printed'; it has"),
        ("theorem-1 --set u=2,Ac6=1", "has no Ac6"),
        ("corollary-2 --set u=3", "no letter 'u'"),
        ("equation-12 --set Ac4=1", "needs Ac4 == 0"),
        ("theorem-3 --set n=25,k=6", "needs n >= 26"),
        ("equation-15 --set n=5000", "5001 terms"),
        ("equation-28 --set l=2,g=2", "needs l < g"),
    ],
)
def test_bad_input_gets_one_line(cli, arguments, cause):
    answer = cli(f"formula {arguments}")
    assert (answer.status, answer.out, answer.err.count("\n")) == (2, "", 1)
    assert cause in answer.err
