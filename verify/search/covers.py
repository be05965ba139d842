"""Lists of classes with the maps that show them complete, in the form that the independent checker reads.

A class is listed with the steps that lead to it. The step [i, x, b_0, b_1, ...] says: add the column x to class i of
the size before, and the result is the image of this class under the linear map that sends 2^j to b_j.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from verify.design import Design
from verify.design.pattern import walsh_transform
from verify.search.ascent.search import Least
from verify.search.common.canonical import Canonical, canonical_forms
from verify.search.common.growing import shards_of
from verify.search.common.space import Sets, Space, distinct, membership, unpack, with_points
from verify.search.levels.search import Minimum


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
        for place, step in zip(places.tolist(), _steps(rows, points, canonical), strict=True):
            steps[place].append(step)
        level = canonical.forms[first]
        for form, row, incoming in zip(level, first.tolist(), steps, strict=True):
            orbit = group // canonical.stabiliser_order(row)
            classes.append(DesignClass(space.design(unpack(form)), orbit, tuple(incoming)))


@cache
def least_aberration(family: Family, k: int, factors: int) -> Design:
    candidates = (member.design for member in class_list(family, k) if member.design.factors == factors)
    return min(candidates, key=Design.wordlength_pattern)


def search_rows(minimum: Minimum | Least) -> Iterator[dict[str, Any]]:
    """The rows of a search certificate. The steps are taken again here, a shard at a time, so no search stores them."""
    space = minimum.growth.space
    for parents, level in zip(minimum.levels, minimum.levels[1:], strict=False):
        places = {form.tobytes(): place for place, form in enumerate(level)}
        steps: list[list[list[int]]] = [[] for _ in level]
        for start, shard in shards_of(space, parents).items():
            rows, points, canonical = minimum.growth.steps(shard)
            for form, step in zip(canonical.forms, _steps(rows + start, points, canonical), strict=True):
                steps[places[form.tobytes()]].append(step)
        for form, incoming in zip(level, steps, strict=True):
            yield {"columns": space.design(unpack(form)).columns, "steps": incoming}


def _free_points(family: Family, space: Space, sets: Sets) -> NDArray[np.bool_]:
    members = membership(sets, space.size).astype(np.int64)
    blocked = walsh_transform(walsh_transform(members) ** 2) if family == Family.RESOLUTION_IV else 0
    free: NDArray[np.bool_] = members + blocked == 0
    free[:, 0] &= space.affine
    return free


def _steps(rows: NDArray[np.int64], points: NDArray[np.int64], canonical: Canonical) -> Iterator[list[int]]:
    for index, (row, point) in enumerate(zip(rows.tolist(), points.tolist(), strict=True)):
        yield [row, *canonical.space.design([point, *canonical.basis(index)]).columns]
