"""The designs of a given size with minimum aberration among all designs, by a complete search."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from verify.design import Design
from verify.errors import CheckError, LimitReached
from verify.search.ascent.steps import promising_steps
from verify.search.common.canonical import Canonical, canonical_forms
from verify.search.common.growing import grow
from verify.search.common.space import Sets, Space, unpack, with_points
from verify.search.common.workers import Resources

# How many designs a step may cost before it is worth a canonical form. Small designs are highly symmetric, so a search
# without canonical forms meets each of them too often.
BUDGET = 5
# A long search takes about as long with this budget, and keeps far fewer classes, so its certificate is smaller.
LONG_BUDGET, LONG_K, LONG_TARGET = 30, 8, 27


@dataclass(frozen=True)
class Ascent:
    """The job of reaching every class of `target` columns with at most `ceiling` words of `length`, and no shorter."""

    space: Space
    target: int
    length: int
    ceiling: int

    @property
    def root(self) -> list[int]:
        return [1 << i for i in range(self.space.k)]

    @property
    def budget(self) -> int:
        return LONG_BUDGET if self.space.k >= LONG_K and self.target >= LONG_TARGET else BUDGET

    @property
    def name(self) -> str:
        return f"k{self.space.k}-n{self.target}-r{self.length}-t{self.ceiling}-d{self.budget}"

    def steps(self, parents: Sets) -> tuple[NDArray[np.int64], NDArray[np.int64], Canonical]:
        rows, columns = promising_steps(self.space, parents, self.target, self.length, self.ceiling, self.budget)
        return rows, columns, canonical_forms(self.space, with_points(parents[rows], columns))


@dataclass(frozen=True)
class Least:
    """The best design found. It is proved best unless `stopped` says why the search ended early."""

    growth: Ascent
    design: Design
    optimal_classes: int | None
    levels: Sequence[Sets]
    stopped: str | None = None

    @property
    def classes_kept(self) -> int:
        return sum(map(len, self.levels))


def find_least(start: Design, resources: Resources) -> Least:
    """List every class that is no worse than `start` in its shortest words, and compare their whole patterns."""
    space, length = Space(start.k, affine=False), start.resolution or start.factors + 1
    ascent = Ascent(space, start.factors, length, start.word_count(length))
    if start.resolution is None:
        return Least(ascent, start, 1, ())
    try:
        levels = list(grow(ascent, resources))
    except LimitReached as limit:
        return Least(ascent, start, None, (), str(limit))
    finalists = [space.design(unpack(row)) for row in levels[-1]]
    patterns = [design.wordlength_pattern() for design in finalists]
    if start.wordlength_pattern() not in patterns:
        raise CheckError(f"the search for {start.factors} factors in {start.runs} runs lost the design it started from")
    best = min(patterns)
    return Least(ascent, finalists[patterns.index(best)], patterns.count(best), levels)
