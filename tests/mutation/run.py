"""Make seeded one-token changes to the formulas and proofs, and see that `prove`, `recheck` or a tie stops each.

    python tests/mutation/run.py [--count 240] [--seed 2009] [--workers 2] [--only TEXT]

It needs fork. It exits 1 if a mutant survives that equivalent.json does not account for.
"""

import argparse
import dataclasses
import json
import multiprocessing
import os
import resource
import sys
from collections import Counter
from multiprocessing.connection import wait
from pathlib import Path

from mutants import all_mutants, sample
from trial import Baseline, outcome

EQUIVALENT = Path(__file__).with_name("equivalent.json")
MOST_SECONDS, MOST_BYTES = 180, 8 << 30


def child(mutant, baseline, pipe):
    resource.setrlimit(resource.RLIMIT_CPU, (MOST_SECONDS, MOST_SECONDS))
    resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
    pipe.send(outcome(mutant, baseline))


def outcomes(mutants, baseline, workers):
    context, waiting, running = multiprocessing.get_context("fork"), list(mutants), {}
    while waiting or running:
        while waiting and len(running) < workers:
            (ours, theirs), mutant = context.Pipe(duplex=False), waiting.pop(0)
            running[ours] = mutant, context.Process(target=child, args=(mutant, baseline, theirs))
            running[ours][1].start()
            theirs.close()
        for pipe in wait(list(running)):
            mutant, process = running.pop(pipe)
            try:
                yield mutant, *pipe.recv()
            except EOFError:
                yield mutant, "did not finish", ""
            process.join()


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--count", type=int, default=240)
    parser.add_argument("--seed", type=int, default=2009)
    parser.add_argument("--workers", type=int, default=os.cpu_count())
    parser.add_argument("--only", action="append", default=[], help="only the mutants whose name holds this text")
    options = parser.parse_args()
    chosen = sample(options.count, options.seed)
    chosen = [mutant for mutant in chosen if not options.only or any(text in mutant.name for text in options.only)]
    equivalent, baseline, counts = json.loads(EQUIVALENT.read_text(encoding="utf-8")), Baseline(), Counter()

    # If an unchanged file were stopped, every figure below would be empty.
    control = dataclasses.replace(chosen[0], new=chosen[0].old)
    if (found := next(outcomes([control], baseline, 1)))[1] != "survived":
        sys.exit(f"the unchanged product does not pass: {found[1]}: {found[2]}")

    for mutant, result, last_line in outcomes(chosen, baseline, options.workers):
        if result == "survived" and mutant.name in equivalent:
            result, last_line = "equivalent", equivalent[mutant.name]
        counts[result] += 1
        print(f"{result}\t{mutant.name}\t{last_line}", flush=True)
    tally = ", ".join(f"{count} {result}" for result, count in counts.most_common())
    print(f"{len(chosen)} of {len(list(all_mutants()))} possible changes: {tally}")
    sys.exit(int(counts["survived"] > 0))


if __name__ == "__main__":
    main()
