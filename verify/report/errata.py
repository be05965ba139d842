"""The errata: the full record of every statement that fails as printed."""

from verify.proving.model import Table
from verify.proving.verdict import Results
from verify.report import overview, pages
from verify.report.markup import Heading, Part

OPENINGS = {
    overview.SUBSTANCE: "The most serious come first.",
    overview.SLIPS: "Each has a local repair, and no theorem is affected. A misprint may be the conversion's.",
    overview.IN_RANGE: (
        "These are not errors. The paper sets $5N/16 < n < N/2$ in its introduction and in the first sentence of "
        "Section 3, and each of them holds there. They fail only without that condition."
    ),
    overview.SOURCE: "This is not an error in any number.",
}
WITH_A_REMARK = ("theorem-6",)  # true as printed, but with a note that the authors would want


def errata_page(results: Results) -> list[Part]:
    parts: list[Part] = [Heading(1, "Errata"), pages.PAPER, *overview.headline(results), pages.SOURCE, pages.LETTERS]
    sections = {title: members for title, members in overview.groups(results).items() if title in OPENINGS}
    for title, members in sections.items():
        rows = [(overview.name_of(result), result.explanation.summary) for result in members]
        parts.append(Table(title, ("statement", "finding"), rows))
    parts += reach_table(results)
    for title, members in sections.items():
        parts += [Heading(2, title), OPENINGS[title]]
        for result in members:
            parts += [Heading(3, result.claim.title), result.finding.statement, *pages.refutation(result, level=4)]
            parts.append(f"The proof is in our report, under [[{result.claim.id}]].")
    for result in results.claims:
        if result.claim.id in WITH_A_REMARK and result.printed.verdict == "proved":
            parts += [Heading(2, f"A remark on {overview.name_of(result)}"), *result.finding.notes]
    return parts


def reach_table(results: Results) -> list[Part]:
    """Only the arguments that pass through a fault itself, not all that quote the statement which has it."""
    by_id = {result.claim.id: result for result in results.claims}
    rows = [
        (overview.name_of(result), overview.name_of(by_id[name]), how, "no" if by_id[name].correction else "yes")
        for result, correction in results.corrected()
        for name, how in correction.touches.items()
        if name in by_id and by_id[name].printed.verdict != "unsettled"
    ]
    header = ("the error in", "touches", "how", "does that still hold?")
    return [Table("What else the errors touch", header, rows)] if rows else []
