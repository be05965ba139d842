"""The search by sections as a job: the lists of sections, the splits of each size, and the shards."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from verify.errors import LimitReached
from verify.search.common.canonical import canonical_forms
from verify.search.common.growing import grow
from verify.search.common.shards import run_shards
from verify.search.common.space import Sets, Space, distinct
from verify.search.common.workers import Resources
from verify.search.levels.growth import Growth
from verify.search.odd_designs import odd_classes
from verify.search.sections.tree import completions

ROWS = 512  # of a shard; the slowest take a few seconds

Split = tuple[int, int, int]
"""The outer points on the first side, those on the second, and the most columns in any hyperplane."""


@dataclass(frozen=True)
class Shard:
    name: str
    given: Sets  # sections of one size
    splits: list[Split]
    k: int
    factors: int
    ceiling: int

    def run(self) -> Sets:
        """The canonical forms of the designs that these sections lead to."""
        space, splits = Space(self.k, affine=False), np.array(self.splits, dtype=np.int64).reshape(-1, 3)
        found = completions(self.k, self.given, splits, self.factors, self.ceiling)
        forms = canonical_forms(space, space.pack(found)).forms
        return forms[distinct(forms)[0]]


def designs_within(k: int, factors: int, ceiling: int, resources: Resources) -> Iterator[Sets]:
    """The finds of each shard. Together they hold every class of resolution IV or more with A4 <= `ceiling`.

    k is from 3 to 8, and there are at most N/2 factors.
    """
    try:
        lists = [*_odd_sections(k, factors, resources), *_even_sections(k, factors, resources)]
    except LimitReached as limit:
        raise LimitReached(f"{limit}, in the list of sections") from limit
    shards = [
        Shard(f"{name}-{start}", sections[start : start + ROWS], splits, k, factors, ceiling)
        for name, sections, splits in lists
        for start in range(0, len(sections), ROWS)
    ]
    job = f"k{k}-n{factors}-t{ceiling}-sections"
    yield from run_shards(job, "sections", shards, Space(k, affine=False).words, resources)


def _odd_sections(k: int, factors: int, resources: Resources) -> Iterator[tuple[str, Sets, list[Split]]]:
    """The fullest section has at least half the columns. The smaller side comes first, unless it is empty."""
    for size, sections, _ in odd_classes(k - 1, resources):
        outer = factors - size
        if 0 <= outer <= size:
            splits = [(outer, 0, size), *((first, outer - first, size) for first in range(1, outer // 2 + 1))]
            yield f"odd{size}", sections, splits


def _even_sections(k: int, factors: int, resources: Resources) -> Iterator[tuple[str, Sets, list[Split]]]:
    """The smallest of the three parts. The largest is the fullest section, and takes the second side."""
    halves, columns = Space(k - 1), Space(k - 1, affine=False)
    for size, level in enumerate(grow(Growth(halves, factors // 4), resources)):
        outer = factors - size
        fullest = range((factors + 1) // 2, min(outer - size, halves.size) + 1)
        splits = [(outer - most, most, most) for most in fullest]
        yield f"even{size}", columns.pack(design.columns for design in halves.designs(level)), splits
