"""What is left of a claim's hypotheses once some letters are fixed."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import sympy

from verify.algebra.terms import Term
from verify.claims.conditions import AT_MOST_HALF, COMPLEMENT_VI, EVEN
from verify.claims.section_3.equation_12 import resolution_vi
from verify.errors import InputError
from verify.formulas.expressions import Translation
from verify.formulas.printing import as_text
from verify.formulas.quantities import count_of
from verify.proving.hypotheses import Condition, Given, Point
from verify.proving.phrases import listed

DISTINCT = Condition(lambda n, runs: n < runs)
OF_THE_DESIGN = ("n", "N", "r")


class Hypothesis(NamedTuple):
    """A sympy relation, words with LaTeX between $ and $, or a relation for the case that the words name."""

    relation: Any = None
    words: str | None = None


def hypotheses_of(claim: str, given: Given, fixed: Mapping[str, int]) -> list[Hypothesis]:
    """Raises if the fixed letters break one. That the design is even goes without saying, as it does for `check`."""
    own = [condition for condition in given.conditions if condition is not EVEN]
    _require_possible(claim, [AT_MOST_HALF if EVEN in given.conditions else DISTINCT, *own], fixed)
    found = [
        Hypothesis(sympy.Eq(sympy.Symbol(name), number))
        for name, number in fixed.items()
        if name in OF_THE_DESIGN or count_of(sympy.Symbol(name))
    ]
    found += [hypothesis for condition in own for hypothesis in _remaining(condition, fixed)]
    return [hypothesis for hypothesis in found if hypothesis.relation is not sympy.true]


def _remaining(condition: Condition, fixed: Mapping[str, int]) -> Iterator[Hypothesis]:
    case = condition.only_if
    if case and set(case.names) <= set(fixed):
        if not case.holds(Point(fixed)):
            return
        case = None
    if condition is COMPLEMENT_VI:
        assumed = resolution_vi.at()
        yield Hypothesis(Translation(fixed)(Term("relation", assumed.left, assumed.relation, assumed.right)))
    elif condition.words:
        yield Hypothesis(words=condition.words)
    else:
        yield Hypothesis(_plainly(Translation(fixed)(condition.relation())), case.words if case else None)


def _plainly(relation: Any) -> Any:
    """4 <= floor(n/2) is n >= 8."""
    if isinstance(relation, sympy.Le) and isinstance(relation.rhs, sympy.floor):
        top, bottom = relation.rhs.args[0].as_numer_denom()
        return top >= bottom * relation.lhs
    return relation.reversed if relation.is_Relational and relation.lhs.is_number else relation


def _require_possible(claim: str, conditions: list[Condition], fixed: Mapping[str, int]) -> None:
    values = ", ".join(f"{name} = {number}" for name, number in fixed.items() if name != "k")
    limits = defaultdict(list)
    for condition in conditions:
        for relation, words in _remaining(condition, fixed):
            if relation is sympy.false and not words:
                raise InputError(f"{claim} needs {_as_a_range(condition, fixed)}, which fails for {values}")
            if not words and relation.is_Relational and relation.lhs.is_Symbol and relation.rhs.is_Rational:
                limits[relation.lhs].append(relation)
    for letter, own in limits.items():
        # If a whole number meets them all, so does one next to a limit.
        nearby = {sympy.floor(limit.rhs) + step for limit in own for step in (-1, 0, 1)}
        if not any(all(limit.xreplace({letter: number}) for limit in own) for number in nearby):
            raise InputError(f"with {values}, {claim} needs {listed(map(as_text, own))}, which no {letter} meets")


def _as_a_range(condition: Condition, fixed: Mapping[str, int]) -> str:
    """With the run size worked in."""
    (for_the_runs,) = _remaining(condition, {name: fixed[name] for name in ("k", "N") if name in fixed})
    return as_text(for_the_runs.relation)
