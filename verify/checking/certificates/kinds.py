"""The kinds of certificate, and checking files of them.

A kind is a function of the header, the rows and the facts so far. It reads all the rows, raises `Rejected` at the first
fault, and otherwise adds to the facts: with `show` what it has shown, and whatever is conditional or left unchecked.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing
from pathlib import Path

from ..common import fields
from ..common.facts import Facts
from ..common.fields import Record
from ..common.rejection import require, within
from ..common.seals import read_sealed
from ..common.watch import tracked
from .a4_bounds import check_bounds
from .class_lists import check_classes
from .more_than_half import check_more_than_half
from .searches import SEARCHES, check_search
from .sidon_codes import check_codes

# Files are checked in the order of this table, so a kind may use the facts of those above it.
KINDS: dict[str, Callable[[Record, Iterator[Record], Facts], None]] = {
    "classes": check_classes,
    "codes": check_codes,
    **dict.fromkeys(SEARCHES, check_search),
    "more-than-half": check_more_than_half,
    "bounds": check_bounds,
}


def kind_of(header: Record) -> str:
    fields.require_format_1(header)
    return fields.choice(header, "kind", KINDS)


def in_order(paths: Mapping[str, Path]) -> list[str]:
    """By kind, and then by the numbers in the name. A lone file is not opened for this, as it may be a pipe."""

    def place(name: str) -> tuple[int, str]:
        with within(name), closing(read_sealed(paths[name])) as lines:
            return list(KINDS).index(kind_of(next(lines))), re.sub(r"\d+", lambda number: number[0].zfill(9), name)

    return sorted(paths, key=place) if len(paths) > 1 else list(paths)


def check_certificates(paths: Mapping[str, Path], facts: Facts) -> None:
    """Check these files, each under the name that the user knows it by."""
    for name in tracked("certificates", in_order(paths)):
        with within(name), closing(read_sealed(paths[name])) as lines, facts.showing(name):
            header = next(lines)
            KINDS[kind_of(header)](header, lines, facts)
            require(next(lines, None) is None, "it has more rows than its kind allows")
