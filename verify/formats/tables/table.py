"""The run tables of a grid, each with its names and with notes on the rows around it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

import numpy as np

from verify.errors import InputError
from verify.formats.cells import Value, has_decimal_commas, ranks_of
from verify.formats.messages import SHOWN_ITEMS, listed, quoted, ranges
from verify.formats.tables.grid import Codes, Grid, Indices, Mask
from verify.formats.tables.header import column_names, header_row
from verify.formats.tables.headings import names_a_block
from verify.formats.tables.overrides import TableOptions, selected
from verify.formats.tables.shape import HEADER_ROWS, bodies

MOST_TABLES = 6


class NoTableError(InputError):
    """Nothing here looks like a run table, though another sheet might."""


class MoreLevelsError(InputError):
    """This is an experiment, but not one at two levels."""


@dataclass(frozen=True)
class Table:
    """`columns[c, r]` indexes `values` and `spellings`; 0 is an empty cell. Row r is row `lines[r]` of the file.

    `sections[r]` counts the captions such as "Block 2" above it.
    """

    names: list[str]
    columns: Codes
    lines: Indices
    sections: Indices
    values: list[Value]
    spellings: list[str]
    notes: tuple[str, ...]

    @cached_property
    def distinct(self) -> list[list[int]]:
        """The different codes in each column, in increasing order."""
        ordered = np.sort(self.columns, axis=1)
        is_first = np.diff(ordered, axis=1, prepend=-1) != 0
        return [codes[first].tolist() for codes, first in zip(ordered, is_first, strict=True)]

    def label(self, column: int) -> str:
        """How a message refers to a column."""
        return quoted(self.names[column]) if self.names[column] else str(column + 1)

    def has_order(self, pair: Sequence[int]) -> bool:
        """Whether one of two levels is plainly the lower."""
        return len(set(ranks_of([self.values[code] for code in pair])) - {None}) == 2

    def low_and_high(self, pair: Sequence[int]) -> list[int]:
        values = [self.values[code] for code in pair]
        keys = ranks_of(values) if self.has_order(pair) else map(str, values)
        return [code for _, code in sorted(zip(keys, pair, strict=True))]

    def only(self, rows: Mask) -> "Table":
        columns = np.ascontiguousarray(self.columns[:, rows])
        return replace(self, columns=columns, lines=self.lines[rows], sections=self.sections[rows])


def find_runs(grid: Grid, options: TableOptions, has_names: bool) -> list[Indices]:
    """The rows of each table, the likeliest first. A given header row leaves only the table under it."""
    if len(grid.lines) < 2:
        raise NoTableError("there is no run table: it takes at least two rows")
    allowed = ~_ignored(grid, options) & (grid.lines > (options.header_row or 0))
    found = [body.rows for body in islice(bodies(grid, allowed), MOST_TABLES)]
    if found:
        return [min(found, key=lambda rows: int(rows[0]))] if options.header_row else found
    # No level recurs, so the table is tiny or lists treatments, and only a header can be told apart.
    filled = np.count_nonzero(grid.columns, axis=0)
    rows = np.flatnonzero(allowed & (filled == filled[allowed].max(initial=0)))
    if len(rows) and options.header_row is None and not has_names:
        is_header = not any(isinstance(grid.values[code], float) for code in grid.columns[:, rows[0]])
        above = allowed & (filled > filled[rows[0]] // 2) & (grid.lines > grid.lines[rows[0]])
        rows = np.flatnonzero(above) if is_header else rows
    if len(rows) < 2:
        raise NoTableError("there is no run table: fewer than two rows hold levels")
    return [rows]


def table_of(grid: Grid, runs: Indices, options: TableOptions, names: Sequence[str] | None) -> Table:
    """These rows under the given names, or those of their header."""
    ignored = _ignored(grid, options)
    header = None
    if names is None and options.header_row is None:
        header = header_row(grid, runs, ~ignored)
    elif names is None and options.header_row:
        if options.header_row not in grid.lines:
            raise InputError(f"--header-row: row {options.header_row} of the file is empty or does not exist")
        header = int(np.searchsorted(grid.lines, options.header_row))
    others = [row for row in np.setdiff1d(np.flatnonzero(~ignored), runs).tolist() if row != header]

    notes = [*grid.notes]
    if grid.decimal_commas and has_decimal_commas(grid.texts[code] for code in np.unique(grid.cells[runs]).tolist()):
        notes.append("Commas in numbers were read as decimal commas.")
    if ignored.any():
        notes.append(f"Set aside {listed(grid.lines[ignored], 'row')}, as asked.")
    if len(others) > SHOWN_ITEMS:
        notes.append(f"Read the runs from rows {listed(ranges(grid.lines[runs]).split(','))}; the rest was set aside.")
    elif others:
        shown = (f"{grid.lines[row]} ({quoted(_text(grid, row))})" for row in others)
        notes.append(f"Set aside {listed(shown, 'row')}: no run is there.")
    if header is not None:
        names, header_notes = column_names(grid, header, runs)
        notes += header_notes
    elif names is None and options.header_row is None:
        notes.append("No header was found; --header-row names one.")

    heading = {_text(grid, row) for row in others if runs[0] - HEADER_ROWS <= row < runs[0]}
    heading.add("" if header is None else _text(grid, header))
    inside = {row: _text(grid, row) for row in others if runs[0] < row < runs[-1]}
    captions = [row for row, text in inside.items() if names_a_block(text) and text not in heading]
    width = len(grid.columns)
    return Table(
        [*(names or ()), *[""] * width][:width],
        np.ascontiguousarray(grid.columns[:, runs]),
        grid.lines[runs],
        np.searchsorted(captions, runs),
        grid.values,
        grid.spellings,
        tuple(notes),
    )


def _ignored(grid: Grid, options: TableOptions) -> Mask:
    return np.isin(grid.lines, list(selected(options.ignore_rows, int(grid.lines[-1]), "--ignore-rows")))


def _text(grid: Grid, row: int) -> str:
    return " ".join(filter(None, grid.row(row)))
