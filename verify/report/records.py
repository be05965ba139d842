"""Results as JSON."""

from typing import Any

from verify.algebra.exact import to_text
from verify.proving.formal import theorems_of
from verify.proving.model import Case, Value
from verify.proving.verdict import Outcome, Result, Results, claim_of


def value_record(value: Value) -> Any:
    if isinstance(value, tuple):
        return [value_record(part) for part in value]
    return value if isinstance(value, bool) else to_text(value)


def case_record(case: Case) -> dict[str, Any]:
    record: dict[str, Any] = {"parameters": case.parameters}
    if case.design:
        record["columns"] = case.design.columns
    if case.complement:
        record["complement"] = case.complement.columns
    return record | {"true": value_record(case.true), "relation": case.relation, "stated": value_record(case.stated)}


def report_record(results: Results, max_k: int) -> dict[str, Any]:
    lemmas = [
        {"id": result.claim.id, "title": result.claim.title, "verdict": result.printed.verdict, "uses": _uses(result)}
        for result in results.lemmas
    ]
    return {"format": 1, "max_k": max_k, "claims": list(map(_claim_record, results.claims)), "lemmas": lemmas}


def _claim_record(result: Result) -> dict[str, Any]:
    printed, corrected = result.printed, None
    if correction := result.correction:
        corrected = {
            "statement": " ".join(correction.statement.split()),
            **_outcome_record(result.standing),
            "severity": correction.severity.value,
            "summary": result.explanation.summary,
            "kind": correction.kind.value,
            "of_substance": correction.is_of_substance,
            "inherited_from": correction.inherited_from,
        }
    return {
        "id": result.claim.id,
        "title": result.claim.title,
        **_outcome_record(printed),
        "counterexample": _counterexample(printed.smallest),
        "counterexample_in_range": _counterexample(printed.smallest_in_range),
        "correction": corrected,
        "rests_on": result.claim.rests_on,
        "origin": result.claim.origin,
        "uses": _uses(result),
        "formal": [theorem.name for theorem in theorems_of(result.claim.id)],
    }


def _uses(result: Result) -> list[str]:
    return list(dict.fromkeys(map(claim_of, result.standing.bases)))


def _outcome_record(outcome: Outcome) -> dict[str, Any]:
    counts = {"cases": str(outcome.cases), "failures": str(outcome.failures)}
    return {"verdict": outcome.verdict, "scope": outcome.scope, **counts, "cited": []}  # a released key


def _counterexample(case: Case | None) -> dict[str, Any] | None:
    return case_record(case._replace(parameters=case.own_parameters)) if case else None
