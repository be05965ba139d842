"""Wall time and peak memory of whole commands: python tests/benchmarks/commands.py [quick | long]."""

import os
import shlex
import subprocess
import sys
import tempfile
import time

GROUPS = {
    "quick": [
        "--help",
        "construct --runs 64 --factors 21",
        "construct --runs 256 --factors 128 --out 256.csv",
        "construct --runs 256 --factors 128 --out 256.xlsx",
        "construct --runs 1024 --factors 321",
        "construct --runs 1024 --factors 512 --out 1024.csv",
        "construct --runs 1024 --factors 492 --method bch",
        "construct --runs 2048 --factors 1024 --out 2048.csv",
        "construct --runs 4096 --factors 2048 --out 4096.csv",
        "construct --runs 1048576 --factors 523744",
        *(f"inspect {name}" for name in ("256.csv", "256.xlsx", "1024.csv", "2048.csv", "4096.csv")),
    ],
    "long": [
        "search --runs 64 --factors 24",  # compiles the kernels
        "enumerate --runs 128",
        *(f"search --runs 256 --factors {factors}" for factors in (100, 93)),
        *(f"search --runs 512 --factors {factors}" for factors in (229, 227)),
        *(f"search --runs 1024 --factors {factors}" for factors in (488, 483)),
    ],
}


def measure(command, folder):
    caches = {"NUMBA_CACHE_DIR": f"{folder}/kernels", "XDG_CACHE_HOME": f"{folder}/cache"}
    arguments = [sys.executable, "-m", "verify", *shlex.split(command)]
    started = time.perf_counter()
    process = subprocess.Popen(arguments, cwd=folder, env=os.environ | caches, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, command
    print(f"{time.perf_counter() - started:8.2f} s {usage.ru_maxrss // 1024:6} MB  {command}", flush=True)


if __name__ == "__main__":
    for group in sys.argv[1:] or ["quick"]:
        with tempfile.TemporaryDirectory() as scratch:
            for line in GROUPS[group]:
                measure(line, scratch)
