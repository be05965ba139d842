"""Writing a design as a run table."""

import logging
import re
from collections.abc import Callable, Iterator, Sequence
from os import PathLike
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from verify.arguments import type_checked
from verify.design import Design
from verify.errors import InputError
from verify.files import atomic_write
from verify.formats import limits
from verify.formats.named import NamedDesign
from verify.formats.writing.basis import with_names
from verify.formats.writing.centre import centre_settings, imbalance, midpoint
from verify.formats.writing.factors import PLAIN_NUMBER, Factor, check_factors
from verify.formats.writing.schedule import CENTRE, Schedule, row_count, schedule
from verify.formats.writing.xlsx import Workbook

SEPARATORS = {".csv": ",", ".tsv": "\t"}
XLSX_BYTES_PER_CELL = 52  # the XML around the text of one cell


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

    A result of `construct` or `inspect` brings its names, signs, blocks, whole plots, centre points and replicates.
    If the centre points are not balanced over the factors with text levels, a logged warning says so.
    """
    for warning in write_table(Path(path), with_names(design), factors, seed, overwrite):
        logging.getLogger("verify").warning(warning)


def write_table(
    path: Path, named: NamedDesign, factors: Sequence[Factor] | None, seed: float | str | None, overwrite: bool
) -> list[str]:
    """Returns the warnings."""
    height = row_count(named)
    check_run_table_size(path, height, named.design.factors)
    if not named.design.columns or 0 in named.design.columns:
        raise InputError("a run table needs factors, each with two levels; column 0 has only one")
    factors = list(map(Factor, named.names)) if factors is None else factors
    check_factors(factors, named.design.factors)
    separator = SEPARATORS.get(path.suffix.lower())
    _check_bytes(height, factors, xlsx=separator is None)
    runs = schedule(named, seed)
    centres = centre_settings(named, factors, runs)
    with atomic_write(path, overwrite=overwrite) as stream:
        if separator is None:
            workbook = Workbook()
            rows = _rows(runs, centres, factors, lambda text: workbook.cell(_xlsx_value(text)))
            workbook.write(stream, rows, height + 1, len(runs.labels) + len(factors))
        else:
            if not all(f"{factor.name}{factor.low}{factor.high}".isascii() for factor in factors):
                stream.write("\ufeff".encode())  # without the mark, Excel does not read UTF-8
            for row in _rows(runs, centres, factors, _text_cell):
                stream.write((separator.join(row) + "\n").encode())
    warning = imbalance(named, factors, centres, runs.groups) if named.centre_points else None
    return [warning] if warning else []


def _check_bytes(runs: int, factors: Sequence[Factor], xlsx: bool) -> None:
    """Long levels can make a table of few enough cells too large to read back."""
    levels = "".join(_text_cell(str(level)) for factor in factors for level in (factor.low, factor.high))
    size = runs * (len(levels.encode()) // 2 + (len(factors) + 2) * (XLSX_BYTES_PER_CELL if xlsx else 2))
    limit = limits.MAX_UNPACKED_BYTES if xlsx else limits.MAX_FILE_BYTES
    if size > limit:
        raise InputError(f"with these levels the run table takes about {size:,} bytes; the limit is {limit:,}")


def _rows(
    runs: Schedule, centres: NDArray[np.int8], factors: Sequence[Factor], cell: Callable[[str], str]
) -> Iterator[list[str]]:
    low = np.array([cell(str(factor.low)) for factor in factors], dtype=object)
    high = np.array([cell(str(factor.high)) for factor in factors], dtype=object)
    middle = np.array([cell(midpoint(factor) or str(factor.low)) for factor in factors], dtype=object)
    settings = iter(centres)
    yield [cell(name) for name in (*runs.labels, *(str(factor.name) for factor in factors))]
    for run, *labels in zip(runs.order, *runs.labels.values(), strict=True):
        if run == CENTRE:
            levels = np.choose(next(settings) + 1, (low, middle, high))
        else:
            levels = np.where(runs.is_high[run], high, low)
        yield [cell(str(label)) for label in labels] + levels.tolist()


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
