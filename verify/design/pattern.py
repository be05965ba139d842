"""Exact wordlength patterns: the Walsh transform gives the weights of the runs, and MacWilliams the words."""

from collections.abc import Sequence
from functools import cache
from operator import mul
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from verify.errors import CheckError

MATRIX_K = 9  # up to here two small matrix products are quicker than k passes
Integer = TypeVar("Integer", bound=np.signedinteger[Any])
Pattern = tuple[int, ...]
"""A_0, A_1, A_2, ...: the number of defining words of each length."""


def walsh_transform(values: NDArray[Integer]) -> NDArray[Integer]:
    """Along the last axis, F(u) = sum_x (-1)^(u.x) f(x). No entry exceeds sum |f|, so counts cannot overflow.

    >>> walsh_transform(np.array([0, 1, 1, 0])).tolist()
    [2, 0, 0, -2]
    """
    half = values.shape[-1] // 2
    buffers = [np.empty(values.shape, values.dtype) for _ in range(2)]
    for turn in range(half.bit_length()):
        even, odd, values = values[..., 0::2], values[..., 1::2], buffers[turn % 2]
        np.add(even, odd, out=values[..., :half])
        np.subtract(even, odd, out=values[..., half:])
    return values


@cache
def hadamard(bits: int) -> NDArray[np.int64]:
    return walsh_transform(np.identity(1 << bits, dtype=np.int64))


def run_weights(columns: Sequence[int], k: int) -> NDArray[np.int64]:
    """For each of the 2^k runs u, the number of columns c with u.c = 1."""
    multiplicities = np.bincount(np.fromiter(columns, np.int64, len(columns)), minlength=1 << k)
    if k <= MATRIX_K:
        spectrum = (hadamard(k - k // 2) @ multiplicities.reshape(-1, 1 << k // 2) @ hadamard(k // 2)).ravel()
    else:
        spectrum = walsh_transform(multiplicities.astype(np.int32)).astype(np.int64)
    weights: NDArray[np.int64] = (len(columns) - spectrum) >> 1
    return weights


def weight_distribution(columns: Sequence[int], k: int) -> dict[int, int]:
    """The number of runs of each weight that occurs.

    >>> weight_distribution([1, 2, 4, 7], 3)
    {0: 1, 2: 6, 4: 1}
    """
    counts = np.bincount(run_weights(columns, k))
    (weights,) = counts.nonzero()
    return dict(zip(weights.tolist(), counts[weights].tolist(), strict=True))


def krawtchouk_values(n: Any, j: Any, longest: int) -> list[Any]:
    """P_0(j; n) to P_longest(j; n), by (i + 1) P_(i+1) = (n - 2j) P_i - (n - i + 1) P_(i-1). n and j may be arrays.

    >>> krawtchouk_values(3, 1, 3)
    [1, 1, -1, -1]
    """
    slope = n - 2 * j
    previous, current = 0, slope * 0 + 1
    values = [current]
    for i in range(longest):
        previous, current = current, (slope * current - (n - i + 1) * previous) // (i + 1)
        values.append(current)
    return values


def macwilliams(distribution: dict[int, int], factors: int, max_length: int) -> Pattern:
    """A_i = sum_j P_i(j; n) A'_j / sum_j A'_j for i up to `max_length`, in Python integers.

    Two symmetries save three quarters of the work: P_i(n - j) = (-1)^i P_i(j), and P_(n-i)(j) = (-1)^j P_i(j).

    >>> macwilliams({0: 1, 2: 6, 4: 1}, 4, 4)
    (1, 0, 0, 0, 1)
    """
    n, steps = factors, min(max_length, factors // 2)
    weights = [j for j in distribution if 2 * j <= n or n - j not in distribution]
    values = [krawtchouk_values(n, j, steps) for j in weights]
    rows, runs = list(zip(*values, strict=True)), sum(distribution.values())
    pattern = [0] * (max_length + 1)
    for parity in (0, 1):
        near = [distribution[j] + (1 - 2 * parity) * distribution.get(n - j, 0) * (2 * j != n) for j in weights]
        far = [-count if j & 1 else count for j, count in zip(weights, near, strict=True)]
        for i in range(parity, min(max_length, n) + 1, 2) if any(near) else ():
            pattern[i], remainder = divmod(
                sum(map(mul, near, rows[i]) if i <= steps else map(mul, far, rows[n - i])), runs
            )
            if remainder:
                raise CheckError("the weights are not those of a linear code")
    return tuple(pattern)


def subset_sums(columns: Sequence[int], k: int, below: int | None = None) -> list[list[int]]:
    """Entry [x][i] counts the subsets of i columns with sum x, for all x or those `below` a limit.

    This is plain counting, independent of MacWilliams.

    >>> subset_sums([1, 2, 3], 2)[0]
    [1, 0, 0, 1]
    """
    width = len(columns) + 1  # each row is packed into one integer, and no count needs more bits than this
    packed = [int(x == 0) for x in range(1 << k)]
    for column in columns:
        packed = [row + (packed[x ^ column] << width) for x, row in enumerate(packed)]
    return [[row >> width * i & (1 << width) - 1 for i in range(width)] for row in packed[:below]]
