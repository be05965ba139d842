"""The classes of resolution IV designs that are not even, with a double count that shows the list complete.

Call a column *removable* if the design is still not even without it. Deleting a removable column of highest degree
(one in most words of length 4) again and again ends at a single word of odd length. So the classes grow from those
words by the reverse steps. The words themselves grow from the base factors, which the levels carry along.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from math import factorial, prod

import numpy as np
from numpy.typing import NDArray

from verify.design.pattern import walsh_transform
from verify.errors import CheckError
from verify.search.common.canonical import Canonical, canonical_forms
from verify.search.common.growing import grow, shards_of
from verify.search.common.space import Sets, Space, membership, with_points
from verify.search.common.workers import Resources

Flags = NDArray[np.bool_]


@dataclass(frozen=True)
class Structure:
    """For each of some designs of one size and each column: what the growth and the double count ask about it."""

    members: Flags
    pairs: NDArray[np.int32]  # how many pairs of the design's columns have this sum
    triples: NDArray[np.int32]  # likewise; that is the degree of a member, and of a free column once it has joined
    removable: Flags

    @property
    def free(self) -> Flags:
        """The columns that make no word shorter than 4."""
        free: Flags = ~self.members & (self.pairs == 0)
        free[:, 0] = False
        return free


def structure_of(space: Space, sets: Sets) -> Structure:
    members = membership(sets, space.size).astype(np.int32)
    spectra = walsh_transform(members)
    size = spectra[:, :1]
    pairs = walsh_transform(spectra**2) // (2 * space.size)
    triples = (walsh_transform(spectra**3) // space.size - (3 * size - 2) * members) // 6
    # The rest is even if some hyperplane holds this column and no other.
    lone = walsh_transform((spectra == 2 - size).astype(np.int32))
    return Structure(members == 1, pairs, triples, (members == 1) & (lone == -lone[:, :1]))


@dataclass(frozen=True)
class OddGrowth:
    """The job of reaching every class of resolution IV that is not even."""

    space: Space

    @property
    def root(self) -> list[int]:
        return []

    @property
    def target(self) -> int:
        """One more than any of them has by the structure theorem, so that the last level shows that too."""
        return max(5 * self.space.size // 16, self.space.k) + 1

    @property
    def name(self) -> str:
        return f"k{self.space.k}-odd"

    def steps(self, parents: Sets) -> tuple[NDArray[np.int64], NDArray[np.int64], Canonical]:
        known = structure_of(self.space, parents)
        size, allowed = int(known.members[0].sum()), known.free
        if size <= self.space.k:
            ends = [1 << size] if size % 2 else [1 << size, (1 << size) - 1]
            allowed[_are_base_factors(self.space, parents, size)] &= np.isin(np.arange(self.space.size), ends)
        rows, columns = np.nonzero(allowed)
        old = np.nonzero(known.members)[1].reshape(len(parents), size)[rows]
        row = rows[:, None]
        degrees = (known.triples[row, old] + known.pairs[row, old ^ columns[:, None]]) * known.removable[row, old]
        is_highest = degrees.max(axis=1, initial=0) <= known.triples[rows, columns]
        rows, columns = rows[is_highest], columns[is_highest]
        return rows, columns, canonical_forms(self.space, with_points(parents[rows], columns))


def odd_classes(k: int, resources: Resources) -> Iterator[tuple[int, Sets, int]]:
    """For each size that has any: the size, one design of each class, and the sum of their orbit sizes."""
    space = Space(k, affine=False)
    additions = 0
    for size, level in enumerate(grow(OddGrowth(space), resources)):
        if size <= k:
            level = level[~_are_base_factors(space, level, size)]
        counted = _double_count(space, level)
        if (counted.deletions, counted.single_words) != (additions, _single_words(space, size)):
            raise CheckError(f"size {size} at k = {k}: the designs that are not even fail their double count")
        additions = counted.additions
        if len(level):
            yield size, level, counted.designs
    if additions:
        raise CheckError(f"k = {k}: the designs that are not even go on beyond 5N/16 factors")


def _are_base_factors(space: Space, forms: Sets, size: int) -> Flags:
    same: Flags = (forms == space.pack([[1 << i for i in range(size)]])).all(axis=1)
    return same


@dataclass
class Count:
    """Over all the designs of some classes. Each addition to one size is a deletion from the next."""

    designs: int = 0
    additions: int = 0
    deletions: int = 0
    single_words: int = 0


def _double_count(space: Space, level: Sets) -> Count:
    count = Count()
    for shard in shards_of(space, level).values():
        known, orbits = structure_of(space, shard), canonical_forms(space, shard).orbit_sizes()
        removable = known.removable.sum(axis=1)
        count.designs += orbits.sum()
        count.additions += orbits @ known.free.sum(axis=1)
        count.deletions += orbits @ removable
        count.single_words += orbits[removable == 0].sum()
    return count


def _single_words(space: Space, size: int) -> int:
    """How many designs are one word of this odd length: all its columns but the last are independent."""
    if size % 2 == 0 or size < 5:
        return 0
    return prod(space.size - (1 << i) for i in range(size - 1)) // factorial(size)
