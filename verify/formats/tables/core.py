"""The regular design that most columns of a table form, and how any other column lies to it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from verify.design.pattern import walsh_transform
from verify.formats.tables.column import Column
from verify.formats.tables.grid import Indices, Mask

COMPARED_FACTORS = 64


@dataclass(frozen=True)
class Core:
    """`words` has the Yates number of each member. Bit i of `runs[r]` says if base member i differs from row 0."""

    words: dict[Column, int]
    runs: Indices

    @classmethod
    def of(cls, columns: Iterable[Column], rows: int) -> "Core":
        """A column joins if it is a product of the members, or splits each run: evenly, if the runs are even."""
        words, runs, counts, units = {}, np.zeros(rows, dtype=np.intp), np.array([rows]), list[int]()
        for column in columns:
            differs = column.cells != column.cells[0]
            if word := product_word(differs, runs, units):
                words[column] = word
                continue
            halves = np.bincount(split := runs + len(counts) * differs, minlength=2 * len(counts))
            if halves.all() and (not words or np.ptp(counts) or not np.ptp(halves)):
                words[column] = len(counts)
                runs, counts = split, halves
                units = [int((runs == 1 << i).argmax()) for i in range(len(units) + 1)]
        return cls(words, runs)

    @cached_property
    def counts(self) -> Indices:
        """How often each run occurs."""
        return np.bincount(self.runs)

    @cached_property
    def base(self) -> list[Column]:
        first = {word: column for column, word in reversed(self.words.items())}
        return [first[1 << i] for i in range(len(self.counts).bit_length() - 1)]

    def is_free(self, column: Column) -> bool:
        """Whether the other members repeat their runs at the two levels of this one."""
        return column in self.base and sum(bool(word & self.words[column]) for word in self.words.values()) == 1

    def slips(self, column: Column) -> int:
        """The fewest cells to change so that the column is a product of the members, or splits their runs."""
        sums = np.zeros(len(self.counts), dtype=np.int64)
        np.add.at(sums, self.runs, column.signs)
        agreement = int(np.abs(walsh_transform(sums)[1:]).max(initial=0))
        from_product = (len(self.runs) + column.strays - agreement) // 2
        from_split = max(column.strays, (int(np.abs(sums).sum()) + column.strays) // 2)
        return min(from_product, from_split) if self.counts.max() > 1 else from_product

    def is_orthogonal_to(self, column: Column) -> bool:
        """Whether each of its values recurs, with the members' levels equally often. One run may be missing."""
        codes, counts = column.tally
        if counts.sum() < len(self.runs) or counts.min() < 2:
            return False
        signs = np.array([each.signs for each in self.words if each.imbalance <= 1][:COMPARED_FACTORS], dtype=np.intp)
        if not len(signs):
            return not self.words
        groups = np.argsort(np.searchsorted(codes, column.cells))
        sums = np.add.reduceat(signs[:, groups], np.cumsum(counts) - counts, axis=1)
        return bool((np.abs(sums).sum(axis=1) <= len(self.runs) % 2).all())

    def is_crossed_with(self, column: Column) -> bool:
        """Whether its values tell the rows of each run apart, or every run meets all of them equally often."""
        codes, counts = column.tally
        cells = len(self.counts) * len(codes)
        if counts.sum() < len(self.runs) or counts.min() < 2 or 4 * len(self.runs) < 3 * cells:
            return False
        meetings = np.bincount(self.runs * len(codes) + np.searchsorted(codes, column.cells), minlength=cells)
        return bool(meetings.max() == 1 or not np.ptp(meetings))

    def spoils(self, word: int, others: Sequence[int]) -> bool:
        """Whether one more factor brings the others down to resolution III, though there was room for it at IV."""
        words, is_pair = np.array(others, dtype=np.intp), np.zeros(len(self.counts), dtype=bool)
        for other in others:
            is_pair[words ^ other] = True
        return bool(is_pair[word] and not is_pair[words].any() and is_pair.sum() + len(words) < len(is_pair))


def product_word(differs: Mask, runs: Indices, units: Sequence[int]) -> int:
    """The bits of the run numbers whose sum says where a column differs from row 0; 0 if no bits do.

    Row `units[i]` has the run number 2^i.

    >>> product_word(np.array([False, True, True, False]), np.arange(4), [1, 2])
    3
    """
    word = sum(int(differs[row]) << i for i, row in enumerate(units))
    return word if np.array_equal(np.bitwise_count(runs & word) & 1, differs) else 0
