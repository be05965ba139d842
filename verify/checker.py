"""The independent checker: python checker.py [--json] [--time-limit SECONDS] [--workers N] PATH.

This file and the folder `checking` beside it are all of it, and they need nothing installed.
"""

import argparse
import json
import os
import shutil
import sys
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING or __package__:
    from .checking.acceptance import acceptance_text, answer_for
    from .checking.common.seals import read_sealed
    from .checking.common.watch import OutOfTime, Progress, watched
    from .checking.common.workers import cores
else:  # run as a script, when nothing else of the package is loaded
    sys.path.insert(0, str(Path(__file__).resolve().parent))
    from checking.acceptance import acceptance_text, answer_for
    from checking.common.seals import read_sealed
    from checking.common.watch import OutOfTime, Progress, watched
    from checking.common.workers import cores

__all__ = ["OutOfTime", "main", "read_sealed", "recheck"]

ACCEPTED, REJECTED, TROUBLE, INTERRUPTED, CLOSED_PIPE = 0, 1, 2, 130, 141


def recheck(
    path: Path, time_limit: float | None = None, progress: Progress | None = None, workers: int | None = None
) -> dict[str, Any]:
    """The object of `recheck --json`. A fault of the contents is part of it.

    A file that cannot be read raises `OSError`, and the end of the time `OutOfTime`.
    """
    with watched(time_limit, progress):
        return answer_for(path, workers or cores())


@contextmanager
def progress_line() -> Iterator[Progress | None]:
    """A function that rewrites one line on standard error; None where that is no terminal."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield None
        return
    started, width = time.monotonic(), shutil.get_terminal_size().columns - 1

    def show(task: str, done: int, total: int) -> None:
        line = f"{task}: {done:,} of {total:,} done, {time.monotonic() - started:.0f} s"
        print(f"\r{line[-width:]:{width}}", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        print(f"\r{'':{width}}\r", end="", file=sys.stderr, flush=True)


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(description="Check a report of ma-verify, or its certificates.")
    parser.add_argument("path", type=Path, help="a report folder, one certificate, or a folder of certificates")
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.add_argument("--time-limit", type=float, metavar="SECONDS", help="stop after about this long")
    parser.add_argument("--workers", type=int, metavar="N", help="processes for the case files; by default every core")
    options = parser.parse_args(arguments)
    for name, value in (("time limit", options.time_limit), ("workers", options.workers)):
        if value is not None and not value > 0:
            print(f"the {name} must be above 0, not {value}", file=sys.stderr)
            return TROUBLE
    try:
        with progress_line() as progress:
            answer = recheck(options.path, options.time_limit, progress, options.workers)
    except OutOfTime as stop:
        print(stop, file=sys.stderr)
        return TROUBLE
    except FileNotFoundError as error:
        print(f"there is no file or folder {error.filename}", file=sys.stderr)
        return TROUBLE
    except OSError as error:
        print(f"cannot read {error.filename or options.path}: {error.strerror}", file=sys.stderr)
        return TROUBLE
    if options.json:
        print(json.dumps(answer))
    elif answer["accepted"]:
        print(acceptance_text(answer))
    if not answer["accepted"]:
        print(f"rejected: {answer['fault']}", file=sys.stderr)
    return ACCEPTED if answer["accepted"] else REJECTED


def run_as_script() -> int:
    """Python ends with status 1 on an uncaught exception, and that status must only mean a rejection."""
    try:
        status = main(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python tries again as it exits
        if isinstance(error, BrokenPipeError):
            return CLOSED_PIPE
        print(f"cannot write the answer: {error.strerror}", file=sys.stderr)
        return TROUBLE
    except MemoryError:
        print("out of memory", file=sys.stderr)
        return TROUBLE
    except Exception:  # a fault of the checker or of numba, and not of the input
        traceback.print_exc()
        return TROUBLE
    return status


if __name__ == "__main__":
    sys.exit(run_as_script())
