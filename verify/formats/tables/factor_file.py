"""A table with a row for each factor: its name, its low level and its high level."""

import re
from pathlib import Path

from verify.errors import InputError
from verify.formats.cells import has_decimal_commas, value_of
from verify.formats.elsewhere import MIXED_LEVELS
from verify.formats.limits import MAX_FACTOR_ROWS, check_limit
from verify.formats.messages import quoted
from verify.formats.source import decode, pieces, read_bytes
from verify.formats.tables.delimited import check_size, text_grid
from verify.formats.tables.grid import Grid
from verify.formats.tables.overrides import TableOptions
from verify.formats.tables.workbook import is_workbook, sheet_grids

GARBLED = re.compile(r"[^\x00-\x7f]{3}|[\u00c2\u00c3][^\x00-\x7f]|[\x80-\x9f]")  # the look of a wrong code page
HEADINGS = (
    r"(factor|variable|parameter)s?( ?name)?|names?|faktor|facteur|nom",
    r"(low|lo|lower|min|minimum|minus|-|-1|level ?1)( ?(level|value|setting))?( ?\(.*\))?",
    r"(high|hi|upper|max|maximum|plus|\+|\+?1|level ?2)( ?(level|value|setting))?( ?\(.*\))?",
)
FURTHER_LEVEL = (
    r"((level|value|setting)[ _.]?([0-9]+|[a-z])|mid|middle|med|medium|third|[2-9])"
    r"( ?(level|value|setting))?( ?\(.*\))?"
)


def _grid(path: Path, options: TableOptions) -> Grid:
    data = read_bytes(path)
    if not is_workbook(data):
        check_size(pieces(data, options.encoding), options.separator, MAX_FACTOR_ROWS)
        text, guessed = decode(data, options.encoding)
        if guessed and GARBLED.search(text):
            raise InputError(f"{path} is neither UTF-8 nor Western European text; save it as UTF-8, or pass --encoding")
        return text_grid(text, options.separator, ())
    for grid in sheet_grids(data, options.sheet, MAX_FACTOR_ROWS):
        if grid.cells.shape[1] >= len(HEADINGS):
            return grid
    raise InputError(f"no sheet of {path} has three columns: name, low, high")


def read_factor_file(path: Path, factors: int | None, options: TableOptions) -> list[tuple[str, str, str]]:
    grid = _grid(path, options)
    check_limit(len(grid.lines), MAX_FACTOR_ROWS, "rows of factors")
    rows = {line: grid.row(i) for i, line in enumerate(grid.lines.tolist())}
    rows = {line: row for line, row in rows.items() if sum(map(bool, row)) > 1}  # one cell is a title or a remark
    header = _header_line(rows, factors)
    headings = rows.get(header, [])
    body = {line: row for line, row in rows.items() if line > header and row != headings}
    if not body:
        raise InputError("the factor file needs a row for each factor, with three columns: name, low, high")
    columns = [column for column, cells in enumerate(zip(*body.values(), strict=True)) if any(cells)]
    if [row[columns[0]] for row in body.values()] == [str(number) for number in range(1, len(body) + 1)]:
        del columns[0]
        if headings and headings[0] and not headings[-1] and columns[-1] == len(headings) - 1:
            headings = ["", *headings[:-1]]  # R writes no header cell above the row names
    named = [_headed(headings, pattern) for pattern in HEADINGS]
    others, unheaded = columns[len(HEADINGS) :], []
    if all(named):
        unheaded = [
            column for column in columns if column > named[0][0] and not headings[column]
        ]  # words may be a remark
        columns = [found[0] for found in named]
        others = [column for column in _headed(headings, FURTHER_LEVEL) if column not in columns]
    if len(columns) < len(HEADINGS):
        raise InputError(f"the factor file has {len(columns)} columns; it needs three, or the header name, low, high")
    decimal_commas = has_decimal_commas(grid.texts)
    result = []
    for line, row in body.items():
        name, low, high = (row[column] for column in columns[: len(HEADINGS)])
        extra = [row[column] for column in others if value_of(row[column]) not in (None, "-")]
        extra += [row[column] for column in unheaded if isinstance(value_of(row[column], True), float)]
        if extra:
            raise InputError(
                f"{quoted(name)} has more than two levels: {quoted(extra[0])} is left over; if that is no level, "
                f"head the columns name, low, high, and give any other column another heading; {MIXED_LEVELS}"
            )
        if not (name and low and high):
            raise InputError(f"row {line} of the factor file needs a name, a low level and a high level")
        result.append((name, _with_point(low, decimal_commas), _with_point(high, decimal_commas)))
    return result


def _headed(row: list[str], pattern: str) -> list[int]:
    return [column for column, text in enumerate(row) if re.fullmatch(pattern, text, re.IGNORECASE)]


def _header_line(rows: dict[int, list[str]], factors: int | None) -> int:
    """The line of the header, known by its words or as one row too many of text above numbers; 0 if there is none."""
    for line, row in rows.items():
        if _headed(row, HEADINGS[0]) and sum(map(bool, row)) >= len(HEADINGS):
            return line
    numeric = [any(isinstance(value_of(text, True), float) for text in row) for row in rows.values()]
    if factors is None:
        if rows and not numeric[0]:
            raise InputError(f"row {min(rows)} of the factor file may be a header or a factor; give --factors")
        return 0
    return min(rows) if len(rows) == factors + 1 and not numeric[0] and all(numeric[1:]) else 0


def _with_point(level: str, decimal_commas: bool) -> str:
    number = value_of(level, True)
    return f"{number:.15g}" if decimal_commas and "," in level and isinstance(number, float) else level
