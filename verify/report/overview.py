"""The report at a glance: what stands and what does not, the index, and the paper's tables."""

import re

from verify.proving import phrases
from verify.proving.model import Kind, Table
from verify.proving.verdict import STANDING, Result, Results
from verify.report import in_coq, pages
from verify.report.markup import Heading, Part

VERDICTS = (
    "Proved: holds for all parameters, and so does everything that the proof uses. Each step says what a machine "
    "has checked in it. Verified: holds in every case of a stated finite range. Refuted: fails as "
    "printed."
)
SUBSTANCE, SLIPS = "Faults of substance", "Misprints and slips"
IN_RANGE, SOURCE = "True in the paper's range", "Right numbers, wrong source"
NUMBERED = re.compile(r"(Theorem|Corollary|Table) \d+(?=:)")


def name_of(result: Result) -> str:
    """The claim as a reader of the paper would call it."""
    title = result.claim.title
    return title if title.startswith("Section") else title.partition(":")[0]


def is_numbered_result(result: Result) -> bool:
    return bool(NUMBERED.match(result.claim.title))


def _counted(count: int, one: str, many: str) -> str:
    return f"{count} {one if count == 1 else many}"


def _names(results: list[Result]) -> str:
    return phrases.listed(map(name_of, results))


def faults_of_substance(results: Results) -> list[Result]:
    return [result for result, correction in results.corrected() if correction.is_of_substance]


def slips(results: Results) -> list[Result]:
    return [result for result, correction in results.corrected(Kind.ERROR) if not correction.is_of_substance]


def _substance_sentence(results: Results) -> str:
    """A statement that only repeats the fault of another is not a fault of its own."""
    found = {result.claim.id: result for result in faults_of_substance(results)}
    heirs = [
        f"{name_of(result)} inherits the fault of {name_of(found[correction.inherited_from])}"
        for result, correction in results.corrected()
        if correction.inherited_from in found
    ]
    sentence = f"We found {_counted(len(found) - len(heirs), 'fault', 'faults')} of substance"
    return f"{sentence}, in {len(found)} statements: {phrases.listed(heirs)}." if heirs else f"{sentence}."


def headline(results: Results) -> list[Part]:
    """A few sentences, all counted from the verdicts."""
    paper = [result for result in results.claims if result.claim.origin == "paper"]
    holding = [result for result in paper if result.printed.verdict in STANDING]
    first = f"We checked {_counted(len(paper), 'statement', 'statements')} of the paper. "
    first += f"Of these, {_counted(len(holding), 'holds', 'hold')} as printed"
    if numbered := list(filter(is_numbered_result, holding)):
        first += f", among them {_names(numbered)}"
    sentences = [f"{first}."]
    if faults_of_substance(results):
        sentences.append(_substance_sentence(results))
    if slight := slips(results):
        sentences.append(f"There is a misprint or a slip in {_counted(len(slight), 'statement', 'statements')}.")
    errors = results.corrected(Kind.ERROR)
    if errors and all(result.standing.verdict == "proved" for result, _ in errors):
        sentences.append("Each such error has a correction, proved for all run sizes.")
    if omitted := results.corrected(Kind.OMITTED_HYPOTHESIS):
        sentences.append(
            "The paper's standing condition $n > 5N/16$ is needed, but not repeated, in "
            f"{_counted(len(omitted), 'statement', 'statements')}."
        )
    sentences += [
        f"In {name_of(result)} every number is right, but {result.explanation.summary}."
        for result, _ in results.corrected(Kind.ATTRIBUTION)
    ]
    if failing := [result for result in results.claims if result.standing.verdict not in STANDING]:
        sentences.append(f"NOT SETTLED: {', '.join(result.claim.id for result in failing)}.")
    return [" ".join(sentences)]


def groups(results: Results) -> dict[str, list[Result]]:
    """Every claim, in one group."""
    uncorrected = [result for result in results.claims if not result.correction]
    found = {
        SUBSTANCE: faults_of_substance(results),
        SLIPS: slips(results),
        IN_RANGE: [result for result, _ in results.corrected(Kind.OMITTED_HYPOTHESIS)],
        SOURCE: [result for result, _ in results.corrected(Kind.ATTRIBUTION)],
        "As printed": [result for result in uncorrected if result.claim.origin == "paper"],
        "Our additions": [result for result in uncorrected if result.claim.origin != "paper"],
    }
    return {title: members for title, members in found.items() if members}


def index_page(results: Results, has_correction: bool) -> list[Part]:
    files = (
        "The [[errata]] are the full record of what fails, and report.html has everything on one page. To confirm the "
        "verdicts with the independent checker, run ma-verify recheck on this folder."
    )
    if has_correction:
        files = f"Start with the [[correction]], which takes two pages. {files}"
    parts: list[Part] = [
        Heading(1, "What stands in the paper"),
        pages.PAPER,
        *headline(results),
        pages.SOURCE,
        VERDICTS,
        files,
    ]
    parts.append(f"Each page shows its theorems in Coq. {in_coq.kernel_line(results.kernel_has_run)}")
    for title, members in groups(results).items():
        rows = [
            (f"[[{result.claim.id}]]", result.claim.title, pages.verdict_line(result), in_coq.extent(result))
            for result in members
        ]
        parts.append(Table(title, ("claim", "subject", "verdict", "in Coq"), rows))
    return parts


def tables_page(results: Results) -> list[Part]:
    notes = [note for result in results.claims if result.claim.id.startswith("table-") for note in result.finding.notes]
    if not notes:
        return []
    method = dict.fromkeys(note for note in notes if isinstance(note, str))
    tables = [note for note in notes if isinstance(note, Table)]
    return [Heading(1, "Tables 1 and 2, recomputed"), pages.PAPER, *method, *tables]
