"""Every way to give a section its outer points, up to isomorphism.

`explore` finds a design isomorphic to each one of the state that is within the budget. A symmetry of the state carries
its designs into each other. So if it sends x to y, a design with y is isomorphic to one with x, and likewise a design
without y to one without x.

While 0 is the only chosen point, a state holds every design with 0 and no banned difference, and so the translates
that a ban appeals to. That is why no candidate is left out there without its ban.
"""

from collections.abc import Sequence

from ...common.rejection import Rejected
from ...common.watch import tick
from ..optional_numba import Table, kernel, lean_kernel
from .bound import lower_bound, write_ranges
from .guesses import Guesses, begin, forget, is_alike, write_colours, write_map, write_multipliers
from .state import CANDIDATE, CHOSEN, OUT, Problem, choose, count, keeps_enough, most_demanding, needed, start

FIRST_ROUNDS, ROUNDS = 25, 4  # how many multipliers are tried while at most one point is chosen, and later


@kernel
def complete_each(problem: Problem, guesses: Guesses, sections: Sequence[int], size: int, number: int) -> list[int]:
    """For a number of sections of one size, the columns of the designs found, one design after another."""
    found = list(range(0))  # numba must know what an empty list will hold
    for section in range(number):
        for x in range(problem.half):
            problem.is_column[x] = 0
        for i in range(size):
            problem.is_column[sections[section * size + i]] = 1
        start(problem)
        forget(guesses)
        explore(problem, guesses, found)
    return found


@kernel
def explore(problem: Problem, guesses: Guesses, found: list[int]) -> None:
    half, status = problem.half, problem.status
    while True:
        tick()
        bound = best_bound(problem, guesses)
        if bound > problem.budget:
            return
        side = 0 if needed(problem, 0) > 0 else 1
        if needed(problem, side) == 0:
            record(problem, bound, found)
            return

        x = most_demanding(problem, side)
        orbit = orbit_of(problem, guesses, x)
        is_first_pair = side == 0 and count(problem, 0, CHOSEN) == 1
        is_dense = not is_first_pair and len(orbit) > 1 and 2 * needed(problem, side) > count(problem, side, CANDIDATE)
        before = [0] * half
        for y in range(half):
            before[y] = status[y]

        # Either a design has x, up to symmetry, or nothing of the orbit. If most are needed, it is the other way round.
        if is_dense:
            status[x] = OUT
        else:
            choose(problem, x)
        explore(problem, guesses, found)
        for y in range(half):
            status[y] = before[y]
        for y in orbit:
            if not is_dense:
                status[y] = OUT
            elif status[y] == CANDIDATE:
                choose(problem, y)
            else:
                return
            if is_first_pair:  # a pair with this difference can be translated to 0 and y
                problem.is_banned[y] = 1


@kernel
def record(problem: Problem, exact_sum: int, found: list[int]) -> None:
    if exact_sum < problem.budget and problem.is_least:
        raise Rejected("a design has fewer words of length 4 than the one in the header")
    for x in range(problem.half):
        if problem.is_column[x]:
            found.append(x)
        if problem.status[x] == CHOSEN:
            found.append(problem.half + x)


@lean_kernel
def best_bound(problem: Problem, guesses: Guesses) -> int:
    """A lower bound for the state. It tries better multipliers while they promise to take it past the budget."""
    for side in range(2):
        if not keeps_enough(problem, side):
            return problem.budget + 1
    if not write_ranges(problem):
        return problem.budget + 1
    begin(problem, guesses)
    bound, rounds = 0, FIRST_ROUNDS if count(problem, 0, CHOSEN) <= 1 else ROUNDS
    for done in range(rounds):
        write_multipliers(problem, guesses, done)
        before, bound = bound, lower_bound(problem)
        promise = bound + 2 * (bound - before) * (rounds - done - 1)
        if bound > problem.budget or (done > 0 and bound >= before and promise <= problem.budget):
            break
    return bound


@kernel
def orbit_of(problem: Problem, guesses: Guesses, x: int) -> list[int]:
    """The candidate x, and others that symmetries of the state send it to. It need not be all of them."""
    half, labels, image, orbit = problem.half, problem.labels, guesses.image, [x]
    write_labels(problem)
    if write_colours(problem, guesses, x):
        for y in range(half):
            if is_alike(guesses, x, y) and y not in orbit and write_map(guesses, y) and is_symmetry(image, labels):
                for z in orbit.copy():
                    if image[half + z] - half not in orbit:
                        orbit.append(image[half + z] - half)
    return orbit


@lean_kernel
def write_labels(problem: Problem) -> None:
    """All that the state knows of each vector, in the hyperplane and outside."""
    for x in range(problem.half):
        problem.labels[x] = problem.side[x] + 2 * problem.is_column[x] + 4 * problem.is_banned[x]
        problem.labels[problem.half + x] = problem.side[x] + 2 * problem.status[x] + 8
    problem.labels[0] = 16


@lean_kernel
def is_symmetry(image: Table, labels: Table) -> bool:
    """Whether the map is linear and keeps every label. It is then one to one, as no other vector has the label of 0."""
    for v in range(len(labels)):
        lowest_bit = v & -v
        if not 0 <= image[v] < len(labels) or labels[image[v]] != labels[v]:
            return False
        if image[v] != image[lowest_bit] ^ image[v ^ lowest_bit]:
            return False
    return True
