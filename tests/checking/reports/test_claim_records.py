import copy
from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from verify.checking.common.facts import Facts
from verify.checking.common.rejection import Rejected
from verify.checking.reports.claim_records import check_claim, check_correction
from verify.checking.reports.rules import PAPER, RULES, section_2, section_3, section_4
from verify.checking.reports.rules.rule import Case, OnNumbers, Rule
from verify.claims import claim_ids

QUICK_REFUTED = ["theorem-2-attainment", "varshamov", "bch-codes", "table-2", "family-k3", "families-overall"]


@pytest.fixture(scope="module")
def fault(facts, report):
    """Why a claim of the committed report is rejected after these changes."""

    def of(name, **changes):
        with pytest.raises(Rejected) as rejection:
            check_claim(report[name] | changes, replace(RULES[name], algebra=()), facts, 6)
        return str(rejection.value)

    return of


def test_every_claim_has_a_rule():
    assert sorted(RULES) == sorted(claim_ids())
    assert len(PAPER) == 40


@pytest.mark.parametrize(
    ("name", "verdict", "cause"),
    [
        ("families-overall", "proved", "the statement fails for k = 4, n = 5"),
        ("table-2", "verified", "the statement fails for k = 7"),
        ("corollary-2", "refuted", "holds in every case"),
        ("equation-19", "refuted", "holds in every case"),
        ("m6", "refuted", "holds in every case"),
        ("m6", "unsettled", "leaves it unsettled"),
        ("m6", "true", 'the verdict "true" is not known'),
    ],
)
def test_a_wrong_verdict_is_rejected(fault, name, verdict, cause):
    assert cause in fault(name, verdict=verdict)


@settings(max_examples=40)
@given(name=st.sampled_from(QUICK_REFUTED), data=st.data(), change=st.sampled_from([-1, 1]))
def test_an_altered_counterexample_is_rejected(fault, report, name, data, change):
    case = copy.deepcopy(report[name]["counterexample"])
    numbers = [key for key, value in case["parameters"].items() if isinstance(value, int)]
    key = data.draw(st.sampled_from(["true", "stated", *numbers]))
    if key in numbers:
        case["parameters"][key] += change
    else:
        case[key] = case[key][1:] if isinstance(case[key], list) else str(Fraction(case[key]) + change)
    assert fault(name, counterexample=case).startswith("`counterexample`: ")


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("theorem-1", {"columns": [1, 2, 4, 7, 8, 9]}),  # not even
        ("theorem-4", {"complement": [1, 2, 3, 3]}),
        ("equation-14", {"columns": [1, 2, 3, 4, 8, 16]}),  # of resolution III
        ("theorem-2-attainment", {"columns": [1, 2, 4, 8, 15]}),  # not even
        ("families-overall", {"columns": [1, 2, 4, 8, 15]}),
        ("theorem-3", {"columns": [1, 2, 4, 8, 14]}),  # not of weak minimum aberration
        ("theorem-7", {"columns": [1, 3, 4]}),  # has a block column
        ("varshamov", {"complement": [1, 2, 4, 7, 8, 16, 32, 64, 103]}),  # not of resolution VI
        ("family-k3", {"complement": [1, 2, 4, 7, 8, 11, 16, 19]}),  # not the printed design
        ("table-2", {"columns": [1, 2, 3]}),  # junk, in a case that has no design
        ("appendix-minimum", {"complement": []}),
        ("appendix-minimum", {"parameters": {"k": 6, "n": 20}, "true": "57600/31", "stated": "4800/31"}),
        ("appendix-minimum", {"parameters": {}}),
    ],
)
def test_a_counterexample_outside_the_domain_is_rejected(fault, report, name, change):
    case = report[name]["counterexample"] | change
    assert fault(name, counterexample=case).endswith("no case with these parameters and columns")


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [("families-overall", "columns", "complement"), ("varshamov", "complement", "columns")],
)
def test_columns_must_have_their_own_role_and_no_other(fault, report, name, old, new):
    case = dict(report[name]["counterexample"])
    assert "both `columns` and `complement`" in fault(name, counterexample=case | {new: [1]})
    assert "a key that no case has" in fault(name, counterexample=case | {"note": 1})
    case[new] = case.pop(old)
    assert "no case with these" in fault(name, counterexample=case)


def test_the_counterexample_in_range_is_there_exactly_if_one_exists(fault, report):
    assert "is missing, though there is one for k = 9, n = 244" in fault("family-k3", counterexample_in_range=None)
    for name, cause in (("families-overall", "there is no such case"), ("family-k3", "not the smallest")):
        assert cause in fault(name, counterexample_in_range=report[name]["counterexample"])
    assert "there is no such case" in fault("m6", counterexample=report["table-2"]["counterexample"])


def test_a_counterexample_must_fail_and_be_the_smallest(fault):
    larger = {"parameters": {"k": 6, "n": 24}, "true": "36864/31", "stated": "4608/31", "relation": "=="}
    assert "not the smallest, which has k = 6, n = 21" in fault("appendix-minimum", counterexample=larger)
    holding = {"parameters": {"k": 7, "n": 41, "column": "bound"}, "true": "1643", "stated": "1643", "relation": "=="}
    assert "holds in that case" in fault("table-2", counterexample=holding)
    assert "`relation`" in fault("table-2", counterexample=holding | {"relation": "!="})


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"verdict": "refuted"}, "the report calls it refuted"),
        ({"kind": "omitted-hypothesis"}, "its kind should be attribution"),
        ({"failures": "1"}, "`failures` is 1, but should be 0"),
    ],
)
def test_a_wrong_correction_is_rejected(fault, report, change, cause):
    assert fault("table-2", correction=report["table-2"]["correction"] | change) == f"the correction: {cause}"


def test_a_correction_is_there_exactly_if_needed_and_must_hold(fault, facts, report):
    assert "it is missing" in fault("table-2", correction=None)
    assert "needs none" in fault("m6", correction=report["table-2"]["correction"])
    uncorrected = replace(RULES["table-2"], corrected=RULES["table-2"].printed)
    with pytest.raises(Rejected, match="the correction: it fails for k = 7"):
        check_claim(report["table-2"], uncorrected, facts, 6)


def test_a_short_range_does_not_hide_a_failing_correction(facts, report):
    from_64_runs = [OnNumbers(lambda facts, max_k: [Case({"k": max_k}, max_k < 6, True)])]
    with pytest.raises(Rejected, match="it fails for k = 6"):
        check_correction(report["theorem-4"]["correction"], Rule((), from_64_runs), facts, 3)


def test_a_narrowed_range_is_rejected(fault):
    assert fault("corollary-2", cases="66189") == "`cases` is 66,189, but should be 66,190"
    assert "should be at least" in fault("theorem-7", cases="90000")


@pytest.mark.parametrize("name", ["theorem-2", "table-1", "varshamov", "bch-codes", "theorem-3-widened"])
def test_a_claim_without_its_certificates_is_rejected(report, name):
    with pytest.raises(Rejected, match="it needs the certificate"):
        check_claim(report[name], RULES[name], Facts(), 6)


@pytest.mark.parametrize(
    ("module", "formula", "wrong", "check"),
    [
        (section_2, "corrected_theorem_1", section_2.printed_theorem_1, section_2.corrected_theorem_1_is_the_identity),
        (section_3, "a4_difference", section_4.lower_bound, section_3.equations_7_to_9_agree),
        (section_4, "lower_bound", section_3.a4_difference, section_4.branches_of_theorem_6_agree),
    ],
)
def test_the_grid_notices_a_wrong_identity(monkeypatch, module, formula, wrong, check):
    monkeypatch.setattr(module, formula, wrong)
    with pytest.raises(Rejected):
        check()
