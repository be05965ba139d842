"""The bound that prunes, in integers.

Let Z be the s candidates still to be chosen, with spectrum z, so that h = p + z for the spectrum p of the chosen
points. Take any integers y(d) and w(v), with transforms Y and W, where y(d) >= 0 for every d != 0 that can be a
difference in Z. Then

    sum of Y z^2  >=  128 s y(0)        sum of w z  >=  the sum of the negative W(x) over the candidates x.

So the sum of h^4 + 6 g^2 h^2 is at least these two right sides, plus for each v the least value of

    h^4 + 6 g^2 h^2 - Y z^2 - w z

in the range of h(v). That holds whatever the multipliers are, so they may come from floating point.
"""

import numpy as np

from verify.search.common.bits import count_bits
from verify.search.common.compiled import inner, wide
from verify.search.sections import multipliers
from verify.search.sections.section import POINTS, SIDE, Record, write_spectrum
from verify.search.sections.walsh import walsh

STEPS = 4  # of the multipliers, between two evaluations
LARGEST = 1 << 23  # of a multiplier, so that its transform has 32 bits, and the bound fewer than 64
UNREACHED = 1 << 55

_INTEGERS = ("chosen", "low", "high", "is_difference", "first_side", "second_side", "y", "w", "w_transform")
BOUND = np.dtype([*((name, np.int32, POINTS) for name in _INTEGERS), ("least", np.int64, POINTS), *multipliers.FIELDS])


@inner
def is_hopeless(section: Record, state: Record, work: Record, rounds: int) -> bool:
    """Whether no choice of the needed candidates stays within the limits and the budget. Exact if none are needed."""
    if not _write_ranges(section, state, work):
        return True
    _write_differences(section, state, work)
    multipliers.begin(section, state, work)
    best = -UNREACHED
    for done in range(rounds):
        for step in range(STEPS * done, STEPS * (done + 1)):
            multipliers.improve(state, work, step)
        bound = _lower_bound(section, state, work)
        if bound > section.budget:
            return True
        if bound >= best and bound + 2 * (bound - best) * (rounds - done - 1) <= section.budget:
            break  # at this rate it will not get there
        best = max(best, bound)
    return False


@inner
def _write_ranges(section: Record, state: Record, work: Record) -> bool:
    """The least and the largest h(v), which have the parity of h. Returns whether each v has a value left."""
    write_spectrum(work.chosen, state.chosen[0], state.chosen[1])
    write_spectrum(work.first_side, state.candidates[0], 0)
    write_spectrum(work.second_side, 0, state.candidates[1])
    first, second = state.needed[0], state.needed[1]
    first_spare, second_spare = count_bits(state.candidates[0]) - first, count_bits(state.candidates[1]) - second
    is_empty = False
    for v in range(POINTS):
        one, other = work.first_side[v], work.second_side[v]
        high = work.chosen[v] + min(first, one + first_spare) + min(second, other + second_spare)
        low = work.chosen[v] + max(-first, one - first_spare) + max(-second, other - second_spare)
        work.low[v], work.high[v] = max(low, -section.limit[v]), min(high, section.limit[v])
        is_empty |= work.low[v] > work.high[v]
    return not is_empty


@inner
def _write_differences(section: Record, state: Record, work: Record) -> None:
    """Positive at each d != 0 that is a difference of two candidates and no column of the section."""
    for v in range(POINTS):
        work.is_difference[v] = (work.first_side[v] + work.second_side[v]) ** 2
    walsh(work.is_difference)
    within, across = section.columns[0] | 1, section.columns[1]
    for d in range(SIDE):
        work.is_difference[d] *= ~within >> d & 1
        work.is_difference[SIDE + d] *= ~across >> d & 1


@inner
def _lower_bound(section: Record, state: Record, work: Record) -> int:
    widest = 0
    for i in range(POINTS):
        lowest = 0 if work.is_difference[i] else -LARGEST
        work.y[i] = min(max(wide(np.rint(work.pair_price[i])), lowest), LARGEST)
        work.w[i] = work.w_transform[i] = min(max(wide(np.rint(work.slope[i])), -LARGEST), LARGEST)
        work.least[i] = UNREACHED
        widest = max(widest, work.high[i] - work.low[i])
    bound: int = POINTS * (state.needed[0] + state.needed[1]) * work.y[0]
    walsh(work.y)
    walsh(work.w_transform)
    for above_low in range(0, widest + 1, 2):
        for v in range(POINTS):
            h = np.int32(min(work.low[v] + above_low, work.high[v]))
            z, g = np.int32(h - work.chosen[v]), section.spectrum[v]
            cost = wide(np.int32(h * h * (h * h + 6 * g * g)))  # below 7 * 128^4 < 2^31
            work.least[v] = min(work.least[v], cost - np.int32(z * z) * work.y[v] - z * work.w[v])
    first, second = state.candidates[0], state.candidates[1]
    for x in range(SIDE):
        bound += work.least[x] + work.least[SIDE + x]
        bound += min(0, work.w_transform[x]) * (first >> x & 1) + min(0, work.w_transform[SIDE + x]) * (second >> x & 1)
    return bound
