"""Cases as a report stores them, and recomputing one from nothing but its parameters and columns."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from ..common import fields
from ..common.column_sets import LARGEST_K, Design
from ..common.facts import Facts
from ..common.fields import Record
from ..common.rejection import Rejected, require
from .rules.rule import Case, Statement, Value, cases_on, cases_without_design

ROLES = frozenset({"columns", "complement"})
KEYS = ROLES | {"parameters", "true", "relation", "stated"}


class Comparison(NamedTuple):
    """A case without its design, in a form that can be counted."""

    parameters: frozenset[tuple[str, Any]]
    true: Value
    stated: Value

    @classmethod
    def of(cls, case: Case) -> "Comparison":
        return cls(frozenset(case.parameters.items()), case.true, case.stated)


def as_stored(value: Value) -> Any:
    """
    >>> as_stored((14, False))
    ['14', False]
    """
    if isinstance(value, tuple):
        return [as_stored(part) for part in value]
    return value if isinstance(value, bool) else str(value)


def describe(parameters: Mapping[str, Any]) -> str:
    return ", ".join(f"{name} = {value}" for name, value in parameters.items())


class Recomputer:
    """Recomputes the stored cases of one statement. Those on one design come together, so its cases are kept."""

    def __init__(self, statement: Statement, facts: Facts, max_k: int) -> None:
        self.statement = statement
        self.facts = facts
        self.max_k = max_k
        self.subject: object = None
        self.cases: list[Case] = []

    def confirmed(self, stored: Record) -> Case:
        """The checker's own case, which must agree with the stored one in every part."""
        require(KEYS.issuperset(stored), "it has a key that no case has")
        parameters = fields.part(stored, "parameters")
        for case in self.cases_about(stored):
            if case.parameters == parameters:
                for side, value in (("true", as_stored(case.true)), ("stated", as_stored(case.stated))):
                    if fields.field(stored, side) != value:
                        raise Rejected(f"`{side}` should be {json.dumps(value):.200}")
                require(fields.field(stored, "relation") == case.relation, "`relation` is not that of the statement")
                return case
        raise Rejected("the statement has no case with these parameters and columns")

    def cases_about(self, stored: Record) -> list[Case]:
        roles = ROLES.intersection(stored)
        require(len(roles) <= 1, "it has both `columns` and `complement`")
        if not roles:
            if self.subject != "numbers":
                self.subject = "numbers"
                self.cases = cases_without_design(self.statement, self.facts, self.max_k)
            return self.cases
        (role,) = roles
        k = fields.integer(stored["parameters"], "k", 2, LARGEST_K)
        return self.cases_on(role, k, tuple(fields.integers(stored, role)))

    def cases_on(self, role: str, k: int, columns: tuple[int, ...]) -> list[Case]:
        if self.subject != (role, k, columns):
            self.cases = cases_on(self.statement, self.facts, role, Design(k, columns, may_repeat=True))
            self.subject = (role, k, columns)
        return self.cases
