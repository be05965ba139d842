"""What a report says of the formal proofs."""

from verify.proving.formal import Role, Theorem, definition_files, theorems_of
from verify.proving.verdict import Result
from verify.report.markup import Code, Part

DEFINITIONS = "definitions"
WHOLE = "Coq covers this claim."
FINITE = 'Coq covers this claim. It is about finitely many sizes, so "verified" means that all of it is established.'
OPENINGS = {
    Role.PRINTED: "The statement in Coq",
    Role.COUNTEREXAMPLE: "The failure in Coq",
    Role.CORRECTED: "The correction in Coq",
    Role.RELATED: "Also in Coq",
}


def kernel_line(has_run: bool) -> str:
    if has_run:
        return "Coq's kernel ran for this report, and accepted every theorem shown, with no assumption."
    return "Coq's kernel did not run for this report; prove --formal runs it."


def left_out(result: Result) -> str:
    """The part of a claim that no theorem covers, or nothing."""
    return " ".join(theorem.left_out for theorem in theorems_of(result.claim.id) if theorem.left_out)


def extent(result: Result) -> str:
    """For a table."""
    if not theorems_of(result.claim.id):
        return "no"
    return "in part" if left_out(result) else "yes"


def summary(result: Result, has_run: bool) -> list[Part]:
    if not theorems_of(result.claim.id):
        return ["This claim has no theorem in Coq."]
    covered = f"Coq covers this claim in part. Not covered: {left_out(result)}"
    opening = covered if left_out(result) else FINITE if result.standing.verdict == "verified" else WHOLE
    return [f"{opening} Its theorems are shown below, in the terms of the [[{DEFINITIONS}]]. {kernel_line(has_run)}"]


def shown(result: Result, *roles: Role) -> list[Part]:
    parts: list[Part] = []
    for role in roles:
        if chosen := [theorem for theorem in theorems_of(result.claim.id) if theorem.role == role]:
            parts += [f"{OPENINGS[role]}:", Code("\n\n".join(map(_source, chosen)))]
    return parts


def _source(theorem: Theorem) -> str:
    return f"(* {theorem.comment} *)\n{theorem.text}" if theorem.comment else theorem.text


def definitions() -> list[Part]:
    return [Code(path.read_text(encoding="utf-8").rstrip()) for path in definition_files()]
