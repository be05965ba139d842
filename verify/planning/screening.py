"""Quick tests on whole tables of designs, one in each row. What fails them cannot meet the demands."""

import numpy as np
from numpy.typing import NDArray

from verify.design import Design
from verify.design.pattern import krawtchouk_values, walsh_transform
from verify.planning.demands import Demands
from verify.planning.matching import Wanted
from verify.planning.subspaces import Flags, Integers, every_subspace, masks_of, members, membership_of

MACHINE_FACTORS = 56  # up to here 128 times a binomial coefficient fits into 63 bits


def spectra(table: Integers, k: int) -> NDArray[np.int16]:
    return walsh_transform(membership_of(table, k).astype(np.int16))


def by_aberration(table: Integers, k: int) -> Integers:
    """The designs of rank k, in increasing order of their patterns. Ties keep their order."""
    factors = table.shape[1]
    runs_by_weight = tallies((factors - spectra(table, k)) >> 1, factors + 1)
    values = [krawtchouk_values(factors, weight, factors) for weight in range(factors + 1)]
    patterns = runs_by_weight @ np.array(values, np.int64 if factors <= MACHINE_FACTORS else object)
    order = np.lexsort(patterns.T[::-1])
    spanning: Integers = order[runs_by_weight[order, 0] == 1]
    return table[spanning]


def clear_graphs(table: Integers, k: int) -> Flags:
    """Entry [d, i, j] says whether factors i and j of design d have a clear interaction."""
    sums = (table[:, :, None] ^ table[:, None, :]).reshape(len(table), table.shape[1] ** 2)
    uses = tallies(sums, 1 << k) + 2 * tallies(table, 1 << k)  # each pair is there twice
    uses[:, 0] = 0
    return np.take_along_axis(uses == 2, sums, axis=1).reshape(*table.shape, table.shape[1])


def could_hold(graphs: Flags, wanted: Wanted) -> Flags:
    """By degrees, by short cycles, and by the edges that are left without the j vertices of highest degree.

    Those j take at most the j highest degrees from the wanted graph. That tells at once when a graph is a few stars.
    """
    needed = np.array(sorted((row.bit_count() for row in wanted.graph), reverse=True))
    degrees = graphs.sum(axis=2, dtype=np.int16)
    order = np.argsort(-degrees, axis=1, kind="stable")[:, : len(needed)]
    passes = np.asarray((np.take_along_axis(degrees, order, axis=1) >= needed).all(axis=1))
    (rows,) = np.nonzero(passes)
    degrees, order, edges = degrees[rows], order[rows], len(wanted.pairs)
    for removed, degree in zip(order.T, needed, strict=True):
        if (edges := edges - degree) <= 0:
            break
        degrees = np.maximum(degrees - graphs[rows, removed], 0)
        degrees[np.arange(len(rows)), removed] = 0
        passes[rows] &= degrees.sum(axis=1) >= 2 * edges
    guest = np.array([[[row >> vertex & 1 for vertex in range(len(needed))] for row in wanted.graph]], np.bool_)
    if (cycles := _cycles(guest)).any():
        (rows,) = np.nonzero(passes)
        passes[rows] = (_cycles(graphs[rows])[:, :, -len(needed) :] >= cycles).all(axis=(1, 2))
    return passes


def _cycles(graphs: Flags) -> Integers:
    """For each graph, twice the cycles of length 3 and of length 4 through each vertex, both in increasing order."""
    rows = np.packbits(graphs, axis=2)
    common = np.zeros(graphs.shape, np.int32)
    for byte in rows.transpose(2, 0, 1):
        common += np.bitwise_count(byte[:, :, None] & byte[:, None, :])
    common *= ~np.identity(graphs.shape[1], np.bool_)
    return np.sort(np.stack(((common * graphs).sum(axis=2), (common * (common - 1)).sum(axis=2)), axis=1))


def could_hold_in_blocks(design: Design, spans: Integers, wanted: Wanted) -> Flags:
    """For each subspace, as `could_hold` says of the interactions that those blocks leave clear."""
    columns = np.array(design.columns)
    is_lost = membership_of(spans, design.k)[:, columns[:, None] ^ columns]
    return could_hold(clear_graphs(columns[None], design.k) & ~is_lost, wanted)


def could_hold_in_plots(design: Design, spans: Integers, wanted: Wanted) -> Flags:
    """For each subspace, by the degrees from the factors within it, and from the others, to either side."""
    columns = np.array(design.columns)
    inside, host = membership_of(spans, design.k)[:, columns], clear_graphs(columns[None], design.k)[0]
    sides = (inside, wanted.hard_vertices), (~inside, ~wanted.hard_vertices)
    passes = np.ones(len(spans), np.bool_)
    for targets, wanted_targets in sides:
        degrees = targets.astype(np.int16) @ host.astype(np.int16)
        for sources, wanted_sources in sides:
            rows = (row for vertex, row in enumerate(wanted.graph) if wanted_sources >> vertex & 1)
            needed = sorted((row & wanted_targets).bit_count() for row in rows)
            passes &= (np.sort(degrees * sources)[:, design.factors - len(needed) :] >= needed).all(axis=1)
    return passes


def screened(table: Integers, k: int, demands: Demands) -> Integers:
    if demands.wanted.pairs:
        table = table[could_hold(clear_graphs(table, k), demands.wanted)]
    if demands.p:
        counts = members(every_subspace(k, demands.p)[1], masks_of(table, k))
        table = table[(counts == demands.held).any(axis=1)]
    return table


def tallies(values: NDArray[np.integer], size: int) -> Integers:
    """How often each number below `size` occurs in each row."""
    shifted = values + size * np.arange(len(values))[:, None]
    return np.bincount(shifted.ravel(), minlength=size * len(values)).reshape(-1, size)
