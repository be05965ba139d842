"""The shape of a rule: what a statement is compared on, and the cases that come of it."""

import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, TypeAlias

from ...common.a4_formulas import Exact as Exact
from ...common.column_sets import Design
from ...common.facts import Facts

Value: TypeAlias = "bool | Exact | tuple[Value, ...]"
RELATIONS: dict[str, Callable[[Any, Any], bool]] = {"==": operator.eq, "<=": operator.le, ">=": operator.ge}


class Case(NamedTuple):
    """One comparison. `true` is counted from a design or found by search, and `stated` is what the statement says."""

    parameters: dict[str, Any]
    true: Value
    stated: Value
    relation: str = "=="

    @property
    def holds(self) -> bool:
        return RELATIONS[self.relation](self.true, self.stated)

    @property
    def is_in_range(self) -> bool:
        """Whether the case has a number of factors, with 5N/16 < n <= N/2."""
        if "n" not in self.parameters:
            return False
        runs: int = 1 << self.parameters["k"]
        n: int = self.parameters["n"]
        return 5 * runs < 16 * n <= 8 * runs


def size_of(design: Design, **more: int | str) -> dict[str, Any]:
    """The parameters of a case about this design."""
    return {"k": design.k, "n": design.n, **more}


def size_without(complement: Design, **more: int) -> dict[str, Any]:
    """The parameters of a case about the design with this complement."""
    return {"k": complement.k, "n": complement.half - complement.n, **more}


class Member(NamedTuple):
    design: Design
    stands_for: Exact = 1  # how many of a report's designs


@dataclass(frozen=True)
class Population:
    """The designs that a statement is about."""

    members: Callable[[Facts, int], Iterable[Member]]  # those that the checker runs, for a report's largest k
    admits: Callable[[Facts, Design], bool]  # whether a design that a report offers is one of them
    role: str = "columns"  # the key under which a report gives the columns
    unlisted_ks: Sequence[int] = ()  # where a report has designs that are admitted, but that are not among the members
    may_repeat_columns: bool = False


@dataclass(frozen=True)
class OnDesigns:
    """A comparison on each design of a population. `cases` yields nothing where a further hypothesis fails."""

    population: Population
    cases: Callable[[Facts, Design], Iterable[Case]]


@dataclass(frozen=True)
class OnNumbers:
    """Comparisons that come with no design. `cases` takes a report's largest k."""

    cases: Callable[[Facts, int], Iterable[Case]]


Statement: TypeAlias = Sequence[OnDesigns | OnNumbers]


@dataclass(frozen=True)
class Rule:
    """No rule states a verdict. A claim is refuted if a printed case fails, and then no corrected case may."""

    printed: Statement
    corrected: Statement = ()
    kind: str = "error"  # of the correction
    size: Sequence[str] = ("k", "n")  # the parameters by which one counterexample is smaller than another
    algebra: Sequence[Callable[[], None]] = ()  # checks that reach beyond the cases; each rejects if it fails
    unchecked: Sequence[str] = ()


def with_hypothesis(statement: Statement, hypothesis: Callable[[Case], bool]) -> Statement:
    """The same statement, for only those cases that meet the hypothesis."""

    def restricted(cases: Callable[..., Iterable[Case]]) -> Callable[..., Iterable[Case]]:
        return lambda *arguments: filter(hypothesis, cases(*arguments))

    return [replace(part, cases=restricted(part.cases)) for part in statement]


def needs_the_range(printed: Statement) -> Rule:
    """For a statement that omits the hypothesis n > 5N/16."""
    return Rule(printed, with_hypothesis(printed, lambda case: case.is_in_range), kind="omitted-hypothesis")


def all_cases(statement: Statement, facts: Facts, max_k: int) -> Iterator[tuple[Case, Exact]]:
    """Each case, with the number of a report's cases that it stands for."""
    for part in statement:
        if isinstance(part, OnNumbers):
            yield from ((case, 1) for case in part.cases(facts, max_k))
        else:
            for design, stands_for in part.population.members(facts, max_k):
                yield from ((case, stands_for) for case in part.cases(facts, design))


def cases_without_design(statement: Statement, facts: Facts, max_k: int) -> list[Case]:
    return [case for part in statement if isinstance(part, OnNumbers) for case in part.cases(facts, max_k)]


def cases_on(statement: Statement, facts: Facts, role: str, design: Design) -> list[Case]:
    """The cases on one design that a report offers. There are none if the statement is not about it."""
    return [
        case
        for part in statement
        if isinstance(part, OnDesigns)
        if part.population.role == role
        if part.population.may_repeat_columns or not design.has_repeats
        if part.population.admits(facts, design)
        for case in part.cases(facts, design)
    ]


def unlisted_ks(statement: Statement, max_k: int) -> set[int]:
    """The k at which a report has cases of the statement that the checker does not run."""
    populations = (part.population for part in statement if isinstance(part, OnDesigns))
    return {k for population in populations for k in population.unlisted_ks if k <= max_k}
