"""The main job: settle the claims in order, and hand the findings to the report."""

import time
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from pathlib import Path
from typing import Any

from verify.best.limits import ENUMERATION_K, require_max_k
from verify.claims import all_claims, claim_ids, select
from verify.proving import kernel, populations
from verify.proving.formal import theorems_of
from verify.proving.model import Claim
from verify.proving.verdict import DEFAULT_MAX_K, Ledger, Recorder, Results, unrecorded
from verify.report import cases, publish
from verify.report.folder import TOP_LEVEL, write_findings, write_run_file
from verify.report.records import report_record
from verify.search.common.workers import Progress


def audit(
    names: Iterable[str],
    max_k: int,
    folder: Path,
    *,
    with_cases: bool = True,
    force: bool = False,
    formal: bool = False,
    progress: Progress | None = None,
) -> dict[str, Any]:
    """The report takes the place of an earlier one only when it is whole."""
    require_max_k(max_k)
    claims = select(names)
    if formal:
        kernel.require_coq()
    with publish.staged_report(folder, TOP_LEVEL, force=force) as staging:
        accepted = _run_kernel(claims, progress) if formal else None
        if max_k == ENUMERATION_K:
            groups = populations.groups(progress)
            if with_cases:
                cases.write_classes(staging, max_k, groups)
        results, seconds = _settle_all(claims, max_k, staging if with_cases else None, progress)
        record = report_record(results, max_k)
        write_findings(replace(results, kernel_has_run=formal), record, staging)
        write_run_file(staging, seconds, accepted)
    return record


def _run_kernel(claims: Sequence[Claim], progress: Progress | None) -> dict[str, Any]:
    if progress:
        progress("Coq", 0, 1)
    return kernel.accepted([theorem for claim in claims for theorem in theorems_of(claim.id)])


def _settle_all(
    claims: Sequence[Claim], max_k: int, case_folder: Path | None, progress: Progress | None
) -> tuple[Results, dict[str, float]]:
    """A claim that is only used by those asked for is settled too, but stays out of the report."""
    known = all_claims()

    def reach(claim: Claim) -> int:
        return max_k if claim in claims else min(max_k, DEFAULT_MAX_K)

    def recorder(claim: Claim) -> AbstractContextManager[Recorder]:
        return cases.case_file(case_folder, claim.id) if case_folder and claim in claims else unrecorded(claim)

    ledger, seconds = Ledger(known, reach, recorder), {}
    # The whole paper includes the lemmas that only the bounds of other commands use.
    wanted = list(known.values()) if len(claims) == len(claim_ids()) else claims
    for done, claim in enumerate(wanted):
        if progress:
            progress(claim.id, done, len(wanted))
        started = time.perf_counter()
        ledger.settle(claim.id)
        seconds[claim.id] = round(time.perf_counter() - started, 2)
    settled = [ledger.results[name] for name in known if name in ledger.results]
    lemmas = [result for result in settled if result.claim.origin == "lemma"]
    return Results([result for result in settled if result.claim in claims], lemmas), seconds
