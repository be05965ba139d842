"""Certificates for the catalogue's proved entries. They are too large to ship, so each is made when it is wanted."""

import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from verify.best.lookup import best_design
from verify.certificates import sealed
from verify.errors import CheckError, LimitReached
from verify.search.common.method import Lines
from verify.search.common.workers import Progress, Resources
from verify.search.methods import method_for


def confirm_entries(
    sizes: Sequence[tuple[int, int]],
    recheck: Callable[[Path], Mapping[str, Any]],
    resources: Resources,
    progress: Progress | None,
    on_confirmed: Callable[[float], None] | None = None,
) -> None:
    """Hand the certificate of each (k, factors) to `recheck`, and raise unless it confirms the entry.

    `on_confirmed` is called after each entry, with the processor time that `recheck` took.
    """
    with TemporaryDirectory() as folder:
        path = Path(folder, "entry.jsonl")
        for done, (k, factors) in enumerate(sizes, 1):
            sealed.write(path, entry_certificate(k, factors, resources), overwrite=True)
            started = time.process_time()
            answer = recheck(path)
            seconds, entry = time.process_time() - started, f"the entry for {factors} factors in {1 << k} runs"
            if not answer["accepted"]:
                raise CheckError(f"the checker rejects {entry}: {answer['fault']}")
            shown = [(found["runs"], found["factors"], found["optimal_classes"]) for found in answer["shown"]]
            if answer["conditional"] or shown != [(1 << k, factors, best_design(k, factors).optimal_classes)]:
                raise CheckError(f"the checker does not confirm {entry}: it shows {shown}")
            if progress:
                progress("entries", done, len(sizes))
            if on_confirmed:
                on_confirmed(seconds)


def entry_certificate(k: int, factors: int, resources: Resources) -> Lines:
    """For at most N/2 factors. The header has the catalogue's own design, whichever the search would choose."""
    design, method = best_design(k, factors).design, method_for(k, factors)
    found = method.run(design, resources)
    if found.stopped:
        raise LimitReached(found.stopped)
    return method.certificate(replace(found, design=design))
