"""The commands that hand the paper's results to a researcher."""

import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from verify.cli import options


def formula(
    claim: Annotated[str, Argument(metavar="CLAIM", help="For example theorem-1; `prove --list` names them.")],
    settings: Annotated[list[str] | None, Option("--set", metavar="u=3", help="Fix a letter; may be repeated.")] = None,
    printed: Annotated[bool, Option("--printed", help="As the paper prints it, not as corrected.")] = False,
    latex: Annotated[bool, Option("--latex", help="As LaTeX.")] = False,
    as_json: options.Json = False,
) -> None:
    """Print a claim's formula, to paste or to pass to check."""
    from verify.cli.answers import formula as answer
    from verify.formulas import state

    record = answer.as_record(state(claim, answer.read_settings(settings or ()), printed=printed))
    options.show(record, as_json, lambda _: record["latex" if latex else "text"])
    if not as_json:
        sys.stdout.flush()
        print(answer.notes(record), file=sys.stderr)


def bch(
    runs: options.Runs,
    out: Annotated[Path | None, Option(metavar="FILE", help="The matrix for GUAVA (.g), as .csv, or .json.")] = None,
    force: options.Force = False,
    as_json: options.Json = False,
) -> None:
    """Theorem 3's BCH code and its designs, step by step."""
    from verify.best import theorem_3
    from verify.cli.answers import bch as answer
    from verify.files import write_text

    code, as_file = theorem_3.bch(runs=runs), answer.writer_for(out) if out else None
    record = answer.as_record(code)
    if out and as_file:
        write_text(out, as_file(record), overwrite=force)
    written = f"\nWrote {out}." if out else ""
    options.show(record, as_json, lambda _: answer.as_text(code) + written)
