"""Whole gluing searches at 256 runs under a raised ceiling: python tests/benchmarks/planted_sets.py [FACTORS ...].

Short tabu searches from random starts plant sets with a few planes more than the minimum. They share no code with the
gluing search, which must list the class of each and pass its double count. The status is 1 if one is lost.
"""

import argparse
import random
import sys
import tempfile
import time
from pathlib import Path

from verify.best import catalogue
from verify.search.common.canonical import canonical_forms
from verify.search.common.space import Space
from verify.search.common.workers import Resources
from verify.search.gluing.search import by_gluing
from verify.search.heuristics.complements import polish

SPACE = Space(8)
TRIES, MOVES = 1000, 300


def plant(size, least, extra):
    generator = random.Random(size)
    tried = (polish(SPACE, generator.sample(range(SPACE.size), size), size, MOVES, seed) for seed in range(TRIES))
    return [candidate for candidate in tried if least < candidate.planes <= least + extra]


def all_are_found(factors, extra, folder):
    size = SPACE.size - factors
    least = catalogue.best_complement(SPACE.k, size).complement.word_count(4)
    if not (planted := plant(size, least, extra)):
        sys.exit(f"no set for {factors} factors came within {extra} planes of the minimum; raise --extra")
    started = time.process_time()
    found = by_gluing(SPACE.design(max(planted).points).complement(), Resources(checkpoint=folder))
    wanted = set(map(bytes, canonical_forms(SPACE, SPACE.pack(each.points for each in planted)).forms))
    lost = wanted.difference(map(bytes, found.levels[-1]))
    print(
        f"{time.process_time() - started:6.1f} s  {factors} factors, ceiling raised from {least} to "
        f"{max(planted).planes}: {len(found.levels[-1])} classes; of {len(wanted)} planted, {len(lost)} are lost",
        flush=True,
    )
    return not lost


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("factors", type=int, nargs="*", default=[98, 93, 88])
    parser.add_argument("--extra", type=int, default=1, help="the most planes above the minimum")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        results = [all_are_found(factors, options.extra, Path(scratch)) for factors in options.factors]
    sys.exit(0 if all(results) else 1)
