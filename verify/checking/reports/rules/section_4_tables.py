"""Tables 1 and 2. Their minima come from the certificates of searches."""

from collections.abc import Callable, Iterator
from functools import partial
from math import ceil
from typing import NamedTuple

from ...common.a4_formulas import Exact, a4_difference, theorem_6_bound
from ...common.column_sets import Design
from ...common.facts import RESOLUTION_IV, Facts
from .rule import Case, Member, OnDesigns, OnNumbers, Population, Rule, Statement, size_of


class Row(NamedTuple):
    lower_bound: int
    minimum: int


# As printed, by k and n. The rows are also the range of Theorem 5, which is empty below k = 6.
TABLES = {
    6: {21: Row(203, 204), 22: Row(249, 250), 23: Row(302, 304), 24: Row(364, 365)},
    7: {
        54: Row(5181, 5182),
        53: Row(4795, 4797),
        52: Row(4431, 4433),
        51: Row(4089, 4091),
        50: Row(3766, 3770),
        49: Row(3463, 3466),
        48: Row(3179, 3180),
        47: Row(2912, 2915),
        46: Row(2662, 2665),
        45: Row(2428, 2430),
        44: Row(2210, 2214),
        43: Row(2007, 2009),
        42: Row(1818, 1822),
        41: Row(1643, 1648),
    },
}
BIGGEST_GAP_AT = 41


def best_even_design(facts: Facts, k: int, n: int) -> Design:
    return facts.minimum(k, (1 << k - 1) - n).complement


def best_designs(k: int) -> Population:
    """For each row of the table, an even design with the pattern that the search showed to be least."""

    def admits(facts: Facts, design: Design) -> bool:
        is_listed = design.k == k and design.n in TABLES[k] and design.is_in_maximal_even
        return is_listed and design.pattern == best_even_design(facts, k, design.n).pattern

    return Population(lambda facts, max_k: (Member(best_even_design(facts, k, n)) for n in TABLES[k]), admits)


def corrected_bound(n: int, half: int) -> Exact:
    """The larger of Theorems 2 and 6."""
    return max(a4_difference(n, half), theorem_6_bound(n, half))


def column_of_bounds(k: int, bound: Callable[[int, int], Exact], facts: Facts, max_k: int) -> Iterator[Case]:
    """The printed bound is the formula, rounded up."""
    for n, row in TABLES[k].items():
        yield Case({"k": k, "n": n, "column": "bound"}, ceil(bound(n, 1 << k - 1)), row.lower_bound)


def column_of_minima(facts: Facts, best: Design) -> Iterator[Case]:
    """The printed minimum is A4 of the best even design."""
    yield Case(size_of(best, column="minimum"), best.words(4), TABLES[best.k][best.n].minimum)


def both_columns(k: int, bound: Callable[[int, int], Exact]) -> Statement:
    return [OnNumbers(partial(column_of_bounds, k, bound)), OnDesigns(best_designs(k), column_of_minima)]


def minima_among_all_designs(facts: Facts, max_k: int) -> Iterator[Case]:
    """At 64 runs all designs of resolution IV are listed, even or not."""
    for n, row in TABLES[6].items():
        yield Case({"k": 6, "n": n, "column": "minimum, even or not"}, facts.least_a4(RESOLUTION_IV, 6, n), row.minimum)


def biggest_gap(facts: Facts, max_k: int) -> Iterator[Case]:
    """The paper says where the bound of Table 2 is furthest from the minimum."""
    gaps = {n: best_even_design(facts, 7, n).words(4) - row.lower_bound for n, row in TABLES[7].items()}
    biggest = tuple(n for n, gap in gaps.items() if gap == max(gaps.values()))
    yield Case({"k": 7, "column": "widest gap"}, biggest, (BIGGEST_GAP_AT,))


RULES = {
    "table-1": Rule([*both_columns(6, theorem_6_bound), OnNumbers(minima_among_all_designs)]),
    "table-2": Rule(
        printed=[*both_columns(7, theorem_6_bound), OnNumbers(biggest_gap)],
        corrected=[*both_columns(7, corrected_bound), OnNumbers(biggest_gap)],
        kind="attribution",
    ),
}
