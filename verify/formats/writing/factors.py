"""The user's names and levels for the factors of a run table."""

import csv
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from verify.errors import InputError
from verify.formats.cells import has_decimal_commas, plain_signs, trimmed, value_of
from verify.formats.limits import MAX_FACTORS, MAX_NAME_CHARACTERS, check_limit
from verify.formats.messages import quoted
from verify.formats.named import default_names
from verify.formats.source import decode, read_bytes
from verify.formats.tables.delimited import text_grid
from verify.formats.tables.grid import Grid
from verify.formats.tables.headings import reserved_for
from verify.formats.tables.overrides import AUTOMATIC, TableOptions
from verify.formats.tables.workbook import is_workbook, sheet_grids

GARBLED = re.compile(r"[^\x00-\x7f]{3}|[\u00c2\u00c3][^\x00-\x7f]|[\x80-\x9f]")  # the look of a wrong code page
HEADINGS = (
    r"(factor|variable|parameter)s?( ?name)?|names?|faktor|facteur|nom",
    r"(low|lo|lower|min|minimum|minus|-|-1|level ?1)( ?(level|value|setting))?( ?\(.*\))?",
    r"(high|hi|upper|max|maximum|plus|\+|\+?1|level ?2)( ?(level|value|setting))?( ?\(.*\))?",
)


@dataclass(frozen=True)
class Factor:
    """A factor's name and its two levels. A level that spells a number is written as a number."""

    name: str
    low: str | float = "-1"
    high: str | float = "1"


def read_factors(
    factors: int | None,
    names: str | None = None,
    levels: str | None = None,
    factor_file: Path | None = None,
    options: TableOptions = AUTOMATIC,
) -> tuple[Factor, ...]:
    """Names and levels from lists or from a table. Of `options`, the sheet, encoding and separator apply to the table.

    If the number of factors is not given, the names or the table settle it.

    >>> read_factors(2, "temp, time", "150,200; short,long")
    (Factor(name='temp', low='150', high='200'), Factor(name='time', low='short', high='long'))
    """
    check_limit(factors or 0, MAX_FACTORS, "factors")
    if factor_file is not None:
        if names is not None or levels is not None:
            raise InputError("give the factors either in a file or with --names and --levels, not both")
        result = _table_factors(_grid(factor_file, options), factors)
    else:
        given = default_names(factors or 0) if names is None else _items(names, "--names")
        factors = factors or len(given)
        if len(given) != factors:
            raise InputError(f"--names has {len(given)} names for {factors} factors; separate them with commas")
        settings = ["-1", "1"] if levels is None else _items(levels, "--levels")
        if len(settings) not in (2, 2 * factors):
            raise InputError(
                f"--levels has {len(settings)} levels; give 'low,high' for all factors, "
                f"or {factors} pairs such as '150,200; old,new'"
            )
        settings *= 2 * factors // len(settings)
        result = tuple(map(Factor, given, settings[0::2], settings[1::2]))
    check_factors(result, factors or len(result))
    return result


def read_names(names: str | Sequence[str | int]) -> tuple[str, ...]:
    """Names from a list or from the text of --names, checked as for a run table."""
    given = tuple(_items(names, "--names") if isinstance(names, str) else map(str, names))
    check_limit(len(given), MAX_FACTORS, "factors")
    check_factors(list(map(Factor, given)), len(given))
    return given


def check_factors(factors: Sequence[Factor], count: int) -> None:
    """Refuse names and levels with which a run table would not read back as the same design."""
    if len(factors) != count:
        raise InputError(f"{len(factors)} factors are named, but the design has {count}")
    texts = [[str(text) for text in (factor.name, factor.low, factor.high)] for factor in factors]
    for text in (text for row in texts for text in row):
        check_limit(len(text), MAX_NAME_CHARACTERS, f"characters in {quoted(text)}")
        if re.search(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text):
            raise InputError(f"{quoted(text)} holds a line break or another character that a cell cannot show")
    rows = [list(map(trimmed, row)) for row in texts]
    names = [name for name, _, _ in rows]
    uses, decimal_commas = Counter(names), has_decimal_commas(text for row in rows for text in row)
    for (name, low, high), role in zip(rows, reserved_for(names), strict=True):
        heading, *pair = (value_of(text, decimal_commas) for text in (name, low, high))
        if uses[name] > 1:
            raise InputError(f"two factors are named {quoted(name)}")
        if role or not isinstance(heading, str):
            raise InputError(f"the name {quoted(name)} would be read as {role or 'a number or a gap'}; choose another")
        if heading in pair:
            raise InputError(f"{quoted(name)} is both the name of a factor and one of its levels")
        if None in pair or pair[0] == pair[1]:
            raise InputError(f"{quoted(name)} needs two different levels, not {quoted(low)} and {quoted(high)}")


def _items(text: str, flag: str) -> list[str]:
    """Commas, semicolons and line ends all separate items, except within double quotes."""
    parts = re.split(r'("[^"]*")', plain_signs(text).strip().rstrip(",;"))
    line = "".join(part if i % 2 else re.sub(r"[;\r\n]+", ",", part) for i, part in enumerate(parts))
    try:
        return [item.strip() for item in next(csv.reader([line], skipinitialspace=True))]
    except csv.Error as error:
        raise InputError(f"cannot read {flag}: {error}") from error


def _grid(path: Path, options: TableOptions) -> Grid:
    data = read_bytes(path)
    if not is_workbook(data):
        text, guessed = decode(data, options.encoding)
        if guessed and GARBLED.search(text):
            raise InputError(f"{path} is neither UTF-8 nor Western European text; save it as UTF-8, or pass --encoding")
        return text_grid(text, options.separator, ())
    for grid in sheet_grids(data, options.sheet):
        if grid.cells.shape[1] >= len(HEADINGS):
            return grid
    raise InputError(f"no sheet of {path} has three columns: name, low, high")


def _table_factors(grid: Grid, factors: int | None) -> tuple[Factor, ...]:
    check_limit(len(grid.lines), 2 * MAX_FACTORS, "rows of factors")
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
    if all(named):
        columns = [found[0] for found in named]
    if len(columns) != len(HEADINGS):
        raise InputError(f"the factor file has {len(columns)} columns; it needs three, or the header name, low, high")
    decimal_commas = has_decimal_commas(grid.texts)
    result = []
    for line, row in body.items():
        name, low, high = (row[column] for column in columns)
        if not (name and low and high):
            raise InputError(f"row {line} of the factor file needs a name, a low level and a high level")
        result.append(Factor(name, _with_point(low, decimal_commas), _with_point(high, decimal_commas)))
    return tuple(result)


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
