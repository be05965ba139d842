"""Choosing the outer points of a section, the first side before the second.

A state stands for the designs that hold its chosen points, take the rest from its candidates, and have no banned
difference. A translation of the outer points keeps a design's class, so the first side starts with the point 0. Then
one candidate x, with its orbit under the symmetries of the state, splits the state in two:

- Usually x is chosen, or else nothing of its orbit is. While 0 is the only chosen point, the second case also bans the
  orbit as differences, since a design with such a pair has a translate in the first case.
- Where most candidates are needed, x is left out, or else its whole orbit is chosen. That keeps more of the symmetry.
"""

import numpy as np

from verify.search.common.bits import count_bits, lowest_bit
from verify.search.common.compiled import Table, inner, kernel, wide
from verify.search.common.space import Sets
from verify.search.sections import multipliers
from verify.search.sections.bound import BOUND, is_hopeless
from verify.search.sections.section import POINTS, SECTION, SIDE, STATE, Record, choose, load, set_limits
from verify.search.sections.symmetry import SYMMETRY, orbit_of

FIRST_ROUNDS, ROUNDS = 25, 4  # of the bound, at the first state of a tree and at the others


def completions(k: int, sections: Sets, splits: Table, factors: int, ceiling: int) -> list[list[int]]:
    """The columns of designs in 2^k runs: at least one of each class with such a section and such a split.

    A split is the number of points on the first side, that on the second, and the most columns in any hyperplane.
    """
    side_points = 1 << k - 2
    records = (np.zeros(1, kind) for kind in (SECTION, BOUND, SYMMETRY))
    found = _complete(sections, splits, side_points, factors, ceiling, np.zeros(POINTS + 1, STATE), *records)
    return [
        [side_points * quarter + x for quarter, mask in enumerate(masks) for x in range(side_points) if mask >> x & 1]
        for masks in found
    ]


@kernel
def _complete(
    sections: Sets,
    splits: Table,
    side_points: int,
    factors: int,
    ceiling: int,
    stack: Record,
    section_record: Record,
    bound_record: Record,
    symmetry_record: Record,
) -> list[tuple[int, int, int, int]]:
    section, bound, symmetry = section_record[0], bound_record[0], symmetry_record[0]
    found = []
    for row in range(len(sections)):
        load(section, sections[row], side_points)
        for split in range(len(splits)):
            set_limits(section, factors, ceiling, splits[split, 2])
            _start(section, stack[0], splits[split, 0], splits[split, 1])
            multipliers.forget(stack[0], bound)
            top, rounds = 0, FIRST_ROUNDS
            while top >= 0:
                state = stack[top]
                if not _keeps_enough(section, state) or is_hopeless(section, state, bound, wide(rounds)):
                    top -= 1
                elif state.needed[0] == state.needed[1] == 0:
                    found.append((section.columns[0], section.columns[1], state.chosen[0], state.chosen[1]))
                    top -= 1
                else:
                    stack[top + 1] = state
                    _branch(section, stack[top + 1], state, symmetry)
                    top += 1
                rounds = ROUNDS
    return found


@inner
def _start(section: Record, state: Record, first: int, second: int) -> None:
    state.chosen[0] = state.chosen[1] = state.banned = 0
    state.candidates[0] = state.candidates[1] = -1 if section.side_points == SIDE else (1 << section.side_points) - 1
    state.needed[0], state.needed[1] = first, second
    if first:
        choose(section, state, wide(0), wide(0))


@inner
def _keeps_enough(section: Record, state: Record) -> bool:
    """Drop each candidate that would leave too few on the other side, and say whether both sides have enough."""
    for side in range(2):
        others, needed, fitting = state.candidates[1 - side], state.needed[1 - side], 0
        for x in range(SIDE):
            fitting |= (count_bits(others & section.fits_across[x]) >= needed) << x
        state.candidates[side] &= fitting if state.needed[side] else 0
        if not 0 <= state.needed[side] <= count_bits(state.candidates[side]):
            return False
    return True


@inner
def _branch(section: Record, with_x_alone: Record, with_its_orbit: Record, symmetry: Record) -> None:
    """Make two copies of a state into its two cases."""
    state = with_its_orbit
    side = 0 if state.needed[0] else 1
    x = _most_demanding(section, state, side)
    orbit = orbit_of(section, state, symmetry, side, x)
    is_first_pair = side == 0 and state.chosen[0] == 1
    if not is_first_pair and orbit != 1 << x and 2 * state.needed[side] > count_bits(state.candidates[side]):
        with_x_alone.candidates[side] &= ~(1 << x)
        while orbit & state.candidates[side]:
            choose(section, state, side, lowest_bit(orbit & state.candidates[side]))
        if orbit & ~state.chosen[side]:
            state.needed[side] = -1  # the points of the orbit do not fit together
    else:
        choose(section, with_x_alone, side, x)
        state.candidates[side] &= ~orbit
        if is_first_pair:
            state.banned |= orbit


@inner
def _most_demanding(section: Record, state: Record, side: int) -> int:
    """The candidate that would leave the fewest."""
    own, others = state.candidates[side], state.candidates[1 - side]
    best = POINTS * SIDE
    for x in range(SIDE):
        left = count_bits(own & section.fits_within[x]) + count_bits(others & section.fits_across[x])
        best = min(best, left * SIDE + x if own >> x & 1 else POINTS * SIDE)
    return best % SIDE
