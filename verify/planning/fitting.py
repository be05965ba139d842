"""The fit of the demands to given designs: a subspace for the blocks or whole plots, and a place for each factor."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np

from verify.best.textbook import textbook_form
from verify.design import Design, gf2
from verify.design.aliasing import clear_pairs
from verify.planning.demands import NO_EFFECTS, Choice, Demands, Rank
from verify.planning.effort import Effort
from verify.planning.matching import Graph, UndecidedError, Wanted, graph_of
from verify.planning.screening import could_hold_in_blocks, could_hold_in_plots
from verify.planning.subspaces import Integers, basis_of, subspaces

SCREENED_CELLS = 1 << 22


class Care(NamedTuple):
    """For one design: whether to look hard for subspaces, how many to try, and the steps to place the factors."""

    thorough: bool
    tries: int | None
    steps: int


QUICK, BRISK, CAREFUL = Care(False, 33, 2_000), Care(False, 4, 20_000), Care(True, 24, 2_000_000)
COMPLETE = Care(True, None, 50_000_000)


@dataclass
class Fit:
    """Keeps the best plan for the designs that it is given, if that ranks below `bar`. The first wins a tie.

    `is_decided` says that the steps never ran out.
    """

    demands: Demands
    care: Care = COMPLETE
    bar: Rank | None = None
    effort: Effort = field(default_factory=Effort)
    best: Choice | None = None
    is_decided: bool = True
    _answers: dict[tuple[int, ...], dict[int, int] | None] = field(default_factory=dict)

    def of(self, designs: Iterable[Design]) -> Choice | None:
        """The designs must come in the order of `could_win`, so that the first one that cannot ends the search."""
        for design in self.effort.while_it_lasts(designs):
            if not self.could_win(design):
                break
            if self.demands.allows(design) and self.could_be_clear(design):
                self._try_subspaces(design)
        return self.best

    def offer(self, choice: Choice) -> None:
        if self._clears_the_bar(rank := self.demands.rank_of(choice)):
            self.best, self.bar = choice, rank

    def could_win(self, design: Design) -> bool:
        """If its subspace cost nothing."""
        clear = len(clear_pairs(design)) if self.demands.most_clear else 0
        return self.bar is None or self.demands.rank(design, NO_EFFECTS, clear) < self.bar

    def could_be_clear(self, design: Design) -> bool:
        """Whether the wanted interactions can be clear, whatever the subspace."""
        return not self.demands.wanted.pairs or self._places(self._pairs_alone, _host(design), 0) is not None

    @cached_property
    def _pairs_alone(self) -> Wanted:
        wanted = self.demands.wanted
        return Wanted(wanted.pairs) if wanted.hard else wanted

    def _clears_the_bar(self, rank: Rank) -> bool:
        return self.bar is None or rank < self.bar

    def _try_subspaces(self, design: Design) -> None:
        demands = self.demands
        for span, within, clear in self.effort.while_it_lasts(islice(self._options(design), self.care.tries)):
            if not self._clears_the_bar(rank := demands.rank(design, within, clear)):
                return
            basis, members = basis_of(span), set(span.tolist())
            inside = [position for position, column in enumerate(design.columns) if column in members]
            if len(gf2.reduced(design.columns[i] for i in inside)) < min(demands.held, demands.p):
                continue  # the hard-to-change factors must take as many settings as the whole plots allow
            host = _host(design, basis if demands.has_blocks else ()) if demands.wanted.pairs else []
            if (assignment := self._places(demands.wanted, host, sum(1 << i for i in inside))) is not None:
                self.best, self.bar = Choice(design, basis, assignment), rank
                return

    def _options(self, design: Design) -> Iterator[tuple[Integers, list[int], int]]:
        """The subspaces, best first, each with the effects within it and, if that counts, the clear interactions."""
        demands = self.demands
        spans, within = subspaces(design, demands.p, demands.held, thorough=self.care.thorough)
        clear = _clear_counts(design, spans if demands.has_blocks else spans[:, :1]) if demands.most_clear else None
        order = np.arange(len(spans)) if clear is None else np.argsort(-clear, kind="stable")
        for rows in np.array_split(order, 1 + len(order) * design.factors**2 // SCREENED_CELLS):
            if demands.p and demands.wanted.pairs and self.care.thorough:
                could_hold = could_hold_in_plots if demands.held else could_hold_in_blocks
                rows = rows[could_hold(design, spans[rows], demands.wanted)]
            for row in rows:
                yield spans[row], within[row].tolist(), 0 if clear is None else int(clear[row])

    def _places(self, wanted: Wanted, host: Graph, inside: int) -> dict[int, int] | None:
        if (key := (inside, *host)) not in self._answers:
            try:
                self._answers[key] = wanted.place_in(host, self.care.steps, inside)
            except UndecidedError:
                self._answers[key], self.is_decided = None, False
        return self._answers[key]


def tidied(choice: Choice, demands: Demands, care: Care) -> Choice:
    """With generators as a textbook prints them, if a fresh fit finds as good a plan for those."""
    tidy = Fit(demands, care).of([textbook_form(choice.design)])
    return tidy if tidy and demands.rank_of(tidy) <= demands.rank_of(choice) else choice


def _host(design: Design, blocks: tuple[int, ...] = ()) -> Graph:
    return graph_of(clear_pairs(design, blocks), design.factors)


def _clear_counts(design: Design, block_effects: Integers) -> Integers:
    is_clear = np.zeros(design.runs, np.bool_)
    is_clear[[design.columns[one] ^ design.columns[other] for one, other in clear_pairs(design)]] = True
    counts: Integers = is_clear.sum() - is_clear[block_effects].sum(axis=1)
    return counts
