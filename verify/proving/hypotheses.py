"""A hypothesis is one function. It picks the cases, is typeset, and is held against the Coq statement."""

import inspect
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from verify.algebra.exact import Exact
from verify.algebra.terms import symbols
from verify.proving.phrases import listed

if TYPE_CHECKING:
    from verify.design import Design

SHOWN_AS = {"runs": "N", "rest": r"\tilde{n}"}


@dataclass(frozen=True, slots=True)
class Point:
    """What a hypothesis may ask for by name: a parameter, `runs`, `rest` = N/2 - n, `design` or `complement`."""

    parameters: Mapping[str, Any]
    design: "Design | None" = None
    complement: "Design | None" = None

    def __getitem__(self, name: str) -> Any:
        if name in self.parameters:
            return self.parameters[name]
        if name == "runs":
            return 1 << self["k"]
        if name == "rest":
            return self["runs"] // 2 - self["n"]
        if name in ("design", "complement"):
            own, other = (self.design, self.complement) if name == "design" else (self.complement, self.design)
            if found := own or (other and other.complement()):
                return found
        raise KeyError(name)


@dataclass(frozen=True)
class Condition:
    """A comparison is typeset by running `test` on unknowns. A property of a design has its `words` instead.

    >>> short = Condition(lambda u, n: u <= n // 2)
    >>> print(short)
    $u \\le \\left[n/2\\right]$
    >>> short.holds(Point({"u": 3, "n": 5}))
    False
    """

    test: Callable[..., Exact]
    words: str | None = None
    only_if: "Condition | None" = None

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(inspect.signature(self.test).parameters)

    @cached_property
    def optional(self) -> set[str]:
        """Parameters with a default, which a point may lack. They come last."""
        return set(self.names[len(self.names) - len(self.test.__defaults__ or ()) :])

    def when(self, other: "Condition") -> "Condition":
        return replace(self, only_if=other)

    def holds(self, point: Point) -> bool:
        if self.only_if and not self.only_if.holds(point):
            return True
        known = [point[name] for name in self.names if name not in self.optional or name in point.parameters]
        return bool(self.test(*known))

    def relation(self) -> Exact:
        """A comparison as a term."""
        return self.test(*(symbols(SHOWN_AS.get(name, name))[0] for name in self.names))

    def __str__(self) -> str:
        from verify.proving import typeset

        text = self.words or f"${typeset.latex(self.relation())}$"
        return f"{text} (if {self.only_if})" if self.only_if else text


class Given:
    """The hypotheses of a statement. Each is tried only where those before it hold."""

    def __init__(self, *conditions: Condition) -> None:
        self.conditions = conditions

    def also(self, *more: Condition) -> "Given":
        return Given(*self.conditions, *more)

    def hold(self, point: Point) -> bool:
        return all(condition.holds(point) for condition in self.conditions)

    def values(self, name: str, candidates: Iterable[int], **fixed: int) -> Iterator[int]:
        """The candidates for one parameter that pass every condition on it and the fixed ones alone."""
        own = Given(*(condition for condition in self.conditions if {name, *fixed}.issuperset(condition.names)))
        return (value for value in candidates if own.hold(Point({**fixed, name: value})))

    def __str__(self) -> str:
        return listed(self.conditions)


NOTHING = Given()
