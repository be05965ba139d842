"""Wordlength patterns for millions of sets. Sets with the same run weights share one MacWilliams transform."""

from collections import Counter

import numpy as np
from numpy.typing import NDArray

from verify.design.pattern import Pattern, macwilliams, walsh_transform
from verify.search.common.growing import shards_of
from verify.search.common.space import Sets, Space, distinct, membership


def patterns_of(space: Space, sets: Sets) -> tuple[NDArray[np.int64], list[Pattern]]:
    """For each set a number, and for each number the pattern. The space has at most 64 points, so int8 is enough."""
    numbers: dict[bytes, int] = {}
    found = []
    for shard in shards_of(space, sets).values():
        spectra = np.abs(walsh_transform(membership(shard, space.size).view(np.int8)))
        spectra.sort(axis=1, kind="stable")
        first, places = distinct(spectra.view(f"u{min(space.size, 8)}"))
        found.append(np.array([numbers.setdefault(spectra[row].tobytes(), len(numbers)) for row in first])[places])
    return np.concatenate(found), [_pattern(spectrum) for spectrum in numbers]


def _pattern(spectrum: bytes) -> Pattern:
    factors = spectrum[-1]
    weights = Counter((factors + sign * imbalance) // 2 for imbalance in spectrum for sign in (1, -1))
    return macwilliams(weights, factors, factors)
