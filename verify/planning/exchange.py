"""A heuristic beyond the listed classes: move one factor at a time to its best column, with the blocks fixed."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from verify.design import Design, gf2
from verify.planning.demands import Choice, Demands
from verify.planning.effort import Effort
from verify.planning.matching import graph_of
from verify.planning.subspaces import Basis, Integers, coset_sums

EFFORT = 12_000_000  # the columns looked at in all, with each move counted as MOVE_COST more
MOVE_COST = 1_500
MOST_FRESH_STARTS = 60
LONGEST_SUM = 5


def improved_choices(k: int, demands: Demands, starts: Sequence[Choice], effort: Effort) -> list[Choice]:
    """What the search makes of each start, and of fresh ones. Work is counted, not timed, so results repeat."""
    passes = EFFORT // (demands.factors * ((1 << k) + MOVE_COST))
    found = []
    for done, layout in enumerate(_layouts(k, demands, starts)):
        if passes < 2 or effort.is_spent:
            break
        effort.report(f"{1 << k} runs: a first search", done, len(starts) + MOST_FRESH_STARTS)
        passes -= 1
        is_complete = is_moving = layout.fill()
        while is_moving and passes:
            passes, is_moving = passes - 1, layout.improve()
        if is_complete:
            found.append(layout.as_choice())
    return found


def _layouts(k: int, demands: Demands, starts: Sequence[Choice]) -> Iterator["Layout"]:
    random = np.random.RandomState(0)  # numpy has frozen this generator's stream
    for start in starts:
        layout = Layout(k, demands, start.subspace, np.arange(1 << k))
        for factor, column in enumerate(start.assigned_columns()):
            layout.put(factor, column)
        yield layout
    even_blocks = tuple(1 | 2 << i for i in range(demands.p))
    for attempt in range(MOST_FRESH_STARTS):
        # Every other start prefers the columns of odd weight, which never make a word of length 3.
        odd = np.bitwise_count(np.arange(1 << k)).astype(np.int64) & attempt & 1
        yield Layout(k, demands, even_blocks, random.permutation(1 << k) - (odd << k))


class Layout:
    """The columns of the factors placed so far. `sums[j, x]` counts the sets of j of them with the sum x."""

    def __init__(self, k: int, demands: Demands, blocks: Basis, preference: Integers) -> None:
        self.demands, self.blocks, self.preference = demands, blocks, preference
        self.all_columns = np.arange(1 << k)
        self.is_block = np.isin(self.all_columns, gf2.span(blocks))
        self.partners = [gf2.bits(row) for row in graph_of(demands.wanted.pairs, demands.factors)]
        self.columns: dict[int, int] = {}
        self.sums = np.zeros((LONGEST_SUM + 1, 1 << k), dtype=np.int64)
        self.sums[0, 0] = 1

    def put(self, factor: int, column: int) -> None:
        self.columns[factor] = column
        self.sums[1:] += self.sums[:-1, self.all_columns ^ column]

    def take(self, factor: int) -> int:
        column = self.columns.pop(factor)
        for size in range(1, LONGEST_SUM + 1):
            self.sums[size] -= self.sums[size - 1, self.all_columns ^ column]
        return column

    def fill(self) -> bool:
        """Place the factors that have no column, those of the wanted interactions first. False if one finds none."""
        for factor in dict.fromkeys([*self.demands.wanted.factors, *range(self.demands.factors)]):
            if factor not in self.columns:
                best = self._best_columns(factor)
                if not len(best):
                    return False
                self.put(factor, int(best[np.argmin(self.preference[best])]))
        return True

    def improve(self) -> bool:
        """Move each factor in turn, and say whether any moved."""
        before = dict(self.columns)
        for factor in before:
            column = self.take(factor)
            best = self._best_columns(factor)
            self.put(factor, column if column in best else int(best[0]))
        return self.columns != before

    def as_choice(self) -> Choice:
        design = Design(map(self.columns.__getitem__, range(self.demands.factors)), len(self.all_columns))
        return Choice(design, self.blocks, {factor: factor for factor in self.demands.wanted.factors})

    def _best_columns(self, factor: int) -> Integers:
        """The allowed columns that add the least to W1; words shorter than the demanded resolution count first."""
        (columns,) = np.nonzero(self._allowed(factor))
        words = self.sums[2:]  # the words of length 3, 4, ... that a column would complete
        lost = coset_sums(self.sums[1:3], self.blocks) - self.sums[1:3]
        for cost in (*words[: max(2, self.demands.resolution - 3)], lost[0], *words[2:], lost[1]):
            if len(columns) > 1:
                columns = columns[cost[columns] == cost[columns].min()]
        return columns

    def _allowed(self, factor: int) -> NDArray[np.bool_]:
        placed = self.columns
        allowed: NDArray[np.bool_] = (self.sums[1] == 0) & ~self.is_block
        is_free = allowed & (self.sums[2] == 0)
        for partner in self.partners[factor]:
            if partner in placed:
                allowed &= is_free[self.all_columns ^ placed[partner]]
        pairs = self.demands.wanted.pairs
        if clear := [placed[one] ^ placed[other] for one, other in pairs if one in placed and other in placed]:
            allowed[np.bitwise_xor.outer(clear, [0, *placed.values()])] = False
        return allowed
