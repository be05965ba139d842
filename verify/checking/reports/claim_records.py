"""One claim of report.json: its verdict, its counts, its counterexamples and its correction."""

from collections.abc import Sequence

from ..common import fields
from ..common.facts import Facts
from ..common.fields import Record
from ..common.rejection import Rejected, require, within
from .evidence import Evidence
from .rules.domains import LISTED_K
from .rules.rule import Case, Rule
from .stored_cases import Recomputer, describe

STANDING = ("proved", "verified")
VERDICTS = (*STANDING, "refuted", "unsettled")


def check_claim(claim: Record, rule: Rule, facts: Facts, max_k: int) -> dict[str, Evidence]:
    """Returns the evidence for the printed statement, and for the corrected one if there is need of it."""
    verdict = fields.choice(claim, "verdict", VERDICTS)
    require(verdict != "unsettled", "the report leaves it unsettled")
    for check in rule.algebra:
        check()
    printed = Evidence.gather(rule.printed, facts, LISTED_K)  # a short range must not hide a counterexample
    if printed.failing and verdict != "refuted":
        raise Rejected(f"the verdict is wrong, as the statement fails for {describe(printed.failing[0][0].parameters)}")
    require(printed.failing or verdict != "refuted", "the verdict is wrong, as the statement holds in every case")
    if max_k != LISTED_K:
        asked_for = Evidence.gather(rule.printed, facts, max_k)
        if asked_for.failing or not printed.failing:
            printed = asked_for
    check_counts(claim, printed)
    failing = [case for case, _ in printed.failing]
    in_range = [case for case in failing if case.is_in_range]
    recomputer = Recomputer(rule.printed, facts, printed.max_k)
    for key, candidates in (("counterexample", failing), ("counterexample_in_range", in_range)):
        with within(f"`{key}`"):
            check_counterexample(fields.field(claim, key), candidates, rule.size, recomputer)
    facts.unchecked.update(rule.unchecked)
    if not failing:
        require(fields.field(claim, "correction") is None, "it has a correction, but needs none")
        return {"printed": printed}
    with within("the correction"):
        corrected = check_correction(fields.field(claim, "correction"), rule, facts, printed.max_k)
    return {"printed": printed, "corrected": corrected}


def check_counts(outcome: Record, evidence: Evidence) -> None:
    """Where the report has cases that the checker does not list, its own counts are only lower bounds."""
    for key, own in evidence.counts.items():
        stated = fields.count(outcome, key)
        if evidence.unlisted_ks and own:
            require(stated >= own, f"`{key}` is {stated:,}, but should be at least {int(own):,}")
        else:
            require(stated == own, f"`{key}` is {stated:,}, but should be {int(own):,}")
    require(fields.count(outcome, "failures") <= fields.count(outcome, "cases"), "it has more failures than cases")


def check_counterexample(stored: object, failing: Sequence[Case], size: Sequence[str], recomputer: Recomputer) -> None:
    """It must be a case of the statement, fail, and be as small as the smallest of `failing`."""
    if not failing:
        require(stored is None, "there is no such case")
        return

    def size_of(case: Case) -> dict[str, int]:
        return {name: case.parameters.get(name, 0) for name in size}

    smallest = min(map(size_of, failing), key=lambda parameters: list(parameters.values()))
    if not isinstance(stored, dict):
        raise Rejected(f"it is missing, though there is one for {describe(smallest)}")
    case = recomputer.confirmed(stored)
    require(not case.holds, "the statement holds in that case")
    require(size_of(case) == smallest and case in failing, f"it is not the smallest, which has {describe(smallest)}")


def check_correction(correction: object, rule: Rule, facts: Facts, max_k: int) -> Evidence:
    """The report must say that it stands, and it must hold in every case."""
    if not isinstance(correction, dict):
        raise Rejected("it is missing")
    verdict = fields.choice(correction, "verdict", VERDICTS)
    require(verdict in STANDING, f"the report calls it {verdict}")
    require(correction.get("kind", rule.kind) == rule.kind, f"its kind should be {rule.kind}")
    for largest_k in dict.fromkeys([LISTED_K, max_k]):  # a short range must not hide a counterexample
        corrected = Evidence.gather(rule.corrected, facts, largest_k)
        require(corrected.cases, "the checker knows of none")
        if corrected.failing:
            raise Rejected(f"it fails for {describe(corrected.failing[0][0].parameters)}")
    check_counts(correction, corrected)
    return corrected
