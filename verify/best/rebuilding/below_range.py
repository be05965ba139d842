"""Builds the catalogue's entries with at most 5N/16 factors: good designs for all, and proofs for the smallest."""

from collections.abc import Iterator, Mapping

from verify.best.catalogue import Entry, is_proved, pack_columns, sealed, unpack_columns
from verify.design import Design
from verify.design.ranges import below_range
from verify.search.common.workers import Resources
from verify.search.heuristics.designs import explore, halved, lifted
from verify.search.heuristics.records import Records
from verify.search.methods import method_for

Kept = Mapping[tuple[int, int], Entry]
"""Entries of an earlier catalogue, by runs and factors."""

SMALLEST_K = 4  # with fewer runs no size lies below the range
WIDTH = 200  # how many designs of a small size are kept in play
HEURISTIC = "seeded searches over doubles, codes and symmetric designs"


def entries_below_the_range(
    largest_k: int, sidon_sets: Mapping[int, Design], kept: Kept, resources: Resources
) -> Iterator[Entry]:
    starts: list[list[int]] = []
    for k in range(SMALLEST_K, largest_k + 1):
        records = Records(k, below_range(k)[-1], WIDTH)
        old = {factors: kept[1 << k, factors] for factors in below_range(k) if (1 << k, factors) in kept}
        for entry in old.values():
            records.offer(unpack_columns(entry["columns"]))
        if len(old) < len(below_range(k)):
            explore(records, [*starts, *_codes(k, sidon_sets)], resources.progress)
        entries = [_entry(records, factors, old.get(factors), resources) for factors in below_range(k)]
        starts = [columns for entry in entries for columns in lifted(unpack_columns(entry["columns"]), k)]
        yield from entries


def _codes(k: int, sidon_sets: Mapping[int, Design]) -> Iterator[list[int]]:
    """Large designs of resolution VI and V."""
    if k in sidon_sets:
        yield list(sidon_sets[k].columns)
    if larger := sidon_sets.get(k + 1):
        yield from (halved(larger.columns, branch) for branch in larger.columns)


def _entry(records: Records, factors: int, old: Entry | None, resources: Resources) -> Entry:
    if old and is_proved(old):
        return old
    design = Design(records.by_size[factors][0].columns, 1 << records.k)
    status: Entry = {"method": HEURISTIC}
    method = method_for(records.k, factors)
    if method.ends_soon(records.k, factors) and not (least := method.run(design, resources)).stopped:
        counts = {"optimal_classes": least.optimal_classes, "classes_kept": least.classes_kept}
        status = {"method": "a complete search", **counts}
        if least.design.wordlength_pattern() < design.wordlength_pattern():
            design = least.design
    entry = {"runs": design.runs, "factors": factors, **status, "columns": pack_columns(design.columns)}
    return sealed(entry) if is_proved(entry) else entry
