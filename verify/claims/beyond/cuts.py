"""A design of resolution IV, cut by a hyperplane into its section and its outer points."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from verify.design import Design
from verify.design.pattern import walsh_transform
from verify.proving.populations import k_range
from verify.search.covers import Family, class_list

KS = range(3, 6)
SCOPE = f"every hyperplane of every class of resolution IV designs for {k_range(KS[0], KS[-1])}"


def transform(values: list[int]) -> list[int]:
    transformed: list[int] = walsh_transform(np.array(values, dtype=np.int64)).tolist()
    return transformed


def spectrum(points: Collection[int], size: int) -> list[int]:
    return transform([x in points for x in range(size)])


@dataclass(frozen=True)
class Cut:
    """In a basis where the hyperplane is the first half of the space. The outer point x is the column N/2 + x."""

    design: Design
    normal: int
    section: frozenset[int]
    outer: frozenset[int]
    fullest: int  # the most columns in any hyperplane

    @property
    def half(self) -> int:
        return self.design.runs // 2

    @property
    def columns(self) -> set[int]:
        return {*self.section, *(self.half + x for x in self.outer)}

    @property
    def parameters(self) -> dict[str, int]:
        return {"k": self.design.k, "n": self.design.factors, "normal": self.normal}

    @cached_property
    def f(self) -> list[int]:
        return spectrum(self.columns, self.design.runs)

    @cached_property
    def g(self) -> list[int]:
        return spectrum(self.section, self.half)

    @cached_property
    def h(self) -> list[int]:
        return spectrum(self.outer, self.half)


def parts_of(design: Design, normal: int) -> tuple[frozenset[int], frozenset[int]]:
    dropped = normal & -normal
    parts: tuple[set[int], set[int]] = (set(), set())
    for x in design.columns:
        parts[(normal & x).bit_count() % 2].add(x % dropped + x // (2 * dropped) * dropped)
    return frozenset(parts[0]), frozenset(parts[1])


def cuts_of(design: Design) -> list[Cut]:
    parts = {normal: parts_of(design, normal) for normal in range(1, design.runs)}
    fullest = max(len(section) for section, _ in parts.values())
    return [Cut(design, normal, section, outer, fullest) for normal, (section, outer) in parts.items()]


@cache
def cuts() -> list[Cut]:
    return [cut for k in KS for member in class_list(Family.RESOLUTION_IV, k) for cut in cuts_of(member.design)]
