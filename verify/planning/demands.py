"""What a plan must meet, how plans rank, and what a search answers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from verify.design import Design, gf2
from verify.design.aliasing import clear_pairs
from verify.planning.matching import Wanted
from verify.planning.subspaces import LONGEST_EFFECT, Basis, effects_within

Rank = tuple[int, ...]
"""The less, the better."""

LONGEST_WORD = 64
W1_LENGTH = 6
NO_EFFECTS = (0,) * (LONGEST_EFFECT + 1)


@dataclass(frozen=True)
class Demands:
    """So many factors, with at least this resolution, in 2^p blocks or, if some are hard to change, whole plots."""

    factors: int
    resolution: int
    p: int
    wanted: Wanted
    most_clear: bool = False
    plots_follow_runs: bool = False  # then there are fewer whole plots where the runs do not allow 2^p

    @property
    def held(self) -> int:
        """The number of factors in the subspace."""
        return len(self.wanted.hard)

    @property
    def has_blocks(self) -> bool:
        return self.p > 0 and not self.held

    @property
    def is_plain(self) -> bool:
        return not (self.p or self.held or self.wanted.pairs or self.most_clear)

    @property
    def most_dimensions(self) -> int:
        """That the factors can span."""
        return self.factors - max(0, self.held - self.p)

    def in_runs(self, k: int) -> "Demands":
        return replace(self, p=min(self.p, k - 1), plots_follow_runs=False) if self.plots_follow_runs else self

    def allows(self, design: Design) -> bool:
        return (design.resolution or self.resolution) >= self.resolution

    def rank(self, design: Design, within: Sequence[int] = NO_EFFECTS, clear: int = 0) -> Rank:
        """From the effects of 0, 1, 2, ... factors within the subspace, and the number of clear interactions.

        Blocks rank by Cheng and Wu's W1, and then by longer words and effects. Whole plots rank by the pattern, and
        then by the interactions among their effects.
        """
        words = design.wordlength_pattern(max(6, min(design.factors, LONGEST_WORD)))
        first = (-clear,) if self.most_clear else ()
        if self.has_blocks:
            return (*first, *words[3:5], within[2], *words[5:7], within[3], *words[7:], *within[4:])
        return (*first, *words[3:], within[2])

    def rank_of(self, choice: "Choice") -> Rank:
        clear = clear_pairs(choice.design, choice.subspace if self.has_blocks else ()) if self.most_clear else ()
        return self.rank(choice.design, effects_within(choice.design, choice.subspace), len(clear))

    def to_beat(self, choice: "Choice | None") -> Rank | None:
        """A plan is strictly better than the choice if it ranks below this: what follows W1 only breaks ties."""
        length = self.most_clear + W1_LENGTH if self.has_blocks else None
        return self.rank_of(choice)[:length] if choice else None


@dataclass(frozen=True)
class Choice:
    """A design and a subspace that meet the demands, once the named factors are at their positions in the design."""

    design: Design
    subspace: Basis
    assignment: dict[int, int]

    def assigned_columns(self) -> list[int]:
        """The factors without a position take the other columns: base factors as early as can be, then Yates order."""
        columns, taken = self.design.columns, set(self.assignment.values())
        spare = [column for position, column in enumerate(columns) if position not in taken]
        assigned: list[int] = []
        base: list[int] = []
        for factor in range(len(columns)):
            basis = gf2.reduced(base) if len(base) < self.design.k else None
            if factor in self.assignment:
                column = columns[self.assignment[factor]]
            else:
                new = (i for i, other in enumerate(spare) if basis is None or gf2.remainder(other, basis))
                column = spare.pop(next(new, 0))
            assigned.append(column)
            if basis is not None and gf2.remainder(column, basis):
                base.append(column)
                if len(base) == self.design.k and self.assignment:
                    spare.sort(key=gf2.span(base).index)
        return assigned


@dataclass(frozen=True)
class Outcome:
    """`proved` says that no plan is better than the choice, or that none exists; `basis` is a clause that says why."""

    choice: Choice | None
    proved: bool
    basis: str
