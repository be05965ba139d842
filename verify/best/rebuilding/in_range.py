"""Builds the catalogue's entries in the paper's range, which hold complements."""

from collections.abc import Iterator, Mapping
from functools import partial

from verify.best.a4_gap import A4Gap
from verify.best.catalogue import MINIMUM_ABERRATION, Entry, is_proved, sealed
from verify.best.lower_bounds import lower_bounds, strongest
from verify.best.rebuilding.below_range import WIDTH, Kept
from verify.design import Design, gf2
from verify.design.affine import points_of
from verify.design.ranges import factor_range
from verify.search.common.space import Space
from verify.search.common.workers import Resources, open_pool
from verify.search.heuristics.complements import Candidate, good_set, polish
from verify.search.heuristics.records import Records
from verify.search.levels.search import LEVELS
from verify.search.methods import method_for

EFFORT = {8: (300, 20_000), 9: (300, 20_000), 10: (200, 10_000), 11: (60, 5_000), 12: (30, 2_000)}  # groups, moves
COUNTS = ("optimal_classes", "classes_kept")


def entries_in_the_range(k: int, sidon_sets: Mapping[int, Design], kept: Kept, resources: Resources) -> Iterator[Entry]:
    space = Space(k)
    sizes = [space.size - factors for factors in reversed(factor_range(k))]
    old = {size: entry for size in sizes if (entry := kept.get((1 << k, space.size - size)))}
    best = {size: Candidate.of(space, gf2.bits(int(entry["complement"], 16))) for size, entry in old.items()}
    proved = {size: {key: old[size][key] for key in COUNTS} for size in old if is_proved(old[size])}
    for size in sizes:
        factors = space.size - size
        method = method_for(k, factors) if factors > k else LEVELS  # 3 factors in 8 runs are stored as a complement too
        if size in proved or not method.ends_soon(k, factors):
            continue
        minimum = method.run(method.start(k, factors), resources)
        if not minimum.stopped:
            proved[size] = {key: getattr(minimum, key) for key in COUNTS}
            found = minimum.design.complement()
            if size not in best or found.wordlength_pattern() < space.design(best[size].points).wordlength_pattern():
                best[size] = Candidate.of(space, (column >> 1 for column in found.columns))
    if open_sizes := [size for size in sizes if size not in best]:
        _add_good_sets(space, best, open_sizes, [points_of(sidon_sets[k])] if k in sidon_sets else [], resources)
    if unproved := [size for size in sizes if size not in proved and size > k]:
        improve_by_neighbours(space, best, unproved)
    for size in sizes:
        factors = space.size - size
        a4 = space.design(best[size].points).complement().word_count(4)
        if size in proved:
            status = {"proved": MINIMUM_ABERRATION, "method": "a complete search", **proved[size]}
        else:
            last_proved = space.design(best[max(smaller for smaller in proved if smaller < size)].points)
            gap = A4Gap(factors, lower_bounds(k, factors, last_proved), None, a4)
            status = {
                "proved": gap.proved,
                "method": "a seeded local search",
                "a4_lower_bound": str(gap.lower_bound),
                "bound": strongest(gap.bounds).name,
            }
        complement = f"{sum(1 << point for point in best[size].points):x}"
        entry = {"runs": 1 << k, "factors": factors, "a4": str(a4), **status, "complement": complement}
        yield sealed(entry) if size in proved else entry


def improve_by_neighbours(space: Space, best: dict[int, Candidate], sizes: list[int]) -> None:
    """Let the best few sets of each size gain and lose points. Unlike the swaps, this sees the longer words too."""
    records = Records(space.k, max(sizes), WIDTH, even=True)
    for candidate in best.values():
        records.offer(space.design(candidate.points).columns)
    records.spread()
    for size in sizes:
        rival = Candidate.of(space, (column >> 1 for column in records.by_size[size][0].columns))
        if rival.pattern < best[size].pattern:
            best[size] = rival


def _add_good_sets(
    space: Space, best: dict[int, Candidate], sizes: list[int], starts: list[list[int]], resources: Resources
) -> None:
    groups, moves = EFFORT[space.k]
    search = partial(good_set, space, starts=starts, groups=groups, moves=moves)
    with open_pool(resources) as pool:
        for done, (size, candidate) in enumerate(pool.run(search, zip(sizes, sizes, strict=True)), 1):
            best[size] = candidate
            if resources.progress:
                resources.progress(f"{2 * space.size} runs", done, len(sizes))
    # An outstanding set improves its neighbours, so pass down the sizes and up again.
    for size, neighbour in [*((s, s + 1) for s in reversed(sizes[:-1])), *((s, s - 1) for s in sizes)]:
        points = best[neighbour].points
        best[size] = min(best[size], polish(space, points, size, moves // 10, size))
        if neighbour > size and best[neighbour].planes == 0:  # swaps see only planes, so choose by the longer words
            best[size] = min(best[size], *(Candidate.of(space, set(points) - {point}) for point in points))
