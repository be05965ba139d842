"""Which entries of the catalogue the independent checker has confirmed, as `ma-verify recheck-catalogue` wrote it."""

import hashlib
import json
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from verify.best import catalogue
from verify.best.limits import CATALOGUE_K
from verify.best.lookup import best_design

PATH = Path(__file__).with_name("rechecked.json")


@cache
def fingerprint(k: int, factors: int) -> str:
    """Names the design that was confirmed, so that the record does not pass to another."""
    return hashlib.sha256(repr(sorted(best_design(k, factors).design.columns)).encode()).hexdigest()[:12]


def is_rechecked(k: int, factors: int) -> bool:
    """A size with more than N/2 factors has no search of its own, and counts as what it reduces to."""
    half = 1 << k >> 1
    if 0 < half < factors:
        return is_rechecked(k - 1, factors - half)
    confirmed = _confirmed().get(str(1 << k), {}).get(str(factors))
    return confirmed is not None and confirmed == fingerprint(k, factors)


def searched_sizes() -> list[tuple[int, int]]:
    """Each proved (k, factors) with at most N/2 factors."""
    sizes = {(k, factors) for k in range(1, CATALOGUE_K + 1) for factors in range(1, k + 1)}
    entries = (*catalogue.load()["below_the_range"], *catalogue.load()["designs"])
    sizes |= {(entry["runs"].bit_length() - 1, entry["factors"]) for entry in entries if "optimal_classes" in entry}
    return sorted(sizes)


def record_text(sizes: Iterable[tuple[int, int]]) -> str:
    confirmed: dict[int, dict[int, str]] = {}
    for k, factors in sorted(sizes):
        confirmed.setdefault(1 << k, {})[factors] = fingerprint(k, factors)
    return json.dumps({"format": 1, "confirmed": confirmed}, indent=1) + "\n"


@cache
def _confirmed() -> dict[str, dict[str, str]]:
    confirmed: dict[str, dict[str, str]] = json.loads(PATH.read_bytes())["confirmed"]
    return confirmed
