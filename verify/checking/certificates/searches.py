"""The exact searches, by the kind of their certificates.

Each is a function of the header and the rows. It reads all the rows, and returns what they show or raises `Rejected`.
It sees no other certificate.
"""

from collections.abc import Callable, Iterator

from ..common.facts import Facts
from ..common.fields import Record
from .ascent.certificate import check_ascent
from .gluing.certificate import check_gluing
from .levels.certificate import check_levels
from .optima import Optimum, record
from .sections.certificate import check_sections

SEARCHES: dict[str, Callable[[Record, Iterator[Record]], Optimum]] = {
    "search": check_levels,
    "gluing": check_gluing,
    "ascent": check_ascent,
    "sections": check_sections,
}


def check_search(header: Record, rows: Iterator[Record], facts: Facts) -> None:
    kind = header["kind"]
    record(SEARCHES[kind](header, rows), kind, facts)
