"""The blocks of a given design. The block effects are a subspace, and an effect is lost if its column lies in it."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations, product
from math import comb

import numpy as np
from numpy.typing import NDArray

from verify.design import Design, gf2
from verify.design.pattern import krawtchouk_values, run_weights, walsh_transform

Integers = NDArray[np.int64]
Blocks = tuple[int, ...]
"""Independent columns that generate the block effects."""

EVERY_SUBSPACE_K = 7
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


def w1(design: Design, lost: Sequence[int]) -> tuple[int, ...]:
    """Cheng and Wu's W1, from the lost effects of 0, 1, 2, ... factors. Longer words and effects break ties."""
    words = design.wordlength_pattern(max(6, min(design.factors, 64)))
    return (*words[3:5], lost[2], *words[5:7], lost[3], *words[7:], *lost[4:])


def losses(design: Design, blocks: Blocks) -> list[int]:
    """The number of effects of 0, 1, 2, ... factors that are confounded with the blocks."""
    lost: list[int] = effect_counts(design)[:, gf2.span(blocks)[1:]].sum(axis=1).tolist()
    return lost


def blockings(design: Design, p: int) -> Iterator[tuple[list[int], Blocks]]:
    """Ways into 2^p blocks that spare the main effects, with their losses, best first. Up to 128 runs, all ways."""
    counts = effect_counts(design)
    spans = _subspaces(design.k, p) if design.k <= EVERY_SUBSPACE_K else _beam(counts, p)
    lost = counts[:, spans[:, 1:]].sum(axis=2)
    for row in np.lexsort(lost[::-1]):
        if lost[1, row]:
            return
        yield lost[:, row].tolist(), tuple(int(spans[row, 1 << i]) for i in range(p))


def coset_sums(values: Integers, blocks: Sequence[int]) -> Integers:
    """Along the last axis, entry x is the sum over x and all its translates by block effects."""
    columns = np.arange(values.shape[-1])
    for block in blocks:
        values = values + values[..., columns ^ block]
    return values


@cache
def _subspaces(k: int, p: int) -> Integers:
    """Every subspace of dimension p as a row, in the order of `gf2.span`, from its one reduced echelon basis.

    >>> len(_subspaces(6, 3))
    1395
    """
    rows = []
    for pivots in combinations(range(k), p):
        taken = sum(1 << pivot for pivot in pivots)
        choices = ([1 << pivot | low for low in range(1 << pivot) if not low & taken] for pivot in pivots)
        rows += [gf2.span(basis) for basis in product(*choices)]
    return np.array(rows)


def _beam(counts: Integers, p: int) -> Integers:
    """Good subspaces, grown a generator at a time from the best few of each dimension."""
    runs = counts.shape[1]
    width = max(1, min(WIDEST_BEAM, BEAM_CELLS // runs))
    beam: list[tuple[Blocks, Integers]] = [((), counts)]  # each with the counts on its cosets
    for _ in range(p):
        grown: dict[Blocks, tuple[list[int], int, Integers]] = {}
        for blocks, cosets in beam:
            (free,) = np.nonzero(cosets[0] + cosets[1] == 0)
            free = free[free & sum(1 << block.bit_length() - 1 for block in blocks) == 0]  # one column of each coset
            for column in free[np.lexsort(cosets[::-1, free])[:width]].tolist():
                lost = (cosets[:, 0] + cosets[:, column]).tolist()
                grown[gf2.reduced([*blocks, column])] = lost, column, cosets
        best = sorted(grown.items(), key=lambda item: item[1][0])[:width]
        beam = [(blocks, coset_sums(cosets, [column])) for blocks, (_, column, cosets) in best]
    return np.array([gf2.span(blocks) for blocks, _ in beam], dtype=np.int64).reshape(-1, 1 << p)
