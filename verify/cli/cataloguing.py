"""The commands that build the catalogue and put it through the independent checker."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

from typer import Option

from verify.cli import options
from verify.errors import CheckError, InputError, LimitReached


def catalogue(
    out: Annotated[Path, Option(metavar="FILE", help="Where to write it.")],
    max_runs: Annotated[int, Option(metavar="N", help="Stop at this run size.")] = 1 << 20,
    keep: Annotated[
        bool, Option("--keep", help="Keep the shipped entries, and search only for what they lack.")
    ] = False,
    force: options.Force = False,
    workers: options.Workers = None,
    checkpoint: options.Checkpoint = None,
    as_json: options.Json = False,
) -> None:
    """Rebuild the catalogue of best designs."""
    from verify.best.catalogue import load
    from verify.best.rebuilding.whole import build_catalogue
    from verify.design import exponent_of
    from verify.files import require_free, write_text
    from verify.search.common.workers import Resources

    largest_k = exponent_of(max_runs, 8, 1 << 20)
    require_free(out, overwrite=force)
    with options.progress_bar() as progress:
        resources = Resources(workers, checkpoint=checkpoint, progress=progress)
        text = build_catalogue(resources, largest_k, load() if keep else None)
    write_text(out, text, overwrite=force)
    options.show({"format": 1, "file": str(out)}, as_json, lambda _: f"Wrote {out}.")


def recheck_catalogue(
    runs: Annotated[int | None, Option(metavar="N", help="Only this run size.")] = None,
    fewest: Annotated[int, Option("--min-factors", metavar="n", help="Only from this many factors.")] = 1,
    most: Annotated[int, Option("--max-factors", metavar="n", help="Only up to this many factors.")] = 2048,
    every: Annotated[bool, Option("--all", help="Also the entries not yet rechecked, which can take hours.")] = False,
    out: Annotated[
        Path | None, Option(metavar="FILE", help="Mark each confirmed entry here, and resume from it.")
    ] = None,
    force: Annotated[bool, Option("--force", help="Replace the output file if it is no such record.")] = False,
    workers: options.Workers = None,
    checkpoint: options.Checkpoint = None,
    time_limit: options.TimeLimit = None,
    as_json: options.Json = False,
) -> None:
    """Search the catalogue's proved entries again, and put each certificate through the independent checker."""
    from verify.best import rechecked
    from verify.certificates.marking import Record, confirm_entries
    from verify.design import exponent_of
    from verify.search.common.workers import Resources

    only_k = None if runs is None else exponent_of(runs, 2, 4096)
    chosen = _chosen(lambda k, factors: only_k in (None, k) and fewest <= factors <= most, every=every)
    record = Record(out, checkpoint, force=force)
    with options.progress_bar() as progress:
        resources = Resources(workers, checkpoint=checkpoint, seconds=time_limit, progress=progress)
        seconds = confirm_entries(chosen, record, _recheck, resources)
    lists = {
        "confirmed": list(seconds),
        "resumed": [size for size in chosen if size not in seconds],
        "not_rechecked": [s for s in rechecked.searched_sizes() if s not in chosen and not rechecked.is_rechecked(*s)],
    }
    answer = {name: [{"runs": 1 << k, "factors": factors} for k, factors in sizes] for name, sizes in lists.items()}
    times = [round(taken, 1) for taken in seconds.values()]
    options.show({"format": 1, **answer, "checker_seconds": times}, as_json, _rechecked_text)


def _chosen(is_wanted: Callable[[int, int], bool], *, every: bool) -> list[tuple[int, int]]:
    from verify.best import rechecked
    from verify.best.catalogue import CHANGED, entries

    for (k, factors), entry in entries():
        if entry["method"] == CHANGED and is_wanted(k, factors):
            name = f"the entry for {factors} factors in {1 << k} runs"
            raise CheckError(f"{name} was changed after its proof; `catalogue --keep` proves it again")
    chosen = [s for s in rechecked.searched_sizes() if is_wanted(*s) and (every or rechecked.is_rechecked(*s))]
    if not chosen:
        state = "proved" if every else "marked as rechecked; --all takes the other proved ones too"
        raise InputError(f"no such entry with at most N/2 factors is {state}")
    return chosen


def _recheck(path: Path, seconds: float | None, progress: Callable[[str, int, int], None] | None) -> dict[str, Any]:
    from verify import checker

    try:
        return checker.recheck(path, seconds, progress)
    except checker.OutOfTime as stop:
        raise LimitReached("the time limit was reached") from stop


def _rechecked_text(record: dict[str, Any]) -> str:
    lines = [f"Entries that the checker has now confirmed: {len(record['confirmed'])}"]
    if record["resumed"]:
        lines.append(
            f"Entries that an earlier run had marked, and that were not checked again: {len(record['resumed'])}"
        )
    return "\n".join([*lines, f"Proved entries that rest on the engine alone: {len(record['not_rechecked'])}"])
