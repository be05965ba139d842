"""The designs that statements are checked on. Every pattern here comes from the design's own columns."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray

from verify.algebra.exact import Exact
from verify.best.limits import ENUMERATION_K
from verify.design import Design
from verify.design.ranges import SMALLEST_K
from verify.proving.formula import Formula
from verify.proving.model import Alike, Case
from verify.proving.quantities import Counted, Pair
from verify.search.burnside import class_counts
from verify.search.common.space import Sets, Space, distinct, unpack
from verify.search.common.workers import Progress, Resources
from verify.search.covers import Family, class_list, least_aberration
from verify.search.enumeration import confirm_complete, even_classes
from verify.search.levels.search import Grown, find_minimum
from verify.search.spectra import patterns_of

TRIAL_K = 5  # up to here run the steps of a proof that would cost too much on every class
LITERAL_K, LISTED_K = 5, 6  # up to which k every subset is taken, and every class is held with its maps


@dataclass(frozen=True)
class Groups:
    """Every class at k = 7 by size, each with the number of the pair that has the same two patterns."""

    pairs: list[Pair]
    sets: list[Sets]
    numbers: list[NDArray[np.uint32]]


def listed_ks(max_k: int) -> range:
    return range(SMALLEST_K, min(max_k, LISTED_K) + 1)


def even_pairs(max_k: int, *, literal: bool = False, progress: Progress | None = None) -> Iterator[Pair]:
    """Every even design up to 2^max_k runs, by k and then n: one of each class, or each subset if `literal`."""
    for k in listed_ks(max_k):
        yield from _subset_pairs(k) if literal and k <= LITERAL_K else class_pairs(k)
    if max_k >= ENUMERATION_K:
        yield from groups(progress).pairs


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
        classes = len(class_pairs(k)) if k <= LISTED_K else sum(map(len, groups().sets))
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


_GROUPS: dict[int, Groups] = {}


def groups(progress: Progress | None = None, k: int = ENUMERATION_K) -> Groups:
    """Minutes of work at k = 7, done once. A statement about patterns holds for all of a group or for none of it."""
    if k not in _GROUPS:
        space, found = Space(k), Groups([], [], [])
        for level in sorted(even_classes(1 << k, None, Resources(progress=progress)), key=lambda level: level.size):
            if progress:
                progress("patterns", level.size, space.size + 1)
            _add_groups(found, space, level.sets)
        _GROUPS[k] = found
    return _GROUPS[k]


def _add_groups(found: Groups, space: Space, sets: Sets) -> None:
    own, patterns = patterns_of(space, sets)
    other, complement_patterns = patterns_of(space, sets ^ space.pack([range(space.size)]))
    _, first, numbers, sizes = np.unique(own * len(complement_patterns) + other, True, True, True)
    found.sets.append(sets)
    found.numbers.append((numbers + len(found.pairs)).astype(np.uint32))
    for row, classes in zip(first.tolist(), sizes.tolist(), strict=True):
        design = space.design(unpack(sets[row]))
        parameters = {"k": space.k, "n": design.factors, "group": len(found.pairs), "classes": classes}
        found.pairs.append(Pair(design, patterns[own[row]], complement_patterns[other[row]], parameters))


def resolution_iv_designs(max_k: int) -> Iterator[Design]:
    """One design of each class of resolution IV or more, even or not."""
    return (member.design for k in listed_ks(max_k) for member in class_list(Family.RESOLUTION_IV, k))


def counted_designs(max_k: int) -> Iterator[Counted]:
    return map(Counted, resolution_iv_designs(max_k))


def counted_even_designs(max_k: int) -> Iterator[Counted]:
    return (Counted(pair.design, pair.parameters) for pair in even_pairs(min(max_k, LISTED_K)))


def spanning_designs(max_k: int) -> Iterator[Counted]:
    """The even designs of rank k, on which the steps of Section 4's proofs are run."""
    return (d for d in counted_even_designs(max_k) if d.design.rank == d.design.k)


def spanning_scope(max_k: int) -> str:
    return f"{even_scope(min(max_k, LISTED_K))} that has rank k"


def resolution_iv_scope(max_k: int) -> str:
    return f"every class of resolution IV designs, even or not, for {k_range(SMALLEST_K, min(max_k, LISTED_K))}"


def least_a4(k: int, factors: int) -> int:
    """A4 of a weak minimum aberration design, for n <= N/2."""
    return least_aberration(Family.RESOLUTION_IV, k, factors).word_count(4)


@cache
def searched(k: int, size: int) -> Grown:
    return find_minimum(k, size, Resources(workers=1))


def m6(k: int) -> int:
    """The most factors in an even design of resolution VI, by complete search."""
    return next(size for size in count(max(k, 3)) if searched(k, size + 1).design.complement().word_count(4))


def m6_searches(ks: range) -> list[Grown]:
    """For each k, the search that reaches M6(k) and the one that shows a further factor impossible."""
    return [searched(k, m6(k) + extra) for k in ks for extra in (0, 1)]
