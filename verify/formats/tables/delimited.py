"""Text cut into cells. The lines of the table, not the text around them, decide what the separator is."""

import csv
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice

import numpy as np

from verify.errors import InputError
from verify.formats.limits import MAX_ROWS
from verify.formats.messages import quoted
from verify.formats.tables.extent import check_lines, check_marks
from verify.formats.tables.grid import Grid, grid_of
from verify.formats.tables.markup import DRAWN_BARS, SIGNS_ONLY, cell_marks, without_markup
from verify.formats.tables.printed import printed_rows
from verify.formats.tables.shape import bodies

SEPARATOR_NAMES = {"tab": "\t", "\\t": "\t", "space": " ", "comma": ",", "semicolon": ";"}
SEARCHED_LINES = 1000
SAMPLED_LINES = 60
SAMPLED_CELLS = 60
DITTO = "\u3003"
QUOTED = re.compile(r'"[^"]*"')
ANY_SEPARATOR = re.compile(r"[\s,;|]+")
COMMA_WITHIN_CELL = re.compile(r"[^,]*|[+-]?[0-9.]+,[0-9]+(?:[eE][+-]?[0-9]+)?|\[[0-9]*,[0-9]*\]")
COMMENT_MARK = re.compile(r"\s*(?:#+[>']?|%+|//|>+|!)(?=\s|$)")
HEADER_MARK = re.compile(r"\s*#+(?=\s)(?! of )")


def check_size(pieces: Iterator[str], separator: str | None, most_rows: int = MAX_ROWS) -> None:
    """Refuse a text with too many cells. Its first piece tells what sets them apart."""
    first, second = next(pieces, ""), next(pieces, "")
    if not second:  # so short a text is measured as it is read
        return
    pieces = chain((first, second), pieces)
    if marks := cell_marks(first):
        return check_marks(pieces, *marks)
    separator = _cut(first, separator)[2]
    if separator not in first:  # the markup has been replaced by it
        separator = "" if SIGNS_ONLY.search(first) else max(DRAWN_BARS + "&" + separator, key=first.count)
    return check_lines(pieces, separator, most_rows)


def text_grid(text: str, separator: str | None, notes: tuple[str, ...]) -> Grid:
    lines, sample, separator = _cut(text, separator)
    if separator == " ":
        return replace(grid_of(enumerate(printed_rows(lines, sample), 1), notes), printed=True)
    return grid_of(_separated_rows(lines, separator), notes)


def _cut(text: str, separator: str | None) -> tuple[list[str], list[str], str]:
    """The lines without markup, some of them that look like runs, and the separator."""
    lines = without_markup(text).split("\n")
    if declared := re.fullmatch(r'"?sep=(.)"?', lines[0]):  # a hint for Excel
        lines[0], separator = "", separator or declared[1]
    runs = run_lines(lines)
    lines = _uncommented(lines, runs)
    filled = (line for line in lines if line.strip() and not line.startswith("#"))
    sample = list(islice((lines[i] for i in runs) if runs else filled, SAMPLED_LINES))
    separator = _guessed_separator(sample) if separator is None else SEPARATOR_NAMES.get(separator.lower(), separator)
    if len(separator) != 1 or separator in '"\r\n':
        raise InputError(f"--separator takes one character, 'tab' or 'space', not {quoted(separator)}")
    lines, sample = _with_plain_dittos(lines, sample, separator)
    # Prose need not close its quotation marks.
    if runs and separator != " " and "".join(lines[: runs[0]]).count('"') % 2:
        lines[: runs[0]] = [line.replace('"', "") if line.count('"') % 2 else line for line in lines[: runs[0]]]
    return lines, sample, separator


def _with_plain_dittos(lines: list[str], sample: list[str], separator: str) -> tuple[list[str], list[str]]:
    """Where every quotation mark in the runs is a cell by itself, it quotes nothing."""
    if {cell.strip() for line in sample for cell in line.split(separator) if '"' in cell} != {'"'}:
        return lines, sample

    def marked(line: str) -> str:
        return separator.join(
            cell.replace('"', DITTO) if cell.strip() == '"' else cell for cell in line.split(separator)
        )

    return list(map(marked, lines)), list(map(marked, sample))


def run_lines(lines: list[str]) -> list[int]:
    """The positions of some lines that look like runs of two or more factors, whatever separates their cells."""
    filled = islice(((i, line) for i, line in enumerate(lines) if line.strip()), SEARCHED_LINES)
    grid = grid_of((i, ANY_SEPARATOR.split(line.strip(), SAMPLED_CELLS)[:SAMPLED_CELLS]) for i, line in filled)
    body = next(bodies(grid, np.ones(len(grid.lines), dtype=bool)), None)
    return grid.lines[body.rows].tolist() if body and len(body.level_columns) > 1 else []


def _uncommented(lines: list[str], runs: list[int]) -> list[str]:
    """knitr marks the whole table as a comment, numpy's savetxt only the header. Spaces keep the columns in place."""
    whole = bool(runs) and all(COMMENT_MARK.match(lines[i]) for i in runs)
    mark, stop = (COMMENT_MARK, len(lines)) if whole else (HEADER_MARK, runs[0] if runs else 1)
    return [_blanked(mark, line) for line in lines[:stop]] + lines[stop:]


def _blanked(mark: re.Pattern[str], line: str) -> str:
    found = mark.match(line)
    return " " * found.end() + line[found.end() :] if found else line


def _guessed_separator(lines: list[str]) -> str:
    """The first separator that half of the lines have. Commas come last, since they may be decimal commas.

    >>> [_guessed_separator([line]) for line in ("1,5;2,5", "1,5 2,5", "1,5, 2,5")]
    [';', ' ', ',']
    """
    sample = QUOTED.sub("q", "\n".join(lines)).split("\n")
    for separator in "\t;|":
        if 2 * sum(separator in line for line in sample) >= len(sample):
            return separator
    pieces = [line.split(maxsplit=SAMPLED_CELLS)[:SAMPLED_CELLS] for line in sample]
    spaced = sum(len(row) > 1 and all(map(COMMA_WITHIN_CELL.fullmatch, row)) for row in pieces)
    with_commas = sum("," in line for line in sample)
    return " " if 2 * spaced > len(sample) or not with_commas else ","


def _separated_rows(lines: list[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    start = 1
    try:
        for row in reader:
            if reader.line_num == len(lines) > start and row[-1].count("\n") > 1:
                raise InputError(f"row {start} opens a quotation mark that is never closed")
            yield start, row
            start = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"cannot read row {start}: {error}; is a quotation mark left open?") from error
