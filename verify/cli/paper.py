"""The commands about statements and their proofs."""

import json
import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from verify.cli import options


def prove(
    claims: Annotated[list[str] | None, Argument(metavar="[CLAIM]...", help="Default: the whole paper.")] = None,
    max_k: options.MaxK = 6,
    out: Annotated[Path, Option(metavar="DIR", help="The report folder.")] = Path("report"),
    list_only: Annotated[bool, Option("--list", help="List the claims and stop.")] = False,
    with_cases: Annotated[bool, Option("--cases/--no-cases", help="Write every case to a file.")] = True,
    force: Annotated[bool, Option("--force", help="Keep no backup of changed files or of other claims.")] = False,
    formal: Annotated[bool, Option("--formal", help="Also have Coq check the claims' theorems.")] = False,
    workers: Annotated[int | None, Option(help="The number of cores to work on.  [default: every core]")] = None,
    as_json: options.Json = False,
) -> None:
    """Check the paper, or the named claims, and write the report."""
    from verify.claims import select
    from verify.cli.answers import verdicts

    if list_only:
        options.show(verdicts.claim_list(select(claims or ())), as_json, verdicts.claim_list_text)
        return
    from verify.audit import audit

    with options.progress_bar() as progress:
        report = audit(
            claims or (),
            max_k,
            out,
            with_cases=with_cases,
            force=force,
            formal=formal,
            workers=workers,
            progress=progress,
        )
    options.show(report, as_json, lambda _: verdicts.summary(report, out, formal))
    verdicts.require_settled(report)


def check(
    statement: Annotated[str, Argument(metavar="STATEMENT", help='For example "A(4) >= Ac(4)".')],
    where: Annotated[str | None, Option(metavar="CONDITION", help='For example "n > 5*N/16".')] = None,
    max_k: options.MaxK = 6,
    as_json: options.Json = False,
) -> None:
    """Prove or refute your own statement about even designs."""
    from verify import statements
    from verify.cli.answers import check as answer

    with options.progress_bar() as progress:
        record = answer.as_record(statements.check(statement, where, max_k, progress=progress))
    options.show(record, as_json, answer.as_text)
    raise Exit(int(record["verdict"] == "refuted"))


def recheck(
    path: Annotated[Path, Argument(metavar="PATH", help="A report folder, one certificate, or a folder of them.")],
    time_limit: options.TimeLimit = None,
    workers: Annotated[int | None, Option(help="Processes for the case files.  [default: every core]")] = None,
    as_json: options.Json = False,
) -> None:
    """Confirm a report or certificate with the independent checker."""
    from verify import checker

    given = {"--time-limit": time_limit, "--workers": workers}
    limits = [f"{name}={value}" for name, value in given.items() if value is not None]
    raise Exit(checker.main([*limits, *(["--json"] if as_json else []), "--", str(path)]))


def cases(
    claim: Annotated[str, Argument(metavar="CLAIM")],
    report: Annotated[Path, Option(metavar="DIR", help="The report folder.")] = Path("report"),
    k: Annotated[int | None, Option("--k", help="Only the cases with 2^k runs.")] = None,
    factors: options.OneSize = None,
    limit: Annotated[int | None, Option(min=0, help="Stop after this many cases.")] = None,
    as_json: options.Json = False,
) -> None:
    """Print a claim's cases as JSON Lines, one for each class."""
    from itertools import islice

    from verify.report.cases import read_cases

    found = islice(read_cases(report, claim, k, factors), limit and min(limit, sys.maxsize))
    if not as_json:
        for case in found:
            print(json.dumps(case))
        return
    print('{"format": 1, "cases": [', end="")  # written piece by piece: there may be millions
    for index, case in enumerate(found):
        print(", " if index else "", json.dumps(case), sep="", end="")
    print("]}")
