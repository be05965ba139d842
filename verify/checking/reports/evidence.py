"""Running one statement on the checker's own cases."""

from collections import Counter
from dataclasses import dataclass

from ..common.facts import Facts
from ..common.watch import tick
from .rules.rule import Case, Exact, Statement, all_cases, unlisted_ks
from .stored_cases import Comparison


@dataclass(frozen=True)
class Evidence:
    """The checker's own cases of one statement, up to a report's largest k."""

    statement: Statement
    max_k: int
    cases: list[tuple[Case, Exact]]  # each with the number of a report's cases that it stands for
    failing: list[tuple[Case, Exact]]
    unlisted_ks: set[int]  # where the report has further cases

    @classmethod
    def gather(cls, statement: Statement, facts: Facts, max_k: int) -> "Evidence":
        cases = []
        for case in all_cases(statement, facts, max_k):
            tick()
            cases.append(case)
        failing = [(case, number) for case, number in cases if not case.holds]
        return cls(statement, max_k, cases, failing, unlisted_ks(statement, max_k))

    @property
    def counts(self) -> dict[str, Exact]:
        return {
            "cases": sum(number for _, number in self.cases),
            "failures": sum(number for _, number in self.failing),
        }

    def comparisons(self) -> Counter[Comparison]:
        """How often each must occur in a case file."""
        numbers: dict[Comparison, Exact] = {}
        for case, number in self.cases:
            comparison = Comparison.of(case)
            numbers[comparison] = numbers.get(comparison, 0) + number
        return Counter({comparison: int(number) for comparison, number in numbers.items()})
