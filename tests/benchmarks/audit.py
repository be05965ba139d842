"""Wall time of the main job beside an earlier release: python tests/benchmarks/audit.py RELEASE [options].

RELEASE is a folder with that release, as from `git archive 1dd82ad | tar -x -C RELEASE`. The two take turns. The
first round fills the caches of bytecode and kernels. Memory is the largest sum over a command's processes.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

ROOT = Path(__file__).resolve().parents[2]
COMMANDS = {
    "prove": "prove --out whole",
    "corollary-2": "prove corollary-2 --out one",
    "recheck": "recheck whole",
    "k7": "prove --max-k 7 --out k7",
}


def resident(process):
    with suppress(psutil.Error):
        return sum(member.memory_info().rss for member in (process, *process.children(recursive=True)))
    return 0


def measure(tree, command, folder):
    """Wall seconds, processor seconds and megabytes."""
    folder.mkdir(parents=True, exist_ok=True)
    caches = {
        name: str(folder.parent / "caches") for name in ("NUMBA_CACHE_DIR", "PYTHONPYCACHEPREFIX", "XDG_CACHE_HOME")
    }
    environment = os.environ | caches | {"PYTHONPATH": str(tree), "PYTHONDONTWRITEBYTECODE": ""}
    arguments = [sys.executable, "-m", "verify", *command.split()]
    before, started, peak = os.times(), time.perf_counter(), 0
    process = psutil.Popen(arguments, cwd=folder, env=environment, stdout=subprocess.DEVNULL)
    while True:
        with suppress(psutil.TimeoutExpired):
            assert process.wait(0.1) == 0, command
            break
        peak = max(peak, resident(process))
    return time.perf_counter() - started, sum(os.times()[2:4]) - sum(before[2:4]), peak >> 20


def main(scratch):
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("release", type=Path)
    parser.add_argument("--only", nargs="+", choices=COMMANDS, default=["prove", "corollary-2", "recheck"])
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--folder", type=Path, default=scratch, help="keeps the caches and reports for another run")
    parser.add_argument("--alone", action="store_true", help="leave out the release")
    options = parser.parse_args()
    trees = {"now": ROOT} if options.alone else {"release": options.release.resolve(), "now": ROOT}
    for number in range(1, options.rounds + 1):
        for name in options.only:
            walls = []
            for label, tree in trees.items():
                wall, processor, megabytes = measure(tree, COMMANDS[name], options.folder.resolve() / label)
                walls.append(wall)
                figures = f"{wall:7.2f} s wall {processor:7.2f} s processor {megabytes:5} MB {wall / walls[0]:5.0%}"
                print(f"round {number} {name:12} {label:8} {figures}", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
