"""The even sets of a given size with minimum aberration, by a complete search."""

from collections.abc import Sequence
from dataclasses import dataclass

from verify.design import Design
from verify.design.pattern import Pattern
from verify.errors import CheckError
from verify.search.heuristic import good_set
from verify.search.levels import Growth, LimitReached, grow
from verify.search.space import Sets, Space, unpack
from verify.search.workers import Resources

# How many sets a step may cost before it is worth a canonical form. In large spaces degrees are small, ties are many,
# and a search without canonical forms meets each set too often.
BUDGETS = {8: 20, 9: 4}


@dataclass(frozen=True)
class Minimum:
    """The best set found. It is proved best unless `stopped` says why the search ended early."""

    growth: Growth
    points: tuple[int, ...]
    pattern: Pattern
    optimal_classes: int | None
    levels: Sequence[Sets]
    stopped: str | None = None

    @property
    def design(self) -> Design:
        return self.growth.space.design(self.points)

    @property
    def classes_kept(self) -> int:
        return sum(map(len, self.levels))


def find_minimum(k: int, size: int, resources: Resources) -> Minimum:
    """List every class with no more planes than a heuristic's best set, and compare their whole patterns."""
    space = Space(k)
    # Each plane too many in the ceiling can double a large search; a small one ends in milliseconds whatever it is.
    start = good_set(space, size, groups=0, moves=50_000 if k > 7 and size >= 20 else 2_000)
    growth = Growth(space, size, start.planes, BUDGETS.get(k, 0))
    try:
        levels = list(grow(growth, resources))
    except LimitReached as limit:
        return Minimum(growth, start.points, start.pattern, None, (), str(limit))
    finalists = [unpack(row) for row in levels[-1]]
    patterns = [space.design(points).wordlength_pattern() for points in finalists]
    if space.design(start.points).wordlength_pattern() not in patterns:
        raise CheckError(f"the search for {size} points at k = {k} lost the set it started from")
    best = min(patterns)
    return Minimum(growth, tuple(finalists[patterns.index(best)]), best, patterns.count(best), levels)
