"""The user's overrides of how a table is read."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from verify.arguments import check_fields
from verify.errors import InputError
from verify.formats.messages import quoted

Selection = str | Sequence[str | int]
"""Names, numbers from 1 and ranges such as "2-9": a sequence of them, or one text with commas."""


@dataclass(frozen=True)
class TableOptions:
    """Rows and columns are numbered as in the file, from 1. `header_row=0` says that there is no header."""

    use_columns: Selection = ()
    ignore_columns: Selection = ()
    ignore_rows: Selection = ()
    header_row: int | None = None
    sheet: str | int | None = None
    encoding: str | None = None
    separator: str | None = None
    block_columns: Selection = ()

    def __post_init__(self) -> None:
        check_fields(self)


AUTOMATIC = TableOptions()


def selected(selection: Selection, last: int, flag: str, names: Sequence[str] = ()) -> set[int]:
    """The numbers, from 1 to `last`, that a selection stands for. A name goes before a number.

    >>> sorted(selected("1, 4-5, Time", 6, "--use-columns", ["run", "time"]))
    [1, 2, 4, 5]
    """
    numbers: set[int] = set()
    for entry in [selection] if isinstance(selection, str) else selection:
        if not isinstance(entry, str):
            numbers.update(_numbers(str(entry), last, flag))
            continue
        for item in [entry] if entry in names else map(str.strip, entry.split(",")):
            if item:
                exact = [number for number, name in enumerate(names, 1) if name == item]
                alike = [number for number, name in enumerate(names, 1) if name.casefold() == item.casefold()]
                numbers.update(exact or alike or _numbers(item, last, flag))
    return numbers


def _numbers(item: str, last: int, flag: str) -> range:
    if match := re.fullmatch(r"(\d{1,9})(?:\s*[-:]\s*(\d{1,9}))?", item):
        start, stop = int(match[1]), int(match[2] or match[1])
        if 1 <= start <= stop <= last:
            return range(start, stop + 1)
    raise InputError(f"{flag}: the file has no {quoted(item)}; the numbers run from 1 to {last}")
