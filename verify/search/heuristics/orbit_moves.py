"""Moves for a union of a group's orbits: add an orbit while the size is at most the target, and drop one otherwise."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from verify.search.common.compiled import Table, inner, wide
from verify.search.heuristics.tabu import NEVER, NOTHING, Walk, draw, freeze, is_free, offer, tabu_search

RANDOM_STEPS = 2


class Union(NamedTuple):
    """Each orbit has a vector, and a union is judged by the sum of its orbits' vectors."""

    sizes: Table
    vectors: Table
    target: int
    size: Table  # of the union, as the one entry
    total: Table
    signs: Table  # -1 for the orbits in the union, and 1 for the others
    least: Table  # for each size, the least score met
    best: NDArray[np.uint8]  # and the union that had it


def empty_union(sizes: Table, vectors: Table, target: int, largest: int) -> Union:
    size, total, signs = np.zeros(1, np.int64), np.zeros(vectors.shape[1], np.int64), np.ones(len(sizes), np.int64)
    least, best = np.full(largest + 1, NEVER), np.zeros((largest + 1, len(sizes)), np.uint8)
    return Union(np.ascontiguousarray(sizes), np.ascontiguousarray(vectors), target, size, total, signs, least, best)


def union_search(
    appraise: Callable[[Any, Union, int, int], tuple[int, int]], noise: int, tenures: tuple[int, int]
) -> Callable[[tuple[Union, Any], Walk, int], None]:
    """A tabu search whose state is a union and the tables of `appraise`.

    `appraise(tables, union, orbit, size)` judges the union with that orbit added or dropped. It gives a score to
    compare within the size, or NEVER, and a cost to compare across sizes, to which less than `noise` is added. An orbit
    that has joined or left is frozen for a random number of steps, for which `tenures` are the two ranges.
    """

    @inner
    def offer_moves(state: tuple[Union, Any], walk: Walk) -> None:
        union, tables = state
        for orbit in range(len(union.sizes)):
            joins = union.signs[orbit] > 0
            size = union.size[0] + union.signs[orbit] * union.sizes[orbit]
            if size >= len(union.least) or joins == (union.size[0] > union.target):
                continue
            score, cost = appraise(tables, union, orbit, size)
            if score < union.least[size]:
                union.least[size] = score
                for other in range(len(union.sizes)):
                    union.best[size, other] = (union.signs[other] < 0) != (other == orbit)
            random = draw(walk)
            if is_free(walk, orbit):
                cost = random if walk.turn.step < RANDOM_STEPS else cost + random % noise
                offer(walk, cost, wide(NOTHING if joins else orbit), wide(orbit if joins else NOTHING))

    @inner
    def make_move(state: tuple[Union, Any], walk: Walk) -> None:
        union, orbit = state[0], max(walk.turn.leaving, walk.turn.joining)
        sign = union.signs[orbit]
        for i in range(len(union.total)):
            union.total[i] += sign * union.vectors[orbit, i]
        union.size[0] += sign * union.sizes[orbit]
        union.signs[orbit] = -sign
        freeze(walk, orbit, 2 + walk.turn.random % (tenures[0] if sign > 0 else tenures[1]))

    return tabu_search(offer_moves, make_move)
