"""Sizes outside the paper's range."""

from collections.abc import Iterator

from ...common.column_sets import Design
from ...common.facts import RESOLUTION_III, Facts
from .rule import Case, OnNumbers, Rule


def with_all_columns_outside(rest: Design) -> Design:
    """In twice the runs, where the columns of `rest` lie in the hyperplane without the new base factor."""
    return Design(rest.k + 1, [*rest.columns, *range(rest.runs, 2 * rest.runs)])


def best_designs_hold_a_maximal_even_one(facts: Facts, max_k: int) -> Iterator[Case]:
    """With n = N/2 + s, the best design is the maximal even design with the best of s factors in N/2 runs."""
    for k in (4, 5) if max_k >= 5 else (4,):
        half = 1 << k - 1
        for s in range(1, half):
            built = with_all_columns_outside(facts.best(RESOLUTION_III, k - 1, s))
            yield Case({"k": k, "n": half + s}, facts.best(RESOLUTION_III, k, half + s).pattern, built.pattern)


RULES = {"more-than-half": Rule([OnNumbers(best_designs_hold_a_maximal_even_one)])}
