"""The millions of classes at k = 7, in groups. A statement about patterns holds for all of a group or for none of it.

Every class has its patterns from its own run weights, and its A4 also from its pairs of columns. So a group does not
take (15) for granted: a class that broke it would have a group of its own.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from functools import cache, cached_property

import numpy as np
from numpy.typing import NDArray

from verify.best.limits import ENUMERATION_K
from verify.design.pattern import Pattern
from verify.proving.quantities import Counted, Pair
from verify.search.common.space import Sets, Space, distinct, unpack
from verify.search.common.workers import Pool, Progress, Resources, open_pool
from verify.search.covers import Family
from verify.search.enumeration import even_classes
from verify.search.odd_designs import odd_classes
from verify.search.spectra import patterns_of, planes_of

Patterns = tuple[NDArray[np.int32], list[Pattern]]


@dataclass
class Groups:
    """Classes by size, each with the number of its group, and a pair for each group.

    A design that is not even has no complement, and () stands for that pattern.
    """

    space: Space
    first_number: int = 0
    pairs: list[Pair] = field(default_factory=list)
    sets: list[Sets] = field(default_factory=list)
    numbers: list[NDArray[np.uint32]] = field(default_factory=list)

    @cached_property
    def counted(self) -> list[Counted]:
        return [Counted(pair.design, pair.parameters) for pair in self.pairs]

    @cached_property
    def best(self) -> dict[int, Pair]:
        """The group of least aberration, for each number of factors."""
        return {pair.n: pair for pair in sorted(self.pairs, key=lambda pair: pair.pattern, reverse=True)}

    def add(self, sets: Sets, own: Patterns, complements: Patterns | None, pool: Pool) -> None:
        """The classes of the next size."""
        numbers, patterns = own
        other_numbers, other_patterns = complements or (np.zeros_like(numbers), [()])
        first, places = distinct(np.column_stack([planes_of(self.space, sets, pool), other_numbers, numbers]))
        start = self.first_number + len(self.pairs)
        self.sets.append(sets)
        self.numbers.append((places + start).astype(np.uint32))
        for number, (row, classes) in enumerate(zip(first.tolist(), np.bincount(places).tolist(), strict=True), start):
            design = self.space.design(unpack(sets[row]))
            parameters = {"k": self.space.k, "n": design.factors, "group": number, "classes": classes}
            self.pairs.append(Pair(design, patterns[numbers[row]], other_patterns[other_numbers[row]], parameters))


class Lists:
    """The even classes of 2^k runs, and the others of resolution IV. Each list is made when it is first asked for."""

    def __init__(self, resources: Resources, k: int = ENUMERATION_K) -> None:
        self.k, self._resources = k, resources
        self._even: Groups | None = None
        self._odd: Groups | None = None

    @property
    def made(self) -> list[Groups]:
        return [groups for groups in (self._even, self._odd) if groups]

    def of(self, family: Family) -> list[Groups]:
        assert family != Family.RESOLUTION_III, "those classes are too many to list"
        return [self.even()] if family == Family.EVEN else [self.even(), self.odd()]

    def even(self, progress: Progress | None = None) -> Groups:
        if not self._even:
            resources = replace(self._resources, progress=progress or self._resources.progress)
            levels = {classes.size: classes.sets for classes in even_classes(1 << self.k, None, resources)}
            self._even = _grouped(Groups(Space(self.k)), levels, resources)
        return self._even

    def odd(self) -> Groups:
        if not self._odd:
            groups = Groups(Space(self.k, affine=False), first_number=len(self.even().pairs))
            levels = {size: sets for size, sets, _ in odd_classes(self.k, self._resources)}
            self._odd = _grouped(groups, levels, self._resources)
        return self._odd


def _grouped(groups: Groups, levels: dict[int, Sets], resources: Resources) -> Groups:
    space = groups.space
    whole = space.pack([range(space.size)])
    with open_pool(resources) as pool:
        own = cache(lambda size: patterns_of(space, levels[size], pool))

        def of_complements(size: int) -> Patterns:
            """Most are the list of the opposite size, row for row."""
            complements, opposite = levels[size] ^ whole, space.size - size
            is_listed = opposite in levels and np.array_equal(complements, levels[opposite])
            return own(opposite) if is_listed else patterns_of(space, complements, pool)

        for done, size in enumerate(sorted(levels)):
            if resources.progress:
                resources.progress("patterns", done, len(levels))
            groups.add(levels[size], own(size), of_complements(size) if space.affine else None, pool)
    return groups


_KEPT = Lists(Resources())
_CURRENT: ContextVar[Lists] = ContextVar("lists")


def lists() -> Lists:
    """Outside of `listing`, they are made once and kept."""
    return _CURRENT.get(_KEPT)


@contextmanager
def listing(own: Lists) -> Iterator[Lists]:
    """Within the block, the claims take their groups from these lists."""
    token = _CURRENT.set(own)
    try:
        yield own
    finally:
        _CURRENT.reset(token)
