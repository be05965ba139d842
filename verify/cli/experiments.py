"""The commands for the experimenter."""

import json
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from verify.cli import options
from verify.errors import InputError

InFull = Annotated[bool, Option("--full", help="Add the proofs and the longer aliases, and shorten no list.")]
Plot = Annotated[Path | None, Option(metavar="FILE.svg", help="Draw which interactions are clear, aliased or lost.")]
NOT_RANDOMISED = "The table is in standard order, not randomised. Add --seed with any number to shuffle it."
Lists = list[str] | None  # each doubt names an option of its own, so repeated options add up


def construct(
    factors: Annotated[int | None, Option(metavar="n", help="The number of factors.")] = None,
    runs: Annotated[int | None, Option(metavar="N", help="Default: the fewest that allow the resolution.")] = None,
    resolution: Annotated[str | None, Option(metavar="R", help="At least this: 5 or V. Without --runs, IV.")] = None,
    blocks: Annotated[int | None, Option(metavar="B", help="A power of two, or that times --replicates.")] = None,
    clear: Annotated[str | None, Option(metavar="TEXT", help='Interactions to keep clear: "AB AC D*".')] = None,
    most_clear: Annotated[bool, Option("--most-clear", help="The most clear interactions, at resolution IV.")] = False,
    hard_to_change: Annotated[
        str | None, Option(metavar="TEXT", help='A split plot, with these factors constant in each whole plot: "A B".')
    ] = None,
    whole_plots: Annotated[
        int | None, Option(metavar="W", help="A power of two. Default: one for each setting of those, up to N/2.")
    ] = None,
    generators: Annotated[str | None, Option(metavar="TEXT", help='Your own design: "E=ABC F=ABD".')] = None,
    fold: Annotated[str | None, Option(metavar="all|best|TEXT", help='Add a fold-over on these: "A C".')] = None,
    center_points: Annotated[
        int, Option("--center-points", "--centre-points", metavar="C", help="Centre points in each block or plot.")
    ] = 0,
    replicates: Annotated[int, Option(metavar="R", help="How often each run is made, within its block.")] = 1,
    block_replicates: Annotated[
        bool, Option("--block-replicates", help="Give each replicate blocks of its own: one, or as many as --blocks.")
    ] = False,
    method: Annotated[str, Option(metavar="auto|bch", help="The best known design, or Theorem 3's.")] = "auto",
    out: Annotated[Path | None, Option(metavar="FILE", help="A run table (.csv, .tsv, .xlsx), .json or .txt.")] = None,
    names: Annotated[str | None, Option(help='Factor names: "temp,time,...".')] = None,
    levels: Annotated[str | None, Option(help='"low,high" for all factors, or one pair for each.')] = None,
    factor_file: Annotated[Path | None, Option(metavar="FILE", help="A table of name, low, high.")] = None,
    encoding: Annotated[str | None, Option(help="The encoding of the factor file.")] = None,
    seed: Annotated[int | None, Option(help="Shuffle the plots and runs, within blocks, by this seed.")] = None,
    plot: Plot = None,
    time_limit: Annotated[
        float | None, Option(metavar="SECONDS", help="Search for this long where the best is not proved sooner.")
    ] = None,
    force: options.Force = False,
    in_full: InFull = False,
    max_length: options.MaxLength = "10",
    as_json: options.Json = False,
) -> None:
    """Plan an experiment with the best design, and say what is proved of it."""
    from dataclasses import replace

    from verify import formats
    from verify.cli.answers import design_record, design_summary
    from verify.files import require_writable, write_text
    from verify.formats.writing import picture, run_table
    from verify.formats.writing.factors import refuse_more_levels
    from verify.planning import plan as planning

    options.word_length(max_length, factors or 0)  # refuse before the work
    refuse_more_levels(levels or "")
    if plot:
        picture.check_plot(plot, factors or 0)
    table = out if out and out.suffix.lower() not in (".json", ".txt") else None
    if table:
        formats.check_run_table_size(table, max(runs or 0, 1), max(factors or 0, 1))
    elif seed is not None or levels:
        raise InputError("--seed and --levels apply to a run table; add --out with a .csv, .tsv or .xlsx file")
    named = None
    if (names, factor_file) != (None, None):
        named = formats.read_factors(factors, names, levels, factor_file, formats.TableOptions(encoding=encoding))

    with options.progress_bar(at_once=False) as progress:
        plan = planning.construct(
            factors=factors,
            runs=runs,
            method=method,
            resolution=resolution,
            blocks=blocks,
            clear=clear,
            most_clear=most_clear,
            hard_to_change=hard_to_change,
            whole_plots=whole_plots,
            generators=generators,
            fold=fold,
            center_points=center_points,
            replicates=replicates,
            block_replicates=block_replicates,
            names=[factor.name for factor in named] if named else None,
            time_limit=time_limit,
            progress=progress,
        )
    if levels is not None and not named:
        unnamed = formats.read_factors(plan.design.factors, None, levels)
        named = tuple(replace(factor, name=name) for factor, name in zip(unnamed, plan.names, strict=True))
    is_open = {runs, resolution, blocks, clear, generators, fold, plan.search} == {None} and method == "auto"
    record = design_record.plan_record(plan, options.word_length(max_length, plan.design.factors), is_open)
    if "calls_leave_out" in record:
        has_own_levels = any((factor.low, factor.high) != ("-1", "1") for factor in named or ())
        extras = {"the levels": has_own_levels, "the random order": seed is not None}
        record["calls_leave_out"] += [extra for extra, is_there in extras.items() if is_there]
    if plot:
        svg = plan.to_svg()
        require_writable(plot, svg, overwrite=force)  # so that a refusal writes neither file
    if table:
        record["warnings"] += run_table.write_table(table, plan, named, seed, force)
        record["warnings"] += [NOT_RANDOMISED] if seed is None else []
    elif out:
        text = json.dumps(record) if out.suffix.lower() == ".json" else design_summary.as_text(record, in_full=True)
        write_text(out, text + "\n", overwrite=force)
    if plot:
        write_text(plot, svg, overwrite=force)
    options.show(record, as_json, lambda _: design_summary.as_text(record, in_full=in_full) + _written(out, plot))


def inspect(
    file: Annotated[Path | None, Argument(metavar="[FILE]", help="A run table, or a file of generators.")] = None,
    generators: Annotated[str | None, Option(metavar="TEXT", help='"E=ABC F=ABD", or a defining relation.')] = None,
    columns: Annotated[str | None, Option(metavar="TEXT", help='Yates column numbers: "1 2 4 7".')] = None,
    runs: Annotated[int | None, Option(metavar="N", help="The runs, where the text leaves them open.")] = None,
    use_columns: Annotated[Lists, Option(metavar="LIST", help="Only these columns are factors.")] = None,
    ignore_columns: Annotated[Lists, Option(metavar="LIST", help="These columns are no factors.")] = None,
    ignore_rows: Annotated[Lists, Option(metavar="LIST", help="These rows of the file are no runs.")] = None,
    block_columns: Annotated[Lists, Option(metavar="LIST", help="These columns say which block a run is in.")] = None,
    header_row: Annotated[int | None, Option(help="The row of names; 0 if there is none.")] = None,
    sheet: Annotated[str | None, Option(help="The sheet of a workbook.")] = None,
    encoding: Annotated[str | None, Option(help="The encoding of a text file.")] = None,
    separator: Annotated[str | None, Option(help="What separates the cells.")] = None,
    plot: Plot = None,
    force: options.Force = False,
    in_full: InFull = False,
    max_length: options.MaxLength = "10",
    as_json: options.Json = False,
) -> None:
    """Analyse your own design, and compare it with the best."""
    from verify.cli.answers import design_record, design_summary
    from verify.formats import TableOptions
    from verify.planning.inspection import inspect

    table_options = TableOptions(
        use_columns or (),
        ignore_columns or (),
        ignore_rows or (),
        header_row,
        sheet,
        encoding,
        separator,
        block_columns or (),
    )
    inspection = inspect(
        file, generators=generators, columns=columns, runs=runs, options=table_options, plot=plot, force=force
    )
    record = design_record.inspection_record(inspection, options.word_length(max_length, inspection.design.factors))
    options.show(record, as_json, lambda _: design_summary.as_text(record, in_full=in_full) + _written(plot))


def _written(*files: Path | None) -> str:
    names = [str(file) for file in files if file]
    return f"\n\nWrote {' and '.join(names)}." if names else ""


def bounds(
    runs: options.Runs,
    factors: options.OneSize = None,
    out: Annotated[Path | None, Option(metavar="FILE", help="Write the bounds as a certificate.")] = None,
    force: options.Force = False,
    as_json: options.Json = False,
) -> None:
    """Show every lower bound on A4 beside the best design."""
    from verify.certificates import kinds, sealed
    from verify.cli.answers import bound_table

    record = bound_table.as_record(runs, factors)
    if out:
        sealed.write(out, kinds.bounds(record), overwrite=force)
    options.show(record, as_json, bound_table.as_text)


def candidates(
    out: Annotated[Path, Option(metavar="FILE", help="Where to write it.")],
    runs: Annotated[int, Option(metavar="64|128", help="The lists up to 64 runs, or that of 128 runs.")] = 64,
    force: options.Force = False,
    as_json: options.Json = False,
) -> None:
    """Rebuild a list of the classes from which plans are chosen."""
    from verify.files import atomic_write, require_free
    from verify.planning import listing
    from verify.planning.candidates import LISTED_K
    from verify.search.common.workers import Resources

    if runs not in (64, 128):
        raise InputError(f"--runs must be 64 or 128, not {runs}")
    if runs == 128:
        require_free(out, overwrite=force)
    with options.progress_bar() as progress:
        contents = (
            listing.large_list(LISTED_K, Resources(progress=progress))
            if runs == 128
            else listing.small_lists().encode()
        )
    with atomic_write(out, overwrite=force) as stream:
        stream.write(contents)
    options.show({"format": 1, "file": str(out)}, as_json, lambda _: f"Wrote {out}.")
