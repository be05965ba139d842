"""Theorem 1 for every u, as `formula` prints it.

Its sums are nested too deeply for the estimate of their cost, and for the prover. But it is known to be cheap on the
listed classes, and its correction has a proof of its own.
"""

from dataclasses import replace

from verify.errors import InputError
from verify.statements.derivation.parts import Part
from verify.statements.question import ALWAYS, Question, read_question
from verify.statements.tree import Node, make
from verify.statements.trials import require_feasible

LAST_K = 6
PROOF = (Part((), note="this is Theorem 1 as corrected, proved under theorem-1"),)


def proof_if_it_is(question: Question) -> tuple[Part, ...] | None:
    """None for any other statement, and no proof for the printed form. The question may have further conditions."""
    if question.statement.operands[0] != make("A", make("*", 2, "u")) or question.letters != ("u",):
        return None
    from verify.formulas import state  # sympy

    require_feasible(replace(question, statement=ALWAYS), LAST_K)
    conditions = _conjuncts(question.condition)
    equations = (condition.operands for condition in conditions if condition.head == "==")
    sizes = {str(left): right.head for left, right in equations if left.head in ("n", "N")}
    for printed in (False, True):
        try:
            known = read_question(state("theorem-1", sizes, printed=printed).text, None)
        except InputError:
            return None
        if known.statement == question.statement and set(_conjuncts(known.condition)) <= set(conditions):
            return () if printed else PROOF
    return None


def _conjuncts(node: Node) -> list[Node]:
    return [part for operand in node.operands for part in _conjuncts(operand)] if node.head == "and" else [node]
