"""The designs of a given size with minimum aberration among all designs, by a complete search."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from verify.design import Design
from verify.design.ranges import in_range
from verify.errors import LimitReached
from verify.search.ascent.steps import promising_steps
from verify.search.common.canonical import Canonical, canonical_forms
from verify.search.common.growing import grow, traced_rows
from verify.search.common.method import Lines, Method, Minimum, least_aberration_among
from verify.search.common.space import Sets, Space, with_points
from verify.search.common.workers import Resources
from verify.search.heuristics.designs import good_design

REACH = {8: 36, 9: 29, 10: 28, 11: 27, 12: 27}
"""For each k from 8, the most factors that are settled soon. Below 8 all are."""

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


@dataclass(frozen=True, kw_only=True)
class Ascended(Minimum):
    job: Ascent


def by_ascent(start: Design, resources: Resources) -> Ascended:
    """List every class that is no worse than `start` in its shortest words, and compare their whole patterns."""
    space, length = Space(start.k, affine=False), start.resolution or start.factors + 1
    job = Ascent(space, start.factors, length, start.word_count(length))
    if start.resolution is None:
        return Ascended(design=start, optimal_classes=1, job=job)
    try:
        levels = list(grow(job, resources))
    except LimitReached as limit:
        return Ascended(design=start, stopped=str(limit), job=job)
    optimal = least_aberration_among(space.designs(levels[-1]), start)
    return Ascended(design=optimal[0], optimal_classes=len(optimal), levels=levels, job=job)


def certificate(found: Ascended) -> Lines:
    design, count = found.design, found.optimal_classes
    yield {"format": 1, "kind": "ascent", "k": design.k, "columns": design.columns, "optimal_classes": count}
    if found.levels:
        base_factors = found.job.root
        for size, column in enumerate(base_factors, 1):
            yield {"columns": base_factors[:size], "steps": [[0, column, *base_factors[:size]]]}
        yield from traced_rows(found.job, found.levels)


def serves(k: int, factors: int) -> bool:
    return factors <= k or not in_range(k, factors)


def ends_soon(k: int, factors: int) -> bool:
    return factors <= REACH.get(k, factors)


ASCENT = Method("ascent", serves, ends_soon, good_design, by_ascent, certificate)
