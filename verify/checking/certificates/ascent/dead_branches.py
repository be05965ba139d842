"""The depth-first search which shows that the steps an `ascent` certificate leaves out lead nowhere.

The designs here have no word shorter than R. A column is free if adding it makes none either, and its degree is the
number of words of length R through it. Take a design of rank k apart by deleting, again and again, a column that lies
in some word: of highest degree, and among those in most words of length R + 1. That ends with k independent columns.
Read backwards, it builds the design by steps whose new column no other outranks. Only such steps are followed here.

The design is the first `size` entries of `columns`. `sums` has a row for each size. Its entry v has R digits, which
count the sets of 1, 2, ..., R columns with sum v, from the top digit down. For v a member or free, the last two digits
are its *rank*: its degree, and its words of length R + 1. For v free, the other digits are 0. `free` has a row for each
size too, which lists the free columns and ends with 0. The caller sees to it that the digits are wide enough.
"""

from typing import TypeAlias

from ...common.watch import tick
from ..optional_numba import Table, lean_kernel

Goal: TypeAlias = tuple[int, int, int, int]
"""The number of runs, R, the most words of length R, and the bits in a digit."""


@lean_kernel
def at(size: int, column: int, goal: Goal) -> int:
    """The mask changes nothing, but shows the compiler that the index is not negative."""
    return (size * goal[0] + column) & 0xFFFFFFF


@lean_kernel
def entry(column: int, columns: Table, size: int, sums: Table, goal: Goal) -> int:
    """From the row before. A set lacks the last column, or is that column with one fewer of the others, or alone."""
    _, length, _, width = goal
    last = columns[size - 1]
    alone = 1 << (length - 1) * width if column == last else 0
    return sums[at(size - 1, column, goal)] + (sums[at(size - 1, column ^ last, goal)] >> width) + alone


@lean_kernel
def fill_row(columns: Table, size: int, sums: Table, goal: Goal) -> None:
    """What `entry` gives, for all columns."""
    runs, _, _, width = goal
    last = columns[size - 1]
    for column in range(runs):
        without = sums[at(size - 1, column, goal)]
        sums[at(size, column, goal)] = without + (sums[at(size - 1, column ^ last, goal)] >> width)
    sums[at(size, last, goal)] = entry(last, columns, size, sums, goal)


@lean_kernel
def list_free(columns: Table, size: int, sums: Table, free: Table, goal: Goal) -> int:
    """Fill a row of `free` from the one before, and return its length."""
    count = 0
    for place in range(goal[0]):
        column = free[at(size - 1, place, goal)]
        if column == 0:
            break
        free[at(size, count, goal)] = column
        count += entry(column, columns, size, sums, goal) < 1 << 2 * goal[3]
    free[at(size, count, goal)] = 0
    return count


@lean_kernel
def is_outranked(new: int, columns: Table, size: int, sums: Table, goal: Goal) -> bool:
    """Whether a member would lie in more words than the new column. Their common words are the sets with their sum."""
    width = goal[3]
    own = entry(new, columns, size, sums, goal)
    for place in range(size - 1, -1, -1):  # the latest columns have the highest degrees
        member = columns[place]
        grown = entry(member, columns, size, sums, goal) + (entry(member ^ new, columns, size, sums, goal) >> width)
        if grown & (1 << 2 * width) - 1 > own:
            return True
    return False


@lean_kernel
def is_within_ceiling(size: int, words: int, degree: int, target: int, goal: Goal) -> bool:
    """Whether the target can be reached if the next column comes with this degree.

    Each later column has at least the degree of the one before, and at least the mean degree of the design that it
    makes: d >= R (words + d) / size.
    """
    _, length, ceiling, _ = goal
    words += degree
    for later in range(size + 2, target + 1):
        if later > length and degree * (later - length) < length * words:
            degree = (length * words + later - length - 1) // (later - length)
        words += degree
    return words <= ceiling


@lean_kernel
def too_high(size: int, words: int, target: int, limits: Table, goal: Goal) -> int:
    """The least degree that the next column cannot have. `limits` remembers it, plus 1."""
    place = size * (goal[2] + 1) + words
    if limits[place] == 0:
        degree = 0
        while degree < 1 << goal[3] and is_within_ceiling(size, words, degree, target, goal):
            tick()
            degree += 1
        limits[place] = degree + 1
    return limits[place] - 1


@lean_kernel
def reaches(
    columns: Table, size: int, sums: Table, free: Table, limits: Table, goal: Goal, start: int, passed_over: Table
) -> bool:
    """Whether steps fill `columns` within the ceiling. The step from size `start` is not one that is passed over.

    The rows of this size are filled only once a step is found, as most designs have none.
    """
    tick()
    runs, _, ceiling, width = goal
    last, is_filled = columns[size - 1], False
    last_rank = sums[at(size - 1, last, goal)]
    words = entry(0, columns, size, sums, goal)
    if words > ceiling:
        return False
    limit = too_high(size, words, len(columns), limits, goal) << width
    for place in range(runs):
        new = free[at(size - 1, place, goal)]
        if new == 0:
            break
        # The last column would outrank one that ranks below it now, as both gain the same words.
        if (sums[at(size - 1, new, goal)] < last_rank) | (entry(new, columns, size, sums, goal) >= limit):
            continue
        if (size == start and passed_over[new]) or is_outranked(new, columns, size, sums, goal):
            continue
        if size + 1 == len(columns):
            return True
        if not is_filled:
            if list_free(columns, size, sums, free, goal) < len(columns) - size:
                return False
            fill_row(columns, size, sums, goal)
            is_filled = True
        columns[size] = new
        if reaches(columns, size + 1, sums, free, limits, goal, start, passed_over):
            return True
    return False


@lean_kernel
def has_live_step(
    design: Table, passed_over: Table, goal: Goal, columns: Table, sums: Table, free: Table, limits: Table
) -> bool:
    """Whether a step leads on from the design. One with a shorter word is no step towards a rival, and leads nowhere.

    The last four tables are work space, at first all 0 but for the first row of `free`. Between calls, the rows for
    `columns` up to its first 0 stay filled, and serve the next design that starts in the same way.
    """
    start, is_new = len(design), False
    for size in range(1, start + 1):
        column = design[size - 1]
        if sums[at(size - 1, column, goal)] >= 1 << 2 * goal[3]:
            columns[size - 1] = 0
            return False
        is_new = is_new or columns[size - 1] != column
        columns[size - 1] = column
        if is_new and size < start:
            list_free(columns, size, sums, free, goal)
            fill_row(columns, size, sums, goal)
    is_alive = reaches(columns, start, sums, free, limits, goal, start, passed_over)
    columns[start - 1] = 0
    return is_alive
