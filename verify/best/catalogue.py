"""The shipped catalogue, which `ma-verify catalogue` rebuilds. In the paper's range it stores complements.

A proved entry carries a seal, which is a hash of all its other keys. One that has been changed counts as not proved.
"""

import base64
import hashlib
import json
from collections.abc import Iterable, Iterator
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
CHANGED = "a catalogue entry that was changed after its proof"
SECTIONS = ("designs", "below_the_range")

Entry = dict[str, Any]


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
    return catalogue | {section: list(map(_as_far_as_sealed, catalogue[section])) for section in SECTIONS}


def digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]


def is_proved(entry: Entry) -> bool:
    return "optimal_classes" in entry or entry.get("proved") == MINIMUM_ABERRATION


def sealed(entry: Entry) -> Entry:
    """Only the search that proves an entry may seal it."""
    contents = {key: value for key, value in entry.items() if key != "seal"}
    return contents | {"seal": digest(contents)}


def _as_far_as_sealed(entry: Entry) -> Entry:
    if not (is_proved(entry) or "seal" in entry) or entry == sealed(entry):
        return entry
    design = {key: entry[key] for key in ("runs", "factors", "complement", "columns") if key in entry}
    return design | {"proved": "nothing", "method": CHANGED}


def entries() -> Iterator[tuple[tuple[int, int], Entry]]:
    """Each with its k and its number of factors."""
    for section in SECTIONS:
        yield from (((entry["runs"].bit_length() - 1, entry["factors"]), entry) for entry in load()[section])


@cache
def _entries(k: int) -> dict[int, Entry]:
    return {entry["runs"] // 2 - entry["factors"]: entry for entry in load()["designs"] if entry["runs"] == 1 << k}


def best_complement(k: int, size: int) -> Known | None:
    """From the catalogue up to 4,096 runs; above, from Section 5's families and from Sidon sets."""
    if k <= CATALOGUE_K:
        entry = _entries(k)[size]
        complement = even_design(gf2.bits(int(entry["complement"], 16)), k)
        return Known(complement, entry["method"], is_proved(entry), entry.get("optimal_classes"))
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
    lists = (tuple(entry[key]) for key in ("derivation", "minimal_polynomials", "positions"))
    return Code(design, entry["cyclic_length"], entry["generator"], *lists)


def largest_proved(k: int, at_most: int) -> Design | None:
    """The largest complement, up to a size, whose minimum a complete search has settled."""
    sizes = [size for size, entry in _entries(k).items() if is_proved(entry) and size <= at_most]
    known = best_complement(k, max(sizes)) if sizes else None
    return known.complement if known else None


@cache
def _entries_below(k: int) -> dict[int, Entry]:
    return {entry["factors"]: entry for entry in load()["below_the_range"] if entry["runs"] == 1 << k}


def entry_below_the_range(k: int, factors: int) -> Entry:
    """For more than k and at most 5N/16 factors. Only a proved entry has `optimal_classes`."""
    return _entries_below(k)[factors]


def most_factors_proved(k: int, at_most: int) -> int:
    """The largest proved size below the paper's range, up to a limit. A smaller one need not be proved."""
    return max((n for n, entry in _entries_below(k).items() if is_proved(entry) and n <= at_most), default=k)


def pack_columns(columns: Iterable[int]) -> str:
    """A bit mask of the columns, lowest first, in base 64.

    >>> unpack_columns(pack_columns([1, 2, 4, 8, 15]))
    [1, 2, 4, 8, 15]
    """
    mask = sum(1 << column for column in columns)
    return base64.b64encode(mask.to_bytes((mask.bit_length() + 7) // 8, "little")).decode()


def unpack_columns(text: str) -> list[int]:
    return gf2.bits(int.from_bytes(base64.b64decode(text), "little"))
