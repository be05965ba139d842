"""Blocks and whole plots of a given design. The effects that are constant within each are a subspace of the columns.

That of blocks holds no factor. That of whole plots holds the hard-to-change factors and no other.
"""

from collections.abc import Sequence
from functools import cache
from itertools import combinations
from math import comb

import numpy as np
from numpy.typing import NDArray

from verify.design import Design, gf2
from verify.design.pattern import krawtchouk_values, run_weights, walsh_transform

Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]
Masks = NDArray[np.uint64]
"""Sets of columns. The first axis runs over the words of 64 columns."""
Basis = tuple[int, ...]
"""Independent columns that generate a subspace."""

QUICKLY_LISTED_K, EVERY_SUBSPACE_K = 7, 8
LONGEST_EFFECT = 7
BEAM_CELLS, WIDEST_BEAM = 1 << 17, 64


def effect_counts(design: Design) -> Integers:
    """Entry [j, x] counts the effects of j factors on column x, for as long as the transform cannot overflow.

    >>> effect_counts(Design([1, 2, 3]))[:4].tolist()
    [[1, 0, 0, 0], [0, 1, 1, 1], [0, 1, 1, 1], [1, 0, 0, 0]]
    """
    longest = max(j for j in range(LONGEST_EFFECT + 1) if comb(design.factors, j) * design.runs < 1 << 62)
    weights, of_run = np.unique(run_weights(design.columns, design.k), return_inverse=True)
    shares: Integers = np.array([krawtchouk_values(design.factors, weight, longest) for weight in weights.tolist()])
    return walsh_transform(shares.T[:, of_run]) >> design.k


def effects_within(design: Design, basis: Basis) -> list[int]:
    """The number of effects of 0, 1, 2, ... factors in the subspace, those aliased with the mean apart."""
    within: list[int] = effect_counts(design)[:, gf2.span(basis)[1:]].sum(axis=1).tolist()
    return within


def subspaces(design: Design, p: int, held: int, *, thorough: bool, start: Basis = ()) -> tuple[Integers, Integers]:
    """Those of dimension p that hold `held` factors and all of `start`, with the fewest short effects first.

    The first table has the columns of each, in the order of `gf2.span`, and the second its `effects_within`.
    They are all there up to 128 runs, and with `thorough` at 256.
    """
    counts = effect_counts(design)
    if design.k <= (EVERY_SUBSPACE_K if thorough else QUICKLY_LISTED_K):
        spans, masks = every_subspace(design.k, p)
        holds = members(masks, masks_of(np.array([design.columns]), design.k))[0] == held
        spans = spans[holds & (members(masks, masks_of(np.array([[0, *start]]), design.k))[0] == 1 + len(start))]
    else:
        spans = _grown(counts, p, held, start)
        if thorough and p and not held:
            spans = np.concatenate((spans, _cut_down(counts, p)))
    within = np.array([row[spans[:, 1:]].sum(axis=1) for row in counts])
    order = np.lexsort(within[::-1])
    order = order[within[1, order] == held]
    return spans[order], within.T[order]


def basis_of(span: Integers) -> Basis:
    return tuple(int(span[1 << i]) for i in range(len(span).bit_length() - 1))


def coset_sums(values: Integers, basis: Sequence[int]) -> Integers:
    """Along the last axis, entry x is the sum over x and all its translates by the subspace."""
    columns = np.arange(values.shape[-1])
    for vector in basis:
        values = values + values[..., columns ^ vector]
    return values


@cache
def every_subspace(k: int, p: int) -> tuple[Integers, Masks]:
    """Each subspace of dimension p as a row of columns, from its one reduced echelon basis, and as a mask.

    >>> len(every_subspace(6, 3)[0])
    1395
    """
    tables = []
    for pivots in combinations(range(k), p):
        taken = sum(1 << pivot for pivot in pivots)
        spans = np.zeros((1, 1), np.int64)
        for pivot in pivots:
            vectors = np.array([1 << pivot | low for low in range(1 << pivot) if not low & taken])
            earlier = np.repeat(spans, len(vectors), axis=0)
            spans = np.hstack((earlier, earlier ^ np.tile(vectors, len(spans))[:, None]))
        tables.append(spans)
    spans = np.concatenate(tables)
    return spans, masks_of(spans, k)


def membership_of(sets: Integers, k: int) -> Flags:
    """For a table with the columns of one set in each row: entry [i, x] says whether set i holds x."""
    is_member = np.zeros((len(sets), 1 << k), np.bool_)
    np.put_along_axis(is_member, sets, True, axis=1)
    return is_member


def masks_of(sets: Integers, k: int) -> Masks:
    return np.ascontiguousarray(np.packbits(membership_of(sets, max(k, 6)), axis=1).view(np.uint64).T)


def members(subspace_masks: Masks, set_masks: Masks) -> NDArray[np.uint8]:
    """Entry [i, j] counts the columns of set i in subspace j. No set has 0 and all of a subspace of 256 columns."""
    counts = np.zeros((set_masks.shape[1], subspace_masks.shape[1]), np.uint8)
    for of_subspaces, of_sets in zip(subspace_masks, set_masks, strict=True):
        counts += np.bitwise_count(of_sets[:, None] & of_subspaces)
    return counts


def _width(runs: int) -> int:
    return max(1, min(WIDEST_BEAM, BEAM_CELLS // runs))


def _spans(bases: Sequence[Sequence[int]], p: int) -> Integers:
    return np.array([gf2.span(basis) for basis in bases], dtype=np.int64).reshape(-1, 1 << p)


def _grown(counts: Integers, p: int, held: int, start: Basis) -> Integers:
    """Good subspaces, grown a generator at a time from the best few of each dimension. The factors come in first."""
    width, rank = _width(counts.shape[1]), len(start) or min(held, p)
    beam = [(start, coset_sums(counts, start))]  # each with the counts on its cosets
    for dimension in range(len(start) + 1, p + 1):
        grown: dict[Basis, tuple[list[int], int, Integers]] = {}
        for basis, cosets in beam:
            room = held - cosets[1, 0] - (rank - dimension)
            (free,) = np.nonzero((cosets[1] > 0) & (cosets[1] <= room) if dimension <= rank else cosets[1] == 0)
            free = free[(free > 0) & (free & sum(1 << vector.bit_length() - 1 for vector in basis) == 0)]  # one a coset
            costs = cosets[1:, :1] + cosets[1:, free]
            costs[0] = held - costs[0]
            for best in np.lexsort(costs[::-1])[:width].tolist():
                grown[gf2.reduced([*basis, int(free[best])])] = costs[:, best].tolist(), int(free[best]), cosets
        kept = sorted(grown.items(), key=lambda item: item[1][0])[:width]
        beam = [(basis, coset_sums(cosets, [column])) for basis, (_, column, cosets) in kept]
    return _spans([basis for basis, _ in beam], p)


def _cut_down(counts: Integers, p: int) -> Integers:
    """Good blocks, cut from the whole space by one hyperplane after another.

    This finds many blocks where growing runs into a corner: the first cut leaves no factor of an even design.
    """
    runs = counts.shape[1]
    k, width, columns = runs.bit_length() - 1, _width(runs), np.arange(runs)
    short = np.vstack((np.ones(runs, np.int64), counts[1:4] * (columns > 0)))
    beam: list[Basis] = [()]  # each as the hyperplanes that hold it
    for _ in range(k - p):
        cut: dict[Basis, list[int]] = {}
        for planes in beam:
            is_within = ~(np.bitwise_count(columns & np.array(planes, np.int64)[:, None]) & 1).any(axis=0)
            spectra = walsh_transform(short * is_within)
            twice_left = spectra[:, :1] + spectra
            (new,) = np.nonzero((spectra[0] == 0) & (columns & sum(1 << u.bit_length() - 1 for u in planes) == 0))
            for plane in new[np.lexsort(twice_left[::-1, new])[:width]].tolist():
                cut[gf2.reduced([*planes, plane])] = twice_left[:, plane].tolist()
        beam = sorted(cut, key=cut.__getitem__)[:width]
    return _spans([gf2.null_space(planes, k) for planes in beam], p)
