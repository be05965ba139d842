"""The depth-first search which shows that the steps a certificate leaves out lead nowhere.

A point is a column of odd weight less its lowest bit, so the points are the affine space 0 ... H - 1. A plane is four
points with sum zero: a word of length 4. The degree of a point is the number of planes of the set through it.

Take any set apart by deleting, again and again, a point of highest degree, and among those one of highest `tie_break`.
Read backwards, that builds the set by steps whose new point would be deleted first. Only such steps are followed here.
Along them the degrees never fall, and that bounds the planes still to come.

The set is the first `size` entries of `points`, and `pairs[v]` counts its pairs with sum v. `degrees` has a row of H
entries for each size. Entry v of the row counts the triples with sum v, which is the degree of v, whether v is a member
or is about to become one. With H <= 2^12 no number here passes 2^50.
"""

from ...common.watch import tick
from ..optional_numba import Table, lean_kernel


@lean_kernel
def fewest_planes(size: int, planes: int, degree: int, target: int) -> int:
    """A lower bound on the planes at the target size, if the next point comes with this degree.

    Each later point has at least the mean degree of the set that it makes: d >= 4 (planes + d) / (size + 1).
    """
    planes += degree
    for current in range(size + 1, target):
        if current > 3 and degree * (current - 3) < 4 * planes:
            degree = (4 * planes + current - 4) // (current - 3)
        planes += degree
    return planes


@lean_kernel
def add_point(new: int, points: Table, size: int, pairs: Table, degrees: Table) -> None:
    """Put the point at place `size`, count its pairs, and fill the next row of `degrees`."""
    half = len(pairs)
    row = size * half
    for other in range(half):
        degrees[row + half + other] = degrees[row + other] + pairs[other ^ new]
    for place in range(size):
        pairs[points[place] ^ new] += 1
    points[size] = new


@lean_kernel
def tie_break(point: int, points: Table, size: int, pairs: Table, degrees: Table) -> int:
    """Any number that isomorphisms keep would be sound. This is the one that the certificates are written with."""
    row = size * len(pairs)
    total = 0
    for place in range(size):
        parallel = pairs[point ^ points[place]]
        total += parallel * (parallel + degrees[row + points[place]])
    return total


@lean_kernel
def is_step(new: int, points: Table, size: int, pairs: Table, degrees: Table) -> bool:
    """Whether the point is no member, and would be deleted first if it became one.

    Most are not, so of the next row of `degrees` only the members' entries are worked out here.
    """
    row = size * len(pairs)
    next_row = row + len(pairs)
    degree = degrees[row + new]
    for place in range(size - 1, -1, -1):  # the latest points have the highest degrees
        point = points[place]
        degrees[next_row + point] = degrees[row + point] + pairs[point ^ new]
        if point == new or degrees[next_row + point] > degree:
            return False
    points[size] = new
    degrees[next_row + new] = degree
    for place in range(size):
        pairs[points[place] ^ new] += 1
    own = tie_break(new, points, size + 1, pairs, degrees)
    wins_its_ties = True
    for place in range(size):
        if wins_its_ties and degrees[next_row + points[place]] == degree:
            wins_its_ties = tie_break(points[place], points, size + 1, pairs, degrees) <= own
    for place in range(size):
        pairs[points[place] ^ new] -= 1
    return wins_its_ties


@lean_kernel
def reaches(points: Table, size: int, pairs: Table, degrees: Table, ceiling: int, start: int, mapped: Table) -> bool:
    """Whether steps fill `points` with at most `ceiling` planes. The step from size `start` adds no mapped point."""
    if size == len(points):
        return True
    tick()
    row = size * len(pairs)
    lowest = degree_sum = 0
    for place in range(size):
        lowest = max(lowest, degrees[row + points[place]])
        degree_sum += degrees[row + points[place]]
    too_high = lowest
    while fewest_planes(size, degree_sum // 4, too_high, len(points)) <= ceiling:
        tick()
        too_high += 1
    for new in range(len(pairs)):
        degree = degrees[row + new]
        if (degree < lowest) | (degree >= too_high):  # as one test: compiled, two are mispredicted far more often
            continue
        if not (size == start and mapped[new]) and is_step(new, points, size, pairs, degrees):
            add_point(new, points, size, pairs, degrees)
            if reaches(points, size + 1, pairs, degrees, ceiling, start, mapped):
                return True
            for place in range(size):
                pairs[points[place] ^ new] -= 1
    return False


@lean_kernel
def has_live_branch(points: Table, start: int, mapped: Table, ceiling: int, pairs: Table, degrees: Table) -> bool:
    """Whether a point that is not mapped leads on from the first `start` points. The last two tables are work space."""
    for total in range(len(pairs)):
        pairs[total] = 0
    for size in range(start):
        add_point(points[size], points, size, pairs, degrees)
    return reaches(points, start, pairs, degrees, ceiling, start, mapped)
