"""Good sets where no proof reaches, and the starting ceiling where one does.

The best sets tend to be symmetric, which a search point by point does not find. So unions of orbits of random cyclic
groups are searched first, and then polished by swaps.
"""

import random
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import lcm

import numpy as np

from verify.design import Design, gf2
from verify.design.pattern import walsh_transform
from verify.search.common.compiled import Table, inner, kernel
from verify.search.common.space import Space
from verify.search.heuristics.orbit_moves import Union, empty_union, union_search
from verify.search.heuristics.point_moves import swapped_points
from verify.search.heuristics.tabu import NEVER, Walk, new_walk

MAX_ORBITS = 200
MIN_ORBITS_IN_A_SET = 3
ORBIT_MOVES = 999


@dataclass(frozen=True, order=True)
class Candidate:
    """A set of points; the one with less aberration is the smaller."""

    pattern: tuple[int, ...]
    points: tuple[int, ...]

    @classmethod
    def of(cls, space: Space, points: Iterable[int]) -> "Candidate":
        ordered = tuple(sorted(points))
        return cls(space.design(ordered).wordlength_pattern(10), ordered)

    @property
    def planes(self) -> int:
        return self.pattern[4]


def polish(space: Space, start: Sequence[int], size: int, moves: int, seed: int) -> Candidate:
    return Candidate.of(space, swapped_points(start, space.size, size, moves, seed))


def good_set(space: Space, size: int, starts: Sequence[Sequence[int]] = (), *, groups: int, moves: int) -> Candidate:
    """The best that `groups` random symmetries and `moves` swaps from each good start find. The size is the seed."""
    best = min(polish(space, start, size, moves, seed=size) for start in [*starts, ()])
    generator = random.Random(size)
    for _ in range(groups):
        if best.planes == 0:
            break
        seed = generator.getrandbits(30)
        for union in _symmetric_sets(space, _random_orbits(space, size, generator), size, seed):
            best = min(best, polish(space, union, size, moves // 100, seed))
    return min(best, polish(space, best.points, size, moves, seed=0))


def good_even_design(k: int, factors: int) -> Design:
    """A quick search for one size."""
    space = Space(k)
    size = space.size - factors
    # Each plane too many in the ceiling can double a large search; a small one ends in milliseconds whatever it is.
    found = good_set(space, size, groups=0, moves=50_000 if k > 7 and size >= 20 else 2_000)
    return space.design(found.points).complement()


def _random_orbits(space: Space, size: int, generator: random.Random) -> list[list[int]]:
    """The orbits of a power of a random affine map; none if they are too many or too long for a set of this size."""
    dimension = space.k - 1
    matrix = [generator.getrandbits(dimension) for _ in range(dimension + 20)]
    basis, _ = gf2.coordinates(matrix)
    shift = generator.getrandbits(dimension) * generator.getrandbits(1)
    cycles = (
        gf2.cycles([image ^ shift for image in gf2.span(matrix[i] for i in basis)]) if len(basis) == dimension else []
    )
    order = lcm(*map(len, cycles))
    orders = [d for d in range(2, size // MIN_ORBITS_IN_A_SET + 1) if order % d == 0 and d * MAX_ORBITS >= space.size]
    if not orders:
        return []
    power = order // orders[generator.getrandbits(16) % len(orders)]
    images = {point: cycle[(i + power) % len(cycle)] for cycle in cycles for i, point in enumerate(cycle)}
    orbits = gf2.cycles([images[point] for point in range(space.size)])
    return orbits if len(orbits) <= MAX_ORBITS else []


def _symmetric_sets(space: Space, orbits: list[list[int]], size: int, seed: int) -> list[list[int]]:
    """Up to two good unions of orbits, of sizes near the one wanted."""
    if not orbits:
        return []
    indicators = np.zeros((len(orbits), space.size), dtype=np.int64)
    for row, orbit in enumerate(orbits):
        indicators[row, orbit] = 1
    full = walsh_transform(indicators)
    # Entries that agree up to sign on every orbit count alike.
    entries = full[:, 1:] * np.sign(full[np.argmax(full[:, 1:] != 0, axis=0), np.arange(1, space.size)])
    _, first, repeats = np.unique(np.ascontiguousarray(entries.T).view(f"V{8 * len(orbits)}"), True, return_counts=True)

    sizes = np.arange(min(space.size, size + max(map(len, orbits))) + 1)
    means = sizes * (space.size - sizes) // (space.size - 1)
    union = empty_union(full[:, 0], entries[:, first], size, len(sizes) - 1)
    _search(union, repeats, means, new_walk(len(orbits), seed))
    best, excess = union.best, union.least
    reach = 2 + size // 50
    near = [s for s in range(max(size - reach, 0), min(size + reach + 1, len(sizes))) if excess[s] < NEVER]
    chosen = sorted(near, key=lambda s: int(excess[s]) * size // (int(means[s]) + 1))[:2]
    return [[point for row in np.flatnonzero(best[s]) for point in orbits[row]] for s in chosen]


@inner
def _spread(tables: tuple[Table, Table], union: Union, orbit: int, size: int) -> tuple[int, int]:
    """At a given size, the planes grow with the spread of the squared Walsh spectrum about its mean."""
    (repeats, means), sign, spread = tables, union.signs[orbit], 0
    for u in range(len(repeats)):
        value = union.total[u] + sign * union.vectors[orbit, u]
        spread += repeats[u] * (value * value - means[size]) ** 2
    return spread, spread * 1024 // (means[size] + 1) ** 2


_least_spread = union_search(_spread, noise=8, tenures=(7, 7))


@kernel
def _search(union: Union, repeats: Table, means: Table, walk: Walk) -> None:
    _least_spread((union, (repeats, means)), walk, ORBIT_MOVES)
