"""Wordlength patterns for millions of sets. Sets with the same run weights share one MacWilliams transform."""

from collections import Counter
from collections.abc import Callable, Iterable
from functools import partial
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from verify.design.pattern import Pattern, macwilliams, walsh_transform
from verify.search.common.space import Sets, Space, distinct, membership
from verify.search.common.workers import Pool

Result = TypeVar("Result")

SHARD_ROWS = 1 << 13  # the arrays of a shard stay in the processor's cache


def patterns_of(space: Space, sets: Sets, pool: Pool | None = None) -> tuple[NDArray[np.int32], list[Pattern]]:
    """For each set a number, and for each number the pattern. A set has at most 64 points, so int8 is enough."""
    numbers: dict[bytes, int] = {}
    found = []
    for spectra, places in _by_shards(partial(_spectra, space), sets, pool):
        found.append(np.array([numbers.setdefault(spectrum, len(numbers)) for spectrum in spectra], np.int32)[places])
    return np.concatenate(found), [_pattern(space, spectrum) for spectrum in numbers]


def planes_of(space: Space, sets: Sets, pool: Pool | None = None) -> NDArray[np.int64]:
    """A4 of each set, with no run in sight: two pairs with the same sum make a word, which arises in three ways.

    >>> planes_of(Space(4), Space(4).pack([range(4), range(8)])).tolist()
    [1, 14]
    """
    return np.concatenate(list(_by_shards(partial(_planes, space), sets, pool)))


def _by_shards(work: Callable[[Sets], Result], sets: Sets, pool: Pool | None) -> Iterable[Result]:
    shards = (sets[start : start + SHARD_ROWS] for start in range(0, len(sets), SHARD_ROWS))
    return pool.executor.map(work, shards) if pool else map(work, shards)


def _spectra(space: Space, sets: Sets) -> tuple[list[bytes], NDArray[np.int64]]:
    """The distinct ones, each sorted, and each set's place among them. In an affine space, signs do not matter."""
    spectra = walsh_transform(membership(sets, space.size).view(np.int8))
    spectra = np.abs(spectra) if space.affine else spectra
    spectra.sort(axis=1, kind="stable")
    first, places = distinct(spectra.view(f"u{min(space.size, 8)}"))
    return [spectra[row].tobytes() for row in first], places


def _pattern(space: Space, spectrum: bytes) -> Pattern:
    factors, signs = spectrum[-1], (1, -1) if space.affine else (1,)
    imbalances = np.frombuffer(spectrum, np.int8).tolist()
    weights = Counter((factors - sign * imbalance) // 2 for imbalance in imbalances for sign in signs)
    return macwilliams(weights, factors, factors)


def _planes(space: Space, sets: Sets) -> NDArray[np.int64]:
    moved, total = sets, np.zeros(len(sets), dtype=np.int64)
    for turn in range(1, space.size):  # a Gray code goes through every nonzero sum
        moved = _translated(moved, turn & -turn)
        twice_the_pairs = np.bitwise_count(sets & moved).sum(axis=1, dtype=np.int16)
        total += twice_the_pairs * (twice_the_pairs - 2)
    return total // 24


def _translated(sets: Sets, power_of_two: int) -> Sets:
    if power_of_two >= 64:
        return sets[:, np.arange(sets.shape[1]) ^ power_of_two >> 6]
    shift, lower_halves = np.uint64(power_of_two), np.uint64((2**64 - 1) // (2**power_of_two + 1))
    return np.asarray((sets & lower_halves) << shift | sets >> shift & lower_halves, dtype=np.uint64)
