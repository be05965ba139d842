"""Where the links of a report lead."""

from verify.proving.verdict import Results
from verify.report.in_coq import DEFINITIONS


def in_markdown(results: Results, to_top: str) -> dict[str, str]:
    pages = "" if to_top else "claims/"
    return {
        **{result.claim.id: f"{pages}{result.claim.id}.md" for result in results.claims},
        **{result.claim.id: f"{pages}lemmas.md#{result.claim.id}" for result in results.lemmas},
        **{name: f"{to_top}{name}.md" for name in ("correction", "errata")},
        DEFINITIONS: f"{to_top}report.html#{DEFINITIONS}",
    }


def in_html(results: Results) -> dict[str, str]:
    names = [result.claim.id for result in (*results.claims, *results.lemmas)]
    return {name: f"#{name}" for name in (*names, DEFINITIONS)}
