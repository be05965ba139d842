"""A section, and a state of the search for its outer points. The outer point x is the column H + x.

A state stands for the designs that hold its chosen points, take the rest from its candidates, and have no banned
difference within the first side.
"""

from array import array
from typing import NamedTuple

from ..optional_numba import Table, lean_kernel
from .walsh import transform

OUT, CANDIDATE, CHOSEN = range(3)


class Problem(NamedTuple):
    """Each table has an entry for each vector of the hyperplane, and `labels` for each of the whole space."""

    half: int  # H, the number of those vectors
    n: int
    budget: int  # H (24 A4 + 3 n^2 - 2 n) at the ceiling
    is_least: bool  # whether a design below the ceiling is a rejection
    fullest: int  # the most columns in any hyperplane
    sizes: tuple[int, int]  # of the two sides. The first is 0 only if the second is.
    labels: Table
    # The section:
    is_column: Table
    g: Table  # its spectrum
    limit: Table  # on |h|
    side: Table  # 0 or 1
    # The state:
    status: Table
    is_banned: Table
    # For `bound.py`:
    p: Table
    low: Table  # of h
    high: Table
    may_differ: Table  # 1 if d != 0 can be a difference of two further points
    y: Table
    w: Table
    least: Table
    scratch: Table
    spare: Table


def new_problem(half: int, n: int, ceiling: int, is_least: bool, fullest: int, sizes: tuple[int, int]) -> Problem:
    tables = (array("q", [0] * half) for _ in Problem._fields[7:])
    budget = half * (24 * ceiling + 3 * n**2 - 2 * n)
    return Problem(half, n, budget, is_least, fullest, sizes, array("q", [0] * 2 * half), *tables)


@lean_kernel
def start(problem: Problem) -> None:
    """The first state for the section in `is_column`.

    The sides are the cosets of the subspace that holds the fewest of its columns. For an even section that is none.
    If it misses several subspaces, any will do: maps that fix the section carry them into each other.
    """
    g, side = problem.g, problem.side
    for x in range(problem.half):
        g[x], side[x], problem.status[x], problem.is_banned[x] = problem.is_column[x], 0, CANDIDATE, 0
    transform(g, problem.spare)
    direction, problem.limit[0] = 1, problem.n
    for v in range(1, problem.half):
        problem.limit[v] = 2 * problem.fullest - problem.n - g[v]
        if g[v] < g[direction]:
            direction = v
    side[direction] = 1
    transform(side, problem.spare)
    for x in range(problem.half):
        side[x] = side[x] < 0
    if problem.sizes[0] > 0:
        choose(problem, 0)  # a translation puts a point of the first side there


@lean_kernel
def choose(problem: Problem, x: int) -> None:
    """Two outer points that differ by a column of the section would make a word of length 3 with it."""
    for y in range(problem.half):
        is_excluded = problem.is_column[x ^ y] | problem.is_banned[x ^ y] & (problem.side[x] == 0)
        if is_excluded & (problem.status[y] == CANDIDATE):
            problem.status[y] = OUT
    problem.status[x] = CHOSEN


@lean_kernel
def count(problem: Problem, side: int, status: int) -> int:
    total = 0
    for x in range(problem.half):
        total += (problem.side[x] == side) & (problem.status[x] == status)
    return total


@lean_kernel
def needed(problem: Problem, side: int) -> int:
    return problem.sizes[side] - count(problem, side, CHOSEN)


@lean_kernel
def write_spectrum(problem: Problem, side: int, spectrum: Table) -> None:
    """Of the candidates on one side."""
    for x in range(problem.half):
        spectrum[x] = (problem.side[x] == side) & (problem.status[x] == CANDIDATE)
    transform(spectrum, problem.spare)


@lean_kernel
def write_clashes(problem: Problem, side: int, clashes: Table) -> None:
    """For each point, H times the number of candidates on one side that differ from it by a column of the section."""
    write_spectrum(problem, side, clashes)
    for v in range(problem.half):
        clashes[v] *= problem.g[v]
    transform(clashes, problem.spare)


@lean_kernel
def keeps_enough(problem: Problem, side: int) -> bool:
    """Drop the candidates of one side that are not needed, or would leave too few on the other. Are enough left?"""
    write_clashes(problem, 1 - side, problem.scratch)
    wanted, to_spare = needed(problem, side), count(problem, 1 - side, CANDIDATE) - needed(problem, 1 - side)
    for x in range(problem.half):
        is_useless = (wanted == 0) | (problem.scratch[x] > problem.half * to_spare)
        if is_useless & (problem.side[x] == side) & (problem.status[x] == CANDIDATE):
            problem.status[x] = OUT
    return 0 <= wanted <= count(problem, side, CANDIDATE)


@lean_kernel
def most_demanding(problem: Problem, side: int) -> int:
    """Any candidate of this side would do. This is the first of those that clash with the most others."""
    write_clashes(problem, 0, problem.scratch)
    write_clashes(problem, 1, problem.least)
    best = 0
    for x in range(problem.half):
        is_offered = (problem.side[x] == side) & (problem.status[x] == CANDIDATE)
        best = max(best, ((problem.scratch[x] + problem.least[x]) * 256 + 255 - x) * is_offered)
    return 255 - best % 256
