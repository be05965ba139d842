"""The stored classes of designs, of up to 128 runs, among which a best plan lies. `listing.py` writes them.

Up to 32 runs it is every class. At 64 and 128 runs it is classes with the least A3:

- With up to N/2 factors, those of resolution IV. At 64 runs all are there. At 128 runs the even ones are too many, so
  only those are there that can win if no interaction must be clear; `even_relatives` has the others that matter.
- With more factors, the fewer words of length 3 a design has, the more have the columns that it leaves out. Those
  have the most only if they lie in a hyperplane (the lemma `most-triples`). So the design is the N/2 columns off that
  hyperplane, and within it a design of N/2 runs that has the least A3 itself. Some such design takes any blocks that
  there is room for, as `starts.with_blocks` shows.
"""

import json
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from verify.design import Design, gf2
from verify.planning.screening import by_aberration, clear_graphs, spectra
from verify.planning.subspaces import Integers

PATH, PATH_128 = Path(__file__).with_name("candidates.json"), Path(__file__).with_name("candidates-128.npz")
EVERY_CLASS_K, RESOLUTION_IV_K, LISTED_K = 5, 6, 7


@lru_cache(maxsize=16)
def table(k: int, factors: int) -> Integers:
    """The columns of one spanning design of each listed class, in rows by increasing aberration."""
    if k > EVERY_CLASS_K and (k == LISTED_K or 2 * factors > 1 << k):
        return by_aberration(_of_any_rank(k, factors), k)
    stored = map(Design, _of_any_rank(max(k, EVERY_CLASS_K), factors).tolist())
    return by_aberration(_as_table([d.standard_form().columns for d in stored if d.rank == k], factors), k)


def designs(k: int, factors: int) -> list[Design]:
    return [Design(columns, 1 << k) for columns in table(k, factors).tolist()]


def even_relatives(parents: Integers, k: int) -> tuple[Integers, Integers]:
    """Even designs that differ from one of these in one column, and for each the row of that parent.

    Let an even design of resolution IV have a clear interaction. Then it has one, cd, with c in a word of length 4:
    a factor in no such word has a clear interaction with every other. Replace c by the column of cd. That column is
    no sum of two others, and its own sums are of odd weight, so all its interactions are clear, and no other clear one
    is lost. The words of length 4 with c are gone, and no shorter or new one comes. So the even design is a relative
    of a parent that is not even, has a smaller A4, and has all its clear interactions and more (Wu, Mee and Tang 2012).
    It can only win if blocks or whole plots fit it better.
    """
    factors = parents.shape[1]
    rows, planes = np.nonzero(spectra(parents, k) == 2 - factors)  # hyperplanes that hold just one factor
    lone = np.argmin(np.bitwise_count(parents[rows] & planes[:, None]) & 1, axis=1)
    rows, lone, other = np.repeat(rows, factors), np.repeat(lone, factors), np.tile(np.arange(factors), len(rows))
    rows, lone, other = rows[lone != other], lone[lone != other], other[lone != other]
    relatives = parents[rows]
    relatives[np.arange(len(rows)), lone] ^= parents[rows, other]
    return relatives, rows


def by_clear_interactions(table: Integers, k: int) -> Integers:
    """The most first. Ties keep their order."""
    parts = np.array_split(table, 1 + len(table) // 1024)
    counts = np.concatenate([clear_graphs(part, k).sum(axis=(1, 2)) for part in parts])
    return table[np.argsort(-counts, kind="stable")]


def _of_any_rank(k: int, factors: int) -> Integers:
    half = 1 << k - 1
    if k > EVERY_CLASS_K and factors > half:
        inner = _of_any_rank(k - 1, factors - half)
        return np.hstack((inner, np.tile(np.arange(half, 2 * half), (len(inner), 1))))
    if k == LISTED_K:
        with np.load(PATH_128) as stored:
            return unpacked(stored, factors)
    return _as_table([gf2.bits(mask) for mask in _masks()[1 << k] if mask.bit_count() == factors], factors)


def unpacked(stored: Mapping[str, NDArray[np.uint8]], factors: int) -> Integers:
    """A class that is not even is stored as a class with one factor fewer, and the column that it gains."""
    odd = np.zeros((1, 0), np.uint8)
    for size in range(1, factors + 1):
        odd = np.column_stack((np.repeat(odd, stored[f"children-{size}"], axis=0), stored[f"columns-{size}"]))
    return np.concatenate((odd, stored[f"even-{factors}"])).astype(np.int64)


def _as_table(rows: Sequence[Sequence[int]], factors: int) -> Integers:
    return np.array(rows, np.int64).reshape(-1, factors)


@cache
def _masks() -> dict[int, list[int]]:
    lists = json.loads(PATH.read_bytes())["lists"]
    return {entry["runs"]: [int(mask, 16) for mask in entry["classes"]] for entry in lists}
