"""From a grid to its design, choosing among the readings: which table, and whether runs are rows or columns."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from verify.errors import InputError
from verify.formats.limits import MAX_COLUMNS, MAX_FACTORS, check_limit
from verify.formats.messages import ranges
from verify.formats.named import NamedDesign
from verify.formats.tables.grid import Grid
from verify.formats.tables.levels import Levels, find_levels
from verify.formats.tables.overrides import TableOptions
from verify.formats.tables.regular import regular_design
from verify.formats.tables.shape import FEWEST_RUNS, SAMPLED_ROWS, bodies
from verify.formats.tables.table import find_runs, table_of

ROOM_FOR_RESPONSES = 64
TRANSPOSED = (
    "The factors seem to be in rows, so rows and columns were exchanged, in these notes too; "
    "--header-row reads the table as it stands."
)


def table_design(grid: Grid, options: TableOptions, names: Sequence[str] | None = None) -> NamedDesign:
    """A row is a run, unless that makes no sense and the other way round does."""
    check_width(grid, options)
    may_turn = names is None and options.header_row is None and not options.ignore_rows
    try:
        named = _upright(grid, options, names)
    except InputError:
        _refuse_ragged_runs(grid, options)
        if may_turn and (turned := _turned(grid, options)):
            return turned
        raise
    return (may_turn and not is_sound(named) and _turned(grid, options)) or named


def check_width(grid: Grid, options: TableOptions) -> None:
    """Refuse a table whose first rows show too many factors, unless its columns are runs."""
    if grid.cells.shape[1] <= MAX_FACTORS or options.use_columns or options.ignore_columns:
        return
    head = grid.head(SAMPLED_ROWS)
    body = next(bodies(head, np.ones(len(head.lines), dtype=bool)), None)
    if body is None:
        return
    cells = head.columns[:, body.rows]
    levels = np.bincount(cells[body.level_columns].ravel()).argsort()[-2:]
    alike = int(np.isin(cells, levels[levels > 0]).all(axis=1).sum())
    factors = max(alike, len(body.level_columns) - ROOM_FOR_RESPONSES)
    if factors > MAX_FACTORS and not _turned(head, options):
        check_limit(factors, MAX_FACTORS, "factors")


def _refuse_ragged_runs(grid: Grid, options: TableOptions) -> None:
    """Where a row's levels have slipped sideways, any other cause would be false, and so would be turning the table."""
    body = None if options.ignore_rows else next(bodies(grid, grid.lines > (options.header_row or 0)), None)
    if body is None:
        return
    usual = int(np.median(grid.lengths[body.rows]))
    levels = grid.columns[body.level_columns][:, body.rows]
    codes = np.flatnonzero(np.bincount(levels.ravel()) >= FEWEST_RUNS)
    rows = np.arange(max(0, body.rows[0] - 1), min(len(grid.lines), body.rows[-1] + 2))
    for row in rows[grid.lengths[rows] != usual].tolist():
        is_level = np.isin(grid.columns[:, row], codes[codes > 0])
        if (
            is_level.sum() >= max(2, len(levels) - (grid.lengths[row] < usual))
            and not is_level[body.level_columns].all()
        ):
            raise InputError(
                f"row {grid.lines[row]} has {grid.lengths[row]} cells where the other runs have {usual}, and its "
                "levels are not in their columns; correct it, or put cells that hold spaces in quotation marks"
            )


def is_sound(named: NamedDesign) -> bool:
    """Whether someone could have planned this design: it is not tiny, and no two factors change together."""
    return named.design.runs >= FEWEST_RUNS and 1 < len(set(named.design.columns)) == named.design.factors


def _turned(grid: Grid, options: TableOptions) -> NamedDesign | None:
    height, width = grid.cells.shape
    if width >= FEWEST_RUNS and height <= min(MAX_COLUMNS, 4 * width):
        with suppress(InputError):
            named = _upright(grid.transposed(), options, None)
            if is_sound(named) and 2 * named.design.runs * named.replicates + named.centre_points >= width:
                return replace(named, notes=(TRANSPOSED, *named.notes))
    return None


def _upright(grid: Grid, options: TableOptions, names: Sequence[str] | None) -> NamedDesign:
    runs, *others = find_runs(grid, options, names is not None)
    levels = find_levels(table_of(grid, runs, options, names), options)
    named = regular_design(levels)
    for rows in others:
        try:
            other_levels = find_levels(table_of(grid, rows, options, names), options)
            other = regular_design(other_levels)
        except InputError:
            continue
        lines, other_lines = (f"{grid.lines[each[0]]}-{grid.lines[each[-1]]}" for each in (runs, rows))
        if len(rows) >= len(runs) and not _says_nothing_new(other, other_levels, named, levels):
            raise InputError(
                f"rows {lines} and rows {other_lines} hold different run tables; leave one out with --ignore-rows, "
                "or join them if they are parts of one"
            )
        note = f"Rows {other_lines} hold another run table, which --ignore-rows {ranges(grid.lines[runs])} would read."
        named = named.noted(note)
    return named


def _says_nothing_new(other: NamedDesign, other_levels: Levels, named: NamedDesign, levels: Levels) -> bool:
    """Whether a second table shows the same design again, or a part of it: in other units, or with fitted values."""

    def patterns(each: Levels) -> set[bytes]:
        return {column.tobytes() for column in each.is_low ^ each.is_low[:, :1]}

    if other.names == named.names and other_levels.spellings == levels.spellings:
        return (other.design, other.signs) == (named.design, named.signs)
    same_design = (other.names, other.design) == (named.names, named.design)
    return same_design or set(other.names) < set(named.names) or patterns(other_levels) <= patterns(levels)
