"""What every exact search takes and gives."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from verify.design import Design
from verify.errors import CheckError
from verify.search.common.space import Sets
from verify.search.common.workers import Resources

Lines = Iterator[Mapping[str, Any]]
"""A certificate: its header, and then its rows."""


@dataclass(frozen=True, kw_only=True)
class Minimum:
    """The best design that a search found. It is proved best unless `stopped` says why the search ended early.

    `levels` are the canonical forms that the search kept, and the last of them holds every class under its ceiling.
    """

    design: Design
    optimal_classes: int | None = None
    levels: Sequence[Sets] = ()
    stopped: str | None = None

    @property
    def classes_kept(self) -> int:
        return sum(map(len, self.levels))


@dataclass(frozen=True, kw_only=True)
class Listed(Minimum):
    """For a search whose certificate lists the optimal classes: a design of each, or in gluing its complement."""

    optimal: tuple[Design, ...] = ()


Found = TypeVar("Found", bound=Minimum)


@dataclass(frozen=True)
class Method(Generic[Found]):
    """An exact search. A size is (k, factors), with at most N/2 factors."""

    name: str
    serves: Callable[[int, int], bool]
    ends_soon: Callable[[int, int], bool]  # for a size that it serves
    start: Callable[[int, int], Design]  # a good design, from a quick seeded search
    run: Callable[[Design, Resources], Found]  # through every class that is no worse in its shortest words
    certificate: Callable[[Found], Lines]  # of a finished search; `design` may have been replaced by an equal one


def least_aberration_among(finalists: Sequence[Design], start: Design) -> list[Design]:
    """The finalists with the least whole pattern. A search that is complete has met the pattern of its start."""
    patterns = [design.wordlength_pattern() for design in finalists]
    if start.wordlength_pattern() not in patterns:
        raise CheckError(f"the search among {start.factors} columns in {start.runs} runs lost the set it started from")
    least = min(patterns)
    return [design for design, pattern in zip(finalists, patterns, strict=True) if pattern == least]
