"""The user's names and levels for the factors of a run table."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from verify.errors import InputError
from verify.formats.cells import has_decimal_commas, plain_signs, trimmed, value_of
from verify.formats.elsewhere import MIXED_LEVELS
from verify.formats.limits import MAX_FACTORS, MAX_NAME_CHARACTERS, check_limit
from verify.formats.messages import quoted
from verify.formats.named import default_names
from verify.formats.tables.factor_file import read_factor_file
from verify.formats.tables.headings import reserved_for
from verify.formats.tables.overrides import AUTOMATIC, TableOptions

# Only what a spreadsheet holds without loss: 007 and a serial number of 20 digits are labels.
PLAIN_NUMBER = re.compile(
    r"[+-]?(?=[0-9.]{1,15}(?:[eE]|$))(?:(?:0|[1-9][0-9]*)(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][+-]?[0-9]{1,2})?"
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
        result = tuple(Factor(*row) for row in read_factor_file(factor_file, factors, options))
    else:
        given = default_names(factors or 0) if names is None else _items(names, "--names")
        factors = factors or len(given)
        if len(given) != factors:
            raise InputError(f"--names has {len(given)} names for {factors} factors; separate them with commas")
        refuse_more_levels(levels or "")
        settings = ["-1", "1"] if levels is None else _items(levels, "--levels")
        if len(settings) not in (2, 2 * factors):
            pointer = f"; {MIXED_LEVELS}" if len(settings) > 2 * factors else ""
            raise InputError(
                f"--levels has {len(settings)} levels; give 'low,high' for all factors, "
                f"or {factors} pairs such as '150,200; old,new'{pointer}"
            )
        settings *= 2 * factors // len(settings)
        result = tuple(map(Factor, given, settings[0::2], settings[1::2]))
    _check_count(result, factors or len(result))
    read_names([factor.name for factor in result])
    return result


def refuse_more_levels(levels: str) -> None:
    """The text of --levels may hold a count such as 3, or a list of three or five between two semicolons."""
    sizes = [len(group.strip(", ").split(",")) for group in re.sub(r'"[^"]*"', "x", levels).split(";")]
    odd = levels.strip() if re.fullmatch(r"\s*[3-9]\s*", levels) else next((n for n in sizes if n > 1 and n % 2), 0)
    if odd:
        raise InputError(f"--levels has {odd} levels where it takes pairs such as '150,200; old,new'; {MIXED_LEVELS}")


def read_names(names: str | Sequence[str | int]) -> tuple[str, ...]:
    """Names from a list or from the text of --names. Only a run table rules out more of them."""
    given = tuple(_items(names, "--names") if isinstance(names, str) else map(str, names))
    check_limit(len(given), MAX_FACTORS, "factors")
    _check_texts(given)
    name, uses = max(Counter(map(trimmed, given)).items(), key=lambda item: item[1], default=("", 0))
    if uses > 1:
        raise InputError(f"two factors are named {quoted(name)}")
    if not all(map(trimmed, given)):
        raise InputError("a factor's name is empty")
    return given


def check_factors(factors: Sequence[Factor], count: int) -> None:
    """Refuse names and levels with which a run table would not read back as the same design."""
    _check_count(factors, count)
    texts = [[str(text) for text in (factor.name, factor.low, factor.high)] for factor in factors]
    read_names([name for name, _, _ in texts])
    _check_texts(level for _, *levels in texts for level in levels)
    rows = [list(map(trimmed, row)) for row in texts]
    names = [name for name, _, _ in rows]
    decimal_commas = has_decimal_commas(text for row in rows for text in row)
    for (name, low, high), role in zip(rows, reserved_for(names), strict=True):
        heading, *pair = (value_of(text, decimal_commas) for text in (name, low, high))
        if role or not isinstance(heading, str):
            taken = role or "a number or a gap"
            raise InputError(f"in a run table, the name {quoted(name)} would be read as {taken}; choose another")
        if heading in pair:
            raise InputError(f"{quoted(name)} is both the name of a factor and one of its levels")
        if None in pair or pair[0] == pair[1]:
            raise InputError(f"{quoted(name)} needs two different levels, not {quoted(low)} and {quoted(high)}")


def _check_count(factors: Sequence[Factor], count: int) -> None:
    if len(factors) != count:
        raise InputError(f"{len(factors)} factors are named, but the design has {count}")


def _check_texts(texts: Iterable[str]) -> None:
    for text in texts:
        check_limit(len(text), MAX_NAME_CHARACTERS, f"characters in {quoted(text)}")
        if re.search(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text):
            raise InputError(f"{quoted(text)} holds a line break or another character that a cell cannot show")


def _items(text: str, flag: str) -> list[str]:
    """Commas, semicolons and line ends all separate items, except within double quotes."""
    parts = re.split(r'("[^"]*")', plain_signs(text).strip().rstrip(",;"))
    line = "".join(part if i % 2 else re.sub(r"[;\r\n]+", ",", part) for i, part in enumerate(parts))
    try:
        return [item.strip() for item in next(csv.reader([line], skipinitialspace=True))]
    except csv.Error as error:
        raise InputError(f"cannot read {flag}: {error}") from error
