"""A tabu search over the unions of a group's orbits. It is seeded, uses only integers, and proves nothing."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from verify.design import gf2
from verify.search.common.compiled import Table, inner, kernel, unsigned
from verify.search.heuristics.symmetry import Matrix, orbit_leaders
from verify.search.heuristics.tabu import NEVER, next_random

MAX_ORBITS = 400


def krawtchouk_table(largest: int, length: int) -> Table:
    """Entry [j, n, w] is the coefficient of z^j in (1 - z)^w (1 + z)^(n - w): a run's share of N A_j."""
    sizes, weights = np.ogrid[: largest + 1, : largest + 1]
    table = np.ones((length + 1, largest + 1, largest + 1), np.int64)
    table[1] = sizes - 2 * weights
    for j in range(1, length):
        table[j + 1] = (table[1] * table[j] - (sizes - j + 1) * table[j - 1]) // (j + 1)
    return table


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
    unions, least = np.zeros((len(records), len(usable)), np.uint8), np.full(len(records), NEVER)
    moves = min(work // (len(usable) * len(runs)), 2 * len(usable) ** 2)
    goals = np.array(records) << k
    _search(weights[usable], sizes[usable], repeats, costs, shorter, goals, target, moves, seed, unions, least)
    orbits = [by_orbit[starts[o] : starts[o] + sizes[o]].tolist() for o in usable]
    found = unions[least <= goals + goals // 8 + (2 << k)]  # the others would win no place
    return [[column for o in np.flatnonzero(union) for column in orbits[o]] for union in found]


@inner
def _total(shares: Table, weights: Table, change: Table, sign: int, repeats: Table) -> int:
    total = 0
    for run in range(len(repeats)):
        total += repeats[run] * shares[unsigned(weights[run] + sign * change[run])]
    return total


@kernel
def _search(
    orbit_weights: Table,
    sizes: Table,
    repeats: Table,
    costs: Table,
    shorter: Table,
    goals: Table,
    target: int,
    moves: int,
    seed: int,
    unions: NDArray[np.uint8],
    least: Table,
) -> None:
    """Add an orbit while the size is at most `target`, and drop one otherwise; keep the best union of each size."""
    orbits = len(sizes)
    weights, frozen_until = np.zeros(len(repeats), np.int64), np.zeros(orbits, np.int64)
    signs, state, size = 1 - frozen_until, seed + 1, 0
    for move in range(moves):
        least_excess, chosen = NEVER, -1
        for orbit in range(orbits):
            sign = signs[orbit]
            new_size = size + sign * sizes[orbit]
            if new_size >= len(goals) or (sign > 0) == (size > target):
                continue
            cost = _total(costs[new_size], weights, orbit_weights[orbit], sign, repeats)
            if cost < least[new_size] and not _total(shorter[new_size], weights, orbit_weights[orbit], sign, repeats):
                least[new_size] = cost
                for other in range(orbits):
                    unions[new_size, other] = (signs[other] < 0) != (other == orbit)
            state = next_random(state)
            excess = cost - goals[new_size] + (state & 127) if move > 1 else state
            if excess < least_excess and frozen_until[orbit] <= move:
                least_excess, chosen = excess, orbit
        if chosen >= 0:
            for run in range(len(repeats)):
                weights[run] += signs[chosen] * orbit_weights[chosen, run]
            size += signs[chosen] * sizes[chosen]
            frozen_until[chosen] = move + 2 + state % (3 if signs[chosen] > 0 else 12)
            signs[chosen] = -signs[chosen]
