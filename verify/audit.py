"""The main job: settle the claims in order, and hand the findings to the report."""

import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from verify.best.limits import ENUMERATION_K, require_max_k
from verify.claims import all_claims, claim_ids, select
from verify.proving import kernel
from verify.proving.crew import Crew, Task, open_crew
from verify.proving.formal import theorems_of
from verify.proving.groups import Lists, listing
from verify.proving.model import Claim
from verify.proving.verdict import DEFAULT_MAX_K, Ledger, Result, Results, claim_of, examine, unrecorded
from verify.report import cases, publish
from verify.report.folder import TOP_LEVEL, certificate_writers, class_list_writers, write_findings, write_run_file
from verify.report.records import report_record
from verify.search.common.workers import Progress, Resources


def audit(
    names: Iterable[str],
    max_k: int,
    folder: Path,
    *,
    with_cases: bool = True,
    force: bool = False,
    formal: bool = False,
    workers: int | None = None,
    progress: Progress | None = None,
) -> dict[str, Any]:
    """The report takes the place of an earlier one only when it is whole."""
    require_max_k(max_k)
    resources, claims = Resources(workers, progress=progress), select(names)
    if formal:
        kernel.require_coq()
    with publish.staged_report(folder, TOP_LEVEL, force=force) as staging:
        accepted = _run_kernel(claims, resources.cores, progress) if formal else None
        # The lists at k = 7 are too large to have in every process. Making them is most of the work, and uses threads.
        processes = 1 if max_k == ENUMERATION_K else resources.cores
        with listing(Lists(resources)) as lists, open_crew(processes) as crew:
            results, seconds = _settle_all(claims, max_k, staging, with_cases, crew, progress)
            record = report_record(results, max_k)
            crew.add(*certificate_writers(results.claims, staging))
            write_findings(replace(results, kernel_has_run=formal), record, staging)
            crew.finish()
        for groups in lists.made if with_cases else ():
            cases.write_classes(staging, groups)
        write_run_file(staging, seconds, accepted)
    return record


def _run_kernel(claims: Sequence[Claim], cores: int, progress: Progress | None) -> dict[str, Any]:
    if progress:
        progress("Coq", 0, 1)
    return kernel.accepted([theorem for claim in claims for theorem in theorems_of(claim.id)], cores)


def _settle_all(
    claims: Sequence[Claim], max_k: int, staging: Path, with_cases: bool, crew: Crew, progress: Progress | None
) -> tuple[Results, dict[str, float]]:
    """A claim that is only used by those asked for is settled too, but stays out of the report."""
    known = all_claims()
    ledger, seconds = Ledger(known), {}
    # The whole paper includes the lemmas that only the bounds of other commands use.
    wanted = list(known) if len(claims) == len(claim_ids()) else [claim.id for claim in claims]
    asked, case_folder = set(ledger.results), staging if with_cases else None

    def new_tasks(names: Iterable[str]) -> Iterator[Task]:
        for name in names:
            if name in known and name not in asked:
                asked.add(name)
                reach = (max_k, case_folder) if known[name] in claims else (min(max_k, DEFAULT_MAX_K), None)
                yield partial(_examine, known[name], *reach)

    crew.add(*new_tasks(wanted), *class_list_writers(staging))
    for result, taken in filter(None, crew.results()):
        ledger.examined[result.claim.id], seconds[result.claim.id] = result, taken
        crew.add(*new_tasks(map(claim_of, result.sources)))
        if progress:
            progress(result.claim.id, len(seconds), len(asked))
    for name in wanted:
        ledger.settle(name)
    settled = [ledger.results[name] for name in known if name in ledger.results]
    lemmas = [result for result in settled if result.claim.origin == "lemma"]
    in_order = {name: seconds[name] for name in known if name in seconds}
    return Results([result for result in settled if result.claim in claims], lemmas), in_order


def _examine(claim: Claim, max_k: int, case_folder: Path | None) -> tuple[Result, float]:
    started = time.perf_counter()
    with cases.case_file(case_folder, claim.id) if case_folder else nullcontext(unrecorded) as record:
        result = examine(claim, max_k, record)
    return result, round(time.perf_counter() - started, 2)
