"""The shipped catalogue, which `ma-verify catalogue` rebuilds. In the paper's range it stores complements."""

import base64
import json
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from verify.best.limits import CATALOGUE_K
from verify.codes.bch import Code, confirm_distance
from verify.codes.few_words import best_even_design
from verify.design import Design, gf2
from verify.design.affine import even_design

PATH = Path(__file__).with_name("catalogue.json")
MINIMUM_ABERRATION = "minimum aberration"


@dataclass(frozen=True)
class Known:
    """The best complement that we know, how it was found, and whether no other has less aberration."""

    complement: Design
    method: str
    is_minimum: bool
    optimal_classes: int | None = None


@cache
def load() -> dict[str, Any]:
    catalogue: dict[str, Any] = json.loads(PATH.read_bytes())
    return catalogue


@cache
def _entries(k: int) -> dict[int, dict[str, Any]]:
    return {entry["runs"] // 2 - entry["factors"]: entry for entry in load()["designs"] if entry["runs"] == 1 << k}


def best_complement(k: int, size: int) -> Known | None:
    """From the catalogue up to 4,096 runs; above, from Section 5's families and from Sidon sets."""
    if k <= CATALOGUE_K:
        entry = _entries(k)[size]
        complement = even_design(gf2.bits(int(entry["complement"], 16)), k)
        return Known(complement, entry["method"], entry["proved"] == MINIMUM_ABERRATION, entry.get("optimal_classes"))
    if size <= k:
        return Known(Design((1 << i for i in range(size)), 1 << k), "independent columns, as in Section 5", True)
    if size <= k + 3:
        return Known(best_even_design(size, size - k), "a complete search of the even codes, as in Section 5", True)
    sidon, method = sidon_set(k)
    return Known(Design(sidon.columns[:size], 1 << k), method, False) if size <= sidon.factors else None


def sidon_set(k: int) -> tuple[Design, str]:
    """The largest even design of resolution VI that we have, base factors first, and its origin."""
    entry = next(entry for entry in load()["sidon_sets"] if entry["runs"] == 1 << k)
    return Design(entry["columns"], 1 << k), entry["method"]


def bch_code(k: int) -> Code:
    """Theorem 3's code as galois built it, since starting galois takes seconds. Its distance is measured again."""
    entry = next(entry for entry in load()["bch_codes"] if entry["runs"] == 1 << k)
    design = Design(entry["columns"], 1 << k)
    confirm_distance(design)
    return Code(design, entry["cyclic_length"], entry["generator"], tuple(entry["derivation"]))


def largest_proved(k: int, at_most: int) -> Design | None:
    """The largest complement, up to a size, whose minimum a complete search has settled."""
    sizes = [size for size, entry in _entries(k).items() if entry["proved"] == MINIMUM_ABERRATION and size <= at_most]
    known = best_complement(k, max(sizes)) if sizes else None
    return known.complement if known else None


@cache
def _entries_below(k: int) -> dict[int, dict[str, Any]]:
    return {entry["factors"]: entry for entry in load()["below_the_range"] if entry["runs"] == 1 << k}


def entry_below_the_range(k: int, factors: int) -> dict[str, Any]:
    """For more than k and at most 5N/16 factors. Only a proved entry has `optimal_classes`."""
    return _entries_below(k)[factors]


def most_factors_proved(k: int) -> int:
    """Up to here every size below the paper's range is proved."""
    return max((factors for factors, entry in _entries_below(k).items() if "optimal_classes" in entry), default=k)


def pack_columns(columns: Iterable[int]) -> str:
    """A bit mask of the columns, lowest first, in base 64.

    >>> unpack_columns(pack_columns([1, 2, 4, 8, 15]))
    [1, 2, 4, 8, 15]
    """
    mask = sum(1 << column for column in columns)
    return base64.b64encode(mask.to_bytes((mask.bit_length() + 7) // 8, "little")).decode()


def unpack_columns(text: str) -> list[int]:
    return gf2.bits(int.from_bytes(base64.b64decode(text), "little"))
