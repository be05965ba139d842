"""The long checks of the search by sections: python tests/benchmarks/section_checks.py [--checkpoint DIR] [CHECK ...].

lists    At 128 runs it finds exactly the listed classes: of the least A4 at every size, and under raised ceilings.
ascent   For 36 factors in 256 runs it gives the pattern and the number of classes that the ascent proved.
planted  At 256 runs, whole searches under a raised ceiling find designs that were planted without it.

The status is 1 if one fails.
"""

import argparse
import sys
import tempfile
from itertools import groupby
from pathlib import Path

import numpy as np

from verify.best.lookup import best_design
from verify.design import Design
from verify.search.common.canonical import canonical_forms
from verify.search.common.space import Space
from verify.search.common.workers import Resources
from verify.search.enumeration import classes_of
from verify.search.sections.job import designs_within
from verify.search.sections.search import by_sections
from verify.search.spectra import planes_of

CLASSES = 100  # the ceiling at 128 runs is raised until about so many are under it
# By at most this much, up to so many factors. In the paper's range the search meets each class very many times.
MOST_RAISED = {40: 60, 47: 0, 64: 2}
PLANTED = {38: 6, 47: 7, 62: 4, 68: 20, 77: 23}  # factors, and how far the ceiling is raised


def classes_among(k, designs):
    space = Space(k, affine=False)
    return set(map(bytes, canonical_forms(space, space.pack(design.columns for design in designs)).forms))


def found_within(k, factors, ceiling, resources):
    return {bytes(form) for finds in designs_within(k, factors, ceiling, resources) for form in finds}


def lists(resources):
    for factors, group in groupby(classes_of("resolution-iv", 128, None, resources), lambda classes: classes.size):
        counted = [(classes, planes_of(classes.space, classes.sets)) for classes in group]
        ranked = np.sort(np.concatenate([words for _, words in counted]))
        most = int(ranked[0]) + next(raised for size, raised in MOST_RAISED.items() if factors <= size)
        for ceiling in sorted({int(ranked[0]), min(most, int(ranked[:CLASSES][-1]))}) if factors else ():
            listed = [d for classes, words in counted for d in classes.space.designs(classes.sets[words <= ceiling])]
            is_same = found_within(7, factors, ceiling, resources) == classes_among(7, listed)
            yield is_same, f"128 runs, {factors} factors, A4 <= {ceiling}: {len(listed)} classes"


def ascent(resources):
    proved = best_design(8, 36)
    found = by_sections(proved.design, resources)
    results = {(each.design.wordlength_pattern(), each.optimal_classes) for each in (proved, found)}
    yield len(results) == 1, f"256 runs, 36 factors: {found.optimal_classes} optimal classes"


def neighbours(factors):
    """The best designs of this size and the next, less any column; the first with any other in its place."""
    for size in (factors, factors + 1):
        columns = set(best_design(8, size).design.columns)
        for rest in (columns - {column} for column in columns):
            free = set(range(1, 256)) - rest - {x ^ y for x in rest for y in rest}
            yield from [Design(rest, 256)] if size > factors else (Design(rest | {x}, 256) for x in free)


def planted(resources):
    for factors, raised in PLANTED.items():
        least = best_design(8, factors).design.word_count(4)
        wanted = classes_among(8, (d for d in neighbours(factors) if least < d.word_count(4) <= least + raised))
        found = found_within(8, factors, least + raised, resources)
        counts = f"{len(found)} classes; of {len(wanted)} planted, {len(wanted - found)} are lost"
        yield bool(wanted) and wanted <= found, f"256 runs, {factors} factors, A4 <= {least} + {raised}: {counts}"


if __name__ == "__main__":
    checks = {check.__name__: check for check in (lists, ascent, planted)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("checks", nargs="*", default=checks)
    parser.add_argument("--checkpoint", type=Path)
    options, failed = parser.parse_args(), False
    with tempfile.TemporaryDirectory() as scratch:
        for name in options.checks:
            for holds, line in checks[name](Resources(checkpoint=options.checkpoint or Path(scratch))):
                print("ok    " if holds else "FAILS ", line, flush=True)
                failed |= not holds
    sys.exit(failed)
