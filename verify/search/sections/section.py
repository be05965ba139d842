"""A section, and a state of the search for its outer points.

The kernels always work with 128 points, in two sides of 64, and a set of one side is a mask. With fewer than 256 runs
only the first points of each side exist, and every spectrum repeats itself. All arrays are fields of records: their
places are then known to the compiler, which turns the loops into vector code.
"""

from typing import Any

import numpy as np

from verify.search.common.bits import count_bits
from verify.search.common.compiled import inner
from verify.search.common.space import Sets
from verify.search.sections.walsh import walsh

Record = Any  # it has no form outside a kernel

SIDE, POINTS = 64, 128

SECTION = np.dtype(
    [
        ("spectrum", np.int32, POINTS),
        ("limit", np.int32, POINTS),  # on |h(v)|
        ("columns", np.int64, 2),  # those within a side, and those across
        ("fits_within", np.int64, SIDE),  # for each point, the others of its side that it can be chosen with
        ("fits_across", np.int64, SIDE),
        ("side_points", np.int64),  # how many of the 64 exist
        ("budget", np.int64),  # for the sum of h^4 + 6 g^2 h^2
    ]
)
STATE = np.dtype(
    [
        ("chosen", np.int64, 2),
        ("candidates", np.int64, 2),
        ("needed", np.int64, 2),
        ("banned", np.int64),  # differences within the first side
    ]
)

_LOWER_HALVES = tuple(sum(1 << x for x in range(SIDE) if not x >> i & 1) for i in range(6))


@inner
def translated(mask: int, shift: int) -> int:
    """The points x ^ shift, for x in the mask."""
    for i in range(6):
        if shift >> i & 1:
            mask = (mask & _LOWER_HALVES[i]) << (1 << i) | mask >> (1 << i) & _LOWER_HALVES[i]
    return mask


@inner
def write_spectrum(values: Any, first_side: int, second_side: int) -> None:
    for x in range(SIDE):
        values[x], values[SIDE + x] = first_side >> x & 1, second_side >> x & 1
    walsh(values)


@inner
def load(section: Record, words: Sets, side_points: int) -> None:
    """Take these columns, in a basis in which the most negative coefficient tells the sides apart."""
    spectrum = section.spectrum
    write_spectrum(spectrum, int(np.int64(words[0])), int(np.int64(words[-1])) if len(words) > 1 else 0)
    direction = 1
    for v in range(2, 2 * side_points):
        if spectrum[v] < spectrum[direction]:
            direction = v
    below = (direction & -direction) - 1
    section.columns[0] = section.columns[1] = 0
    for x in range(2 * side_points):
        if words[x >> 6] >> np.uint64(x & 63) & np.uint64(1):
            section.columns[count_bits(x & direction) & 1] |= 1 << (x & below | x >> 1 & ~below)
    write_spectrum(spectrum, section.columns[0], section.columns[1])
    section.side_points = side_points
    section.fits_within[0], section.fits_across[0] = ~(section.columns[0] | 1), ~section.columns[1]
    for x in range(1, SIDE):
        section.fits_within[x] = translated(section.fits_within[x & x - 1], x & -x)
        section.fits_across[x] = translated(section.fits_across[x & x - 1], x & -x)


@inner
def set_limits(section: Record, factors: int, ceiling: int, fullest: int) -> None:
    """For a design with at most `ceiling` words of length 4, and at most `fullest` columns in a hyperplane."""
    existing = SIDE + section.side_points - 1
    fourth_powers = 0
    for v in range(POINTS):
        g = section.spectrum[v]
        fourth_powers += g * g * g * g
        section.limit[v] = 2 * fullest - factors - g if v & existing else factors
    section.budget = POINTS * (24 * ceiling + 3 * factors**2 - 2 * factors) - fourth_powers


@inner
def choose(section: Record, state: Record, side: int, x: int) -> None:
    state.chosen[side] |= 1 << x
    state.needed[side] -= 1
    state.candidates[side] &= section.fits_within[x]
    state.candidates[1 - side] &= section.fits_across[x]
    if side == 0:
        state.candidates[0] &= ~translated(state.banned, x)
