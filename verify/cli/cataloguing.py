"""The commands that build the catalogue and put it through the independent checker."""

from pathlib import Path
from typing import Annotated, Any

from typer import Option

from verify.cli import options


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
    out: Annotated[Path | None, Option(metavar="FILE", help="Write the record of all rechecked entries.")] = None,
    force: options.Force = False,
    workers: options.Workers = None,
    checkpoint: options.Checkpoint = None,
    as_json: options.Json = False,
) -> None:
    """Search the catalogue's proved entries again, and put each certificate through the independent checker."""
    from verify import checker
    from verify.best import rechecked
    from verify.certificates.entries import confirm_entries
    from verify.design import exponent_of
    from verify.errors import InputError
    from verify.files import require_free, write_text
    from verify.search.common.workers import Resources

    only_k = None if runs is None else exponent_of(runs, 2, 4096)
    require_free(out, overwrite=force)
    proved = rechecked.searched_sizes()
    marked = [size for size in proved if rechecked.is_rechecked(*size)]
    chosen = [(k, n) for k, n in (proved if every else marked) if only_k in (None, k) and fewest <= n <= most]
    if not chosen:
        state = "proved" if every else "marked as rechecked; --all takes the other proved ones too"
        raise InputError(f"no such entry with at most N/2 factors is {state}")
    seconds: list[float] = []

    def note(taken: float) -> None:
        seconds.append(round(taken, 1))
        if out:  # after each entry, so that a run of hours loses little if it is stopped
            text = rechecked.record_text({*marked, *chosen[: len(seconds)]})
            write_text(out, text, overwrite=force or len(seconds) > 1)

    with options.progress_bar() as progress:
        confirm_entries(chosen, checker.recheck, Resources(workers, checkpoint=checkpoint), progress, note)
    lists = {"confirmed": chosen, "not_rechecked": sorted(set(proved).difference(marked, chosen))}
    record = {name: [{"runs": 1 << k, "factors": factors} for k, factors in sizes] for name, sizes in lists.items()}
    options.show({"format": 1, **record, "checker_seconds": seconds}, as_json, _rechecked_text)


def _rechecked_text(record: dict[str, Any]) -> str:
    return (
        f"Entries that the checker has now confirmed: {len(record['confirmed'])}\n"
        f"Proved entries that rest on the engine alone: {len(record['not_rechecked'])}"
    )
