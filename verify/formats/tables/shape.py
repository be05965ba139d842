"""Finding run tables by their shape: rows in which the same few values recur, column by column.

Rows are grouped in a few natural ways, and the group in which levels recur most is the seed. It shows which columns
hold levels, and what these are. The table is every row that fits them, up to the header of another table. Prose,
legends and tables of results need no rule of their own, for nothing recurs in them as it does in a design.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from verify.formats.cells import WORD_RANKS
from verify.formats.tables.grid import Grid, Indices, Mask
from verify.formats.tables.headings import names_a_table

FEWEST_RUNS = 4  # in fewer rows, two levels cannot both recur
COMMON_VALUES = 3  # two levels and a centre
SAMPLED_ROWS = 64
TRIED_GROUPS = 12
HEADER_ROWS = 4
FAR_APART = 3  # rows of other text; a caption and a repeated header take fewer
EMPTY, NUMBER, WORD = range(3)
Kinds = NDArray[np.int8]
"""For each row and column, whether the cell is EMPTY, a NUMBER or a WORD."""


@dataclass(frozen=True)
class Body:
    """The rows of a grid that hold the runs of one table, and the columns in which levels recur."""

    rows: Indices
    level_columns: list[int]


@dataclass(frozen=True)
class _Seed:
    rows: Indices
    levels: dict[int, list[int]]
    evidence: int


def bodies(grid: Grid, allowed: Mask) -> Iterator[Body]:
    """The tables among the allowed rows, the one that is most like a design first."""
    kind_of = [EMPTY if value is None else NUMBER if isinstance(value, float) else WORD for value in grid.values]
    kinds = np.array(kind_of, dtype=np.int8)[grid.columns.T]
    remaining = allowed.copy()
    while remaining.sum() >= FEWEST_RUNS:
        seeds = (_seed(grid, rows) for rows in _groups(grid, kinds, np.flatnonzero(remaining)))
        seed = max(seeds, key=lambda each: (each.evidence, -len(each.rows)))
        if not seed.levels:
            return
        rows = _grown(grid, kinds, seed, remaining)
        # A seed that was only a part of the table may have missed columns and levels.
        if not np.array_equal(rows, seed.rows) and (whole := _seed(grid, rows)).levels:
            seed, rows = whole, _grown(grid, kinds, whole, remaining)
        if len(rows) < FEWEST_RUNS:
            return
        yield Body(rows, list(seed.levels))
        remaining[rows] = False


def _groups(grid: Grid, kinds: Kinds, rows: Indices) -> Iterator[Indices]:
    """All rows; paragraphs; rows with numbers, words and gaps in the same places; and unbroken stretches of those."""
    yield rows
    numbering: dict[bytes, int] = {}
    patterns = np.array([numbering.setdefault(row.tobytes(), len(numbering)) for row in kinds[rows]])
    paragraphs = grid.lines[rows] - np.arange(len(rows))
    stretches = np.cumsum(np.diff(patterns, prepend=0) != 0)
    for labels in (paragraphs, patterns, stretches):
        sizes = np.bincount(labels)
        for label in np.argsort(-sizes, kind="stable")[:TRIED_GROUPS]:
            if FEWEST_RUNS <= sizes[label] < len(rows):
                yield rows[labels == label]


def _seed(grid: Grid, rows: Indices) -> _Seed:
    """The evidence counts, in each column where two or more values recur, their cells less all other cells."""
    step = len(rows) // SAMPLED_ROWS | 1  # an even step would hold a factor in standard order constant
    sample = dict.fromkeys(map(tuple, grid.columns[:, rows[::step]].T.tolist()))  # a repeated header counts once
    levels, evidence = {}, 0
    for column, cells in enumerate(zip(*sample, strict=True)):
        counts = Counter(filter(None, cells))
        common = [(code, count) for code, count in counts.most_common(COMMON_VALUES) if count > 1]
        if len(common) > 2 and [type(grid.values[code]) for code, _ in common] == [float, float, str]:
            del common[2:]  # a word among numbers belongs to captions
        surplus = 2 * sum(count for _, count in common) - len(sample)
        if len(common) > 1 and surplus > 0:
            levels[column] = [code for code, count in counts.items() if count >= common[-1][1]]
            evidence += surplus
    return _Seed(rows, levels, evidence * len(rows) // max(len(sample), 1))


def _grown(grid: Grid, kinds: Kinds, seed: _Seed, allowed: Mask) -> Indices:
    """The rows that fit the seed's levels and belong to the same table."""
    columns = list(seed.levels)
    at_level = np.array([np.isin(grid.columns[column], codes, kind="sort") for column, codes in seed.levels.items()]).T
    matches, filled = at_level.sum(axis=1), np.count_nonzero(kinds[:, columns], axis=1)

    # Centre and star points hold other numbers. So do totals and effects, but these have a word for a run number.
    numeric = 2 * (kinds[seed.rows] == NUMBER).sum(axis=0) > len(seed.rows)
    is_centre = np.array([WORD_RANKS.get(str(value), value) == 0 for value in grid.values])
    plausible = at_level | is_centre[grid.columns[columns].T] | (numeric & (kinds == NUMBER))[:, columns]
    has_word = numeric & (kinds == WORD)
    has_word[:, columns] &= ~plausible
    is_labelled = has_word[:, [*range(columns[0]), *columns]].any(axis=1)
    fitting = plausible.sum(axis=1)
    lacks_responses = (fitting == filled) & (filled > 1) & plausible[:, 0]
    likely = allowed & ((4 * fitting >= 3 * len(columns)) | lacks_responses) & ~is_labelled
    # A run with a typo must stay in, to be named. The gaps of a run may be in the columns of a table beside it.
    sure = allowed & ((2 * matches - is_labelled >= len(columns)) | ((matches == filled) & (matches > 1)))

    rows = np.flatnonzero(sure | likely)
    if len(rows) and matches[rows[0]] < len(columns) and _counts_columns(grid, int(rows[0]), columns):
        rows = rows[1:]
    parts = _cut_at_headers(grid, kinds, rows, columns[0], allowed)
    return _without_strays(max(parts, key=lambda part: np.isin(part, seed.rows).sum()), allowed)


def _counts_columns(grid: Grid, row: int, columns: list[int]) -> bool:
    """Whether a row is a header such as 1, 2, 3, 4."""
    cells = [grid.values[code] for code in grid.columns[columns, row]]
    return len(cells) > 1 and any(cells == list(range(start, start + len(cells))) for start in (0, 1))


def _cut_at_headers(grid: Grid, kinds: Kinds, rows: Indices, first_level: int, allowed: Mask) -> list[Indices]:
    """A new table starts under a row of names, unless that repeats the header and has no title of its own."""

    def names_columns(row: int, run: int) -> bool:
        names = len(set(grid.columns[kinds[row] == WORD, row].tolist()))
        needed = int(np.count_nonzero(kinds[run])) - (first_level > 0)  # row names may have no name
        return bool(allowed[row] and names >= max(2, needed) and grid.lengths[row] <= grid.lengths[run])

    cuts = [0]
    for position in (np.flatnonzero(np.diff(rows) > 1) + 1).tolist():
        start, previous, run = (int(rows[i]) for i in (cuts[-1], position - 1, position))
        known = {grid.columns[first_level:, row].tobytes() for row in range(max(0, start - HEADER_ROWS), start)}
        headers = [row for row in range(max(previous + 1, run - 2), run) if names_columns(row, run)]
        is_new = not any(grid.columns[first_level:, row].tobytes() in known for row in headers)
        captions = (" ".join(grid.row(row)).strip() for row in range(max(previous + 1, run - HEADER_ROWS), run))
        if headers and (is_new or any(map(names_a_table, captions))):
            cuts.append(position)
    return [rows[start:stop] for start, stop in pairwise([*cuts, len(rows)])]


def _without_strays(rows: Indices, allowed: Mask) -> Indices:
    """A few rows far from the rest are no runs: a legend of the levels, say, or numbers that fit by chance."""
    sections = np.split(rows, np.flatnonzero(np.diff(np.cumsum(allowed)[rows]) > FAR_APART) + 1)
    large = [section for section in sections if len(section) >= FEWEST_RUNS]
    return np.concatenate(large or sections)
