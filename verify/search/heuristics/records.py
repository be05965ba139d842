"""The best few designs of each size in one run size. Each improves its neighbours by gaining or losing a column."""

from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from math import comb

import numpy as np
from numpy.typing import NDArray

from verify.design import Design, gf2
from verify.design.pattern import Pattern, krawtchouk_values
from verify.search.common.compiled import Table, inner, kernel
from verify.search.heuristics.tabu import NEVER

LONGEST = 12  # no longer word is compared
FULL_WIDTH = 32  # a larger size gets fewer places


@dataclass(order=True)
class Record:
    pattern: Pattern
    mask: int = field(compare=False)  # bit c says whether it has the column c
    is_spread: bool = field(default=False, compare=False)

    @property
    def columns(self) -> list[int]:
        return gf2.bits(self.mask)

    @property
    def resolution(self) -> int:
        return next((length for length, words in enumerate(self.pattern) if length and words), len(self.pattern))


class Records:
    """For each size up to `largest`, the least patterns of resolution IV or more seen so far, each with a design.

    With `even`, only columns of odd weight join, so even designs stay even.
    """

    def __init__(self, k: int, largest: int, width: int, *, even: bool = False) -> None:
        self.k, self.width = k, width
        self.may_join = np.array([not even or column.bit_count() % 2 == 1 for column in range(1 << k)])
        self.by_size: dict[int, list[Record]] = {size: [] for size in range(k, largest + 1)}
        self.offer(1 << i for i in range(k))

    def offer(self, columns: Iterable[int]) -> None:
        design = Design(columns, 1 << self.k)
        if design.factors in self.by_size:
            pattern = design.wordlength_pattern(_compared_length(design.factors))
            self._keep(pattern, sum(1 << column for column in design.columns), design.factors)

    def spread(self) -> None:
        """Pass down the sizes and up again, until no design has a neighbour that deserves a place."""
        sizes = [*reversed(self.by_size), *self.by_size]
        while any(not record.is_spread for records in self.by_size.values() for record in records):
            for size in sizes:
                for record in self.by_size[size]:
                    if not record.is_spread:
                        self._spread(record, size)

    def _spread(self, record: Record, size: int) -> None:
        record.is_spread = True
        packed = np.frombuffer(record.mask.to_bytes(1 + (1 << self.k >> 3), "little"), np.uint8)
        members = np.unpackbits(packed, count=1 << self.k, bitorder="little")
        patterns = _neighbour_patterns(members, _krawtchouk_by_weight(size))
        for other in self.by_size.keys() & {size - 1, size + 1}:
            rivals, length, places = self.by_size[other], _compared_length(other), self._places(other)
            to_beat = np.array(rivals[-1].pattern if len(rivals) == places else (1, 0, 0, 0, NEVER))
            allowed = members == 1 if other < size else (members == 0) & self.may_join
            for column in _least_rows(patterns[:, : length + 1], allowed, to_beat, places):
                self._keep(tuple(patterns[column, : length + 1].tolist()), record.mask ^ 1 << column, other)

    def _keep(self, pattern: Pattern, mask: int, size: int) -> None:
        records, new = self.by_size[size], Record(pattern, mask)
        place = bisect_left(records, new)
        if new.resolution >= 4 and records[place : place + 1] != [new]:
            records.insert(place, new)
            del records[self._places(size) :]

    def _places(self, size: int) -> int:
        return max(self.width * FULL_WIDTH**2 // max(size, FULL_WIDTH) ** 2, 2)


def _compared_length(size: int) -> int:
    """The longest words that the kernel can count in 64 bits, for a design and its neighbours."""
    return next(length for length in range(LONGEST, 0, -1) if comb(size + 2, length) * 4 * size < NEVER)


@lru_cache(maxsize=64)
def _krawtchouk_by_weight(size: int) -> Table:
    return np.array(krawtchouk_values(size, np.arange(size + 1), _compared_length(size - 1)))


@kernel
def _neighbour_patterns(members: NDArray[np.uint8], krawtchouk: Table) -> Table:
    """Row x is the pattern after adding the column x, or deleting it if it is a member."""
    runs, size, length = len(members), int(members.sum()), len(krawtchouk) - 1
    sums = np.ones((length + 1, runs), np.int64)  # first the transforms of: the subsets of j columns with sum x
    sums[1] = members
    _transform(sums[1])
    for j in range(2, length + 1):
        for u in range(runs):
            sums[j, u] = krawtchouk[j, size - sums[1, u] >> 1]
    for j in range(length + 1):
        _transform(sums[j])
    sums >>= int(np.sum((1 << np.arange(32)) < runs))
    patterns = np.ones((runs, length + 1), np.int64)
    for x in range(runs):
        for j in range(1, length + 1):
            # A subset with sum x that holds x itself is x with a word that avoids x.
            through = sums[j - 1, x] - (patterns[x, j - 2] if members[x] and j > 1 else 0)
            patterns[x, j] = sums[j, 0] + (-through if members[x] else through)
    return patterns


@inner
def _transform(values: Table) -> None:
    half = 1
    while half < len(values):
        for start in range(0, len(values), 2 * half):
            for i in range(start, start + half):
                low, high = np.uint32(i), np.uint32(i + half)
                values[low], values[high] = values[low] + values[high], values[low] - values[high]
        half *= 2


@inner
def _order(pattern: Table, other: Table) -> int:
    for j in range(min(len(pattern), len(other))):
        if pattern[j] != other[j]:
            return int(pattern[j] - other[j])
    return 0


@kernel
def _least_rows(patterns: Table, allowed: NDArray[np.bool_], to_beat: Table, count: int) -> list[int]:
    """Up to `count` allowed rows with distinct patterns below `to_beat`, the least first."""
    rows = [0][:0]
    for row in range(len(patterns)):
        if allowed[row] and _order(patterns[row], to_beat) < 0:
            place = len(rows)
            while place and _order(patterns[row], patterns[rows[place - 1]]) < 0:
                place -= 1
            if place < count and not (place and _order(patterns[row], patterns[rows[place - 1]]) == 0):
                rows.insert(place, row)
                del rows[count:]
    return rows
