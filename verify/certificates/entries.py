"""Certificates for the catalogue's proved entries. They are too large to ship, so each is made when it is wanted."""

import time
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from verify.best.lookup import best_design
from verify.certificates import sealed
from verify.design.ranges import in_range
from verify.errors import CheckError, LimitReached
from verify.search.common.method import Lines
from verify.search.common.workers import Progress, Resources
from verify.search.methods import method_for

Recheck = Callable[[Path, float | None, Progress | None], Mapping[str, Any]]
"""The checker, which takes a certificate, a time limit and where to show its progress."""


def confirm_entry(k: int, factors: int, recheck: Recheck, resources: Resources) -> float:
    """Raise unless the checker shows exactly what the entry says. Returns the processor time that the checker took."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "entry.jsonl")
        sealed.write(path, _while_there_is_time(entry_certificate(k, factors, resources), resources))
        started = time.process_time()
        answer = recheck(path, _seconds_left(resources), resources.progress)
        seconds = time.process_time() - started
    entry = f"the entry for {factors} factors in {1 << k} runs"
    if not answer["accepted"]:
        raise CheckError(f"the checker rejects {entry}: {answer['fault']}")
    if answer["conditional"] or not any(_is_the_entry(shown, k, factors) for shown in answer["shown"]):
        statements = "; ".join(shown["statement"] for shown in answer["shown"])
        raise CheckError(f"the checker does not confirm {entry}: it shows {statements}")
    return seconds


def entry_certificate(k: int, factors: int, resources: Resources) -> Lines:
    """For at most N/2 factors. The header has the catalogue's own design, whichever the search would choose."""
    design, method = best_design(k, factors).design, method_for(k, factors)
    found = method.run(design, resources)
    if found.stopped:
        raise LimitReached(found.stopped)
    return method.certificate(replace(found, design=design))


def _is_the_entry(shown: Mapping[str, Any], k: int, factors: int) -> bool:
    """The best even design, which is shown by its complement, is the best of all only in the paper's range."""
    best = best_design(k, factors)
    if (shown["runs"], shown["factors"], shown["optimal_classes"]) != (1 << k, factors, best.optimal_classes):
        return False
    if "complement" in shown:
        return in_range(k, factors) and set(shown["complement"]) == set(best.design.complement().columns)
    return set(shown["columns"]) == set(best.design.columns)


def _seconds_left(resources: Resources) -> float | None:
    if resources.seconds is None:
        return None
    left = resources.started + resources.seconds - time.monotonic()
    if left <= 0:
        raise LimitReached("the time limit was reached")
    return left


def _while_there_is_time(lines: Lines, resources: Resources) -> Lines:
    """Finding the maps of a certificate can take as long as its search."""
    for line in lines:
        _seconds_left(resources)
        yield line
