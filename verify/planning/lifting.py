"""The best design of up to 64 runs for a set of clear interactions, among all designs that have a clear one.

If AB is clear, no other two columns differ by A + B. Take A + B as the last base factor and drop that bit: the columns
become n - 1 distinct nonzero points of half the space, with A and B on one of them. So the design is a class of half
the run size, one marked point, and a last bit for each other point. Adding a linear function to those bits changes only
the basis, so they can be 0 on a basis. The walk tries all the rest. It leaves a branch only when that has more words of
length 3 than the best design so far, or too few columns left that could hold a clear interaction.
"""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from verify.design import Design, gf2
from verify.design.pattern import krawtchouk_values
from verify.planning import matching
from verify.planning.matching import UNLIMITED, Wanted
from verify.planning.subspaces import Integers
from verify.search.common.compiled import inner, kernel

LOWER_HALVES = tuple(sum(1 << x for x in range(64) if not x >> bit & 1) for bit in range(6))
ODD_WEIGHT = sum(1 << x for x in range(64) if x.bit_count() & 1)
SET, ONCE, TWICE, A3 = range(4)  # of the columns so far, as masks: they, the sums of one pair or more, of two or more
GRAPH, ABOVE = range(2)  # the rows that describe the guest
NO_DESIGN = 1 << 62

_search: Callable[..., tuple[bool, int]] = inner(matching.search)
_find_twins: Callable[..., None] = inner(matching.find_twins)


def least_aberration(halves: Sequence[Design], wanted: Wanted) -> Design | None:
    """`halves` holds every spanning class of N/2 runs and n - 1 factors; the result has N runs and n factors."""
    runs, factors = 2 * halves[0].runs, halves[0].factors + 1
    guest = np.array([wanted.graph, wanted.above])
    polynomials = np.array([krawtchouk_values(factors, weight, factors) for weight in range(factors + 1)])
    best, pattern = np.zeros(factors, np.int64), np.full(factors + 1, NO_DESIGN)
    for half in halves:
        for marked in half.columns:
            others = [point for point in half.columns if point != marked]
            basis = [others[position] for position in gf2.coordinates(others)[0]]
            free = [point for point in others if point not in basis]
            points = np.array([marked, marked + half.runs, *basis, *free])
            _walk(points, factors - len(free), runs, guest, polynomials, best, pattern)
    return Design(best.tolist(), runs) if best.any() else None


@inner
def _count(mask: Any) -> int:
    mask, count = np.uint64(mask), 0
    while mask:
        mask, count = mask & mask - np.uint64(1), count + 1
    return count


@inner
def _shifted(members: int, by: int) -> int:
    """A set of columns with `by` added to each."""
    for bit in range(6):
        width, lower = by & 1 << bit, LOWER_HALVES[bit]
        members = (members >> width & lower) | (members & lower) << width if width else members
    return members


@inner
def _add_column(states: Integers, position: int, column: int) -> None:
    members, once = states[position, SET], states[position, ONCE]
    sums = _shifted(members, column)
    states[position + 1, SET] = members | 1 << column
    states[position + 1, ONCE] = once | sums
    states[position + 1, TWICE] = states[position, TWICE] | once & sums
    states[position + 1, A3] = states[position, A3] + _count(sums & members) // 2


@inner
def _draw_host(state: Integers, positions: Integers, host: Integers, degrees: Integers) -> bool:
    """The graph of clear interactions. False unless A or B has the greatest degree: another mark gives that design."""
    for factor in range(len(host)):
        host[factor] = degrees[factor] = 0
    clear, greatest = state[ONCE] & ~state[TWICE] & ~state[SET], 0
    while clear:
        column = trailing_zeros(clear)
        clear ^= 1 << column
        first = trailing_zeros(_shifted(state[SET], column) & state[SET])
        one, other = positions[first], positions[first ^ column]
        host[one] |= 1 << other
        host[other] |= 1 << one
        degrees[one] += 1
        degrees[other] += 1
        greatest = max(greatest, degrees[one], degrees[other])
    return bool(max(degrees[0], degrees[1]) == greatest)


@inner
def _open_places(guest: Integers, degrees: Integers, places: Integers) -> bool:
    """Give each vertex of the guest the places of at least its degree. False if the degrees alone rule out a match."""
    for vertex in range(len(guest)):
        needed, places[vertex], rivals = _count(guest[vertex]), 0, 0
        for place in range(len(degrees)):
            places[vertex] |= (degrees[place] >= needed) << place
        for other in range(vertex + 1):
            rivals += _count(guest[other]) >= needed
        if _count(places[vertex]) < rivals:
            return False
    return True


@inner
def _has_less_aberration(columns: Integers, runs: int, polynomials: Integers, own: Integers, rival: Integers) -> bool:
    """Count the words into `own`. No term exceeds C(32, 16), so 64 of them cannot overflow."""
    for length in range(len(own)):
        own[length] = 0
    for run in range(runs):
        weight = 0
        for column in columns:
            weight += ODD_WEIGHT >> (column & run) & 1
        for length in range(len(own)):
            own[length] += polynomials[weight, length]
    for length in range(len(own)):
        own[length] //= runs
    for length in range(3, len(own)):
        if own[length] != rival[length]:
            return bool(own[length] < rival[length])
    return False


@kernel
def _walk(
    points: Integers, fixed: int, runs: int, guest: Integers, polynomials: Integers, best: Integers, pattern: Integers
) -> None:
    """Try every last bit on all but the first `fixed` points, and improve `best` and its `pattern`."""
    factors, size, edges = len(points), guest.shape[1], 0
    for row in guest[GRAPH]:
        edges += _count(row)
    edges //= 2
    states, columns = np.zeros((factors + 1, 4), np.int64), points.copy()
    host, degrees, twins = np.zeros(factors, np.int64), np.zeros(factors, np.int64), np.zeros(factors, np.int64)
    positions, own = np.zeros(runs, np.int64), np.zeros(factors + 1, np.int64)
    places, images = np.zeros(size * (size + 1), np.int64), np.zeros(size, np.int64)
    choice = position = 0  # the last position is the lowest bit of the choice
    while choice < 1 << factors - fixed:
        columns[position] = points[position] + (choice >> factors - 1 - position & 1) * (runs // 2)
        positions[columns[position]] = position
        _add_column(states, position, columns[position])
        state = states[position + 1]
        if state[A3] <= pattern[3] and runs - 1 - _count(state[SET] | state[TWICE]) >= edges:
            if position < factors - 1:
                position += 1
                continue
            if (
                _draw_host(state, positions, host, degrees)
                and _open_places(guest[GRAPH], degrees, places)
                and (state[A3] < pattern[3] or _has_less_aberration(columns, runs, polynomials, own, pattern))
            ):
                _find_twins(host, twins)
                if _search(guest[GRAPH], guest[ABOVE], host, twins, places, images, UNLIMITED)[0]:
                    _has_less_aberration(columns, runs, polynomials, own, pattern)
                    for factor in range(factors):
                        best[factor], pattern[factor + 1] = columns[factor], own[factor + 1]
        choice += 1 << factors - 1 - position
        position = factors - 1 - trailing_zeros(choice)
