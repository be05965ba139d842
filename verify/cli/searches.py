"""The long-running commands."""

from pathlib import Path
from typing import Annotated

from typer import Option

from verify.cli import options
from verify.errors import InputError


def enumerate_classes(
    runs: options.Runs,
    factors: options.OneSize = None,
    family: Annotated[
        str, Option(metavar="NAME", help="even, or resolution-iv for all designs of resolution IV or more.")
    ] = "even",
    out: Annotated[Path | None, Option(metavar="FILE", help="Write one design of each class, as JSON Lines.")] = None,
    force: options.Force = False,
    workers: options.Workers = None,
    scheduler: options.Scheduler = None,
    checkpoint: options.Checkpoint = None,
    time_limit: options.TimeLimit = None,
    memory_limit: options.MemoryLimit = 8,
    as_json: options.Json = False,
) -> None:
    """Count the isomorphism classes of even designs, or of all designs of resolution IV."""
    from verify.cli.answers import class_counts
    from verify.files import require_free
    from verify.search.common.workers import Resources
    from verify.search.enumeration import classes_of

    require_free(out, overwrite=force)
    with options.progress_bar() as progress:
        resources = Resources(workers, scheduler, checkpoint, time_limit, memory_limit, progress)
        found = classes_of(family, runs, factors, resources)
    if out:
        class_counts.write_representatives(out, found, overwrite=force)
    options.show(class_counts.as_record(family, runs, found), as_json, class_counts.as_text)


def search(
    runs: options.Runs,
    factors: options.Factors,
    out: Annotated[Path | None, Option(metavar="FILE", help="Write the certificate; a name in .gz packs it.")] = None,
    force: options.Force = False,
    max_length: options.MaxLength = "10",
    workers: options.Workers = None,
    scheduler: options.Scheduler = None,
    checkpoint: options.Checkpoint = None,
    time_limit: options.TimeLimit = None,
    memory_limit: options.MemoryLimit = 8,
    as_json: options.Json = False,
) -> None:
    """Find the minimum aberration design from scratch, with proof."""
    from verify.best.from_scratch import search_any_size
    from verify.certificates import sealed
    from verify.cli.answers import design_summary
    from verify.files import require_free
    from verify.search.common.workers import Resources

    length = options.word_length(max_length, factors)
    require_free(out, overwrite=force)
    with options.progress_bar() as progress:
        resources = Resources(workers, scheduler, checkpoint, time_limit, memory_limit, progress)
        construction, searched = search_any_size(runs, factors, resources)
    if out and not searched.stopped:
        sealed.write(out, searched.certificate(), overwrite=force)
    options.show(design_summary.construction_record(construction, length), as_json, design_summary.search_text)
    if searched.stopped:
        raise InputError(f"not proved: {searched.stopped}")
