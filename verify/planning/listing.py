"""Writes the lists that `candidates.py` reads: the work of `ma-verify candidates`."""

import io
import json
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from verify.design import Design
from verify.design.affine import column_of
from verify.errors import CheckError
from verify.planning.candidates import EVERY_CLASS_K, RESOLUTION_IV_K
from verify.planning.demands import Demands
from verify.planning.fitting import Fit
from verify.planning.matching import Wanted
from verify.planning.obstacles import obstacle
from verify.planning.screening import by_aberration
from verify.planning.subspaces import Integers, Masks, every_subspace, members
from verify.search.common.growing import shards_of
from verify.search.common.space import Sets, Space, distinct, membership, with_points
from verify.search.common.workers import Resources
from verify.search.covers import Family, class_list
from verify.search.enumeration import even_classes
from verify.search.odd_designs import OddGrowth, odd_classes

Arrays = dict[str, NDArray[np.uint8]]
CELLS = 1 << 18


def small_lists() -> str:
    """The text of candidates.json. A class is a hexadecimal mask of its columns."""
    columns = (1 << EVERY_CLASS_K) - 1
    if sum(member.designs for member in class_list(Family.RESOLUTION_III, EVERY_CLASS_K)) != 1 << columns:
        raise CheckError(f"the classes of {columns + 1} runs do not hold all 2^{columns} sets of columns")
    lists = [
        {
            "runs": 1 << k,
            "family": family,
            "classes": [f"{sum(1 << c for c in member.design.columns):x}" for member in class_list(family, k)],
        }
        for family, k in ((Family.RESOLUTION_III, EVERY_CLASS_K), (Family.RESOLUTION_IV, RESOLUTION_IV_K))
    ]
    return json.dumps({"format": 1, "lists": lists}, indent=0) + "\n"


def large_list(k: int, resources: Resources) -> bytes:
    """The bytes of candidates-128.npz, for k = 7. The tests take a smaller k, where every class is at hand."""
    arrays = _odd_tree(k, resources)
    for classes in even_classes(1 << k, None, resources):
        if classes.size:
            winners = sorted(set(even_winners(k, classes.size, classes.sets[classes.spanning])))
            arrays[f"even-{classes.size}"] = np.array(winners, np.uint8).reshape(-1, classes.size)
    stream = io.BytesIO()
    np.savez_compressed(stream, allow_pickle=False, **arrays)
    return stream.getvalue()


def _odd_tree(k: int, resources: Resources) -> Arrays:
    """Grow the classes once more, keeping each as its parent and one column, and compare with the counted list."""
    space, arrays = Space(k, affine=False), {}
    counted = {size: len(sets) for size, sets, _ in odd_classes(k, resources)}
    level = space.pack([[]])
    for size in range(1, space.size // 2 + 1):
        rows, columns, forms = [np.zeros(0, np.int64)], [np.zeros(0, np.int64)], [level[:0]]
        for start, shard in shards_of(space, level).items():
            parents, added, canonical = OddGrowth(space).steps(shard)
            rows, columns, forms = [*rows, start + parents], [*columns, added], [*forms, canonical.forms]
        kept = np.sort(distinct(np.concatenate(forms))[0])
        parents, added = np.concatenate(rows)[kept], np.concatenate(columns)[kept]
        if len(kept) != counted.get(size, 0) + (size <= k):  # the base factors are carried along
            raise CheckError(f"the tree of designs that are not even misses a class of {size} factors")
        arrays[f"children-{size}"] = np.bincount(parents, minlength=len(level)).astype(np.uint8)
        arrays[f"columns-{size}"] = added.astype(np.uint8)
        level = with_points(level[parents], added)
    return arrays


def even_winners(k: int, factors: int, sets: Sets) -> Iterator[tuple[int, ...]]:
    """Of all spanning even classes of one size, those that can be best if no interaction must be clear.

    An even design takes any blocks, so for blocks these are the classes of least A4. For whole plots it is the best
    class for each number of plots and of hard-to-change factors.
    """
    if not len(sets):
        return
    masks = sets.T
    moments = _moments(k, factors, masks)
    order = np.lexsort(moments[::-1])
    masks, moments = masks[:, order], moments[:, order]
    yield from map(tuple, _columns(k, masks[:, moments[0] == moments[0, 0]]).tolist())
    for p in range(1, k):
        flats = _flats(k, p)
        requests = (Demands(factors, 4, p, Wanted(hard=tuple(range(hard)))) for hard in range(1, factors))
        fits = [Fit(demands) for demands in requests if not obstacle(k, demands)]
        fits = [fit for fit in fits if factors - fit.demands.held >= k - min(p, fit.demands.held)]  # rank k is possible
        reached: dict[int, list[int]] = {}  # for a number of hard-to-change factors, the moments of the first fit
        rows = max(1, CELLS // flats.shape[1])
        for start in range(0, masks.shape[1], rows):
            here = moments[:, start].tolist()
            if not (waiting := [fit for fit in fits if here <= reached.get(fit.demands.held, here)]):
                break
            counts = members(flats, masks[:, start : start + rows])
            for fit in waiting:
                if len(hits := start + np.flatnonzero((counts == fit.demands.held).any(axis=1))):
                    table = by_aberration(_columns(k, masks[:, hits]), k)
                    if fit.of(Design(columns, 1 << k) for columns in table.tolist()):
                        reached.setdefault(fit.demands.held, moments[:, hits[-1]].tolist())
        yield from (fit.best.design.columns for fit in fits if fit.best)


def _flats(k: int, p: int) -> Masks:
    """What the subspaces of dimension p hold of the maximal even design, as sets of its points."""
    spans = every_subspace(k, p)[0]
    is_odd = np.bitwise_count(spans) & 1 == 1
    spans, is_odd = spans[is_odd.any(axis=1)], is_odd[is_odd.any(axis=1)]
    return Space(k).pack((spans[is_odd].reshape(len(spans), -1) >> 1).tolist()).T


def _moments(k: int, factors: int, masks: Masks) -> Integers:
    """The sums of the 4th, 6th and 8th powers of the spectrum, which rank even designs as A4, A6 and A8 do."""
    planes, powers = _flats(k, k - 1), (factors - 2 * np.arange(factors + 1)) ** np.array([[4], [6], [8]])
    planes = planes[:, planes[0] & np.uint64(1) == 1]  # one of each parallel pair
    parts = np.array_split(masks, 1 + masks.shape[1] * planes.shape[1] // CELLS, axis=1)
    return np.hstack([powers[:, members(planes, part)].sum(axis=2) for part in parts])


def _columns(k: int, masks: Masks) -> Integers:
    space = Space(k)
    points = np.nonzero(membership(np.ascontiguousarray(masks.T), space.size))[1].reshape(masks.shape[1], -1)
    return np.array(list(map(column_of, range(space.size))))[points]
