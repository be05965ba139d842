"""The files of a report folder."""

import json
import platform
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any

from verify.certificates import kinds, sealed
from verify.proving.crew import Task
from verify.proving.verdict import Result, Results
from verify.report import links, markup, overview, pages, publish
from verify.report.correction import correction_page, has_correction
from verify.report.errata import errata_page
from verify.report.web import report_html
from verify.search.common.method import Lines
from verify.search.covers import Family
from verify.search.levels.search import LEVELS
from verify.version import VERSION

TOP_LEVEL = ("report.json", "report.html", "README.md", "errata.md", "errata.tex", publish.MANIFEST, publish.RUN_FILE)
CLASS_LISTS = {Family.EVEN: range(3, 7), Family.RESOLUTION_IV: range(3, 7), Family.RESOLUTION_III: range(2, 6)}


def write_findings(results: Results, record: dict[str, Any], staging: Path) -> None:
    _write(staging / "report.json", json.dumps(record, indent=1) + "\n")
    _write_pages(results, staging)


def write_run_file(staging: Path, seconds: dict[str, float], formal: dict[str, Any] | None) -> None:
    versions = {
        "python": platform.python_version(),
        "ma-verify": VERSION,
        **{name: version(name) for name in ("sympy", "galois", "numpy", "numba", "networkx")},
    }
    record = {"format": 1, "versions": versions, "seconds": seconds, "formal": formal}
    _write(staging / publish.RUN_FILE, json.dumps(record, indent=1) + "\n")


def _write_pages(results: Results, staging: Path) -> None:
    from_top, from_claims = links.in_markdown(results, ""), links.in_markdown(results, "../")
    notation: list[markup.Part] = [markup.Heading(2, "Notation"), pages.NOTATION]
    for result in results.claims:
        page = [*pages.claim_page(result, results.kernel_has_run), *notation]
        _write(staging / "claims" / f"{result.claim.id}.md", markup.markdown(page, from_claims))
    if results.lemmas:
        _write(staging / "claims" / "lemmas.md", markup.markdown([*pages.lemmas_page(results), *notation], from_claims))
    _write(staging / "README.md", markup.markdown(overview.index_page(results, has_correction(results)), from_top))
    if has_correction(results):
        correction = correction_page()
        _write(staging / "correction.md", markup.markdown(correction, from_top))
        _write(staging / "correction.tex", markup.latex(correction, markup.JOURNAL_LAYOUT))
    errata = errata_page(results)
    _write(staging / "errata.md", markup.markdown(errata, from_top))
    _write(staging / "errata.tex", markup.latex(errata))
    if tables := overview.tables_page(results):
        _write(staging / "tables.tex", markup.latex(tables))
    _write(staging / "report.html", report_html(results))


def class_list_writers(staging: Path) -> Iterator[Task]:
    for family, ks in CLASS_LISTS.items():
        for k in ks:
            yield _writer(staging, f"classes-{family}-k{k}", kinds.classes, family, k)


def certificate_writers(results: Sequence[Result], staging: Path) -> Iterator[Task]:
    searches = {(m.design.k, m.growth.target): m for result in results for m in result.finding.searches}
    for (k, size), minimum in searches.items():
        yield _writer(staging, f"search-k{k}-m{size}", LEVELS.certificate, minimum)
    for result in results:
        if result.finding.codes:
            yield _writer(staging, f"codes-{result.claim.id}", kinds.codes, result.finding.codes)


def _writer(staging: Path, name: str, lines: Callable[..., Lines], *arguments: object) -> Task:
    return partial(_seal, staging / "certificates" / f"{name}.jsonl", partial(lines, *arguments))


def _seal(path: Path, lines: Callable[[], Lines]) -> None:
    sealed.write(path, lines())


def _write(path: Path, text: str) -> None:
    path.write_bytes(text.encode())
