"""The commands that hand the paper's results to a researcher."""

from pathlib import Path
from typing import Annotated

from typer import Option

from verify.cli import options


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
