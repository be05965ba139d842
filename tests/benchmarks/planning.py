"""Processor time of planning: python tests/benchmarks/planning.py. Commands count the whole process."""

import json
import resource
import shlex
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from openpyxl import Workbook

import verify

AMONG_FOUR = '--clear "AB AC AD BC BD CD"'
KNOWN_ANSWERS = json.loads((Path(__file__).parents[1] / "planning" / "clear-requests.json").read_bytes())
COMMANDS = [
    "--runs 64 --factors 21",
    f"--runs 64 --factors 11 {AMONG_FOUR}",
    f"--runs 64 --factors 14 {AMONG_FOUR}",  # this one may compile
    f"--runs 64 --factors 16 {AMONG_FOUR}",
    "--runs 128 --factors 21 --blocks 16",
    "--runs 128 --factors 22 --most-clear",
    "--runs 128 --factors 22 --hard-to-change ABCDEF",
    f"--runs 128 --factors 22 --hard-to-change ABCD {AMONG_FOUR}",
    f"--runs 128 --factors 22 --blocks 16 {AMONG_FOUR}",
    *(f'--runs {wish["runs"]} --factors {wish["factors"]} --clear "{wish["clear"]}"' for wish in KNOWN_ANSWERS),
    "--runs 64 --factors 32 --fold best",
    "--runs 256 --factors 30 --blocks 16",
    '--runs 256 --factors 25 --clear "A* B* C*"',
    "--runs 4096 --factors 1000 --blocks 64",
    "--runs 1024 --factors 512 --out runs.xlsx",
]


def seconds(function, **arguments):
    started = time.process_time()
    function(**arguments)
    return time.process_time() - started


def slowest_blocks():
    sizes = [(n, 1 << p) for p in range(1, 6) for n in range(6, 65 - (1 << p))]
    factors, blocks = max(sizes, key=lambda size: seconds(verify.construct, runs=64, factors=size[0], blocks=size[1]))
    return f"--runs 64 --factors {factors} --blocks {blocks}"


def with_openpyxl(path, design):
    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet()
    for row in design.to_numpy().tolist():
        sheet.append(row)
    workbook.save(path)


def command_seconds(options, folder):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    arguments = [sys.executable, "-m", "verify", "construct", *shlex.split(options)]
    subprocess.run(arguments, cwd=folder, stdout=subprocess.DEVNULL, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for options in [slowest_blocks(), *COMMANDS]:
            print(f"{command_seconds(options, scratch):6.2f} s  construct {options[:90]}", flush=True)
        large = verify.construct(runs=1024, factors=512).design
        for writer in (verify.write_run_table, with_openpyxl):
            path = Path(scratch, f"{writer.__name__}.xlsx")
            print(f"{seconds(writer, path=path, design=large):6.2f} s  {writer.__name__}, 1,024 by 512")
