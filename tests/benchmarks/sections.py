"""Processor time of the search by sections: python tests/benchmarks/sections.py [--peer PROGRAM] [FACTORS ...].

The searches share one checkpoint folder, in which the sections are listed first. A peer is run in a folder of its own:
once as `PROGRAM SHARDS`, untimed, on the checkpoints of `enumerate --runs 128`, and then as `PROGRAM n t`, for n
factors and at most t words of length 4.
"""

import argparse
import os
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import verify
from verify.search.common.workers import Resources
from verify.search.sections.search import FACTORS, by_sections


def best(factors):
    return verify.construct(runs=256, factors=factors).design


def seconds_of(command, folder):
    _, status, usage = os.wait4(subprocess.Popen(list(map(str, command)), cwd=folder, stdout=subprocess.DEVNULL).pid, 0)
    assert status == 0
    return usage.ru_utime + usage.ru_stime


def measure(factor_counts, peer, folder):
    if peer:
        seconds_of([sys.executable, "-m", "verify", "enumerate", "--runs", 128, "--checkpoint", "shards"], folder)
        seconds_of([peer, "shards"], folder)
    resources = Resources(workers=1, checkpoint=folder / "ours")
    started = time.process_time()
    by_sections(verify.construct(runs=256, factors=80).design, resources)
    print(f"{time.process_time() - started:7.1f} s  the lists of sections, with the search for 80 factors", flush=True)
    for factors in factor_counts:
        start = best(factors)
        before = time.process_time()
        found = by_sections(start, resources)
        line = f"{time.process_time() - before:7.1f} s  {factors} factors, A4 = {start.word_count(4)}"
        line += f", {found.classes_kept} classes, {found.optimal_classes} optimal"
        if peer:
            line += f"; the peer takes {seconds_of([peer, factors, start.word_count(4)], folder):.1f} s"
        print(line, flush=True)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    print(f"{time.process_time() - started:7.1f} s  in all, with a peak of {megabytes} MB")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("factors", type=int, nargs="*", default=FACTORS)
    parser.add_argument("--peer", type=lambda name: Path(name).resolve())
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        measure(options.factors, options.peer, Path(scratch))
