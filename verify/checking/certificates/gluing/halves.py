"""A set of every class of subsets of a small affine space, and their Walsh spectra.

Every set is a smaller set with one more point of highest degree (one that lies in most planes). So adding such points
to a set of every class gives a set of every class again. Each new set is rewritten in an affine basis of its own, and
only sets that then are equal are merged. The choice of that basis decides how often a class is listed, and never
whether it is.

A set is a mask of up to 64 points, stored as 8 bytes with the lowest first.
"""

from array import array
from collections.abc import Sequence
from functools import cache

from ...common.watch import tracked
from ..optional_numba import Kernel, Table, compiled, kernel

SET_BYTES = 8
BATCH = 512 * SET_BYTES
COMPILED_FROM = 32  # points of a half


@kernel
def read_points(sets: Sequence[int], index: int, points: list[int]) -> int:
    """Write the points of one of the sets, and return their number."""
    size = 0
    for point in range(len(points) - 1):
        points[size] = point
        size += sets[index * SET_BYTES + point // 8] >> point % 8 & 1
    return size


@kernel
def write_in_own_basis(points: list[int], size: int, pairs: list[int], sets: Table, index: int) -> None:
    """Take points of least colour for an affine basis. A colour is a hash of how a point lies in the set."""
    colours = [0] * size
    for i in range(size):
        for j in range(size):
            shared = pairs[points[i] ^ points[j]]
            colours[i] += shared * (shared * shared + 97)
    coordinates, spanned = [-1] * len(pairs), [0] * len(pairs)
    known = 0
    while True:
        chosen = -1
        for i in range(size):
            if coordinates[points[i]] < 0 and (chosen < 0 or colours[i] < colours[chosen]):
                chosen = i
        if chosen < 0:
            break
        for coordinate in range(known, max(2 * known, 1)):
            point = points[chosen] ^ (spanned[coordinate - known] ^ spanned[0] if known else 0)
            spanned[coordinate], coordinates[point] = point, coordinate
            if coordinate < 16:  # more would cost time and tell few more points apart
                for i in range(size):
                    colours[i] = (colours[i] * 1_000_003 + pairs[points[i] ^ point]) & 0xFFFFFFFF
        known = max(2 * known, 1)
    for i in range(size):
        coordinate = coordinates[points[i]]
        sets[index * SET_BYTES + coordinate // 8] |= 1 << coordinate % 8


@kernel
def count_pairs_with(x: int, points: list[int], size: int, pairs: list[int], change: int) -> None:
    for i in range(size):
        pairs[x ^ points[i]] += change


@kernel
def write_children(space: int, parents: Sequence[int], children: Table) -> int:
    """Add to each parent every point that then has the highest degree. Return the number of sets written."""
    points, written = [0] * (space + 1), 0
    for parent in range(len(parents) // SET_BYTES):
        size = read_points(parents, parent, points)
        pairs, triples, is_member = [0] * space, [0] * space, [False] * space  # the numbers with each sum
        for i in range(size):
            for total in range(space):
                triples[total] += pairs[total ^ points[i]]
            count_pairs_with(points[i], points, i, pairs, 1)
            is_member[points[i]] = True
        for x in range(space):
            # With x added, its degree is triples[x], and that of a member p is triples[p] + pairs[p ^ x].
            beaten = 0
            while beaten < size and triples[points[beaten]] + pairs[points[beaten] ^ x] <= triples[x]:
                beaten += 1
            if beaten == size and not is_member[x]:
                count_pairs_with(x, points, size, pairs, 1)
                points[size] = x
                write_in_own_basis(points, size + 1, pairs, children, written)
                count_pairs_with(x, points, size, pairs, -1)
                written += 1
    return written


@kernel
def write_one(space: int, given: Sequence[int], mask: Table) -> None:
    points, pairs = [0] * len(given), [0] * space
    for i in range(len(given)):
        count_pairs_with(given[i], points, i, pairs, 1)
        points[i] = given[i]
    write_in_own_basis(points, len(points), pairs, mask, 0)


@kernel
def write_spectra(space: int, sets: Sequence[int], magnitudes: Table, profiles: Table) -> None:
    """For each set the absolute Walsh coefficients, with 0 in place of the one at 0; and the same in rising order."""
    for index in range(len(sets) // SET_BYTES):
        values = [sets[index * SET_BYTES + point // 8] >> point % 8 & 1 for point in range(space)]
        bit = 1
        while bit < space:
            for block in range(0, space, 2 * bit):
                for x in range(block, block + bit):
                    values[x], values[x + bit] = values[x] + values[x + bit], values[x] - values[x + bit]
            bit *= 2
        values[0] = 0
        counts = [0] * (space + 1)
        for x in range(space):
            magnitudes[index * space + x] = abs(values[x])
            counts[abs(values[x])] += 1
        place = index * space
        for value in range(space + 1):
            for _ in range(counts[value]):
                profiles[place] = value
                place += 1


def fitted(entry: Kernel, space: int) -> Kernel:
    """Small spaces are done before numba would have compiled."""
    return compiled(entry) if space >= COMPILED_FROM else entry


def in_own_basis(space: int, points: Sequence[int]) -> bytes:
    """The mask of an isomorphic set, in a space of any size. Isomorphic sets often get the same one.

    >>> in_own_basis(16, [3, 5, 9]) == in_own_basis(16, [1, 2, 15]) != in_own_basis(16, [1, 2, 15, 12])
    True
    """
    mask = bytearray(space // 8)
    fitted(write_one, space // 2)(space, array("q", points), mask)
    return bytes(mask)


@cache
def every_class(space: int, size: int) -> bytes:
    """At least one set of each class of `size` points in the affine space of `space` points.

    >>> len(every_class(8, 4)) // SET_BYTES
    2
    """
    if size == 0:
        return bytes(SET_BYTES)
    parents = every_class(space, size - 1)
    different: set[int] = set()
    for start in tracked(f"listing the halves of {size} points", range(0, len(parents), BATCH)):
        children = bytearray(BATCH * space)
        written = fitted(write_children, space)(space, parents[start : start + BATCH], children)
        different.update(array("Q", children[: written * SET_BYTES]))
    return array("Q", sorted(different)).tobytes()


def magnitudes_and_profiles(space: int, sets: bytes) -> tuple[bytes, bytes]:
    """Each has `space` bytes for each set."""
    magnitudes, profiles = (bytearray(len(sets) // SET_BYTES * space) for _ in range(2))
    fitted(write_spectra, space)(space, sets, magnitudes, profiles)
    return bytes(magnitudes), bytes(profiles)


def pieces(data: bytes, length: int) -> list[bytes]:
    return [data[start : start + length] for start in range(0, len(data), length)]


@cache
def classes_by_profile(space: int, size: int) -> dict[bytes, bytes]:
    """The sets of `every_class`, under the rising list of their absolute Walsh coefficients at v != 0."""
    groups: dict[bytes, bytearray] = {}
    for sets in tracked(f"spectra of the halves of {size} points", pieces(every_class(space, size), BATCH)):
        _, profiles = magnitudes_and_profiles(space, sets)
        for member, profile in zip(pieces(sets, SET_BYTES), pieces(profiles, space), strict=True):
            groups.setdefault(profile[1:], bytearray()).extend(member)
    return {profile: bytes(sets) for profile, sets in groups.items()}
