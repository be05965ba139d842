"""Good multipliers for the bound, in floating point. They decide how soon the search ends, and never what it finds.

They are the dual solution of a convex relaxation. There each candidate has a share between 0 and 1, h is the spectrum
of the shares and the chosen points, and a number x(v) >= h(v)^2 stands for the square. The prices of pairs, y, take
steps of ascent with momentum. The slopes, w, take steps of the alternating direction method, which ties h to the
shares. Each node goes on from where the last one stopped.
"""

import numpy as np

from verify.search.common.compiled import inner
from verify.search.sections.section import POINTS, SIDE, Record
from verify.search.sections.walsh import walsh

_KEPT = ("pair_price", "slope", "share")
_OF_THE_NODE = ("weight", "known", "floor", "ceiling", "least_square", "least_price", "is_candidate")
_BETWEEN_STEPS = ("price_ahead", "square", "rest", "pairs")
FIELDS = [(name, np.float32, POINTS) for name in (*_KEPT, *_OF_THE_NODE, *_BETWEEN_STEPS)]

ZERO, HALF, TWO, FREE = (np.float32(value) for value in (0, 0.5, 2, -1e9))
STIFFNESS, PRICE_STEP, PER_POINT = (np.float32(value) for value in (1000, 2 / POINTS, 1 / POINTS))


@inner
def forget(state: Record, work: Record) -> None:
    for x in range(POINTS):
        work.pair_price[x] = work.slope[x] = 0
        work.share[x] = state.needed[x // SIDE] / SIDE


@inner
def begin(section: Record, state: Record, work: Record) -> None:
    first, second = state.candidates[0], state.candidates[1]
    for x in range(SIDE):
        work.is_candidate[x], work.is_candidate[SIDE + x] = np.int32(first >> x & 1), np.int32(second >> x & 1)
    for i in range(POINTS):
        work.weight[i] = np.int32(6 * section.spectrum[i] ** 2)
        work.known[i], work.floor[i], work.ceiling[i] = work.chosen[i], work.low[i], work.high[i]
        work.least_square[i] = np.int32(work.low[i] & 1)
        work.least_price[i] = ZERO if work.is_difference[i] else FREE
        work.pair_price[i] = work.price_ahead[i] = max(work.pair_price[i], work.least_price[i])
        work.rest[i] = work.share[i] * work.is_candidate[i]
    walsh(work.rest)
    for v in range(POINTS):
        work.square[v] = (work.known[v] + work.rest[v]) * (work.known[v] + work.rest[v])


@inner
def improve(state: Record, work: Record, step: int) -> None:
    """One step. `rest` comes and leaves as the spectrum of the shares."""
    for d in range(POINTS):
        work.pairs[d] = work.price_ahead[d]
    walsh(work.pairs)
    for v in range(POINTS):
        known, price, floor, ceiling = work.known[v], work.pairs[v], work.floor[v], work.ceiling[v]
        reward = price - work.weight[v]
        curvature = TWO * max(ZERO, TWO * work.square[v] - reward)
        pull = STIFFNESS * (known + work.rest[v]) + work.slope[v] - TWO * price * known
        h = min(max(pull / (STIFFNESS + curvature), floor), ceiling)
        square = min(max(HALF * reward, h * h, work.least_square[v]), max(floor * floor, ceiling * ceiling))
        work.square[v], work.pairs[v] = square, square - known * (TWO * h - known)
        work.slope[v] += STIFFNESS * (work.rest[v] - (h - known))
        work.rest[v] = h - known - work.slope[v] / STIFFNESS
    walsh(work.pairs)
    walsh(work.rest)
    work.pairs[0] -= POINTS * (state.needed[0] + state.needed[1])
    momentum = np.float32(step / (step + 3))
    for i in range(POINTS):
        price = max(work.price_ahead[i] - PRICE_STEP * work.pairs[i], work.least_price[i])
        work.price_ahead[i] = price + momentum * (price - work.pair_price[i])
        work.pair_price[i] = price
        work.share[i] = work.rest[i] = min(max(PER_POINT * work.rest[i], ZERO), work.is_candidate[i])
    walsh(work.rest)
