"""What the search for maps needs to know of each half: its spectrum, the types of its lines, and its symmetries."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from verify.design.pattern import walsh_transform
from verify.search.common.bits import count_bits
from verify.search.common.compiled import inner, kernel, unsigned
from verify.search.common.space import Sets, Space, membership
from verify.search.gluing.rows import LANES, Table

Spectra = NDArray[np.int8]
Numbers = NDArray[np.int64]


class Halves(NamedTuple):
    """Halves of one size. Those with the same *profile*, the sorted sizes of the coefficients at v != 0, are a group.

    The direction v pairs every other x != 0 with x ^ v. Its *line profile* lists the smaller coefficient of each pair
    in order, then the one at v, then the larger of each pair in order. Equal line profiles have one type.
    """

    spectra: Spectra
    groups: Numbers  # for each half
    profiles: Table  # for each group
    types: Numbers  # for each half and direction
    line_profiles: Table  # for each type


def spectra_of(space: Space, sets: Sets) -> Spectra:
    return np.ascontiguousarray(walsh_transform(membership(sets, space.size).view(np.int8)))


def profiles_of(spectra: Spectra) -> Table:
    return np.sort(np.abs(spectra[:, 1:]).view(np.uint8), axis=1, kind="stable")


def number_rows(rows: Table) -> tuple[Numbers, Table]:
    """For each row a number, and for each number the row, in the order of first appearance."""
    numbers: dict[bytes, int] = {}
    found = [numbers.setdefault(row, len(numbers)) for row in rows.view(f"V{rows.shape[1]}").ravel().tolist()]
    different = np.frombuffer(bytearray().join(numbers), dtype=np.uint8).reshape(-1, rows.shape[1])
    return np.array(found, dtype=np.int64), different


def describe(space: Space, sets: Sets) -> Halves:
    spectra = spectra_of(space, sets)
    lines = np.zeros((len(sets) * space.size, LANES), dtype=np.uint8)
    _fill_line_profiles(np.abs(spectra).view(np.uint8), lines)
    types, line_profiles = number_rows(lines)
    return Halves(spectra, *number_rows(profiles_of(spectra)), types.reshape(spectra.shape), line_profiles)


@kernel
def _fill_line_profiles(magnitudes: Table, lines: Table) -> None:
    size = magnitudes.shape[1]
    counts = np.empty((2, LANES + 1), np.int64)
    for half in range(len(magnitudes)):
        values = magnitudes[half]
        largest = 0
        for x in range(1, size):
            largest = max(largest, values[x])
        for v in range(1, size):
            for value in range(largest + 1):
                counts[0, value] = counts[1, value] = 0
            below = (v & -v) - 1
            for pair in range(1, size // 2):
                x = pair + (pair & ~below)
                one, other = values[unsigned(x)], values[unsigned(x ^ v)]
                counts[0, min(one, other)] += 1
                counts[1, max(one, other)] += 1
            line = lines[half * size + v]
            line[size // 2 - 1] = values[v]
            for side in range(2):
                place = side * size // 2
                for value in range(largest + 1):
                    for _ in range(counts[side, value]):
                        line[unsigned(place)] = value
                        place += 1


@kernel
def even_shifts(size: int) -> Numbers:
    """For each v, a mask of the translations that keep the sign of the coefficient at v."""
    masks = np.zeros(size, np.int64)
    for v in range(size):
        for shift in range(size):
            masks[v] |= (1 - count_bits(v & shift) % 2) << shift
    return masks


@inner
def _extend(spectrum: Spectra, types: Numbers, even: Numbers, image: Numbers, span: int, y: int, shifts: int) -> int:
    """Send the unit vector `span` to y. Of the translations `shifts`, return those that still explain every sign."""
    for x in range(span):
        source, target = span + x, image[x] ^ y
        if target == 0 or types[source] != types[target]:
            return 0
        if spectrum[source]:
            shifts &= even[source] if spectrum[source] == spectrum[target] else ~even[source]
        image[source] = target
    return shifts


@kernel
def list_symmetries(spectrum: Spectra, types: Numbers, even: Numbers, symmetries: Table) -> int:
    """Write the linear parts of a half's automorphisms as permutations of the directions, and return their number.

    They come in lexicographic order: the identity first, and those that fix the first few unit vectors before all
    others. Such a beginning is a subgroup, and the longest that fits stands in for a group that does not.
    """
    size = len(spectrum)
    image, tried, shifts = np.zeros(size, np.int64), np.zeros(size + 1, np.int64), np.full(size + 1, even[0])
    count = subgroup = 0
    span, first_moved = 1, size
    while span:
        if span == size:
            moved = 1
            while moved < size and image[moved] == moved:
                moved *= 2
            if moved < first_moved:
                first_moved, subgroup = moved, count
            if count == len(symmetries):
                return subgroup
            for x in range(LANES):
                symmetries[count, x] = image[x] if x < size else x
            count += 1
            span //= 2
        elif tried[span] == size - 1:
            tried[span] = 0
            span //= 2
        else:
            tried[span] += 1
            shifts[2 * span] = _extend(spectrum, types, even, image, span, tried[span], shifts[span])
            if shifts[2 * span]:
                span *= 2
    return count
