"""Reading a design from a file or an array: what kind of input it is, and the steps from cells to design."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from verify.design import Design
from verify.errors import InputError
from verify.formats.generators.labels import labelled_runs
from verify.formats.generators.listing import is_statement
from verify.formats.generators.notations import names_its_notation, read_generators, uncommented
from verify.formats.generators.record import read_record
from verify.formats.limits import MAX_FACTORS, MAX_GENERATOR_CHARACTERS
from verify.formats.messages import listed, quoted
from verify.formats.named import NamedDesign
from verify.formats.source import decode, pieces, read_bytes
from verify.formats.tables.delimited import check_size, run_lines, text_grid
from verify.formats.tables.grid import Grid, grid_of
from verify.formats.tables.markup import without_markup
from verify.formats.tables.overrides import AUTOMATIC, TableOptions
from verify.formats.tables.readings import check_width, table_design
from verify.formats.tables.shape import FEWEST_RUNS
from verify.formats.tables.table import MoreLevelsError, NoTableError
from verify.formats.tables.workbook import is_workbook, sheet_grids


def read_file(path: Path, options: TableOptions = AUTOMATIC) -> NamedDesign:
    """Read a run table, a text file of generators, or a design in JSON. The contents tell which it is."""
    data = read_bytes(path)
    if is_workbook(data):
        return _first_design(
            sheet_grids(data, options.sheet, check_start=partial(check_width, options=options)), options
        )
    if options.sheet is not None:
        raise InputError(f"--sheet is for workbooks, and {path} is not one")
    check_size(pieces(data, options.encoding), options.separator)
    _check_start(pieces(data, options.encoding), options)
    text, notes = decode(data, options.encoding)
    del data
    text = re.sub(r"(?m)^```\w*$", "", text)  # the fence around text pasted from Markdown
    if not text or text.isspace():
        raise InputError(f"{path} is empty")
    if re.match(r'\s*\{\s*("|\}|$)', text):
        return read_record(text)
    may_be_generators = len(text) <= MAX_GENERATOR_CHARACTERS and replace(options, encoding=None) == AUTOMATIC
    if not may_be_generators or not _holds_generators(text, path.suffix.lower()):
        return table_design(text_grid(text, options.separator, notes), options)
    try:
        return _generator_file(text, notes)
    except InputError:
        with suppress(NoTableError):  # the equals signs may be part of levels, such as n=5
            if text.strip().count("\n") >= FEWEST_RUNS and not names_its_notation(text):
                return table_design(text_grid(text, None, notes), options)
        raise


def read_array(rows: Any, names: Sequence[str] | None = None, options: TableOptions = AUTOMATIC) -> NamedDesign:
    """Read a run table from a numpy array, nested lists or a data frame. Messages count its rows from 1.

    >>> read_array([[0, 0, 1], [1, 0, 0], [0, 1, 0], [1, 1, 1]]).design
    Design(columns=(1, 2, 3), runs=4)
    """
    if hasattr(rows, "to_numpy"):
        if names is None and not isinstance(rows, Design):
            names = [name if isinstance(name, str) else "" for name in getattr(rows, "columns", ())]
        rows = rows.to_numpy()
    try:
        grid = grid_of((line, row.tolist() if hasattr(row, "tolist") else row) for line, row in enumerate(rows, 1))
    except (TypeError, KeyError) as error:
        raise InputError("a run table needs two dimensions: a row for each run, with a level in each cell") from error
    if names is not None and len(names) != grid.cells.shape[1]:
        raise InputError(f"there are {len(names)} names for {grid.cells.shape[1]} columns")
    return table_design(grid, options, None if names is None else list(map(str, names)))


def _check_start(text: Iterator[str], options: TableOptions) -> None:
    """The first piece of a long text shows if there are too many factors."""
    first, second = next(text, ""), next(text, "")
    if not second or first.count("\n") * MAX_FACTORS > len(first):
        return
    try:
        start = text_grid(first, options.separator, ())
    except InputError:  # the piece may end within a cell
        return
    check_width(start, options)


def _first_design(grids: Iterable[Grid], options: TableOptions) -> NamedDesign:
    """The design on the first sheet that has a two-level table. An error in that table is not passed over."""
    failure = NoTableError("the workbook has no visible sheet; name one with --sheet")
    passed_over: list[InputError] = []
    for grid in grids:
        try:
            return table_design(grid, options).noted(*(f"On an earlier sheet, {error}." for error in passed_over))
        except MoreLevelsError as error:
            passed_over.append(error)
        except NoTableError as error:
            failure = error
        except InputError as error:
            raise InputError(" ".join([f"{error}.", *grid.notes]) if grid.notes else error) from error
    raise passed_over[0] if passed_over else failure


def _holds_generators(text: str, suffix: str) -> bool:
    """Where a listing has both generators and a run table, the runs are read."""
    lines = [line for line in uncommented(text).split("\n") if line.strip()]
    if labelled_runs(text):
        return True
    is_one_line = len(lines) == 1 and suffix not in (".csv", ".tsv")
    if not (
        is_one_line or 0 < len(lines) <= 2 * sum("=" in line for line in lines) or names_its_notation("\n".join(lines))
    ):
        return False
    return not run_lines(["" if is_statement(line) else line for line in without_markup(text).split("\n")])


def _generator_file(text: str, notes: tuple[str, ...]) -> NamedDesign:
    text = uncommented(text)
    if not names_its_notation(text):
        lines = [line for line in text.split("\n") if line.strip()]
        if titles := next((i for i, line in enumerate(lines) if "=" in line), 0):
            notes += (f"Set aside {listed(map(quoted, lines[:titles]), 'line')} above the generators.",)
        text = "\n".join(lines[titles:])
    named = read_generators(text)
    return replace(named, notes=notes + named.notes)
