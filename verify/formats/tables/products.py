"""Columns that are named for a product of others, such as AB or heat*soak, and that follow from those."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from verify.formats.tables.table import Table

TIMES = " *:._x-\u00b7\u00d7\u22c5"
LONGEST_PRODUCT = 200


def products(table: Table, columns: Sequence[int]) -> Iterator[int]:
    """Initials stand for their factors only in capitals: HS may be heat*soak, but pH is not pressure*heat."""
    named = {table.names[column].casefold(): column for column in reversed(columns) if table.names[column]}
    if "aa" in named:  # the names go on after Z as in a spreadsheet
        return
    named = {re.sub(r" ?[(\[].*", "", name) or name: column for name, column in named.items()} | named  # without units
    initials = Counter(table.names[column][:1].casefold() for column in columns if table.names[column][2:])
    abridged = {name[0]: column for name, column in named.items() if len(name) > 2 and initials[name[0]] == 1} | named
    for column in columns:
        known = abridged if re.sub(r"(?<=.)x(?=.)", "", table.names[column]).isupper() else named
        # A sign table may head a column with all its aliases, as in AB=CD. But D=ABC heads a factor.
        parts = [_factors_in(name.strip(" -()"), known, column) for name in re.split("[=+]", table.names[column])]
        if all(parts) and _follows_from(table, column, parts[0]):
            yield column


def _factors_in(name: str, named: dict[str, int], own_column: int) -> list[int]:
    """The two or more other columns whose names make up this one; empty if there are none."""
    name = name.casefold()[:LONGEST_PRODUCT]
    if numbered := re.fullmatch(r"([a-z]_?|)([0-9]{2,9})", name):  # X12 is X1*X2, unless the names count past X10
        prefix, digits = numbered.groups()
        name = "" if f"{prefix}10" in named or f"{prefix}11" in named else "*".join(prefix + digit for digit in digits)
    ways: dict[int, list[int]] = {0: []}
    for start in range(len(name)):
        if start not in ways:
            continue
        if start and name[start] in TIMES:
            ways.setdefault(start + 1, ways[start])
        for end in range(start + 1, len(name) + 1):
            if (column := named.get(name[start:end], own_column)) != own_column and column not in ways[start]:
                ways.setdefault(end, [*ways[start], column])
    factors = ways.get(len(name), [])
    return factors if len(factors) > 1 else []


def _follows_from(table: Table, column: int, others: list[int]) -> bool:
    """Whether a column is the product of the others' signs, or of their zeros and ones."""
    cells = table.columns[column]
    parity = (table.columns[others] == table.columns[others, :1]).sum(axis=0) % 2
    is_one = np.array([value == 1 for value in table.values])
    all_ones = is_one[table.columns[others]].all(axis=0)
    return any(np.array_equal(cells == cells[0], product == product[0]) for product in np.array([parity, all_ones]))
