"""The command line. Commands import what they need when they run, so that --help stays quick."""

import gc
import io
import sys
from collections.abc import Sequence
from typing import Any

import typer
from typer.core import TyperGroup

from verify.cli import cataloguing, endings, experiments, paper, results, searches
from verify.errors import InputError
from verify.signals import unwind_on_termination
from verify.version import VERSION

FOR_MAINTAINERS = ("catalogue", "recheck-catalogue", "candidates")
RESUMING = ("enumerate", "search", "catalogue", "recheck-catalogue")


class Commands(TyperGroup):
    def format_commands(self, ctx: Any, formatter: Any) -> None:
        for title, for_maintainers in (("Commands", False), ("Commands for maintainers", True)):
            names = [name for name in self.commands if (name in FOR_MAINTAINERS) == for_maintainers]
            with formatter.section(title):
                formatter.write_dl([(name, self.commands[name].help) for name in names])


app = typer.Typer(
    cls=Commands,
    help="Check Chen and Cheng (2009) in exact arithmetic, and plan experiments with proved best designs.",
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (
    paper.prove,
    paper.check,
    paper.recheck,
    paper.cases,
    results.formula,
    results.bch,
    experiments.construct,
    experiments.inspect,
    experiments.bounds,
):
    # A statement may begin with a minus sign.
    app.command(context_settings={"ignore_unknown_options": command is paper.check})(command)
app.command("enumerate")(searches.enumerate_classes)
app.command()(searches.search)
app.command()(cataloguing.catalogue)
app.command("recheck-catalogue")(cataloguing.recheck_catalogue)
app.command()(experiments.candidates)


@app.callback(invoke_without_command=True)
def _top_level(
    context: typer.Context, version: bool = typer.Option(False, "--version", help="Print the version.")
) -> None:
    if version:
        print(f"ma-verify {VERSION}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        print(context.get_help())


def run(arguments: Sequence[str]) -> int:
    """Run a command and return its exit status. A failure is one line on standard error."""

    def job() -> None:
        # Not app(), which would give a closed pipe the status of a refutation and take any EOFError for an interrupt.
        group = typer.main.get_command(app)
        try:
            with group.make_context("ma-verify", list(arguments)) as context:
                group.invoke(context)
        except typer.TyperException as usage:
            from verify.formats.elsewhere import pointer_for

            unknown = [*arguments[:1], *filter(None, [getattr(usage, "option_name", None)])]
            if pointer := pointer_for(unknown):
                raise InputError(usage.format_message().rstrip(".?") + pointer) from usage
            raise

    return endings.status_of(job, resumes=any(name in RESUMING for name in arguments[:1]))


def main() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # started with the stream closed
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # factor names may not fit the terminal's encoding
    unwind_on_termination()
    status = run(sys.argv[1:])
    gc.freeze()  # else Python walks through every object of sympy and numba before it exits
    sys.exit(status)
