"""Guesses at multipliers and symmetries. A reader need not trust their values.

The other files verify what comes from here, or are right whatever it is. Of a problem, it writes only `y` and `w`.
"""

from array import array
from collections.abc import MutableSequence
from typing import NamedTuple

from ..optional_numba import Table, lean_kernel
from .bound import LARGEST
from .state import CANDIDATE, Problem, needed
from .walsh import transform

Reals = MutableSequence[float]

STEPS, STIFFNESS = 4, 1000.0  # for the multipliers
PATIENCE = 2000  # partial maps


class Guesses(NamedTuple):
    # For each vector of the hyperplane:
    y: Reals
    y_ahead: Reals
    w: Reals
    share: Reals
    most_share: Reals
    square: Reals
    rest: Reals
    pairs: Reals
    spare_reals: Reals
    # For each vector of the whole space:
    colours: Table
    source: Table
    image: Table
    spread: Table
    spare: Table


def new_guesses(half: int) -> Guesses:
    reals = (array("d", [0] * half) for _ in range(9))
    tables = (array("q", [0] * 2 * half) for _ in range(5))
    return Guesses(*reals, *tables)  # type: ignore[arg-type]


@lean_kernel
def forget(guesses: Guesses) -> None:
    for i in range(len(guesses.y)):
        guesses.y[i], guesses.w[i], guesses.share[i] = 0.0, 0.0, 0.125


@lean_kernel
def begin(problem: Problem, guesses: Guesses) -> None:
    """Go on from the last state's solution of a relaxation, in which each candidate has a share from 0 to 1."""
    for i in range(problem.half):
        guesses.most_share[i] = problem.status[i] == CANDIDATE
        guesses.y[i] = guesses.y_ahead[i] = max(guesses.y[i], 0.0 if problem.may_differ[i] else -LARGEST)
        guesses.rest[i] = guesses.share[i] * guesses.most_share[i]
    transform(guesses.rest, guesses.spare_reals)
    for v in range(problem.half):
        guesses.square[v] = (problem.p[v] + guesses.rest[v]) * (problem.p[v] + guesses.rest[v])


@lean_kernel
def write_multipliers(problem: Problem, guesses: Guesses, done: int) -> None:
    s = needed(problem, 0) + needed(problem, 1)
    for step in range(STEPS * done, STEPS * (done + 1)):
        step_in_the_spectrum(problem, guesses)
        step_among_the_points(problem, guesses, s, step / (step + 3))
    for i in range(problem.half):
        problem.y[i], problem.w[i] = int(guesses.y[i] + (0.5 if guesses.y[i] > 0 else -0.5)), int(guesses.w[i])


@lean_kernel
def step_in_the_spectrum(problem: Problem, guesses: Guesses) -> None:
    """The best h and its relaxed square at these prices; then w rises where h and the shares disagree."""
    pairs, rest, w = guesses.pairs, guesses.rest, guesses.w
    for d in range(problem.half):
        pairs[d] = guesses.y_ahead[d]
    transform(pairs, guesses.spare_reals)
    for v in range(problem.half):
        p, g, low, high = float(problem.p[v]), float(problem.g[v]), float(problem.low[v]), float(problem.high[v])
        reward = pairs[v] - 6 * g * g
        stiffness = STIFFNESS + 2 * max(0.0, 2 * guesses.square[v] - reward)
        h = min(max((STIFFNESS * (p + rest[v]) + w[v] - 2 * pairs[v] * p) / stiffness, low), high)
        square = min(max(reward / 2, h * h, float(problem.low[v] & 1)), max(low * low, high * high))
        slope = w[v] + STIFFNESS * (rest[v] - h + p)
        guesses.square[v], pairs[v], w[v], rest[v] = square, square - p * (2 * h - p), slope, h - p - slope / STIFFNESS


@lean_kernel
def step_among_the_points(problem: Problem, guesses: Guesses, s: int, momentum: float) -> None:
    """The price of a difference falls by its number of pairs, and the shares follow h."""
    pairs, rest, per_point = guesses.pairs, guesses.rest, 1 / problem.half
    transform(pairs, guesses.spare_reals)
    transform(rest, guesses.spare_reals)
    pairs[0] -= problem.half * s
    for d in range(problem.half):
        price = max(guesses.y_ahead[d] - 2 * per_point * pairs[d], 0.0 if problem.may_differ[d] else -LARGEST)
        guesses.y_ahead[d], guesses.y[d] = price + momentum * (price - guesses.y[d]), price
    for x in range(problem.half):
        guesses.share[x] = rest[x] = min(max(per_point * rest[x], 0.0), guesses.most_share[x])
    transform(rest, guesses.spare_reals)


@lean_kernel
def mixed(value: int) -> int:
    """A hash of 31 bits."""
    value = (value & 0x7FFFFFFF) * 0x5BD1E995 + 0x3C6EF372 & 0x7FFFFFFF
    return (value ^ value >> 15) * 0x27D4EB2F >> 8 & 0x7FFFFFFF


@lean_kernel
def refine(colours: Table, spread: Table, spare: Table) -> None:
    """Give each vector a new colour from those of the hyperplanes through it. Linear maps respect that."""
    for x in range(len(colours)):
        spread[x] = colours[x]
    transform(spread, spare)
    for v in range(len(colours)):
        spread[v] = mixed(spread[v])
    transform(spread, spare)
    for x in range(len(colours)):
        colours[x] = mixed(colours[x] + spread[x])


@lean_kernel
def is_alike(guesses: Guesses, x: int, y: int) -> bool:
    return guesses.colours[len(guesses.y) + x] == guesses.colours[len(guesses.y) + y]


@lean_kernel
def write_colours(problem: Problem, guesses: Guesses, x: int) -> bool:
    """Whether another outer point looks like x. If so, `source` lists the space from a basis with x first."""
    colours, source, frequency, rarity, half = (
        guesses.colours,
        guesses.source,
        guesses.spare,
        guesses.spread,
        problem.half,
    )
    for v in range(2 * half):
        colours[v] = mixed(problem.labels[v])
    refine(colours, guesses.spread, guesses.spare)
    alike = 0
    for v in range(2 * half):
        alike += colours[v] == colours[half + x]
        frequency[v] = 0
    if alike == 1:
        return False
    for v in range(2 * half):
        frequency[colours[v] & 2 * half - 1] += 1
    for v in range(2 * half):
        rarity[v] = frequency[colours[v] & 2 * half - 1] * 256 + v
    size, vector, rarity[0] = 1, half + x, LARGEST
    while size < 2 * half:
        for i in range(size):
            source[size + i] = source[i] ^ vector
            rarity[source[i] ^ vector] = LARGEST
        rarest = LARGEST
        for v in range(2 * half):
            rarest = min(rarest, rarity[v])
        size, vector = 2 * size, rarest % 256
    return True


@lean_kernel
def write_map(guesses: Guesses, y: int) -> bool:
    """Try for a linear map that keeps the colours, and sends the first vector of the basis to the outer point y."""
    colours, source, image, tried = guesses.colours, guesses.source, guesses.image, guesses.spare
    space = len(colours)
    size, image[source[1]], tried[2] = 2, space // 2 + y, 0
    for _ in range(PATIENCE):
        vector, matched = tried[size] + 1, 0
        while vector < space and colours[vector] != colours[source[size]]:
            vector += 1
        tried[size] = vector
        while vector < space and matched < size:
            origin, target = source[size + matched], image[source[matched]] ^ vector
            if colours[origin] != colours[target]:
                break
            image[origin] = target
            matched += 1
        if vector == space:
            size //= 2
        elif matched == size:
            size *= 2
            tried[size % space] = 0
        if size == 1 or size == space:
            break
    return size == space
