"""Whether a linear map carries one design onto another.

The weights of the runs determine the columns, as the Walsh transform can be undone. So it is enough to match a basis of
one design with columns of the other in such a way that runs with the same levels there have the same weight.

The runs are kept in cells: first by weight, then split by their level in each column matched so far. A match can go on
only while the two designs' cells have the same sizes. A cell is a set of runs, as the bits of an integer.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import combinations

from .column_sets import Design, independent_part, odd_products
from .watch import tick


def cells_by_weight(design: Design) -> list[int]:
    cells: dict[int, int] = defaultdict(int)
    for run, weight in enumerate(design.run_weights):
        cells[weight] |= 1 << run
    return [cells[weight] for weight in sorted(cells)]


def profile(cells: Sequence[int], levels: int) -> tuple[int, ...]:
    """How many runs of each cell have level 1 in a column."""
    return tuple([(cell & levels).bit_count() for cell in cells])


def split(cells: Sequence[int], levels: int) -> list[int]:
    """Divide each cell by the level of its runs in a column."""
    return [part for cell in cells for part in (cell & levels, cell & ~levels) if part]


def profiles(design: Design, cells: Sequence[int]) -> list[tuple[int, ...]]:
    """The profile of each column of the design."""
    tick()
    levels = odd_products(design.k)
    return [profile(cells, levels[column]) for column in design.columns]


def invariant(design: Design) -> Hashable:
    """Equal for isomorphic designs, and seldom for others."""
    return design.sorted_weights, tuple(sorted(profiles(design, cells_by_weight(design))))


def are_isomorphic(first: Design, second: Design) -> bool:
    """
    >>> are_isomorphic(Design(3, [1, 2, 3, 4]), Design(3, [7, 1, 6, 2]))
    True
    >>> are_isomorphic(Design(3, [1, 2, 3, 4]), Design(3, [1, 2, 4, 7]))
    False
    """
    if (first.k, first.sorted_weights) != (second.k, second.sorted_weights):
        return False
    levels = odd_products(first.k)
    stages = []  # for each column of a basis of the first design: its profile then, and those of all the columns
    cells = cells_by_weight(first)
    for column in independent_part(first.columns):
        stages.append((profile(cells, levels[column]), sorted(profiles(first, cells))))
        cells = split(cells, levels[column])

    def can_match(stage: int, second_cells: list[int]) -> bool:
        if stage == len(stages):
            return True
        wanted, all_wanted = stages[stage]
        offered = profiles(second, second_cells)
        return sorted(offered) == all_wanted and any(
            can_match(stage + 1, split(second_cells, levels[column]))
            for column, found in zip(second.columns, offered, strict=True)
            if found == wanted
        )

    return can_match(0, cells_by_weight(second))


def ties(designs: Iterable[Design], key: Callable[[Design], Hashable]) -> list[list[Design]]:
    """The groups of two or more designs that the key does not tell apart."""
    groups = defaultdict(list)
    for design in designs:
        groups[key(design)].append(design)
    return [group for group in groups.values() if len(group) > 1]


def are_all_different(designs: Iterable[Design]) -> bool:
    """Whether no two are isomorphic. Two quick invariants leave few pairs for the exact test."""
    return not any(
        are_isomorphic(first, second)
        for same_weights in ties(designs, lambda design: design.sorted_weights)
        for alike in ties(same_weights, invariant)
        for first, second in combinations(alike, 2)
    )
