"""The jobs of the command line that need a thin wrapper to be called from Python."""

import json
from collections.abc import Iterable
from fractions import Fraction
from os import PathLike
from pathlib import Path
from typing import Any

from verify import checker
from verify.arguments import type_checked
from verify.best.a4_gap import a4_gaps
from verify.best.construction import Construction
from verify.errors import InputError, LimitReached
from verify.search.common.workers import Resources


@type_checked
def prove(
    claims: str | Iterable[str] = (),
    *,
    max_k: int = 6,
    out: str | PathLike[str] = "report",
    force: bool = False,
    formal: bool = False,
    workers: int | None = None,
) -> dict[str, Any]:
    """Check the named claims, or the whole paper. Writes the report folder and returns its report.json.

    Unless `force` is set, what the new report would destroy goes into a backup, and a logged warning says where.
    With `formal`, Coq checks the claims' theorems too, and run.json records what it accepted.
    `workers` is the number of cores to work on, by default all; the report does not depend on it.
    """
    from verify.audit import audit

    names = [claims] if isinstance(claims, str) else claims
    record = audit(names, max_k, Path(out), force=force, formal=formal, workers=workers)
    as_stored: dict[str, Any] = json.loads(json.dumps(record))
    return as_stored


@type_checked
def recheck(
    path: str | PathLike[str], *, time_limit: float | None = None, workers: int | None = None
) -> dict[str, Any]:
    """Run the independent checker on a report folder or a certificate. Returns the object of `recheck --json`.

    If the seconds run out there is no answer, and it raises `InputError`.
    """
    resources = Resources(workers, seconds=time_limit)
    try:
        return checker.recheck(Path(path), resources.seconds, workers=resources.workers)
    except checker.OutOfTime as stop:
        raise LimitReached(str(stop)) from stop
    except FileNotFoundError as error:
        raise InputError(f"there is no file or folder {error.filename}") from error
    except OSError as error:
        raise InputError(f"cannot read {error.filename or path}: {error.strerror or error}") from error


@type_checked
def bounds(*, runs: int, factors: int) -> dict[str, Fraction]:
    """Every lower bound on A4, by name.

    >>> bounds(runs=64, factors=24)["theorem-5"]
    Fraction(11270, 31)
    """
    return {bound.name: Fraction(bound.value) for bound in a4_gaps(runs, factors)[0].bounds}


@type_checked
def count_classes(*, runs: int, factors: int | None = None, family: str = "even") -> dict[int, int]:
    """The number of isomorphism classes of even designs, for each number of factors or for one.

    The family "resolution-iv" has all designs of resolution IV or more, even or not.

    >>> count_classes(runs=16, factors=4)
    {4: 2}
    >>> count_classes(runs=16, factors=5, family="resolution-iv")
    {5: 2}
    """
    from verify.search.enumeration import classes_of

    counts: dict[int, int] = {}
    for classes in classes_of(family, runs, factors, Resources()):
        counts[classes.size] = counts.get(classes.size, 0) + len(classes.sets)
    return counts


@type_checked
def search_minimum(*, runs: int, factors: int, time_limit: float | None = None) -> Construction:
    """Find the minimum aberration design from scratch. If the seconds run out, the best so far, marked as not known."""
    from verify.best.from_scratch import search_any_size

    return search_any_size(runs, factors, Resources(seconds=time_limit))[0]
