"""Linear algebra over GF(2) on Python integers, so that quick commands need not import galois."""

from collections.abc import Iterable, Sequence
from functools import reduce
from operator import xor
from typing import Any

import numpy as np
from numpy.typing import NDArray

from verify.caches import provide_numba_cache


def bits(mask: int) -> list[int]:
    """The positions of the set bits.

    >>> bits(0b1101)
    [0, 2, 3]
    """
    return [position for position, digit in enumerate(reversed(bin(mask))) if digit == "1"]


def coordinates(vectors: Iterable[int]) -> tuple[list[int], list[int]]:
    """The positions of the first basis among the vectors, and each vector written in that basis.

    >>> coordinates([3, 5, 6, 8])
    ([0, 1, 3], [1, 2, 3, 4])
    """
    pivots: dict[int, tuple[int, int]] = {}
    basis: list[int] = []
    rewritten = []
    for position, vector in enumerate(vectors):
        combination = 0
        while pivot := pivots.get(vector.bit_length()):
            vector ^= pivot[0]
            combination ^= pivot[1]
        if vector:
            pivots[vector.bit_length()] = (vector, combination | 1 << len(basis))
            combination = 1 << len(basis)
            basis.append(position)
        rewritten.append(combination)
    return basis, rewritten


def reduced(vectors: Iterable[int]) -> tuple[int, ...]:
    """The one basis of their span in which no vector has the highest bit of another, in increasing order.

    >>> reduced([7, 4, 3]), reduced([3, 4])
    ((3, 4), (3, 4))
    """
    basis: list[int] = []
    for vector in vectors:
        if vector := remainder(vector, basis):
            basis = [min(other, other ^ vector) for other in basis] + [vector]
    return tuple(sorted(basis))


def remainder(vector: int, basis: Iterable[int]) -> int:
    """The least vector of its coset, for a basis from `reduced`. It is 0 for the vectors of the span."""
    for other in basis:
        vector = min(vector, vector ^ other)
    return vector


def total(vectors: Iterable[int]) -> int:
    return reduce(xor, vectors, 0)


def span(vectors: Iterable[int]) -> list[int]:
    """Every sum of the vectors; bit i of the index says whether vector i takes part.

    >>> span([3, 5])
    [0, 3, 5, 6]
    """
    sums = [0]
    for vector in vectors:
        sums += [total ^ vector for total in sums]
    return sums


def transpose(vectors: Sequence[int], length: int) -> list[int]:
    """The rows of the matrix whose columns are the vectors, of `length` bits each.

    >>> transpose([1, 2, 3], 2)
    [5, 6]
    """
    return [sum((vector >> row & 1) << i for i, vector in enumerate(vectors)) for row in range(length)]


def bit_matrix(columns: Sequence[int], rows: int) -> NDArray[np.uint8]:
    """Row i has bit i of each column.

    >>> bit_matrix([1, 2, 3], 2).tolist()
    [[1, 0, 1], [0, 1, 1]]
    """
    width = (rows + 7) // 8
    packed = np.frombuffer(b"".join(column.to_bytes(width, "little") for column in columns), np.uint8)
    return np.unpackbits(packed.reshape(len(columns), width), axis=1, count=rows, bitorder="little").T.copy()


def matrix(columns: Sequence[int], rows: int) -> Any:
    """The same as a `galois.GF2` array."""
    return import_galois().GF2(bit_matrix(columns, rows))


def import_galois() -> Any:
    """It compiles as it loads, so its cache is seen to first."""
    provide_numba_cache("galois")
    import galois

    return galois


def null_space(rows: Sequence[int], length: int) -> list[int]:
    """A basis of the vectors of `length` bits that are orthogonal to every row.

    >>> null_space([5, 6], 3)
    [7]
    """
    basis, rewritten = coordinates(transpose(rows, length))
    return [
        1 << position | sum(1 << basis[i] for i in bits(combination))
        for position, combination in enumerate(rewritten)
        if position not in basis
    ]


def cycles(images: Sequence[int]) -> list[list[int]]:
    """The cycles of a map of the space onto itself, given by the image of each point.

    >>> cycles([0, 2, 3, 1])
    [[0], [1, 2, 3]]
    """
    seen, found = [False] * len(images), []
    for point in range(len(images)):
        cycle = []
        while not seen[point]:
            seen[point] = True
            cycle.append(point)
            point = images[point]
        if cycle:
            found.append(cycle)
    return found
