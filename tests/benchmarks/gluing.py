"""Processor time of the gluing search at 256 runs: python tests/benchmarks/gluing.py [--peer PROGRAM] [FACTORS ...].

The searches share one checkpoint folder, in which the halves are listed first. A peer is run as `PROGRAM m t`, for m
points and at most t planes, in a folder where cS.bin holds a 64-bit mask for each class of S points of AG(6, 2).
"""

import argparse
import os
import resource
import subprocess
import tempfile
import time
from itertools import islice
from pathlib import Path

from verify.search.common.growing import grow
from verify.search.common.space import Space
from verify.search.common.workers import Resources
from verify.search.gluing.cuts import cuts_of
from verify.search.gluing.search import by_gluing
from verify.search.heuristics.complements import good_even_design, good_set
from verify.search.levels.growth import Growth

SPACE = Space(8)


def peer_seconds(program, start, folder):
    arguments = [program.resolve(), str(len(start.points)), str(start.planes)]
    _, status, usage = os.wait4(subprocess.Popen(arguments, cwd=folder, stdout=subprocess.DEVNULL).pid, 0)
    assert status == 0
    return usage.ru_utime + usage.ru_stime


def measure(factor_counts, peer, folder):
    resources = Resources(workers=1, checkpoint=folder)
    starts = [good_set(SPACE, SPACE.size - factors, groups=0, moves=50_000) for factors in factor_counts]
    by_gluing(good_even_design(6, 21), resources)  # compiles the kernels
    largest = max(cuts_of(SPACE, len(start.points), start.planes)[-1].half_sizes[0] for start in starts)
    started = time.process_time()
    for size, level in enumerate(islice(grow(Growth(Space(7), 32), resources), largest + 1)):
        level.tofile(folder / f"c{size}.bin")
    print(f"{time.process_time() - started:7.1f} s  the halves of up to {largest} points", flush=True)
    for factors, start in zip(factor_counts, starts, strict=True):
        started = time.process_time()
        found = by_gluing(SPACE.design(start.points).complement(), resources)
        line = f"{time.process_time() - started:7.1f} s  {factors} factors, {found.optimal_classes} optimal classes"
        print(line + (f"; the peer takes {peer_seconds(peer, start, folder):.1f} s" if peer else ""), flush=True)
    print(f"peak memory {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024} MB")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("factors", type=int, nargs="*", default=range(93, 80, -1))
    parser.add_argument("--peer", type=Path)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        measure(options.factors, options.peer, Path(scratch))
