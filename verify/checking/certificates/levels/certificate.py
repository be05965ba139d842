"""A certificate of kind `search`: no even set of its size has less aberration than the one in its header.

Let the ceiling be the header's number of planes. Every set of that size within the ceiling is built by the steps that
`dead_branches` describes. From a listed set, each such step either has a map to a listed set, or is shown to lead
nowhere. So the last size lists every rival, and their patterns are compared.
"""

from array import array
from collections.abc import Callable, Iterator

from ...common import fields
from ...common.column_sets import LARGEST_K_WITH_RUNS, Design, maximal_even_columns
from ...common.fields import Record
from ...common.rejection import Rejected, require
from ..maps import Columns, Level, checked_levels
from ..optima import Optimum, class_count, optimal_designs
from ..optional_numba import compiled, compiled_when_slow
from .dead_branches import has_live_branch

LONG_K, LONG_SIZE = 8, 20  # from both on, a search is long enough to be compiled at once
patient_search = compiled_when_slow(has_live_branch)


def check_levels(header: Record, rows: Iterator[Record]) -> Optimum:
    """Accept the complement in the header as the best of its size, with its number of optimal classes."""
    k = fields.integer(header, "k", 2, LARGEST_K_WITH_RUNS)
    best = Design(k, fields.integers(header, "complement"))
    require(fields.count(header, "a4") == best.a4_of_complement, "A4 of the best design is wrong")
    finalists: list[Columns] = [()]
    for level in checked_levels(k, rows):
        require(level.size <= best.n, "a class is larger than the complement")
        require_complete(level, best)
        finalists = level.children
    require(len(finalists[0]) == best.n, f"the classes of size {len(finalists[0]) + 1} are missing")
    return Optimum(best, class_count(header, optimal_designs(best, finalists)), among_even=True)


def require_complete(level: Level, best: Design) -> None:
    """Every step from the size before that has no map must lead nowhere."""
    even = maximal_even_columns(best.k)
    require(all(map(even.issuperset, (*level.children, *level.mapped))), f"a class of size {level.size} is not even")
    is_alive = branch_finder(best.half, best.n, ceiling=best.words(4))
    for parent, mapped in level.branches():
        if is_alive(parent, mapped):
            raise Rejected(f"a class above {list(parent)} is missing")


def branch_finder(half: int, target: int, ceiling: int) -> Callable[[Columns, Columns], bool]:
    """A function of an even design and its mapped columns: whether another column leads on to the target size."""
    search = compiled(has_live_branch) if 2 * half >= 1 << LONG_K and target >= LONG_SIZE else patient_search
    pairs = array("q", [0]) * half
    degrees = pairs * (target + 1)

    def is_alive(columns: Columns, mapped: Columns) -> bool:
        points = array("q", [column >> 1 for column in columns] + [0] * (target - len(columns)))
        is_mapped = bytearray(half)
        for column in mapped:
            is_mapped[column >> 1] = True
        return search(points, len(columns), is_mapped, ceiling, pairs, degrees)

    return is_alive
