"""The Design class."""

import operator
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from verify.arguments import argument
from verify.design import gf2
from verify.design.pattern import Pattern, macwilliams, run_weights, weight_distribution
from verify.errors import InputError

MAX_K = 20  # the largest space that is walked whole: 2^20 runs, or 2^20 defining words
MAX_PATTERN_LENGTH = 4096
MAX_TABLE_CELLS = 1 << 28
SHOWN_COLUMNS = 64


def exponent_of(runs: int, smallest: int = 1, largest: int | None = None) -> int:
    """The k with runs = 2^k.

    >>> exponent_of(64)
    6
    """
    if runs < 1 or runs & (runs - 1):
        raise InputError(f"runs must be a power of two, not {runs}")
    if runs < smallest:
        raise InputError(f"runs must be at least {smallest}, not {runs}")
    if largest is not None and runs > largest:
        raise InputError(f"runs must be at most {largest}, not {runs}")
    return runs.bit_length() - 1


@dataclass(frozen=True, init=False)
class Design:
    """A regular two-level design. Each column is a Yates number: bit i says whether base factor i takes part.

    `runs` defaults to the smallest power of two above every column. The columns need not span, nor differ.

    >>> design = Design([1, 2, 4, 8, 7, 11])
    >>> design.runs, design.resolution, design.wordlength_pattern()
    (16, 4, (1, 0, 0, 0, 3, 0, 0))
    >>> design.complement().columns
    (13, 14)
    """

    columns: tuple[int, ...]
    runs: int

    def __init__(self, columns: Iterable[int], runs: int | None = None) -> None:
        try:
            numbers = tuple(map(operator.index, columns))
            runs = 1 << max(numbers, default=0).bit_length() if runs is None else operator.index(runs)
        except TypeError as error:
            raise InputError(f"columns and runs must be whole numbers: {error}") from error
        exponent_of(runs)
        for column in (min(numbers), max(numbers)) if numbers else ():
            if not 0 <= column < runs:
                raise InputError(f"columns must lie between 0 and {runs - 1} for {runs} runs, not {column}")
        object.__setattr__(self, "columns", numbers)
        object.__setattr__(self, "runs", runs)

    @classmethod
    def from_matrix(cls, matrix: ArrayLike) -> "Design":
        """The design of a k x n matrix over GF(2), from galois or numpy. Row i is base factor i."""
        try:
            entries = np.asarray(matrix)
        except ValueError as error:
            raise InputError("matrix must have rows of one length") from error
        if entries.ndim != 2 or not np.isin(entries, (0, 1)).all():
            raise InputError("matrix must have two dimensions and hold only 0 and 1")
        columns = (sum(int(entry) << row for row, entry in enumerate(column)) for column in entries.T.tolist())
        return cls(columns, 1 << len(entries))

    @property
    def k(self) -> int:
        return self.runs.bit_length() - 1

    @property
    def factors(self) -> int:
        return len(self.columns)

    @property
    def rank(self) -> int:
        return len(self._coordinates[0])

    @property
    def is_even(self) -> bool:
        """Whether every defining word has even length."""
        return self._has_odd_columns or all(column.bit_count() & 1 for column in self._coordinates[1])

    @cached_property
    def resolution(self) -> int | None:
        """The length of the shortest defining word; None if there is no word."""
        # Any k + 1 columns are dependent, so no longer word needs counting.
        return next((i for i, count in enumerate(self.wordlength_pattern(self.k + 1)) if i and count), None)

    def wordlength_pattern(self, max_length: int | None = None) -> Pattern:
        """A_0, A_1, ..., A_n, or up to A_max_length: entry i is the number of defining words of length i."""
        length = self.factors if max_length is None else argument("max_length", max_length, int)
        if not 0 <= length <= MAX_PATTERN_LENGTH:
            raise InputError(f"words are counted up to a length between 0 and {MAX_PATTERN_LENGTH}, not {length}")
        if self.k <= MAX_K or self.rank <= MAX_K:
            return macwilliams(self._weight_distribution, self.factors, length)
        lengths = Counter(word.bit_count() for word in self._all_words())
        return tuple(lengths[i] for i in range(length + 1))

    def word_count(self, length: int) -> int:
        """A_length."""
        return self.wordlength_pattern(argument("length", length, int))[length]

    def generators(self) -> dict[int, tuple[int, ...]]:
        """Each added factor with the base factors whose product it is, all as positions in `columns`.

        >>> Design([1, 2, 4, 7]).generators()
        {3: (0, 1, 2)}
        """
        basis, rewritten = self._coordinates
        base = set(basis)
        return {
            factor: tuple(basis[i] for i in gf2.bits(column))
            for factor, column in enumerate(rewritten)
            if factor not in base
        }

    def defining_relation(self) -> Iterator[tuple[int, ...]]:
        """Every defining word but the identity, as positions in `columns`.

        >>> list(Design([1, 2, 4, 3, 5]).defining_relation())
        [(0, 1, 3), (0, 2, 4), (1, 2, 3, 4)]
        """
        return (tuple(gf2.bits(word)) for word in self._all_words()[1:])

    def standard_form(self) -> "Design":
        """The same factors in the same order, rewritten so that the first independent ones are 1, 2, 4, ..."""
        return Design(self._coordinates[1], self.runs)

    def base_factors_first(self) -> "Design":
        """An isomorphic design with the columns 1, 2, 4, ... first and the others in increasing order."""
        base = [1 << i for i in range(self.rank)]
        return Design([*base, *sorted((Counter(self._coordinates[1]) - Counter(base)).elements())], self.runs)

    def complement(self) -> "Design":
        """The factors of the maximal even design that this even design leaves out."""
        if not self.is_even or len(set(self.columns)) < self.factors:
            raise InputError("only an even design with distinct columns has a complement in the maximal even design")
        exponent_of(self.runs, largest=1 << MAX_K)
        # The maximal even design is every column that is 1 in a run where all our columns are.
        all_high = self.runs - 1 if self._has_odd_columns else int(np.argmax(run_weights(self.columns, self.k)))
        left_out = (np.bitwise_count(np.arange(self.runs) & all_high) & 1).astype(bool)
        left_out[list(self.columns)] = False
        return Design(np.flatnonzero(left_out).tolist(), self.runs)

    def to_matrix(self) -> Any:
        """The k x n matrix that `from_matrix` reads, as a `galois.GF2` array.

        >>> Design([1, 2, 3]).to_matrix().tolist()
        [[1, 0, 1], [0, 1, 1]]
        """
        return gf2.matrix(self.columns, self.k)

    def to_numpy(self) -> NDArray[np.int8]:
        """The run table in standard order, as -1 and +1: each column is the product of its base factors."""
        if self.runs * max(self.factors, 1) > MAX_TABLE_CELLS:
            raise InputError(
                f"a run table of {self.runs} runs by {self.factors} factors has {self.runs * self.factors} cells; "
                f"the limit is {MAX_TABLE_CELLS}"
            )
        table = np.ones((1, self.factors), dtype=np.int8)
        columns = np.array(self.columns, dtype=np.int64)
        for base_factor in range(self.k):
            low = (1 - 2 * (columns >> base_factor & 1)).astype(np.int8)
            table = np.concatenate((table * low, table))
        return table

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        return np.asarray(self.to_numpy(), dtype=dtype)

    def _repr_html_(self) -> str:
        pattern = ", ".join(f"A{i} = {count}" for i, count in enumerate(self.wordlength_pattern(10)) if i and count)
        more = " ..." if self.factors > SHOWN_COLUMNS else ""
        rows = {
            "runs": self.runs,
            "factors": self.factors,
            "resolution": self.resolution or "full factorial",
            "words up to length 10": pattern or "none",
            "columns": " ".join(map(str, self.columns[:SHOWN_COLUMNS])) + more,
        }
        return (
            "<table>"
            + "".join(f"<tr><th>{name}</th><td>{value}</td></tr>" for name, value in rows.items())
            + "</table>"
        )

    @cached_property
    def _coordinates(self) -> tuple[list[int], list[int]]:
        return gf2.coordinates(self.columns)

    @cached_property
    def _has_odd_columns(self) -> bool:
        return all(column.bit_count() & 1 for column in self.columns)

    @cached_property
    def _weight_distribution(self) -> dict[int, int]:
        if self.k <= MAX_K:
            return weight_distribution(self.columns, self.k)
        return weight_distribution(self._coordinates[1], self.rank)

    def _all_words(self) -> list[int]:
        if self.factors - self.rank > MAX_K:
            raise InputError(f"the design has 2^{self.factors - self.rank} defining words; the limit is 2^{MAX_K}")
        return gf2.span(1 << factor | sum(1 << i for i in base) for factor, base in self.generators().items())
