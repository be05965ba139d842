"""Builds the catalogue. Every search is seeded, so each build gives the same file."""

import json
from collections.abc import Mapping
from operator import itemgetter
from typing import Any

from verify.best.catalogue import Entry
from verify.best.limits import CATALOGUE_K, LARGEST_K
from verify.best.rebuilding.below_range import entries_below_the_range
from verify.best.rebuilding.in_range import entries_in_the_range
from verify.codes import bch
from verify.codes.sidon import algebraic_sidon_set, power_graph
from verify.design import Design
from verify.design.affine import points_of
from verify.design.ranges import SMALLEST_K
from verify.search.common.space import Space
from verify.search.common.workers import Resources
from verify.search.heuristics.complements import polish

SIDON_KS = range(9, LARGEST_K + 1)
SIDON_SEARCH_KS = (10, 11, 12, 14, 16)
SIDON_TRIES, SIDON_MOVES = 60, 3_000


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
        "designs": [
            entry
            for k in range(SMALLEST_K, top + 1)
            for entry in entries_in_the_range(k, sidon, old_designs, resources)
        ],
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
    return {
        "runs": code.design.runs,
        "cyclic_length": code.cyclic_length,
        "generator": code.generator,
        "minimal_polynomials": code.minimal_polynomials,
        "derivation": code.derivation,
        "positions": code.positions,
        "columns": code.design.columns,
    }
