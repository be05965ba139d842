"""Which columns may join a design on the way to a larger one with few words of the shortest length, R.

A best design spans: a column that lies in a word can be moved out of the span, which only removes words. So take a
design that spans and has no word shorter than R, and delete again and again a column that lies in some word: one in
most words of length R (its degree), ties going to the one in most words of length R + 1. That ends with k base factors.
Backwards,

- each new column has the highest degree at its moment, so at least the mean, R words / size; and
- the degrees of the new columns never fall.

So only such steps need trying, and a step is hopeless when the degrees still to come already pass the ceiling, or too
few columns are left free (making no shorter word). The state of a design is its `tallies`.
"""

import numpy as np
from numpy.typing import NDArray

from verify.search.ascent.tallies import Layout, Tallies, add_column, layout_for, tally_with
from verify.search.common.canonical import Integers, read_points
from verify.search.common.compiled import inner, kernel, unsigned, wide
from verify.search.common.space import Sets, Space, membership

Goal = tuple[int, int, int]
"""The number of columns to reach, R, and the most words of length R."""

REMEMBERED = 64  # for each size, how many answers of `_highest_degree` are kept


def promising_steps(
    space: Space, sets: Sets, target: int, length: int, ceiling: int, budget: int
) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """The steps towards `target` columns with at most `ceiling` words of `length`, as rows of `sets` and new columns.

    The sets hold the base factors. A step is left out when a depth-first search that branches at no more than `budget`
    designs shows that it leads nowhere.
    """
    steps = np.zeros_like(sets, order="C")
    goal, layout = (target, length, ceiling), layout_for(target, length)
    _mark_steps(np.ascontiguousarray(sets), space.k, goal, layout, budget, steps)
    rows, columns = np.nonzero(membership(steps, space.size))
    return rows, columns


@inner
def _fewest_words(size: int, words: int, degree: int, goal: Goal) -> int:
    """A lower bound on the words at the target, if the next column comes with this degree."""
    target, length, _ = goal
    words += degree
    for grown in range(size + 2, target + 1):
        if degree * (grown - length) < length * words:
            degree = -(-length * words // (grown - length))
        words += degree
    return words


@inner
def _highest_degree(size: int, words: int, goal: Goal, known: NDArray[np.int64]) -> int:
    """The highest degree that the next column may have, or -1."""
    slot = unsigned(words & REMEMBERED - 1)
    if known[size, slot, 0] != words:
        highest, stride = -1, 1
        while stride:
            if _fewest_words(size, words, highest + stride, goal) <= goal[2]:
                highest, stride = highest + stride, 2 * stride
            else:
                stride //= 2
        known[size, slot, 0], known[size, slot, 1] = words, highest
    return wide(known[size, slot, 1])


@inner
def _find_twins(columns: Integers, size: int, k: int, earlier_twin: Integers) -> None:
    """For each base factor, the bit of the last one before it that stands in the same generators, or 0."""
    for i in range(k):
        earlier_twin[i] = 0
        for j in range(i):
            differ = 0
            for place in range(size):
                column = columns[place]
                differ |= (column >> i ^ column >> j) & 1 if column & (column - 1) else 0
            if not differ:
                earlier_twin[i] = 1 << j


@inner
def _prefers_earlier_twins(x: int, earlier_twin: Integers) -> bool:
    """Swapping twins maps the design onto itself, so a new column need only ever take the first few of them."""
    needed = 0
    for i in range(len(earlier_twin)):
        needed |= earlier_twin[i] * (x >> i & 1)
    return needed & x == needed


@inner
def _would_be_deleted(tallies: Tallies, columns: Integers, size: int, y: int, layout: Layout) -> bool:
    """Whether no column outranks y once it has joined. The tallies lack the last of the `size` columns."""
    last = wide(columns[unsigned(size - 1)])
    rank = tally_with(tallies, last, y, layout)
    for back in range(size):
        member = wide(columns[unsigned(size - 1 - back)])  # the latest columns have the highest degrees
        through_both = tally_with(tallies, last, member ^ y, layout) >> (layout.width & 63)
        if (tally_with(tallies, last, member, layout) + through_both) & layout.rank_mask > rank:
            return False
    return True


@inner
def _list_steps(
    tallies: Tallies, columns: Integers, size: int, free: Integers, highest: int, layout: Layout, steps: Integers
) -> int:
    """List the columns that may come next, with a degree up to `highest`, and return their number.

    `tallies` and `free` lack the last column: most designs have no step, and then need none of their own.
    """
    last, count = wide(columns[unsigned(size - 1)]), 0
    # The next column shares its new words with the last one, so it must not rank below that one now.
    lowest, too_high = tallies[unsigned(last)], min(highest + 1 << layout.tie_width, layout.rank_mask + 1)
    if lowest >= too_high:
        return 0
    for place in range(len(free)):
        y = unsigned(free[place])
        tally = tallies[y] + (tallies[unsigned(y ^ last)] >> (layout.width & 63))
        steps[unsigned(count)] = y
        count += (lowest <= tallies[y]) & (tally < too_high) & (y != last)
    fitting, count = count, 0
    for place in range(fitting):
        steps[unsigned(count)] = steps[place]
        count += _would_be_deleted(tallies, columns, size, wide(steps[place]), layout)
    return count


@inner
def _list_free(tallies: Tallies, x: int, free: Integers, layout: Layout, still_free: Integers) -> int:
    """List the columns that stay free when x joins, and return their number."""
    count = 0
    for place in range(len(free)):
        still_free[unsigned(count)] = free[place]
        count += tally_with(tallies, x, wide(free[place]), layout) <= layout.rank_mask
    return count


@inner
def _move_to(points: Integers, count: int, k: int, columns: Integers, tallies: Tallies, layout: Layout) -> int:
    """Make `columns` the design with these points, fill its tallies, and return its number of words of length R.

    The base factors come first, and then the others from the highest down, which neighbours in a sorted level share.
    """
    size, generators, words, differs = 0, count, 0, False
    while size < count:
        x = 1 << size
        while size >= k:
            generators -= 1
            x = wide(points[generators])
            if x & (x - 1):
                break
        words += (tallies[size, x] & layout.rank_mask) >> layout.tie_width
        differs |= columns[size] != x
        if differs:
            columns[size] = x
            add_column(tallies[size], tallies[size + 1], x, layout)
        size += 1
    return words


@kernel
def _mark_steps(sets: Sets, k: int, goal: Goal, layout: Layout, budget: int, marks: Sets) -> None:
    target, runs = goal[0], 1 << k
    points, columns, earlier_twin = np.empty(runs + 1, np.int32), np.zeros(target, np.int32), np.empty(k, np.int32)
    tallies, known = np.zeros((target + 1, runs), np.int64), np.full((target + 1, REMEMBERED, 2), -1)
    free, steps = np.empty((target + 1, runs), np.int32), np.empty((target + 1, runs), np.int32)
    free_count, untried, words = np.empty((3, target + 1), np.int64)
    every_column, visited = np.arange(1, runs, dtype=np.int32), 0

    for row in range(len(sets)):
        size = start = read_points(sets[row], points)
        words[size] = _move_to(points, size, k, columns, tallies, layout)
        _find_twins(columns, size, k, earlier_twin)
        free_count[size] = _list_free(tallies[size - 1], wide(columns[size - 1]), every_column, layout, free[size])
        highest, here = _highest_degree(size, words[size], goal, known), free[size, : free_count[size]]
        untried[size] = _list_steps(tallies[size - 1], columns, size, here, highest, layout, steps[size])
        give_up_at = 0

        while size > start or untried[size]:
            if not untried[size]:
                size -= 1
                continue
            untried[size] -= 1
            x = columns[size] = wide(steps[size, untried[size]])
            if size == start:
                if not _prefers_earlier_twins(x, earlier_twin):
                    continue
                give_up_at = visited + budget

            grown, degree = size + 1, tallies[size, x] >> layout.tie_width
            if grown < target:
                words[grown], here = words[size] + degree, free[size, : free_count[size]]
                highest = _highest_degree(grown, words[grown], goal, known)
                untried[grown] = _list_steps(tallies[size], columns, grown, here, highest, layout, steps[grown])
                if not untried[grown]:
                    continue
                free_count[grown] = _list_free(tallies[size], x, here, layout, free[grown])
                if free_count[grown] < target - grown:
                    continue
            visited += 1
            if grown == target or visited > give_up_at:
                marks[row, columns[start] >> 6] |= np.uint64(1) << np.uint64(columns[start] & 63)
                size = start
                continue
            add_column(tallies[size], tallies[grown], x, layout)
            size = grown
        columns[start] = 0  # its tallies may be stale
