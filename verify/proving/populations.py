"""The designs that statements are checked on. Every pattern here comes from the design's own columns."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray

from verify.algebra.exact import Exact
from verify.design import Design
from verify.design.ranges import SMALLEST_K
from verify.proving.formula import Formula
from verify.proving.groups import Groups, lists
from verify.proving.model import Alike, Case
from verify.proving.quantities import Counted, Pair
from verify.search.burnside import class_counts
from verify.search.common.space import Space, distinct, unpack
from verify.search.common.workers import Progress, Resources
from verify.search.covers import Family, class_list, least_aberration
from verify.search.enumeration import confirm_complete
from verify.search.levels.search import Grown, find_minimum
from verify.search.spectra import patterns_of

TRIAL_K = 5  # up to here run the steps of a proof that would cost too much on every class
LITERAL_K, LISTED_K = 5, 6  # up to which k every subset is taken, and every class is held with its maps


def listed_ks(max_k: int) -> range:
    """Where the classes come one by one. Above that they come in groups."""
    return range(SMALLEST_K, min(max_k, lists().k - 1) + 1)


def groups_of(family: Family, max_k: int) -> list[Groups]:
    """Minutes of work, and so only if `max_k` reaches them."""
    return lists().of(family) if max_k >= lists().k else []


def grouped_pairs(max_k: int) -> Iterator[Pair]:
    return (pair for groups in groups_of(Family.EVEN, max_k) for pair in groups.pairs)


def even_pairs(max_k: int, *, literal: bool = False, progress: Progress | None = None) -> Iterator[Pair]:
    """Every even design up to 2^max_k runs, by k and then n: one of each class, or each subset if `literal`."""
    for k in listed_ks(max_k):
        yield from _subset_pairs(k) if literal and k <= LITERAL_K else class_pairs(k)
    if max_k >= lists().k:
        yield from lists().even(progress).pairs


def pattern_cases(
    formula: Formula, designs: Iterable[Exact], indices: Callable[[Exact], Iterable[dict[str, int]]] = lambda d: [{}]
) -> Iterator[Case]:
    return (formula.case(d, **index) for d in designs for index in indices(d))


def even_scope(max_k: int, *, literal: bool = False) -> str:
    last = min(max_k, LITERAL_K)
    if not literal:
        return f"every class of even designs for {k_range(SMALLEST_K, max_k)}"
    parts = [f"every subset of the maximal even design for {k_range(SMALLEST_K, last)}"]
    for k in range(last + 1, max_k + 1):
        classes = len(class_pairs(k)) if k < lists().k else sum(map(len, lists().even().sets))
        parts.append(f"all {classes:,} classes for k = {k}, whose orbits hold all 2^{1 << k - 1} subsets")
    return "; ".join(parts)


def k_range(first: int, last: int) -> str:
    return f"k = {first}" if first == last else f"k = {first} to {last}"


@cache
def class_pairs(k: int) -> tuple[Pair, ...]:
    space, classes = Space(k), class_list(Family.EVEN, k)
    for size, expected in enumerate(class_counts(k - 1, space.size)):
        orbits = [member.designs for member in classes if member.design.factors == size]
        confirm_complete(space, size, len(orbits), sum(orbits), expected)
    return tuple(
        Pair(
            d, d.wordlength_pattern(), d.complement().wordlength_pattern(), {"k": k, "n": d.factors, "orbit": c.designs}
        )
        for c in classes
        for d in [c.design]
    )


@cache
def _subset_pairs(k: int) -> tuple[Pair, ...]:
    """Every subset has its two patterns counted, and those that agree in both are alike."""
    space = Space(k)
    sets = np.arange(1 << space.size, dtype=np.uint64).reshape(-1, 1)  # read backwards, these are the complements
    numbers, patterns = patterns_of(space, sets)
    columns = space.design(range(space.size)).columns
    pairs = [
        Pair(d, patterns[numbers[first]], patterns[numbers[~first]], {"k": k, "n": d.factors}, Alike(columns, masks))
        for masks in rows_alike(np.column_stack([numbers, numbers[::-1]]))
        for first in masks[:1]
        for d in [space.design(unpack(sets[first]))]
    ]
    return tuple(sorted(pairs, key=lambda pair: pair.n))


def rows_alike(table: NDArray[Any]) -> list[list[int]]:
    """The numbers of the rows, with equal rows together, all in increasing order.

    >>> rows_alike(np.array([[5, 1], [2, 1], [5, 1]]))
    [[0, 2], [1]]
    """
    _, places = distinct(table)
    ends = np.cumsum(np.bincount(places))[:-1]
    return sorted(rows.tolist() for rows in np.split(np.argsort(places, kind="stable"), ends))


def resolution_iv_designs(max_k: int) -> Iterator[Design]:
    """One design of each class of resolution IV or more, even or not, as far as they come one by one."""
    return (member.design for k in listed_ks(max_k) for member in class_list(Family.RESOLUTION_IV, k))


def counted_designs(max_k: int) -> Iterator[Counted]:
    """Every design of resolution IV or more: one of each class, and then one of each group."""
    yield from map(Counted, resolution_iv_designs(max_k))
    for groups in groups_of(Family.RESOLUTION_IV, max_k):
        yield from groups.counted


def counted_even_designs(max_k: int) -> Iterator[Counted]:
    yield from (Counted(pair.design, pair.parameters) for k in listed_ks(max_k) for pair in class_pairs(k))
    for groups in groups_of(Family.EVEN, max_k):
        yield from groups.counted


def spanning_designs(max_k: int) -> Iterator[Counted]:
    """The even designs of rank k, on which the steps of Section 4's proofs are run."""
    return (d for d in counted_even_designs(max_k) if d.design.rank == d.design.k)


def spanning_scope(max_k: int) -> str:
    return f"{even_scope(max_k)} that has rank k"


def resolution_iv_scope(max_k: int) -> str:
    return f"every class of resolution IV designs, even or not, for {k_range(SMALLEST_K, max_k)}"


def best_design(family: Family, k: int, factors: int) -> Design:
    """One of minimum aberration in the family, from the list of all its classes."""
    return least_aberration(family, k, factors) if k < lists().k else _best_group(family, factors).design


def best_of_each_size(family: Family, max_k: int) -> Iterator[Counted]:
    """For n up to N/2."""
    for k in listed_ks(max_k):
        yield from (Counted(least_aberration(family, k, n)) for n in range(2 ** (k - 1) + 1))
    for n in sorted({n for groups in groups_of(family, max_k) for n in groups.best}):
        best = _best_group(family, n)
        yield Counted(best.design, best.parameters)


def _best_group(family: Family, factors: int) -> Pair:
    candidates = (groups.best[factors] for groups in lists().of(family) if factors in groups.best)
    return min(candidates, key=lambda pair: pair.pattern)


def least_a4(k: int, factors: int) -> int:
    """A4 of a weak minimum aberration design, for n <= N/2."""
    return best_design(Family.RESOLUTION_IV, k, factors).word_count(4)


@cache
def searched(k: int, size: int) -> Grown:
    return find_minimum(k, size, Resources(workers=1))


def m6(k: int) -> int:
    """The most factors in an even design of resolution VI, by complete search."""
    return next(size for size in count(max(k, 3)) if searched(k, size + 1).design.complement().word_count(4))


def m6_searches(ks: range) -> list[Grown]:
    """For each k, the search that reaches M6(k) and the one that shows a further factor impossible."""
    return [searched(k, m6(k) + extra) for k in ks for extra in (0, 1)]
