"""Moves for a design that keeps its resolution: add a column while one is missing, and remove one otherwise."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from verify.search.common.canonical import Integers
from verify.search.common.compiled import Table, inner, kernel, unsigned, wide
from verify.search.heuristics import tabu
from verify.search.heuristics.tabu import NEVER, NOISE_BITS, NOTHING, Walk

SIZE, LONGEST_WORDS = range(2)


class Columns(NamedTuple):
    """In a move, the column that leaves is named by its place in `columns`."""

    columns: Integers
    # [j, y]: the sets of j columns with sum y, for j up to the resolution plus 1. With hundreds of columns the last row
    # wraps round. It only breaks ties, and the result is counted afresh.
    sums: Integers
    counts: Table
    best: Integers
    fewest: Table  # the words of `best`, of the three shortest lengths


def swapped_columns(columns: Sequence[int], k: int, length: int, moves: int, seed: int) -> list[int]:
    """The design with fewest words of `length`, and then of the next two lengths, that `moves` steps meet."""
    best, sums = np.array(columns, np.int32), np.zeros((length + 2, 1 << k), np.int32)
    sums[0, 0] = 1
    state = Columns(best.copy(), sums, np.zeros(2, np.int64), best, np.full(3, NEVER))
    _search(state, tabu.new_walk(1 << k, seed), moves)
    return list(map(int, best))


@inner
def _join(state: Columns, x: int) -> None:
    state.columns[state.counts[SIZE]] = x
    state.counts[SIZE] += 1
    state.counts[LONGEST_WORDS] += state.sums[-1, x]
    for j in range(len(state.sums) - 1, 0, -1):
        row, shorter = state.sums[j], state.sums[j - 1]
        for y in range(len(row)):
            row[y] += shorter[unsigned(x ^ y)]


@inner
def _leave(state: Columns, place: int) -> None:
    x = wide(state.columns[place])
    for j in range(1, len(state.sums)):
        row, shorter = state.sums[j], state.sums[j - 1]
        for y in range(len(row)):
            row[y] -= shorter[unsigned(x ^ y)]
    state.counts[LONGEST_WORDS] -= state.sums[-1, x]
    state.counts[SIZE] -= 1
    state.columns[place] = state.columns[state.counts[SIZE]]


@inner
def _keep_if_best(state: Columns) -> None:
    words, fewest = (wide(state.sums[-2, 0]), wide(state.sums[-1, 0]), state.counts[LONGEST_WORDS]), state.fewest
    if words < (fewest[0], fewest[1], fewest[2]):
        fewest[0], fewest[1], fewest[2] = words
        for i in range(len(state.best)):
            state.best[i] = state.columns[i]


@inner
def _makes_shorter_word(sums: Integers, x: int) -> bool:
    subsets = 0
    for j in range(len(sums) - 3):
        subsets |= sums[j, unsigned(x)]
    return subsets != 0


@inner
def _offer_moves(state: Columns, walk: Walk) -> None:
    size, degrees = state.counts[SIZE], state.sums[-3]
    if size == len(state.best):
        _keep_if_best(state)
    else:
        for x in range(len(degrees)):
            could_win = degrees[x] <= walk.turn.cost >> NOISE_BITS
            if could_win and tabu.is_free(walk, x) and not _makes_shorter_word(state.sums, x):
                tabu.offer(walk, tabu.with_noise(walk, wide(degrees[x])), wide(NOTHING), x)
    tabu.draw(walk)
    if walk.turn.cost == NEVER and size:
        tabu.offer(walk, NEVER - 1, wide(0), wide(NOTHING))  # in case all are frozen
        for place in range(size):
            gain = tabu.with_noise(walk, wide(degrees[state.columns[place]]))
            if tabu.is_free(walk, wide(state.columns[place])):
                tabu.offer(walk, -gain, place, wide(NOTHING))


@inner
def _make_move(state: Columns, walk: Walk) -> None:
    turn = walk.turn
    if turn.joining == NOTHING:
        tabu.freeze(walk, wide(state.columns[turn.leaving]), 4 + turn.random % 24)
        _leave(state, turn.leaving)
    else:
        tabu.freeze(walk, turn.joining, 2 + turn.random % 8)
        _join(state, turn.joining)


_swapping = tabu.tabu_search(_offer_moves, _make_move)


@kernel
def _search(state: Columns, walk: Walk, moves: int) -> None:
    for column in state.best:
        _join(state, wide(column))
    _swapping(state, walk, moves)
