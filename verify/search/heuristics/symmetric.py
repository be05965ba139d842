"""Designs with few shortest words among the unions of a group's orbits."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from verify.design import gf2
from verify.design.pattern import krawtchouk_values
from verify.search.common.compiled import Table, inner, kernel, unsigned
from verify.search.heuristics.groups import Matrix, orbit_leaders
from verify.search.heuristics.orbit_moves import Union, empty_union, union_search
from verify.search.heuristics.tabu import NEVER, Walk, new_walk

MAX_ORBITS = 400


class Shares(NamedTuple):
    """The vector of an orbit is its weight in each kind of run."""

    repeats: Table  # how many runs are of each kind
    costs: Table  # [size, weight]: a run's share of N times the words to count, with the penalties
    shorter: Table  # likewise, of the shorter words alone
    goals: Table  # for each size, N times the words to beat


def krawtchouk_table(largest: int, length: int) -> Table:
    """Entry [j, n, w] is the coefficient of z^j in (1 - z)^w (1 + z)^(n - w): a run's share of N A_j."""
    sizes, weights = np.indices((largest + 1, largest + 1))
    return np.array(krawtchouk_values(sizes, weights, length))


def symmetric_designs(
    group: list[Matrix], krawtchouk: Table, records: Sequence[int], target: int, penalty: int, work: int, seed: int
) -> list[list[int]]:
    """For sizes near `target`, a union with few words of the table's last length, and no shorter word.

    `records[n]` is the number of such words to beat with n columns. On the way, a shorter word costs `penalty` of them.
    """
    k, shorter = len(group[0]), krawtchouk[1:-1].sum(axis=0)
    leaders = orbit_leaders(group)
    by_orbit = np.argsort(leaders, kind="stable")
    _, starts, sizes = np.unique(leaders[by_orbit], return_index=True, return_counts=True)
    if len(sizes) > MAX_ORBITS:
        return []
    # The runs in one orbit of the transposed group have the same weight.
    runs, repeats = np.unique(orbit_leaders([gf2.transpose(matrix, k) for matrix in group]), return_counts=True)
    weights = np.add.reduceat(np.bitwise_count(by_orbit[:, None] & runs) & 1, starts, dtype=np.int64)
    usable = [o for o, size in enumerate(sizes) if size < len(records) and not shorter[size, weights[o]] @ repeats]
    if not usable:
        return []
    costs = krawtchouk[-1] + penalty * shorter
    moves = min(work // (len(usable) * len(runs)), 2 * len(usable) ** 2)
    goals = np.array(records) << k
    union = empty_union(sizes[usable], weights[usable], target, len(records) - 1)
    _search(union, Shares(repeats, costs, shorter, goals), new_walk(len(usable), seed), moves)
    orbits = [by_orbit[starts[o] : starts[o] + sizes[o]].tolist() for o in usable]
    found = union.best[union.least <= goals + goals // 8 + (2 << k)]  # the others would win no place
    return [[column for o in np.flatnonzero(chosen) for column in orbits[o]] for chosen in found]


@inner
def _total(by_weight: Table, repeats: Table, union: Union, orbit: int) -> int:
    total, sign, change = 0, union.signs[orbit], union.vectors[orbit]
    for run in range(len(repeats)):
        total += repeats[run] * by_weight[unsigned(union.total[run] + sign * change[run])]
    return total


@inner
def _words(shares: Shares, union: Union, orbit: int, size: int) -> tuple[int, int]:
    words = _total(shares.costs[size], shares.repeats, union, orbit)
    is_record = words < union.least[size] and not _total(shares.shorter[size], shares.repeats, union, orbit)
    return words if is_record else NEVER, words - shares.goals[size]


_fewest_words = union_search(_words, noise=128, tenures=(3, 12))


@kernel
def _search(union: Union, shares: Shares, walk: Walk, moves: int) -> None:
    _fewest_words((union, shares), walk, moves)
