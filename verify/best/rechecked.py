"""Which entries of the catalogue the independent checker has confirmed, as `ma-verify recheck-catalogue` wrote it."""

import json
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

from verify.best import catalogue
from verify.best.limits import CATALOGUE_K
from verify.best.lookup import best_design

PATH = Path(__file__).with_name("rechecked.json")
HEADER = {"format": 1, "kind": "rechecked"}

Size = tuple[int, int]
"""k and the number of factors."""


def mark(k: int, factors: int) -> str:
    """A hash of all that the checker confirms of an entry. Its pattern and its bound are counted from these columns."""
    best = best_design(k, factors)
    return catalogue.digest([1 << k, factors, sorted(best.design.columns), best.is_minimum, best.optimal_classes])


def is_rechecked(k: int, factors: int) -> bool:
    """A size with more than N/2 factors has no search of its own, and counts as what it reduces to."""
    half = 1 << k >> 1
    if 0 < half < factors:
        return is_rechecked(k - 1, factors - half)
    return (k, factors) in _shipped() and _shipped()[k, factors] == mark(k, factors)


def searched_sizes() -> list[Size]:
    """Each proved size with at most N/2 factors."""
    sizes = {(k, factors) for k in range(1, CATALOGUE_K + 1) for factors in range(1, k + 1)}
    return sorted(sizes.union(size for size, entry in catalogue.entries() if catalogue.is_proved(entry)))


def record_text(marks: Mapping[Size, str]) -> str:
    confirmed: dict[int, dict[int, str]] = {}
    for k, factors in sorted(marks):
        confirmed.setdefault(1 << k, {})[factors] = marks[k, factors]
    return json.dumps({**HEADER, "confirmed": confirmed}, indent=1) + "\n"


def read_record(path: Path) -> dict[Size, str] | None:
    """The marks in a file, or None if there is no record there."""
    try:
        record = json.loads(path.read_bytes()) if path.is_file() else {}
        if not HEADER.items() <= record.items():
            return None
        by_runs = record["confirmed"].items()
        return {(int(runs).bit_length() - 1, int(n)): marks[n] for runs, marks in by_runs for n in marks}
    except (OSError, ValueError, LookupError, AttributeError, TypeError, RecursionError):
        return None


def still_marked(sizes: Iterable[Size], marks: Mapping[Size, str]) -> list[Size]:
    """Those of the sizes whose entry is today what it was when it got its mark."""
    return [size for size in sizes if size in marks and marks[size] == mark(*size)]


@cache
def _shipped() -> dict[Size, str]:
    return read_record(PATH) or {}
