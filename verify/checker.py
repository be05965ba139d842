"""The independent checker: python checker.py [--json] PATH, for a report folder or certificates.

This file and the folder `checking` beside it are all of it, and they need nothing installed.
"""

import argparse
import json
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING or __package__:
    from .checking.acceptance import acceptance_text, answer_for
    from .checking.common.seals import read_sealed
else:  # run as a script, when nothing else of the package is loaded
    sys.path.insert(0, str(Path(__file__).resolve().parent))
    from checking.acceptance import acceptance_text, answer_for
    from checking.common.seals import read_sealed

__all__ = ["main", "read_sealed", "recheck"]

ACCEPTED, REJECTED, TROUBLE, INTERRUPTED, CLOSED_PIPE = 0, 1, 2, 130, 141


def recheck(path: Path) -> dict[str, Any]:
    """The object of `recheck --json`. A fault of the contents is part of it; a file that cannot be read raises."""
    return answer_for(path)


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(description="Check a report of ma-verify, or its certificates.")
    parser.add_argument("path", type=Path, help="a report folder, one certificate, or a folder of certificates")
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    options = parser.parse_args(arguments)
    try:
        answer = recheck(options.path)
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
    return status


if __name__ == "__main__":
    sys.exit(run_as_script())
