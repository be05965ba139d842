"""A tabu search that swaps one column at a time, and keeps the resolution. It is seeded, and proves nothing."""

from collections.abc import Sequence

import numpy as np

from verify.search.common.canonical import Integers
from verify.search.common.compiled import inner, kernel, unsigned, wide
from verify.search.heuristics.tabu import NEVER, next_random


def swapped(columns: Sequence[int], k: int, length: int, moves: int, seed: int) -> list[int]:
    """The design with fewest words of `length`, and then of the next two lengths, that `moves` steps meet."""
    best = np.array(columns, np.int32)
    _swap(best, 1 << k, length, moves, seed)
    return list(map(int, best))


@inner
def _add_column(sums: Integers, x: int) -> None:
    """`sums[j, y]` is the number of sets of j columns with sum y."""
    for j in range(len(sums) - 1, 0, -1):
        row, shorter = sums[j], sums[j - 1]
        for y in range(len(row)):
            row[y] += shorter[unsigned(x ^ y)]


@inner
def _is_sum_of_fewer(sums: Integers, x: int, count: int) -> bool:
    subsets = 0
    for j in range(count):
        subsets |= sums[j, unsigned(x)]
    return subsets != 0


@inner
def _remove_column(sums: Integers, x: int) -> None:
    for j in range(1, len(sums)):
        row, shorter = sums[j], sums[j - 1]
        for y in range(len(row)):
            row[y] -= shorter[unsigned(x ^ y)]


@kernel
def _swap(best: Integers, runs: int, length: int, moves: int, seed: int) -> None:
    # With hundreds of columns the last row wraps round. It only breaks ties, and the result is counted afresh.
    sums, frozen_until = np.zeros((length + 2, runs), np.int32), np.zeros(runs, np.int32)
    columns, size, state = best.copy(), len(best), seed + 1
    sums[0, 0], longer_words, least = 1, 0, (NEVER, 0, 0)
    for column in columns:
        longer_words += sums[length + 1, column]
        _add_column(sums, wide(column))
    degrees = sums[length - 1]

    for move in range(moves):
        words = (wide(sums[length, 0]), wide(sums[length + 1, 0]), longer_words)
        if size == len(best) and words < least:
            least = words
            for i in range(size):
                best[i] = columns[i]
        lowest, joining = wide(NEVER), 0
        for x in range(runs if size < len(best) else 0):
            if degrees[x] <= lowest >> 10 and frozen_until[x] <= move and not _is_sum_of_fewer(sums, x, length - 1):
                state = next_random(state)
                cost = wide(degrees[x]) << 10 | state & 1023
                if cost < lowest:
                    lowest, joining = cost, x
        state = next_random(state)
        if joining:
            longer_words += sums[length + 1, joining]
            _add_column(sums, joining)
            columns[size], frozen_until[joining] = joining, move + 2 + state % 8
            size += 1
        elif size:
            highest, place = -1, 0
            for i in range(size):
                state = next_random(state)
                gain = degrees[columns[i]] << 10 | state & 1023
                if gain > highest and frozen_until[columns[i]] <= move:
                    highest, place = gain, i
            leaving = wide(columns[place])
            _remove_column(sums, leaving)
            longer_words -= sums[length + 1, leaving]
            size -= 1
            columns[place], frozen_until[leaving] = columns[size], move + 4 + state % 24
