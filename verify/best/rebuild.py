"""Builds the catalogue. Every search is seeded, so each build gives the same file."""

import json
from collections.abc import Iterator, Mapping
from functools import partial
from operator import itemgetter
from typing import Any

from verify.best.below_range import WIDTH, Entry, Kept, entries_below_the_range
from verify.best.catalogue import MINIMUM_ABERRATION
from verify.best.lower_bounds import lower_bounds, strongest
from verify.best.scope import CATALOGUE_K, LARGEST_K, SMALLEST_K, factor_range, within_reach
from verify.best.standing import Standing
from verify.codes import bch
from verify.codes.sidon import algebraic_sidon_set, power_graph
from verify.design import Design, gf2
from verify.design.affine import points_of
from verify.search.general.records import Records
from verify.search.heuristic import Candidate, good_set, polish
from verify.search.minimum import find_minimum
from verify.search.space import Space
from verify.search.workers import Resources, open_pool

EFFORT = {8: (300, 20_000), 9: (300, 20_000), 10: (200, 10_000), 11: (60, 5_000), 12: (30, 2_000)}  # groups, moves
SIDON_KS = range(9, LARGEST_K + 1)
SIDON_SEARCH_KS = (10, 11, 12, 14, 16)
SIDON_TRIES, SIDON_MOVES = 60, 3_000
COUNTS = ("optimal_classes", "classes_kept")


def build_catalogue(resources: Resources, largest_k: int = LARGEST_K, earlier: Mapping[str, Any] | None = None) -> str:
    """The text of catalogue.json: one JSON object, with one entry on each line.

    What an `earlier` catalogue has is not searched for again, except among its neighbours in the paper's range. A
    design of it gives way only to a better one.
    """

    def kept(section: str, *keys: str) -> dict[Any, Entry]:
        return {itemgetter(*keys)(entry): entry for entry in (earlier or {}).get(section, ())}

    old_sets, old_codes = kept("sidon_sets", "runs"), kept("bch_codes", "runs")
    old_designs, old_below = kept("designs", "runs", "factors"), kept("below_the_range", "runs", "factors")
    top = min(largest_k, CATALOGUE_K)
    # Halving a Sidon set gives a design of resolution V, so the sets go one run size further than the designs.
    sets = {k: old_sets.get(1 << k) or _sidon_entry(k) for k in SIDON_KS if k <= max(largest_k, top + 1)}
    sidon = {k: Design(entry["columns"], 1 << k) for k, entry in sets.items()}
    sections = {
        "designs": [entry for k in range(SMALLEST_K, top + 1) for entry in _designs(k, sidon, old_designs, resources)],
        "sidon_sets": [entry for k, entry in sets.items() if k <= largest_k],
        "bch_codes": [old_codes.get(1 << k) or _code_entry(k) for k in range(bch.SMALLEST_K, largest_k + 1)],
        "below_the_range": list(entries_below_the_range(top, sidon, old_below, resources)),
    }
    lists = (f'"{name}": [\n' + ",\n".join(map(json.dumps, entries)) + "\n]" for name, entries in sections.items())
    return '{"format": 1,\n' + ",\n".join(lists) + "}\n"


def largest_sidon_set(k: int) -> tuple[Design, str]:
    """Start from a construction, and add a point for as long as a tabu search gets rid of the planes again."""
    best, method = algebraic_sidon_set(k)
    if k in SIDON_SEARCH_KS:
        # The record sets have most of their points in one hyperplane, so the starts come from half the run size.
        space = Space(k)
        starts = [points_of(algebraic_sidon_set(k - 1)[0]), points_of(power_graph((k - 1) // 2, 3))]
        while True:
            tries = (
                polish(space, s, best.factors + 1, SIDON_MOVES, seed) for seed in range(SIDON_TRIES) for s in starts
            )
            found = next((candidate for candidate in tries if candidate.planes == 0), None)
            if found is None:
                break
            best, method = space.design(found.points), "a tabu search for a Sidon set"
    return best.base_factors_first(), method


def _sidon_entry(k: int) -> Entry:
    design, method = largest_sidon_set(k)
    return {"runs": design.runs, "factors": design.factors, "method": method, "columns": design.columns}


def _code_entry(k: int) -> Entry:
    code = bch.theorem_3_code(k)
    cyclic = {"cyclic_length": code.cyclic_length, "generator": code.generator}
    return {"runs": code.design.runs, **cyclic, "derivation": code.derivation, "columns": code.design.columns}


def _designs(k: int, sidon_sets: Mapping[int, Design], kept: Kept, resources: Resources) -> Iterator[Entry]:
    space = Space(k)
    sizes = [space.size - factors for factors in reversed(factor_range(k))]
    old = {size: entry for size in sizes if (entry := kept.get((1 << k, space.size - size)))}
    best = {size: Candidate.of(space, gf2.bits(int(entry["complement"], 16))) for size, entry in old.items()}
    proved = {
        size: {key: old[size][key] for key in COUNTS} for size in old if old[size]["proved"] == MINIMUM_ABERRATION
    }
    for size in sizes:
        if size in proved or not within_reach(k, space.size - size):
            continue
        minimum = find_minimum(k, size, resources)
        if not minimum.stopped:
            proved[size] = {key: getattr(minimum, key) for key in COUNTS}
            if size not in best or minimum.pattern < space.design(best[size].points).wordlength_pattern():
                best[size] = Candidate.of(space, minimum.points)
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
            standing = Standing(factors, lower_bounds(k, factors, last_proved), None, a4)
            status = {
                "proved": standing.proved,
                "method": "a seeded local search",
                "a4_lower_bound": str(standing.lower_bound),
                "bound": strongest(standing.bounds).name,
            }
        complement = f"{sum(1 << point for point in best[size].points):x}"
        yield {"runs": 1 << k, "factors": factors, "a4": str(a4), **status, "complement": complement}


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
