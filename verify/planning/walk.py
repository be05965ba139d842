"""A tabu search for a plan: in each step one factor takes a free column, or two factors swap.

The subspace is the first 2^p columns. A wanted interaction may share its column on the way, at a price of its own. That
rises while it does and falls slowly otherwise, so the walk stays near the border, where the best plans lie. Costs are
whole numbers held as floats, for the sake of the matrix products; they only steer.
"""

import numpy as np
from numpy.typing import NDArray

from verify.planning.demands import Demands
from verify.planning.subspaces import Integers

Costs = NDArray[np.float64]

LONGEST = 6
WORD_COSTS = (0, 0, 1 << 26, 1 << 18, 1 << 10, 1 << 2)  # by the number of other factors in the word
LOST_COST, CLEAR_COST = 1 << 14, 1 << 21
FIRST_PRICE, LEAST_PRICE = 1 << 16, 1 << 14
# What a conflict adds to a price in each step, and the inverse of the share that then lapses. The first pressure buys
# clear interactions with words of length 3, the second with many of length 4, and the last with a few.
PRESSURES = ((1 << 20, 256), (1 << 15, 1024), (1 << 12, 64))
LONGEST_REST = 4
MOVABLE, MOVABLE_FOR_MOST_CLEAR = 48, 4  # in one step
# The sets of j other factors with the sum x number sums[j, x] - sums[j - 1, x + c] + sums[j - 2, x] - ... if c is ours.
ALTERNATE_COSTS = np.array([[sum(WORD_COSTS[j + side :: 2]) for j in range(LONGEST)] for side in range(2)], float)


class Walk:
    """`sums[j, x]` counts the sets of j factors with the sum x. `best` has the best columns without a conflict."""

    def __init__(self, k: int, demands: Demands, columns: Integers, random: np.random.RandomState) -> None:
        self.demands, self.columns, self.random = demands, columns.copy(), random
        self.all_columns = np.arange(1 << k)
        self.is_inside = self.all_columns >> demands.p == 0
        self.is_block = self.is_inside * demands.has_blocks
        self.ones, self.others = np.array(demands.wanted.pairs, np.int64).reshape(-1, 2).T
        self.prices = np.full(len(self.ones), FIRST_PRICE)
        self.sums = np.zeros((LONGEST + 1, 1 << k), np.int64)
        self.sums[0, 0] = 1
        for column in columns:
            self._count(column)
        self.step = 0
        self.left_until = np.zeros((len(columns), 1 << k), np.int32)  # a factor does not go back before this step
        self.rests_until = np.zeros(len(columns), np.int64)
        # The base columns of the subspace stay taken, so that the hard-to-change factors keep all their settings.
        self.is_pinned = np.isin(self.all_columns, 1 << np.arange(min(demands.p, demands.held)))
        self.best: list[int] | None = None
        self.least: tuple[int, ...] | None = None

    def take_step(self, pressure: int, *, may_move: bool) -> None:
        rise, fall = PRESSURES[pressure]
        self.step += 1
        taken = self.sums[1] + self.sums[2] + self.is_block  # the effects on each column
        taken[0] = 0
        in_conflict = taken[self.columns[self.ones] ^ self.columns[self.others]] > 1
        moves = [self._best_move(taken)] if may_move else []
        if in_conflict.any():
            moves.append(self._best_swap(taken, in_conflict))
            self.prices += in_conflict * rise
        else:
            self._keep_if_best(taken)
        self.prices -= (self.prices - LEAST_PRICE) // fall
        if moves and min(moves)[0] < np.inf:
            self._make(*min(moves)[1:])

    def _price_table(self) -> Costs:
        table = np.zeros((len(self.columns), len(self.columns)))
        table[self.ones, self.others] = table[self.others, self.ones] = self.prices
        return table

    def _best_swap(self, taken: Integers, in_conflict: NDArray[np.bool_]) -> tuple[float, int, int]:
        columns, prices = self.columns, self._price_table()
        shared = taken[columns[:, None] ^ columns].astype(float)
        at = prices @ shared + prices * shared  # [f, g]: what the interactions of f would cost in the place of g
        at -= at.diagonal()[:, None].copy()
        is_hard, is_barred = self.is_inside[columns], self.left_until[:, columns] > self.step
        is_calm = np.bincount([*self.ones[in_conflict], *self.others[in_conflict]], minlength=len(columns)) == 0
        changes = at + at.T
        changes[(is_barred & is_barred.T) | (is_hard[:, None] != is_hard) | is_calm[:, None]] = np.inf
        np.fill_diagonal(changes, np.inf)
        change, factor, other = self._least(changes)
        return change, factor, columns[other]

    def _best_move(self, taken: Integers) -> tuple[float, int, int]:
        demands, columns = self.demands, self.columns
        (factors,) = np.nonzero((self.rests_until <= self.step) & ~self.is_pinned[columns])
        if len(factors) > (most := MOVABLE_FOR_MOST_CLEAR if demands.most_clear else MOVABLE):
            factors = self.random.choice(factors, most, replace=False)
        if not len(factors):
            return np.inf, 0, 0
        rows, shifts = np.arange(len(factors)), columns[factors, None] ^ self.all_columns
        # Factor f costs here[f, x] - there[f, x + c] on column x, where c is its present one.
        here, there = ALTERNATE_COSTS @ self.sums[:LONGEST]
        if demands.p:
            lost_cost = LOST_COST if demands.has_blocks else 1
            here += lost_cost * self._in_cosets().repeat(1 << demands.p)
            there += lost_cost * self.is_inside
        if len(self.ones):
            every_shift, prices = columns[:, None] ^ self.all_columns, self._price_table()[factors]
            wanted = np.bincount(columns[self.ones] ^ columns[self.others], self.prices, len(taken))
            here = here + wanted + wanted[every_shift].sum(axis=0) + prices @ taken.astype(float)[every_shift]
            there = there + wanted + prices @ (2.0 * (self.sums[0] + self.sums[1]))[every_shift]
            costs = here - there.ravel()[shifts + len(taken) * rows[:, None]]
        else:
            costs = here - there[shifts]
        if demands.most_clear:
            costs -= CLEAR_COST * np.array([self._clear_gains(factor, taken) for factor in factors.tolist()])
        costs -= costs[rows, columns[factors], None]
        is_elsewhere = self.is_inside[columns[factors], None] != self.is_inside
        costs[is_elsewhere | (self.left_until[factors] > self.step) | (self.sums[0] + self.sums[1] > 0)] = np.inf
        change, row, column = self._least(costs)
        return change, factors[row], column

    def _clear_gains(self, factor: int, taken: Integers) -> Integers:
        """For each column, the clear interactions that the factor would bring there, less those that it would spoil."""
        without = taken - (self.sums[0] + self.sums[1])[self.all_columns ^ self.columns[factor]]
        gains = (without == 0).astype(np.int64) - ((without == 1) & (self.sums[1] == 0) & ~self.is_block)
        total: Integers = gains[np.delete(self.columns, factor)[:, None] ^ self.all_columns].sum(axis=0)
        return total

    def _least(self, costs: Costs) -> tuple[float, int, int]:
        """The least entry and its place; a random one of those that tie."""
        (tied,) = np.nonzero(costs.ravel() == (least := costs.min()))
        row, column = divmod(int(tied[self.random.randint(len(tied))]), costs.shape[1])
        return float(least), row, column

    def _make(self, factor: int, column: int) -> None:
        old, until = self.columns[factor], self.step + 2 + self.random.randint(len(self.columns))
        self.left_until[factor, old] = until
        if self.sums[1, column]:
            other = np.argmax(self.columns == column)
            self.columns[other], self.left_until[other, column] = old, until
        else:
            self.rests_until[factor] = self.step + 2 + self.random.randint(LONGEST_REST)
            shift = self.all_columns ^ old
            for size in range(1, LONGEST + 1):
                self.sums[size] -= self.sums[size - 1][shift]
            self._count(column)
        self.columns[factor] = column

    def _count(self, column: int) -> None:
        self.sums[1:] += self.sums[:-1].take(self.all_columns ^ column, axis=1)

    def _in_cosets(self) -> Integers:
        return np.bincount(self.columns >> self.demands.p, minlength=len(self.all_columns) >> self.demands.p)

    def _keep_if_best(self, taken: Integers) -> None:
        demands, (a3, a4, a5, a6) = self.demands, self.sums[3:, 0].tolist()
        clear = int(((taken == 1) & (self.sums[2] == 1)).sum()) if demands.most_clear else 0
        lost = int((self._in_cosets() ** 2).sum())
        rank = a3, -clear, a4, lost * demands.has_blocks, a5, a6, lost
        if self.least is None or rank < self.least:
            self.best, self.least = self.columns.tolist(), rank
