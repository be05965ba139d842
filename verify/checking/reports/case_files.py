"""A file cases/ID.jsonl: every row is recomputed, and none of the checker's own cases may be missing or extra."""

from collections import Counter
from collections.abc import Mapping
from pathlib import Path

from ..common import fields
from ..common.facts import EVEN, Facts
from ..common.fields import Record
from ..common.rejection import MALFORMED, Rejected, require, within
from ..common.watch import tick
from .evidence import Evidence
from .stored_cases import Comparison, Recomputer, describe

MOST_CLASSES = 1 << 32


class Tally:
    """The rows of one statement, printed or corrected."""

    def __init__(self, evidence: Evidence, facts: Facts) -> None:
        self.evidence = evidence
        self.facts = facts
        self.recomputer = Recomputer(evidence.statement, facts, evidence.max_k)
        self.due = evidence.comparisons()
        self.counts: Counter[str] = Counter()

    def add(self, row: Record) -> None:
        holds = fields.field(row, "holds")
        del row["statement"], row["holds"]
        classes = self.take_bookkeeping(row)
        case = self.recomputer.confirmed(row)
        require(holds is case.holds, "`holds` is wrong")
        if case.parameters.get("k") not in self.evidence.unlisted_ks:
            comparison = Comparison.of(case)
            require(self.due[comparison] > 0 and classes == 1, "there are more such cases than the range has")
            self.due[comparison] -= 1
        self.counts["cases"] += classes
        self.counts["failures"] += 0 if holds else classes

    def take_bookkeeping(self, row: Record) -> int:
        """Remove the parameters that say what a row stands for. Returns its number of classes."""
        parameters = fields.part(row, "parameters")
        if "orbit" in parameters:
            members = frozenset(fields.integers(row, "columns"))
            listed = self.facts.class_list(EVEN, parameters["k"])
            orbit = next((orbit for design, orbit in listed if design.members == members), None)
            require(orbit and orbit == parameters.pop("orbit"), "`orbit` is not that of a listed class")
        if "group" not in parameters:
            return 1
        classes = fields.integer(parameters, "classes", 1, MOST_CLASSES)
        del parameters["group"], parameters["classes"]
        return classes

    def require_whole(self, outcome: Record) -> None:
        for comparison in +self.due:
            raise Rejected(f"a case with {describe(dict(sorted(comparison.parameters)))} is missing")
        for key in ("cases", "failures"):
            require(self.counts[key] == fields.count(outcome, key), f"its number of {key} is not that of report.json")


def check_case_file(path: Path, claim: Record, evidence: Mapping[str, Evidence], facts: Facts) -> int:
    """Returns the number of rows."""
    tallies = {statement: Tally(own, facts) for statement, own in evidence.items()}
    number = 0
    with path.open("rb") as stream:
        for number, line in enumerate(stream, 1):
            tick()
            try:
                row = fields.parse_record(line, "it")
                tallies[fields.choice(row, "statement", tallies)].add(row)
            except (Rejected, *MALFORMED):
                with within(f"line {number}"):  # entered only now, as there are many lines
                    raise
    for statement, tally in tallies.items():
        tally.require_whole(claim if statement == "printed" else claim["correction"])
    return number
