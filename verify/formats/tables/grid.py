"""Cells held as one small number each, so that a large table stays small."""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count

import numpy as np
from numpy.typing import NDArray

from verify.formats.cells import Value, has_decimal_commas, trimmed, value_of
from verify.formats.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, check_limit

Codes = NDArray[np.int32]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]
NumberedRows = Iterable[tuple[int, Sequence[object]]]


@dataclass(frozen=True)
class Grid:
    """Row r is row `lines[r]` of the file and had `lengths[r]` cells. Its cell c holds `texts[cells[r, c]]`."""

    cells: Codes
    texts: list[str]
    lines: Indices
    lengths: Indices
    notes: tuple[str, ...]
    printed: bool = False
    """Whether the cells were cut at spaces, so that a line of prose is a row of cells too."""

    def row(self, index: int) -> list[str]:
        return [self.texts[code] for code in self.cells[index].tolist()]

    def head(self, rows: int) -> "Grid":
        return replace(self, cells=self.cells[:rows], lines=self.lines[:rows], lengths=self.lengths[:rows])

    def transposed(self) -> "Grid":
        return grid_of(enumerate(zip(*map(self.row, range(len(self.lines))), strict=True), 1), self.notes)

    @cached_property
    def decimal_commas(self) -> bool:
        return has_decimal_commas(self.texts)

    @cached_property
    def values(self) -> list[Value]:
        """The different things that the cells mean. The first is None, for an empty cell."""
        return list(dict.fromkeys(self._meanings))

    @cached_property
    def spellings(self) -> list[str]:
        """How each of the values is first written."""
        first = dict(zip(reversed(self._meanings), reversed(self.texts), strict=True))
        return [first[value] for value in self.values]

    @cached_property
    def columns(self) -> Codes:
        """`columns[c, r]` indexes `values`, so that +1 and 1.0 are one level."""
        code_of = {value: code for code, value in enumerate(self.values)}
        codes = np.array([code_of[value] for value in self._meanings], dtype=np.int32)
        return codes[np.ascontiguousarray(self.cells.T)]

    @cached_property
    def _meanings(self) -> list[Value]:
        return [value_of(text, self.decimal_commas) for text in self.texts]


def grid_of(rows: NumberedRows, notes: tuple[str, ...] = ()) -> Grid:
    """The rows that hold anything, padded to one length.

    >>> grid_of([(1, ["A", " B"]), (2, []), (3, [-1])]).row(1)
    ['-1', '']
    """
    codes: defaultdict[object, int] = defaultdict(count(1).__next__, {"": 0, None: 0})
    flat, lines, lengths, width = array("i"), [], [], 0
    for line, row in rows:
        check_limit(line, MAX_ROWS, "rows")
        check_limit(len(row), MAX_COLUMNS, "columns")
        coded = list(map(codes.__getitem__, row))
        if any(coded):
            width = max(width, len(row))
            lines.append(line)
            lengths.append(len(row))
            check_limit(width * len(lines), MAX_CELLS, "cells")
            flat.fromlist(coded)
    texts = ["", *(_text(cell) for cell, code in codes.items() if code)]
    cells = np.zeros((len(lines), width), dtype=np.int32)
    cells[np.arange(width) < np.array(lengths, dtype=np.intp)[:, None]] = flat
    filled = np.array([bool(text) for text in texts])[cells].any(axis=1)
    return Grid(
        cells[filled], texts, np.array(lines, dtype=np.intp)[filled], np.array(lengths, dtype=np.intp)[filled], notes
    )


def _text(cell: object) -> str:
    return str(cell).removesuffix(".0") if isinstance(cell, float) else trimmed(str(cell))
