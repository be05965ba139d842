"""A design as a user gave it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from verify.design import Design

LETTERS = "ABCDEFGHJKLMNOPQRSTUVWXYZ"  # I stands for the identity
Role = Literal["factor", "block", "whole-plot", "order", "centre", "set-aside"]


@dataclass(frozen=True)
class ColumnReading:
    """What a column of a table was taken for, and why. A doubt names the other reading and its option."""

    name: str
    role: Role
    doubt: str | None
    column: int
    reason: str


@dataclass(frozen=True)
class WholePlots:
    """`factors` are the positions of those that are hard to change. `columns` are as `blocks` is in NamedDesign, and
    `count` as `block_count`: it exceeds 2^len(columns) where replicates have plots of their own.
    """

    count: int
    factors: tuple[int, ...]
    columns: tuple[int, ...]


@dataclass(frozen=True)
class NamedDesign:
    """A factor's column is its sign times the product of its base factors. The notes say how the input was read.

    `blocks` holds independent Yates numbers, in the basis of the design's columns. They generate the effects that are
    constant within every block. `block_count` exceeds 2^len(blocks) where replicates are blocks too. `partly_blocked`
    lists the other effects that some block does not balance; only uneven blocks, or replicates that are blocked in
    different ways, have any. `centre_points` counts rows, and `replicates` how often every run occurs at least.
    `reading` has the columns of the table, if the design was read from one.
    """

    design: Design
    names: tuple[str, ...]
    signs: tuple[int, ...]
    notes: tuple[str, ...] = ()
    blocks: tuple[int, ...] = ()
    block_count: int = 1
    partly_blocked: tuple[int, ...] = ()
    centre_points: int = 0
    replicates: int = 1
    reading: tuple[ColumnReading, ...] = ()
    whole_plots: WholePlots | None = None

    def spell(self, factors: Iterable[int]) -> str:
        """The product of the factors at these positions: ABC, or temp*time; I if there are none."""
        return self._times.join([self.names[i] for i in factors]) or "I"

    def noted(self, *notes: str) -> "NamedDesign":
        return replace(self, notes=(*self.notes, *notes))

    @cached_property
    def _times(self) -> str:
        return "" if all(len(name) == 1 for name in self.names) else "*"


def default_names(factors: int) -> tuple[str, ...]:
    """Capital letters without I, or F1, F2, ... for all factors when there are more than 25.

    >>> default_names(9)[-2:], default_names(26)[-2:]
    (('H', 'J'), ('F25', 'F26'))
    """
    if factors <= len(LETTERS):
        return tuple(LETTERS[:factors])
    return tuple(f"F{number}" for number in range(1, factors + 1))
