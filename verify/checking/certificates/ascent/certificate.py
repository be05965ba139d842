"""A certificate of kind `ascent`: no design of its size, even or not, has less aberration than the one in its header.

Let the header's design have resolution R, and let the ceiling be its number of words of that length. A best design has
rank k, since moving a column that lies in a word out of the span only removes words. So it is built from k independent
columns by the steps that `dead_branches` describes. From a listed design, each such step has a map to a listed
design, or is shown to lead nowhere. So the last size lists every rival, and their patterns are compared.
"""

from array import array
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import pairwise
from math import comb

from ...common import fields
from ...common.column_sets import LARGEST_K_WITH_RUNS, Design
from ...common.fields import Record
from ...common.rejection import Rejected, require
from ..maps import Columns, checked_levels
from ..optima import Optimum, class_count, optimal_designs
from ..optional_numba import compiled_when_slow
from .dead_branches import has_live_step

LARGEST_TABLE = 1 << 22

is_alive = compiled_when_slow(has_live_step)


def check_ascent(header: Record, rows: Iterator[Record]) -> Optimum:
    k = fields.integer(header, "k", 1, LARGEST_K_WITH_RUNS)
    best = Design(k, fields.integers(header, "columns"))
    if best.n <= k:
        require(best.n and best.rank == best.n, "the design could be a full factorial, and is not")
        optimal = [best]
    else:
        optimal = optimal_designs(best, complete_last_size(best, rows))
    return Optimum(best, class_count(header, optimal))


def complete_last_size(best: Design, rows: Iterator[Record]) -> list[Columns]:
    length = best.resolution
    leads_on = branch_search(best.k, best.n, length, best.words(length))
    base_factors = tuple(1 << i for i in range(best.k))
    finalists: list[Columns] = [()]
    for level in checked_levels(best.k, rows):
        require(level.size <= best.n, "a class is larger than the design")
        finalists = level.children
        if level.size <= best.k:
            require(finalists == [base_factors[: level.size]], "the rows do not start with the base factors")
            continue
        for parent, mapped in level.branches():
            if leads_on(parent, mapped):
                raise Rejected(f"a class above {list(parent)} is missing")
    require(len(finalists[0]) == best.n, f"the classes of size {len(finalists[0]) + 1} are missing")
    return finalists


def branch_search(k: int, target: int, length: int, ceiling: int) -> Callable[[Columns, Columns], bool]:
    """A test of whether a design, by a step that is not among those mapped, leads on to the target."""
    require(target * max(1 << k, ceiling + 1) <= LARGEST_TABLE, "the design is too large for this kind")
    runs, width = 1 << k, digit_width(target, length)
    fits_64_bits = (length - 1) * width < 62
    search = is_alive if fits_64_bits else has_live_step
    zero = array("q", [0]) if fits_64_bits else [0]
    columns, sums, free, limits = (zero * (target * each) for each in (1, runs, runs, ceiling + 1))
    for column in range(1, runs):
        free[column - 1] = column

    def leads_on(design: Columns, mapped: Columns) -> bool:
        passed_over = bytearray(out_of_twin_order(k, twins(k, design)))
        for column in mapped:
            passed_over[column] = True
        # Any order is right. In this one, neighbouring rows of a certificate start alike.
        ordered = array("q", sorted(design, key=lambda column: -column if column & (column - 1) else -runs))
        return search(ordered, passed_over, (runs, length, ceiling, width), columns, sums, free, limits)

    return leads_on


def digit_width(n: int, length: int) -> int:
    """Bits for the number of sets of j <= R columns with one sum, among n columns with no word shorter than R.

    Two such sets differ by a word, so each has at least R/2 columns that the other lacks. So any j - R/2 + 1 columns,
    rounded down, lie in one of them at most.

    >>> digit_width(8, 4)  # 14 planes in AG(3, 2)
    4
    """
    parts = {j: max((2 * j - length) // 2 + 1, 0) for j in range(1, length + 1)}
    return max(comb(n, part) // comb(j, part) for j, part in parts.items()).bit_length()


def twins(k: int, columns: Columns) -> tuple[tuple[int, int], ...]:
    """Each base factor with the last one before it that stands in the same generators, if there is one.

    >>> twins(4, [1, 2, 4, 8, 11])
    ((1, 2), (2, 8))
    """
    groups = [sum(column for column in columns if not column & (column - 1))]  # each is a mask of base factors
    for column in columns:
        if groups and column & (column - 1):
            groups = [part for group in groups for part in (group & column, group & ~column) if part & (part - 1)]
    return tuple(pair for group in groups for pair in pairwise(1 << i for i in range(k) if group >> i & 1))


@lru_cache(maxsize=1024)
def out_of_twin_order(k: int, pairs: tuple[tuple[int, int], ...]) -> bytes:
    """Marks the columns that have the later of two twins without the earlier.

    Swapping twins maps the design onto itself, and such swaps take any new column to one that is not marked.
    """
    return bytes(any(column & later and not column & earlier for earlier, later in pairs) for column in range(1 << k))
