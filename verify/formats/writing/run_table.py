"""Writing a design as a run table."""

import re
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from itertools import cycle
from os import PathLike
from pathlib import Path

import numpy as np

from verify.arguments import type_checked
from verify.design import Design
from verify.errors import InputError
from verify.files import atomic_write
from verify.formats import limits
from verify.formats.named import NamedDesign
from verify.formats.writing.basis import with_names
from verify.formats.writing.factors import Factor, check_factors
from verify.formats.writing.schedule import CENTRE, Schedule, row_count, schedule
from verify.formats.writing.xlsx import Workbook

SEPARATORS = {".csv": ",", ".tsv": "\t"}
XLSX_BYTES_PER_CELL = 52  # the XML around the text of one cell
# Only what a spreadsheet holds without loss: 007 and a serial number of 20 digits are labels.
PLAIN_NUMBER = re.compile(
    r"[+-]?(?=[0-9.]{1,15}(?:[eE]|$))(?:(?:0|[1-9][0-9]*)(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][+-]?[0-9]{1,2})?"
)


def check_run_table_size(path: Path, runs: int, factors: int) -> None:
    """Refuse a file type that cannot be written, or a table too large for it."""
    xlsx = path.suffix.lower() == ".xlsx"
    if not xlsx and path.suffix.lower() not in SEPARATORS:
        raise InputError(f"cannot write {path}: a run table's name must end in .csv, .tsv or .xlsx")
    most_cells = limits.MAX_WRITTEN_XLSX_CELLS if xlsx else limits.MAX_WRITTEN_CELLS
    if xlsx and runs >= limits.EXCEL_ROWS:
        limit = f"an Excel sheet has only {limits.EXCEL_ROWS:,} rows, header included"
    elif runs * factors > most_cells:
        limit = f"the limit for {path.suffix} is {most_cells:,} cells"
    elif runs > limits.MAX_WRITTEN_RUNS or factors > limits.MAX_FACTORS:
        limit = f"the limits are {limits.MAX_WRITTEN_RUNS:,} runs and {limits.MAX_FACTORS:,} factors"
    else:
        return
    raise InputError(f"a run table of {runs:,} runs by {factors:,} factors has {runs * factors:,} cells; {limit}")


@type_checked
def write_run_table(
    path: str | PathLike[str],
    design: Design | NamedDesign,
    factors: Sequence[Factor] | None = None,
    *,
    seed: int | float | str | None = None,
    overwrite: bool = False,
) -> None:
    """Write the runs block by block, in standard order or in the random order of a seed.

    A result of `construct` or `inspect` brings its names, signs, blocks, centre points and replicates.
    """
    path = Path(path)
    named = with_names(design)
    height = row_count(named)
    check_run_table_size(path, height, named.design.factors)
    if not named.design.columns or 0 in named.design.columns:
        raise InputError("a run table needs factors, each with two levels; column 0 has only one")
    factors = list(map(Factor, named.names)) if factors is None else factors
    check_factors(factors, named.design.factors)
    separator = SEPARATORS.get(path.suffix.lower())
    _check_bytes(height, factors, xlsx=separator is None)
    runs = schedule(named, seed)
    with atomic_write(path, overwrite=overwrite) as stream:
        if separator is None:
            workbook = Workbook()
            rows = _rows(runs, factors, lambda text: workbook.cell(_xlsx_value(text)))
            workbook.write(stream, rows, height + 1, len(runs.labels) + len(factors))
            return
        if not all(f"{factor.name}{factor.low}{factor.high}".isascii() for factor in factors):
            stream.write("\ufeff".encode())  # without the mark, Excel does not read UTF-8
        for row in _rows(runs, factors, _text_cell):
            stream.write((separator.join(row) + "\n").encode())


def _check_bytes(runs: int, factors: Sequence[Factor], xlsx: bool) -> None:
    """Long levels can make a table of few enough cells too large to read back."""
    levels = "".join(_text_cell(str(level)) for factor in factors for level in (factor.low, factor.high))
    size = runs * (len(levels.encode()) // 2 + (len(factors) + 2) * (XLSX_BYTES_PER_CELL if xlsx else 2))
    limit = limits.MAX_UNPACKED_BYTES if xlsx else limits.MAX_FILE_BYTES
    if size > limit:
        raise InputError(f"with these levels the run table takes about {size:,} bytes; the limit is {limit:,}")


def _rows(runs: Schedule, factors: Sequence[Factor], cell: Callable[[str], str]) -> Iterator[list[str]]:
    low = np.array([cell(str(factor.low)) for factor in factors], dtype=object)
    high = np.array([cell(str(factor.high)) for factor in factors], dtype=object)
    centres = cycle(_centre_rows(factors, cell))
    yield [cell(name) for name in (*runs.labels, *(str(factor.name) for factor in factors))]
    for run, *labels in zip(runs.order, *runs.labels.values(), strict=True):
        levels = next(centres) if run == CENTRE else np.where(runs.is_high[run], high, low).tolist()
        yield [cell(str(label)) for label in labels] + levels


def _centre_rows(factors: Sequence[Factor], cell: Callable[[str], str]) -> Iterator[list[str]]:
    """A factor whose levels are text has no midpoint, so it takes its two levels in turn."""
    middles = [_midpoint(str(factor.low), str(factor.high)) for factor in factors]
    if not any(middles):
        raise InputError("centre points need a factor whose two levels are numbers")
    for levels in zip(*((factor.low, factor.high) for factor in factors), strict=True):
        yield [cell(middle or str(level)) for middle, level in zip(middles, levels, strict=True)]


def _midpoint(low: str, high: str) -> str | None:
    """
    >>> _midpoint("0.1", "0.2"), _midpoint("-1", "1"), _midpoint("old", "new")
    ('0.15', '0', None)
    """
    if not (PLAIN_NUMBER.fullmatch(low) and PLAIN_NUMBER.fullmatch(high)):
        return None
    return f"{float((Decimal(low) + Decimal(high)) / 2):.13g}"


def _xlsx_value(text: str) -> str | float:
    return float(text) if PLAIN_NUMBER.fullmatch(text) else text


def _text_cell(text: str) -> str:
    """A cell of CSV or TSV, quoted if it holds anything that some reader takes for a separator.

    >>> print(*map(_text_cell, ["-1.5", "-", "=1+1", "a;b"]))
    -1.5 - '=1+1 "a;b"
    """
    if text.lstrip().startswith(("=", "+", "-", "@")) and len(text) > 1 and not PLAIN_NUMBER.fullmatch(text):
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if re.search(r'[\s,;|"#\[{]', text) else text
