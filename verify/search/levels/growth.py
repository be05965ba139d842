"""The job of growing sets of points. `enumerate` and the gluing search run it without a ceiling."""

from dataclasses import dataclass
from math import comb

import numpy as np
from numpy.typing import NDArray

from verify.search.common.canonical import Canonical, canonical_forms
from verify.search.common.space import Sets, Space, unpack, with_points
from verify.search.levels.steps import plane_ceilings, promising_extensions


@dataclass(frozen=True)
class Growth:
    """The job of reaching every class of `target` points with at most `ceiling` planes.

    Without a ceiling, every class of every smaller size is wanted too.
    """

    space: Space
    target: int
    ceiling: int | None = None
    budget: int = 0  # see promising_extensions

    @property
    def root(self) -> list[int]:
        return []

    @property
    def name(self) -> str:
        pruning = "all" if self.ceiling is None else f"t{self.ceiling}-b{self.budget}"
        return f"k{self.space.k}-m{self.target}-{pruning}"

    def steps(self, parents: Sets) -> tuple[NDArray[np.int64], NDArray[np.int64], Canonical]:
        if self.ceiling is None:
            size = len(unpack(parents[0])) + 1
            ceilings = plane_ceilings(size, comb(size, 3))
        else:
            ceilings = plane_ceilings(self.target, self.ceiling)
        rows, points = promising_extensions(self.space, parents, ceilings, self.budget)
        return rows, points, canonical_forms(self.space, with_points(parents[rows], points))
