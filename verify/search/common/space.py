"""The space whose subsets are classified, and bit-packed sets of its points."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import prod

import numpy as np
from numpy.typing import NDArray

from verify.design import Design, gf2
from verify.design.affine import even_design

Sets = NDArray[np.uint64]
"""One set in each row: bit p % 64 of word p // 64 says whether it holds the point p."""


@dataclass(frozen=True)
class Space:
    """AG(k-1, 2), whose subsets are the even designs of 2^k runs; or, if not affine, all columns under GL(k, 2)."""

    k: int
    affine: bool = True

    @property
    def size(self) -> int:
        return 1 << (self.k - self.affine)

    @property
    def words(self) -> int:
        return max(1, self.size // 64)

    def pointwise_stabiliser(self, rank: int) -> int:
        """The number of maps that fix `rank` independent columns. For rank 0 it is the order of the group.

        >>> Space(4).pointwise_stabiliser(0), Space(3, affine=False).pointwise_stabiliser(0)
        (1344, 168)
        """
        return prod(self.size - (1 << i >> self.affine) for i in range(rank, self.k))

    def pack(self, sets: Iterable[Iterable[int]]) -> Sets:
        packed = b"".join(sum(1 << point for point in points).to_bytes(8 * self.words, "little") for points in sets)
        return np.frombuffer(packed, dtype="<u8").astype(np.uint64).reshape(-1, self.words)

    def design(self, points: Iterable[int]) -> Design:
        return even_design(points, self.k) if self.affine else Design(points, 1 << self.k)

    def designs(self, sets: Sets) -> list[Design]:
        return [self.design(unpack(row)) for row in sets]


def unpack(row: Sets) -> list[int]:
    return gf2.bits(int.from_bytes(row.astype("<u8").tobytes(), "little"))


def membership(sets: Sets, size: int) -> NDArray[np.uint8]:
    """A matrix of 0 and 1 with a row for each set and a column for each point."""
    return np.unpackbits(sets.astype("<u8").view(np.uint8), axis=1, count=size, bitorder="little")


def with_points(sets: Sets, points: NDArray[np.int64]) -> Sets:
    """Each set with its own further point."""
    grown = sets.copy()
    grown[np.arange(len(sets)), points >> 6] |= np.uint64(1) << (points & 63).astype(np.uint64)
    return grown


def distinct(sets: Sets) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """The rows at which the distinct sets stand, in increasing order of the sets, and each row's place among them."""
    order = np.lexsort(sets.T)
    ordered = sets[order]
    is_new = np.ones(len(sets), dtype=bool)
    is_new[1:] = (ordered[1:] != ordered[:-1]).any(axis=1)
    places = np.empty(len(sets), dtype=np.int64)
    places[order] = np.cumsum(is_new) - 1
    return order[is_new], places
