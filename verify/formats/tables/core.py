"""The regular design that most columns of a table form, and how any other column lies to it."""

from collections.abc import Sequence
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
    def of(cls, columns: Sequence[Column], rows: int) -> "Core":
        """Uneven replication is taken for granted only if it looks like a few runs that were repeated or lost."""
        core = cls._grown(columns, rows, keeps_even=False)
        return core if has_usual_count(core.counts) else cls._grown(columns, rows, keeps_even=True)

    @classmethod
    def _grown(cls, columns: Sequence[Column], rows: int, keeps_even: bool) -> "Core":
        """A column joins if it is a product of the members, or splits each run."""
        words, runs, counts, units = {}, np.zeros(rows, dtype=np.intp), np.array([rows]), list[int]()
        for column in columns:
            differs = column.cells != column.cells[0]
            if word := _product_word(differs, runs, units):
                words[column] = word
                continue
            halves = np.bincount(split := runs + len(counts) * differs, minlength=2 * len(counts))
            if halves.all() and not (keeps_even and words and np.ptp(halves) and not np.ptp(counts)):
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
        _, from_product = nearest_product(column, self.runs)
        sums = _sums(column, self.runs)
        from_split = max(column.strays, (int(np.abs(sums).sum()) + column.strays) // 2)
        return min(from_product, from_split) if self.counts.max() > 1 else from_product

    def is_orthogonal_to(self, column: Column) -> bool:
        """Whether each of its values recurs, with the members' levels equally often. One run may be missing."""
        codes, counts = column.tally
        if counts.sum() < len(self.runs) or counts.min() < 2:
            return False
        if not len(self._balanced_signs):
            return not self.words
        groups = np.argsort(np.searchsorted(codes, column.cells))
        sums = np.add.reduceat(self._balanced_signs[:, groups], np.cumsum(counts) - counts, axis=1)
        return bool((np.abs(sums).sum(axis=1) <= len(self.runs) % 2).all())

    def is_crossed_with(self, column: Column) -> bool:
        """Whether its values tell the rows of each run apart, or every run meets all of them equally often."""
        codes, counts = column.tally
        cells = len(self.counts) * len(codes)
        if counts.sum() < len(self.runs) or counts.min() < 2 or 4 * len(self.runs) < 3 * cells:
            return False
        meetings = np.bincount(self.runs * len(codes) + np.searchsorted(codes, column.cells), minlength=cells)
        return bool(meetings.max() == 1 or not np.ptp(meetings))

    @cached_property
    def _balanced_signs(self) -> Indices:
        return np.array([each.signs for each in self.words if each.imbalance <= 1][:COMPARED_FACTORS], dtype=np.intp)


def has_usual_count(counts: Indices) -> bool:
    """Whether most runs occur equally often, and the others all more often or all less often."""
    return bool(np.median(counts) in (counts.min(), counts.max()))


def nearest_product(column: Column, runs: Indices) -> tuple[int, int]:
    """The bits of the run numbers whose product the column is nearest to, and in how many cells it differs."""
    agreement = np.abs(walsh_transform(_sums(column, runs)))
    agreement[0] = 0
    return int(agreement.argmax()), (len(runs) + column.strays - int(agreement.max())) // 2


def _sums(column: Column, runs: Indices) -> Indices:
    sums = np.zeros(1 << int(runs.max()).bit_length(), dtype=np.intp)
    np.add.at(sums, runs, column.signs)
    return sums


def _product_word(differs: Mask, runs: Indices, units: Sequence[int]) -> int:
    """The bits of the run numbers whose sum says where a column differs from row 0; 0 if no bits do.

    Row `units[i]` has the run number 2^i.

    >>> _product_word(np.array([False, True, True, False]), np.arange(4), [1, 2])
    3
    """
    word = sum(int(differs[row]) << i for i, row in enumerate(units))
    return word if np.array_equal(np.bitwise_count(runs & word) & 1, differs) else 0
