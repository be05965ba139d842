"""Moves for a set of points with few planes: add one, remove one, or swap one for another."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from verify.search.common.canonical import Integers
from verify.search.common.compiled import Table, inner, kernel, unsigned, wide
from verify.search.common.planes import MEMBER, add_point, count_pairs
from verify.search.heuristics.tabu import (
    NEVER,
    NOTHING,
    Walk,
    draw,
    freeze,
    is_free,
    new_walk,
    offer,
    tabu_search,
    with_noise,
)

WINDOW = 2  # how far from the best degree a point may be and still be tried
SIZE, PLANES, FEWEST_PLANES = range(3)


class PointSet(NamedTuple):
    """In a move, the point that leaves is named by its place in `points`."""

    points: Integers
    pairs: Integers
    triples: Integers
    cheap: Integers  # room for `_list_cheap`
    counts: Table
    best: Integers


def swapped_points(start: Sequence[int], space_size: int, size: int, moves: int, seed: int) -> list[int]:
    """Grow or shrink `start` greedily to `size` points, and return the set with fewest planes that the swaps meet."""
    points, pairs, triples, cheap = np.zeros((4, space_size + 1), np.int32)
    best = np.empty(size, np.int32)
    state = PointSet(points, pairs[:-1], triples[:-1], cheap, np.array([0, 0, NEVER], np.int64), best)
    _search(state, new_walk(space_size, seed), np.array(start, np.int32), moves)
    return list(map(int, best))


@inner
def _join(state: PointSet, x: int) -> None:
    state.counts[PLANES] += state.triples[x]
    add_point(state.pairs, state.triples, state.triples, state.points, state.counts[SIZE], x)
    state.counts[SIZE] += 1


@inner
def _leave(state: PointSet, place: int) -> None:
    points, pairs, triples = state.points, state.pairs, state.triples
    x, others = wide(points[place]), state.counts[SIZE] - 1
    state.counts[SIZE], points[place] = others, points[others]
    state.counts[PLANES] -= triples[x] - MEMBER
    count_pairs(pairs, points, others, x, -1)
    for y in range(len(pairs)):
        triples[y] -= pairs[unsigned(x ^ y)]
    triples[x] -= MEMBER


@inner
def _keep_if_best(state: PointSet) -> None:
    if state.counts[SIZE] == len(state.best) and state.counts[PLANES] < state.counts[FEWEST_PLANES]:
        state.counts[FEWEST_PLANES] = state.counts[PLANES]
        for i in range(len(state.best)):
            state.best[i] = state.points[i]


@inner
def _list_cheap(state: PointSet, walk: Walk) -> int:
    """List the free points that would add about the fewest planes, and return their number."""
    triples, lowest, count = state.triples, MEMBER, 0
    for x in range(len(triples)):
        lowest = min(lowest, triples[x] if is_free(walk, x) else MEMBER)
    too_high = min(lowest + WINDOW + 1, MEMBER)
    for x in range(len(triples)):
        if triples[x] < too_high and is_free(walk, x):
            state.cheap[count] = x
            count += 1
    return count


@inner
def _degree_to_leave(state: PointSet, walk: Walk) -> int:
    highest = 0
    for member in state.points[: state.counts[SIZE]]:
        highest = max(highest, state.triples[member] if is_free(walk, wide(member)) else 0)
    return highest - WINDOW


@inner
def _offer_resizing(state: PointSet, walk: Walk) -> None:
    if state.counts[SIZE] < len(state.best):
        for x in state.cheap[: _list_cheap(state, walk)]:
            offer(walk, with_noise(walk, wide(state.triples[x])), wide(NOTHING), wide(x))
    else:
        high = _degree_to_leave(state, walk)
        for place in range(state.counts[SIZE]):
            degree = wide(state.triples[state.points[place]])
            if degree >= high:
                offer(walk, with_noise(walk, -degree), place, wide(NOTHING))


@inner
def _resize(state: PointSet, walk: Walk) -> None:
    draw(walk)  # the catalogue depends on the sequence of random numbers
    if walk.turn.joining == NOTHING:
        _leave(state, walk.turn.leaving)
    else:
        _join(state, walk.turn.joining)


@inner
def _offer_swaps(state: PointSet, walk: Walk) -> None:
    if state.counts[PLANES] == 0:
        return
    cheap, high, triples = state.cheap[: _list_cheap(state, walk)], _degree_to_leave(state, walk), state.triples
    for place in range(state.counts[SIZE]):
        member = wide(state.points[place])
        if is_free(walk, member) and triples[member] >= high:
            for x in cheap:
                change = triples[x] - triples[member] - state.pairs[x ^ member]
                offer(walk, with_noise(walk, change), place, wide(x))


@inner
def _swap(state: PointSet, walk: Walk) -> None:
    random = draw(walk)
    freeze(walk, wide(state.points[walk.turn.leaving]), 3 + random % 12)
    freeze(walk, walk.turn.joining, 2 + (random >> 8) % 4)
    _leave(state, walk.turn.leaving)
    _join(state, walk.turn.joining)
    _keep_if_best(state)


_resizing, _swapping = tabu_search(_offer_resizing, _resize), tabu_search(_offer_swaps, _swap)


@kernel
def _search(state: PointSet, walk: Walk, start: Integers, moves: int) -> None:
    for x in start:
        _join(state, wide(x))
    _resizing(state, walk, abs(len(state.best) - len(start)))
    _keep_if_best(state)
    _swapping(state, walk, moves)
