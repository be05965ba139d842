"""From a path to the checker's answer, as JSON and as text."""

import textwrap
from collections import defaultdict
from pathlib import Path

from .certificates.kinds import check_certificates
from .common.facts import Facts, counted
from .common.fields import Record
from .common.rejection import Rejected
from .reports.manifest import MANIFEST
from .reports.page_verdicts import Verdict
from .reports.report_folder import Confirmation, check_report
from .reports.rules import PAPER


def answer_for(path: Path, workers: int) -> Record:
    """Check a certificate, a folder of certificates or a report. docs/checker.md lists the keys."""
    facts, report = Facts(), Confirmation()
    fault = None
    try:
        if not path.is_dir():
            check_certificates({path.name: path}, facts)
        elif certificates := loose_certificates(path):
            check_certificates(certificates, facts)
        else:
            check_report(path, facts, report, workers)
    except Rejected as rejection:
        fault = one_line(str(rejection))
    verdicts = report.confirmed
    return {
        "format": 1,
        "accepted": fault is None,
        "fault": fault,
        "confirmed": list(verdicts),
        "not_confirmed": [claim for claim in report.claims if claim not in verdicts],
        "claims": [{"id": claim, "verdict": v.printed, "correction": v.corrected} for claim, v in verdicts.items()],
        "absent": [claim for claim in PAPER if claim not in report.claims] if report.claims else [],
        "case_rows": report.case_rows,
        "certificates": facts.certificates,
        "shown": facts.shown,
        "conditional": facts.conditional,
        "unchecked": sorted(facts.unchecked),
    }


def loose_certificates(folder: Path) -> dict[str, Path]:
    """The certificates in a folder that is no report."""
    if (folder / MANIFEST).exists() or (folder / "report.json").exists():
        return {}
    return {path.name: path for path in sorted([*folder.glob("*.jsonl"), *folder.glob("*.gz")])}


def acceptance_text(answer: Record) -> str:
    """What was accepted, and then what is absent, conditional or not checked."""
    by_verdict = defaultdict(list)
    for claim in answer["claims"]:
        by_verdict[Verdict(claim["verdict"], claim["correction"])].append(claim["id"])
    sections = {
        "claims confirmed on their cases, by the report's verdict": [
            f"{verdict} ({len(claims)}): {', '.join(claims)}" for verdict, claims in by_verdict.items()
        ],
        "absent from this report, so neither confirmed nor refuted": [", ".join(answer["absent"])],
        "shown by the certificates": [finding["statement"] for finding in answer["shown"]],
        "conditional": answer["conditional"],
        "not checked here": answer["unchecked"],
    }
    lines = [headline(answer)]
    for title, items in sections.items():
        if any(items):
            lines += [f"{title}:", *map(bullet, items)]
    return "\n".join(lines)


def headline(answer: Record) -> str:
    parts = []
    if answer["absent"]:
        parts.append(f"a partial report, with {len(PAPER) - len(answer['absent'])} of the paper's {len(PAPER)} claims")
    elif answer["claims"]:
        parts.append(f"a report with all {len(PAPER)} of the paper's claims")
    if ours := sum(claim["id"] not in PAPER for claim in answer["claims"]):
        parts.append(counted(ours, "addition"))
    if answer["claims"]:
        parts.append(counted(answer["case_rows"], "case row") if answer["case_rows"] else "no case files")
    parts.append(counted(len(answer["certificates"]), "certificate"))
    return f"accepted{', in part on a condition' if answer['conditional'] else ''}: {'; '.join(parts)}"


def bullet(text: str) -> str:
    return textwrap.fill(one_line(text), 120, initial_indent="  - ", subsequent_indent="    ", break_on_hyphens=False)


def one_line(text: str) -> str:
    """The names that it quotes come from the input. None may move a terminal's cursor, and so write an answer."""
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in " ".join(text.split()))
