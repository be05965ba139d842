"""The pages of a report must give the verdicts of report.json, for its claims and lemmas and no others."""

import re
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ..common.rejection import Rejected, require, within

NOT_A_CLAIM = "lemmas"
LEMMA_PAGE = f"claims/{NOT_A_CLAIM}.md"
WORD = "(proved|verified|refuted|unsettled)"
VERDICT_TEXT = re.compile(rf"{WORD}(?: as printed \(.*?\); the correction is {WORD})?(?:\.|$)")
VERDICT_LINE = re.compile(r"^Verdict: (.*)$", re.MULTILINE)
INDEX_ROW = re.compile(rf"^\| \[(.*?)\]\(claims/(.*?)\.md\) \| .*? \| ({WORD}\b.*?) \|", re.MULTILINE)
HTML_SECTION = re.compile(r'<section id="([^"]*)"[^>]*>(.*?)</section>', re.DOTALL)
HTML_VERDICT = re.compile(r"<p[^>]*>Verdict: (.*?)</p>", re.DOTALL)
HTML_BADGE = re.compile(rf'<span class="badge {WORD}">([^<]*)</span><a href="#(.*?)">')

LEMMA_HEADING = re.compile(r"^## (.*)$", re.MULTILINE)
HTML_LEMMA = re.compile(r'<div id="([^"]*)">')
LEMMA_VERDICT = re.compile(rf"This lemma is {WORD}")


class Verdict(NamedTuple):
    printed: str
    corrected: str | None

    def __str__(self) -> str:
        return f"{self.printed}; the correction is {self.corrected}" if self.corrected else self.printed


def check_pages(
    folder: Path, names: Collection[str], verdicts: Mapping[str, Verdict], lemmas: Mapping[str, str]
) -> None:
    """`names` are the files of the manifest."""

    def read(name: str) -> str:
        require(name in names, "it is not in the manifest")
        return (folder / name).read_text(encoding="utf-8")

    with within("claims/"):
        require_same_claims([Path(name).stem for name in names if name.startswith("claims/")], verdicts)
    for claim, verdict in verdicts.items():
        with within(f"claims/{claim}.md"):
            check_page(VERDICT_LINE.findall(read(f"claims/{claim}.md")), verdict)
    with within("README.md"):
        check_index(read("README.md"), verdicts)
    with within("report.html"):
        check_html(read("report.html"), verdicts)
        check_lemmas(dict(HTML_SECTION.findall(read("report.html"))).get(NOT_A_CLAIM, ""), HTML_LEMMA, lemmas)
    with within(LEMMA_PAGE):
        check_lemmas(read(LEMMA_PAGE) if lemmas or LEMMA_PAGE in names else "", LEMMA_HEADING, lemmas)
    for name in ("errata.md", "errata.tex"):
        with within(name):
            check_errata(read(name), verdicts)


def require_same_claims(shown: Collection[str], verdicts: Mapping[str, Verdict]) -> None:
    """The claims that a page shows must be those of report.json."""
    for claim in sorted(set(shown) - {NOT_A_CLAIM, *verdicts}):
        raise Rejected(f"it has {claim}, which is not in report.json")
    for claim in sorted(set(verdicts) - set(shown)):
        raise Rejected(f"it lacks the verdict of {claim}")


def require_verdict(text: str, verdict: Verdict) -> None:
    """The text must give this verdict. What it says in brackets is free."""
    match = VERDICT_TEXT.match(text)
    require(match and match.groups() == verdict, f'it says "{text:.100}" where report.json says "{verdict}"')


def check_page(texts: Sequence[str], verdict: Verdict) -> None:
    """The first verdict on a claim's page is its own, and any other is that of its correction."""
    require(texts, "it gives no verdict")
    require_verdict(texts[0], verdict)
    for text in texts[1:]:
        require_verdict(text, Verdict(verdict.corrected or verdict.printed, None))


def check_lemmas(text: str, heading: re.Pattern[str], lemmas: Mapping[str, str]) -> None:
    """Under the heading of each lemma stands its verdict, and no verdict stands anywhere else."""
    parts = ["the opening", *heading.split(text)]
    sections = zip(parts[0::2], parts[1::2], strict=True)
    given = {(name, verdict) for name, body in sections for verdict in LEMMA_VERDICT.findall(body)}
    for name, verdict in sorted(given.difference(lemmas.items())):
        raise Rejected(f"it says that {name} is {verdict}, and report.json does not")
    for name, _ in sorted(lemmas.items() - given):
        raise Rejected(f"it lacks the verdict of {name}")


def check_index(text: str, verdicts: Mapping[str, Verdict]) -> None:
    """Each claim has a row in a table of README.md."""
    rows = INDEX_ROW.findall(text)
    require_same_claims([claim for _, claim, *_ in rows], verdicts)
    for label, claim, verdict_text, _ in rows:
        if claim != NOT_A_CLAIM:
            with within(claim):
                require(label == claim, f"its row is labelled {label}")
                require_verdict(verdict_text, verdicts[claim])


def check_errata(text: str, verdicts: Mapping[str, Verdict]) -> None:
    """They give one verdict for each refuted claim: that of its correction."""
    given = sorted(line.partition(".")[0] for line in VERDICT_LINE.findall(text))
    due = sorted(verdict.corrected for verdict in verdicts.values() if verdict.corrected)
    require(given == due, "its verdicts are not those of the corrections in report.json")


def check_html(text: str, verdicts: Mapping[str, Verdict]) -> None:
    """Each claim has a section, and perhaps a badge before a link to it."""
    sections = [(name, HTML_VERDICT.findall(body)) for name, body in HTML_SECTION.findall(text) if name != NOT_A_CLAIM]
    with_verdicts = [(claim, texts) for claim, texts in sections if texts]
    require_same_claims([claim for claim, _ in with_verdicts], verdicts)
    for claim, texts in with_verdicts:
        with within(claim):
            check_page(texts, verdicts[claim])
    for colour, label, claim in HTML_BADGE.findall(text):
        printed = verdicts[claim].printed if claim in verdicts else None
        other_words = set(re.findall(WORD, label)) - {printed}
        require(colour == printed and not other_words, f"the badge of {claim} does not have the verdict of report.json")
