"""Lists of classes with the maps that show them complete, in the form that the independent checker reads."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cache

import numpy as np
from numpy.typing import NDArray

from verify.design import Design
from verify.design.pattern import walsh_transform
from verify.search.common.canonical import canonical_forms
from verify.search.common.growing import written_steps
from verify.search.common.space import Sets, Space, distinct, membership, unpack, with_points


class Family(StrEnum):
    EVEN = "even"
    RESOLUTION_IV = "resolution-iv"  # even or not: the caps of PG(k-1, 2)
    RESOLUTION_III = "resolution-iii"  # every set of distinct nonzero columns


@dataclass(frozen=True)
class DesignClass:
    design: Design
    designs: int  # the size of the orbit
    steps: tuple[list[int], ...]


@cache
def class_list(family: Family, k: int) -> tuple[DesignClass, ...]:
    """Every class of the family, by size, from trying every further column on every class. For small k."""
    space = Space(k, affine=family == Family.EVEN)
    classes = [DesignClass(space.design([]), 1, ())]
    level, group = space.pack([[]]), space.pointwise_stabiliser(0)
    while True:
        rows, points = np.nonzero(_free_points(family, space, level))
        if not len(rows):
            return tuple(classes)
        canonical = canonical_forms(space, with_points(level[rows], points))
        first, places = distinct(canonical.forms)
        steps: list[list[list[int]]] = [[] for _ in first]
        for place, step in zip(places.tolist(), written_steps(rows, points, canonical), strict=True):
            steps[place].append(step)
        level = canonical.forms[first]
        for form, row, incoming in zip(level, first.tolist(), steps, strict=True):
            orbit = group // canonical.stabiliser_order(row)
            classes.append(DesignClass(space.design(unpack(form)), orbit, tuple(incoming)))


@cache
def least_aberration(family: Family, k: int, factors: int) -> Design:
    candidates = (member.design for member in class_list(family, k) if member.design.factors == factors)
    return min(candidates, key=Design.wordlength_pattern)


def _free_points(family: Family, space: Space, sets: Sets) -> NDArray[np.bool_]:
    members = membership(sets, space.size).astype(np.int64)
    blocked = walsh_transform(walsh_transform(members) ** 2) if family == Family.RESOLUTION_IV else 0
    free: NDArray[np.bool_] = members + blocked == 0
    free[:, 0] &= space.affine
    return free
