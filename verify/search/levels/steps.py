"""Which points may join a set on the way to a larger one with few planes.

Take any set of m points, and delete again and again a point of highest degree (one that lies in most planes), ties
going to the larger `_tie_break`. Read backwards, this builds the set in such a way that

- each new point has the highest degree at its moment, so at least the mean, 4 planes / size; and
- the degrees of the new points never fall, since the planes through a point stay.

So only such steps need trying, and a step is hopeless when the degrees still to come already pass the ceiling.
"""

from functools import lru_cache

import numpy as np

from verify.search.common.canonical import Integers, read_points
from verify.search.common.compiled import Table, inner, kernel, unsigned, wide
from verify.search.common.planes import MEMBER, add_point, count_pairs
from verify.search.common.space import Sets, Space, membership


@lru_cache(maxsize=1)
def plane_ceilings(target: int, ceiling: int) -> Integers:
    """Entry [j, d]: the most planes in j points, the last of degree d, that can grow to `target` within the ceiling.

    >>> plane_ceilings(8, 3)[:, 0].tolist()
    [0, 0, 0, 0, 0, 0, 0, 1, 3]
    """
    degrees = np.arange(min(ceiling, target * target // 6) + 1)
    table = np.full((target + 1, len(degrees)), ceiling, dtype=np.int32)
    for size in range(target - 1, -1, -1):
        before_step = np.minimum(table[size + 1] - degrees, degrees * max(size - 3, 0) // 4)
        table[size] = np.maximum.accumulate(before_step[::-1])[::-1]
    return table


def promising_extensions(space: Space, sets: Sets, ceilings: Integers, budget: int) -> tuple[Table, Table]:
    """The admissible steps, as the rows of the sets and the new points.

    A step is left out when a depth-first search of at most `budget` sets shows that it leads nowhere. That needs no
    canonical form, and most steps end this way.
    """
    steps = np.zeros((len(sets), space.words), dtype=np.uint64)
    _mark_extensions(np.ascontiguousarray(sets), space.size, ceilings, budget, steps)
    rows, points = np.nonzero(membership(steps, space.size))
    return rows, points


@inner
def _tie_break(pairs: Integers, degrees: Integers, points: Integers, size: int, x: int) -> int:
    total = 0
    for i in range(size):
        shared = pairs[unsigned(x ^ points[i])]
        total += shared * (shared + degrees[i])
    return total


@inner
def _would_be_deleted(
    pairs: Integers, triples: Integers, points: Integers, size: int, x: int, degrees: Integers
) -> bool:
    """Whether x has the highest (degree, tie-break) once it has joined."""
    degree, tied = triples[x], False
    for back in range(size):
        i = unsigned(size - 1 - back)  # the latest points have the highest degrees
        degrees[i] = triples[unsigned(points[i])] - MEMBER + pairs[unsigned(x ^ points[i])]
        if degrees[i] > degree:
            return False
        tied |= degrees[i] == degree
    if not tied:
        return True
    count_pairs(pairs, points, size, x, 1)
    points[size], degrees[size] = x, degree
    own, wins = _tie_break(pairs, degrees, points, size + 1, x), True
    for i in range(size):
        if degrees[i] == degree and _tie_break(pairs, degrees, points, size + 1, wide(points[i])) > own:
            wins = False
            break
    count_pairs(pairs, points, size, x, -1)
    return wins


@inner
def _candidates(triples: Integers, size: int, planes: int, degree: int, ceilings: Integers, found: Integers) -> int:
    """List the points whose degree would fit the next step."""
    lowest = max(degree, (4 * planes + size - 4) // max(size - 3, 1) if planes else 0)
    highest = lowest - 1
    while highest + 1 < ceilings.shape[1] and planes + highest + 1 <= ceilings[size + 1, highest + 1]:
        highest += 1
    count = 0
    if highest >= lowest:
        for x in range(len(triples)):
            found[count] = x
            count += unsigned(triples[x] - lowest) <= unsigned(highest - lowest)
    return count


@kernel
def _mark_extensions(sets: Sets, space_size: int, ceilings: Integers, budget: int, steps: Sets) -> None:
    target = len(ceilings) - 1
    points, degrees = np.empty(64 * sets.shape[1] + 1, np.int32), np.empty(target + 1, np.int32)
    pairs, triples = np.empty(space_size, np.int32), np.empty((target + 1, space_size), np.int32)
    candidates = np.empty((target + 1, space_size + 1), np.int32)
    untried, planes = np.empty(target + 1, np.int64), np.empty(target + 1, np.int64)
    visited = 0

    for row in range(len(sets)):
        start = read_points(sets[row], points)
        for x in range(space_size):
            pairs[x], triples[0, x] = 0, 0
        planes[start] = degree = 0
        for size in range(start):
            planes[start] += triples[size, points[size]]
            add_point(pairs, triples[size], triples[size + 1], points, size, wide(points[size]))
        for i in range(start):
            degree = max(degree, triples[start, points[i]] - MEMBER)
        untried[start] = _candidates(triples[start], start, planes[start], degree, ceilings, candidates[start])

        size, give_up_at = start, 0
        while size > start or untried[size]:
            if not untried[size]:
                size -= 1
                count_pairs(pairs, points, size, wide(points[size]), -1)
                continue
            untried[size] -= 1
            x = wide(candidates[size, untried[size]])
            if not _would_be_deleted(pairs, triples[size], points, size, x, degrees):
                continue
            if size == start:
                give_up_at = visited + budget
            visited += 1
            if size + 1 == target or visited > give_up_at:
                first = x if size == start else points[start]
                steps[row, first >> 6] |= np.uint64(1) << np.uint64(first & 63)
                for deeper in range(start + 1, size + 1):
                    untried[deeper] = 0
                continue
            degree = triples[size, x]
            planes[size + 1] = planes[size] + degree
            add_point(pairs, triples[size], triples[size + 1], points, size, x)
            size += 1
            untried[size] = _candidates(triples[size], size, planes[size], degree, ceilings, candidates[size])
