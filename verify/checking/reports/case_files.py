"""A file cases/ID.jsonl as a whole: none of the checker's own cases may be missing, extra or there twice."""

from collections import Counter
from collections.abc import Iterable, Mapping

from ..common import fields
from ..common.fields import Record
from ..common.rejection import Rejected, require
from .case_rows import Tally
from .evidence import Evidence
from .stored_cases import Comparison, describe


def check_case_file(
    pieces: Iterable[dict[str, Tally]], claim: Record, evidence: Mapping[str, Evidence]
) -> Counter[str]:
    """`pieces` are the tallies of all its pieces. Returns their counts."""
    whole = {statement: Tally() for statement in evidence}
    for tallies in pieces:
        for statement, tally in tallies.items():
            require(statement in whole, "it has rows of a correction, but the claim needs none")
            whole[statement].counts.update(tally.counts)
            for comparison, designs in tally.designs.items():
                whole[statement].designs.setdefault(comparison, []).extend(designs)
    for statement, tally in whole.items():
        require_the_range(tally, evidence[statement].comparisons())
        outcome = claim if statement == "printed" else claim["correction"]
        for key in ("cases", "failures"):
            require(tally.counts[key] == fields.count(outcome, key), f"its number of {key} is not that of report.json")
    return sum((tally.counts for tally in whole.values()), Counter())


def require_the_range(tally: Tally, due: Mapping[Comparison, int]) -> None:
    """Each comparison must be made on as many different designs as the checker makes it on."""

    def case(comparison: Comparison) -> str:
        return f"a case with {describe(dict(sorted(comparison.parameters)))}"

    for comparison, designs in tally.designs.items():
        if len(designs) > due.get(comparison, 0):
            raise Rejected(f"{case(comparison)} is there more often than in the range")
        with_columns = list(filter(None, designs))
        if len(set(with_columns)) < len(with_columns):
            raise Rejected(f"{case(comparison)} is there twice for one design")
    for comparison, number in due.items():
        if len(tally.designs.get(comparison, ())) < number:
            raise Rejected(f"{case(comparison)} is missing")
