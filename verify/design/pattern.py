"""Exact wordlength patterns: the Walsh transform gives the weights of the runs, and MacWilliams the words."""

from collections.abc import Iterable, Sequence
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from verify.errors import CheckError

Integer = TypeVar("Integer", bound=np.signedinteger[Any])
Pattern = tuple[int, ...]
"""A_0, A_1, A_2, ...: the number of defining words of each length."""


def walsh_transform(values: NDArray[Integer]) -> NDArray[Integer]:
    """Along the last axis, F(u) = sum_x (-1)^(u.x) f(x). No entry exceeds sum |f|, so counts cannot overflow.

    >>> walsh_transform(np.array([0, 1, 1, 0])).tolist()
    [2, 0, 0, -2]
    """
    half = values.shape[-1] // 2
    for _ in range(half.bit_length()):
        even, odd = values[..., 0::2], values[..., 1::2]
        values = np.concatenate((even + odd, even - odd), axis=-1)
    return values


def run_weights(columns: Sequence[int], k: int) -> NDArray[np.int64]:
    """For each of the 2^k runs u, the number of columns c with u.c = 1."""
    multiplicities = np.bincount(np.array(columns, dtype=np.int64), minlength=1 << k)
    return (len(columns) - walsh_transform(multiplicities)) // 2


def weight_distribution(columns: Sequence[int], k: int) -> dict[int, int]:
    """The number of runs of each weight that occurs.

    >>> weight_distribution([1, 2, 4, 7], 3)
    {0: 1, 2: 6, 4: 1}
    """
    counts = np.bincount(run_weights(columns, k))
    return {int(weight): int(counts[weight]) for weight in np.flatnonzero(counts)}


def macwilliams(distribution: dict[int, int], factors: int, max_length: int) -> Pattern:
    """A_i = sum_j P_i(j; n) A'_j / sum_j A'_j for i up to `max_length`, in Python integers.

    The Krawtchouk values come from (i + 1) P_(i+1) = (n - 2j) P_i - (n - i + 1) P_(i-1). Since
    P_i(n - j) = (-1)^i P_i(j), one pass serves the weights j and n - j.

    >>> macwilliams({0: 1, 2: 6, 4: 1}, 4, 4)
    (1, 0, 0, 0, 1)
    """
    totals = [0] * (max_length + 1)
    for weight in {min(weight, factors - weight) for weight in distribution}:
        low = distribution.get(weight, 0)
        high = distribution.get(factors - weight, 0) if 2 * weight < factors else 0
        multipliers = (low + high, low - high)
        slope, previous, current = factors - 2 * weight, 0, 1
        for i in range(max_length + 1):
            if multiplier := multipliers[i & 1]:
                totals[i] += multiplier * current
            previous, current = current, (slope * current - (factors - i + 1) * previous) // (i + 1)
    runs = sum(distribution.values())
    if any(total % runs for total in totals):
        raise CheckError("the weights are not those of a linear code")
    return tuple(total // runs for total in totals)


def subset_sums(columns: Iterable[int], k: int) -> list[list[int]]:
    """Entry [x][i] counts the subsets of i columns with sum x. Plain counting, independent of MacWilliams.

    >>> subset_sums([1, 2, 3], 2)[0]
    [1, 0, 0, 1]
    """
    counts = [[int(x == 0)] for x in range(1 << k)]
    for column in columns:
        counts = [
            [a + b for a, b in zip([*row, 0], [0, *counts[x ^ column]], strict=True)] for x, row in enumerate(counts)
        ]
    return counts
