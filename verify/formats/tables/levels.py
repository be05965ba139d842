"""From a table to the levels of its factors, with the role of every column and the notes on them."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from verify.errors import InputError
from verify.formats.limits import MAX_FACTORS, check_limit
from verify.formats.messages import listed, quoted
from verify.formats.named import ColumnReading, default_names
from verify.formats.tables import roles
from verify.formats.tables.blocking import Blocking, blocking_of
from verify.formats.tables.centre import centre_rows, refuse_outlying, refuse_star_points
from verify.formats.tables.column import Column, filled_down
from verify.formats.tables.grid import Indices, Mask
from verify.formats.tables.headings import POINT_TYPE, REPLICATES, reserved_for
from verify.formats.tables.overrides import TableOptions
from verify.formats.tables.table import NoTableError, Table
from verify.formats.tables.treatments import spelled_out
from verify.formats.tables.verdict import Verdict
from verify.formats.tables.whole_plots import Plotting, plotting_of

R_MATRIX_HEADING = re.compile(r"^\[,[0-9]+\]$")


@dataclass(frozen=True)
class Levels:
    """`is_low[f, r]` says whether factor f is low in row `lines[r]`. Messages call it `labels[f]`."""

    is_low: Mask
    lines: Indices
    names: tuple[str, ...]
    labels: list[str]
    spellings: list[tuple[str, str]]
    reading: tuple[ColumnReading, ...]
    centre_points: int
    blocking: Blocking | None
    plotting: Plotting | None
    notes: tuple[str, ...]

    def level(self, factor: int, low: int) -> str:
        return quoted(self.spellings[factor][not low])


def find_levels(table: Table, options: TableOptions) -> Levels:
    table = spelled_out(table)
    reserved = reserved_for(table.names)
    given = roles.by_options_and_names(table.names, reserved, options)
    candidates = [index for index in range(len(reserved)) if index not in given or given[index].role == "factor"]
    is_chosen = any(index in given for index in candidates)
    whole, written = filled_down(table, candidates)
    centre = centre_rows(whole, candidates, [index for index, use in enumerate(reserved) if use == POINT_TYPE])
    table = whole.only(~centre) if centre.any() else whole
    columns = [
        Column(table, index, cells, written[index][~centre] if index in written else None)
        for index, cells in enumerate(table.columns)
    ]
    if not is_chosen:
        _refuse_side_by_side([table.names[index] for index in candidates if columns[index].has_two_levels])
    try:
        verdicts = roles.decide(columns, given)
    except InputError:
        refuse_star_points(whole, candidates)
        raise

    factors = [column for column, verdict in verdicts.items() if verdict.role == "factor"]
    if sum(not column.imbalance for column in factors) < 2:
        refuse_star_points(whole, [index for index in candidates if not factors or not columns[index].is_coarse])
    if not factors:
        raise NoTableError("no column holds exactly two levels; check --separator, --header-row and --use-columns")
    check_limit(len(factors), MAX_FACTORS, "factors")
    pairs = {column.index: table.low_and_high(column.pair) for column in factors}
    if centre.any():
        refuse_outlying(whole, centre, pairs)
    unordered = [column.label for column in factors if not table.has_order(column.pair)]
    if len(table.lines) == 2 and unordered and not given:
        raise NoTableError("there is no run table: two rows of words are too few to tell levels from other text")
    headings = [R_MATRIX_HEADING.sub("", column.name) for column in factors]
    names = dict(zip(pairs, _factor_names(headings), strict=True))
    markers = [column.index for column, verdict in verdicts.items() if verdict.role == "block"]
    replicates = [index for index, verdict in given.items() if verdict.reason == f"named for {REPLICATES}"]
    blocking = blocking_of(whole, markers, replicates, ~centre)
    plot_markers = [column.index for column, verdict in verdicts.items() if verdict.role == "whole-plot"]
    plotting = plotting_of(whole, plot_markers, list(pairs), replicates, ~centre)

    verdicts = {column: verdict for column, verdict in verdicts.items() if column.name or column.pair}
    reading = tuple(verdict.reading(column, names) for column, verdict in verdicts.items())
    notes = [*table.notes]
    if centre.any():
        notes.append(f"Set aside the centre points in {listed(whole.lines[centre], 'row')}.")
    notes += _aside_notes(verdicts, blocking is not None)
    notes += [each.doubt for each in reading if each.doubt]
    if dittoed := [column.label for column in factors if column.written is not None]:
        notes.append(f"In {listed(dittoed, 'column')}, a gap or a ditto mark was read as the level above it.")
    if any(headings) and list(names.values()) != headings:
        notes.append("Factors with a missing or repeated name were named after their position.")
    if unordered:
        notes.append(f"In {listed(unordered, 'column')}, the level that comes first in the alphabet was read as low.")
    return Levels(
        table.columns[list(pairs)] == np.array([low for low, _ in pairs.values()], dtype=np.int32)[:, None],
        table.lines,
        tuple(names.values()),
        [column.label for column in factors],
        [(table.spellings[low], table.spellings[high]) for low, high in pairs.values()],
        reading,
        int(centre.sum()),
        blocking,
        plotting,
        tuple(notes),
    )


def _aside_notes(verdicts: dict[Column, Verdict], has_blocks: bool) -> Iterator[str]:
    by_reason = defaultdict(list)
    for column, verdict in verdicts.items():
        if verdict.role not in ("factor", "block", "whole-plot"):
            by_reason[verdict.reason].append(column.label)
        elif verdict.role == "block" and not has_blocks:
            by_reason["all runs are in one block"].append(column.label)
    for reason, labels in by_reason.items():
        yield f"Set aside {listed(labels, 'column')}: {reason}."


def _refuse_side_by_side(headings: list[str]) -> None:
    """The second table may hold more runs of the first, or another design."""
    uses = Counter(headings)
    if len(uses) > 1 and "" not in uses and min(uses.values()) > 1:
        raise InputError(
            f"the names {listed(map(quoted, uses))} are repeated, as if tables stood side by side; "
            "put them under one another, or choose one with --use-columns"
        )


def _factor_names(headings: list[str]) -> tuple[str, ...]:
    if not any(headings):
        return default_names(len(headings))
    names: dict[str, None] = {}
    for number, heading in enumerate(headings, 1):
        name = heading or f"F{number}"
        while name in names:
            name += f"_{number}"
        names[name] = None
    return tuple(names)
