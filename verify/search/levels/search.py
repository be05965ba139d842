"""The even sets of a given size with minimum aberration, by a complete search."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from verify.design import Design
from verify.design.pattern import Pattern
from verify.errors import CheckError, LimitReached
from verify.search.common.growing import grow
from verify.search.common.space import Sets, Space, unpack
from verify.search.common.workers import Resources
from verify.search.heuristics.complements import Candidate, good_set
from verify.search.levels.growth import Growth

# How many sets a step may cost before it is worth a canonical form. In large spaces degrees are small, ties are many,
# and a search without canonical forms meets each set too often.
BUDGETS = {8: 20, 9: 4}

GLUED_SIZES = {8: range(29, 65)}  # for each k, where gluing is the faster method


@dataclass(frozen=True)
class Minimum:
    """The best set found. It is proved best unless `stopped` says why the search ended early.

    The last of `levels` holds every class under the ceiling. A search that `glued` halves has no other.
    """

    growth: Growth
    points: tuple[int, ...]
    pattern: Pattern
    optimal_classes: int | None
    levels: Sequence[Sets]
    stopped: str | None = None
    glued: bool = False

    @property
    def design(self) -> Design:
        return self.growth.space.design(self.points)

    @property
    def optimal_designs(self) -> list[Design]:
        """One complement of each optimal class, if the search was complete."""
        finalists = (self.growth.space.design(unpack(row)) for row in self.levels[-1])
        return [design for design in finalists if design.wordlength_pattern() == self.pattern]

    @property
    def classes_kept(self) -> int:
        return sum(map(len, self.levels))


def find_minimum(k: int, size: int, resources: Resources) -> Minimum:
    """List every class with no more planes than a heuristic's best set, and compare their whole patterns."""
    space = Space(k)
    # Each plane too many in the ceiling can double a large search; a small one ends in milliseconds whatever it is.
    start = good_set(space, size, groups=0, moves=50_000 if k > 7 and size >= 20 else 2_000)
    search = by_gluing if size in GLUED_SIZES.get(k, ()) else by_levels
    return search(space, start, resources)


def by_levels(space: Space, start: Candidate, resources: Resources) -> Minimum:
    growth = Growth(space, len(start.points), start.planes, BUDGETS.get(space.k, 0))
    try:
        levels = list(grow(growth, resources))
    except LimitReached as limit:
        return Minimum(growth, start.points, start.pattern, None, (), str(limit))
    return _best_of(growth, start, levels, glued=False)


def by_gluing(space: Space, start: Candidate, resources: Resources) -> Minimum:
    from verify.search.gluing.double_count import counted_classes
    from verify.search.gluing.job import glue

    growth = Growth(space, len(start.points), start.planes)
    finds = [np.empty((0, space.words + 3), dtype=np.uint64)]
    try:
        for found in glue(space, growth.target, start.planes, resources):
            finds.append(found)
    except LimitReached as limit:
        forms = np.unique(np.concatenate(finds)[:, : space.words], axis=0)
        best = min([start, *(Candidate.of(space, unpack(form)) for form in forms)])
        return Minimum(growth, best.points, best.pattern, None, (), str(limit), glued=True)
    return _best_of(growth, start, [counted_classes(space, np.concatenate(finds))], glued=True)


def _best_of(growth: Growth, start: Candidate, levels: Sequence[Sets], *, glued: bool) -> Minimum:
    space = growth.space
    finalists = [unpack(row) for row in levels[-1]]
    patterns = [space.design(points).wordlength_pattern() for points in finalists]
    if space.design(start.points).wordlength_pattern() not in patterns:
        raise CheckError(f"the search for {growth.target} points at k = {space.k} lost the set it started from")
    best = min(patterns)
    return Minimum(growth, tuple(finalists[patterns.index(best)]), best, patterns.count(best), levels, glued=glued)
