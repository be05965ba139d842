"""The Walsh transform: F(v) is the sum of f(x) over the x with v.x = 0, less the sum over the others."""

from collections.abc import MutableSequence
from typing import Any

from ..optional_numba import Kernel, compiled, lean_kernel

COMPILED_FROM = 32  # vectors of a hyperplane


def fitted(entry: Kernel, half: int) -> Kernel:
    """Small spaces are done before numba would have compiled."""
    return compiled(entry) if half >= COMPILED_FROM else entry


@lean_kernel
def transform_lowest_bit(source: MutableSequence[Any], target: MutableSequence[Any], length: int) -> None:
    """That bit becomes the highest, so after as many steps as there are bits, each is back in its place."""
    middle = max(length // 2, 0)  # the compiler then knows that no index is negative
    for i in range(middle):
        target[i] = source[2 * i] + source[2 * i + 1]
        target[middle + i] = source[2 * i] - source[2 * i + 1]


@lean_kernel
def transform(values: MutableSequence[Any], spare: MutableSequence[Any]) -> None:
    """In place. The length is a power of two, and `spare` is no shorter.

    >>> values = [0, 1, 1, 0, 0, 0, 0, 0]
    >>> transform(values, [0] * 8)
    >>> values
    [2, 0, 0, -2, 2, 0, 0, -2]
    """
    left = len(values)
    while left > 1:
        transform_lowest_bit(values, spare, len(values))
        if left > 2:
            transform_lowest_bit(spare, values, len(values))
        else:
            for i in range(len(values)):
                values[i] = spare[i]
        left //= 4
