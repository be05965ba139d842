"""What the columns that have no role yet show of one another. Nothing here decides a role."""

from bisect import bisect
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from verify.formats.tables.centre import has_midpoint
from verify.formats.tables.column import Column
from verify.formats.tables.core import Core, nearest_product
from verify.formats.tables.grid import Indices
from verify.formats.tables.headings import GROUPINGS, Hint, counts_on, series_in

FEW_ROWS = 8  # one in 18 responses of no and yes is then a product of the factors; in 16 rows, one in 2,000
SURE_SIGNS = 3


@dataclass(frozen=True)
class Evidence:
    """`places` numbers the rows, in standard order if that is given. `dividers` are responses and empty columns."""

    columns: list[Column]
    places: Indices
    dividers: Sequence[int]
    has_replicates: bool
    has_whole_plots: bool

    @property
    def rows(self) -> int:
        return len(self.places)

    @cached_property
    def two_level(self) -> list[Column]:
        return [column for column in self.columns if column.has_two_levels]

    @cached_property
    def has_names(self) -> bool:
        return any(map(str.isalpha, "".join(column.name for column in self.two_level)))

    @cached_property
    def core(self) -> Core:
        """Columns join from the left, but those that are unbalanced or may be bookkeeping wait for the others."""
        has_codes = sum(column.is_coded for column in self.two_level) > 1

        def turn(column: Column) -> tuple[bool, bool]:
            may_group = self.has_replicates and column.is_counted and not self.shares_levels(column)
            return column.imbalance > 0, may_group or (has_codes and not column.is_coded)

        return Core.of(sorted(self.two_level, key=turn), self.rows)

    @cached_property
    def members(self) -> list[Column]:
        """The columns of the core, from the left."""
        return [column for column in self.two_level if column in self.core.words]

    @cached_property
    def is_regular(self) -> bool:
        """Whether the core is evenly replicated, and not just the start of a non-regular array."""
        misfits = [column for column in self.two_level if column not in self.core.words]
        is_array = sum(self.core.is_orthogonal_to(each) and not self.stands_out(each) for each in misfits) > 1
        is_outnumbered = sum(map(self.has_usual_levels, misfits)) > max(2, len(self.members))
        return bool(self.members) and not np.ptp(self.core.counts) and not is_array and not is_outnumbered

    @cached_property
    def series(self) -> set[Column]:
        """The columns whose names count on, as A, B, C do, from or through one of the first two-level columns."""
        stretches = (set(self.columns[part]) for part in series_in([column.name for column in self.columns]))
        return set().union(*(stretch for stretch in stretches if stretch.intersection(self.two_level[:2])))

    def shares_levels(self, column: Column) -> bool:
        """Whether its two commonest values are the levels of another column."""
        return self._pairs[column.pair] > column.has_two_levels

    def has_factor_levels(self, column: Column) -> bool:
        return any(member.pair == column.pair for member in self.core.base)

    def has_usual_levels(self, column: Column) -> bool:
        """Whether all the base factors have its levels."""
        return all(member.pair == column.pair for member in self.core.base)

    def stands_out(self, column: Column) -> bool:
        """Whether it has levels of its own, while most factors are coded -1 and 1."""
        return not column.is_coded and self._coded >= max(2, len(self.members) / 2)

    def is_among_factors(self, column: Column) -> bool:
        return bool(self.members) and self.members[0].index < column.index

    def is_apart(self, column: Column) -> bool:
        """Whether a response or an empty column stands between it and all the base factors."""
        last = max((each.index for each in self.core.base if each is not column), default=column.index)
        return bisect(self._dividers, last) < bisect(self._dividers, column.index - 1)

    def is_planned(self, column: Column) -> bool:
        """Whether its values are spread over the runs as a response's seldom are, though it is not in the core."""
        core = self.core
        if column in core.words or (column.has_two_levels and column.imbalance):
            return False
        return core.is_orthogonal_to(column) or core.is_crossed_with(column)

    def is_counter(self, column: Column, is_inside: bool) -> bool:
        """Whether it counts 1, 2, 3 within each run, and its name, levels and place do not put it with the factors."""
        if self.has_names and (column in self.series or counts_on(self.members[-1].name, column.name)):
            return False
        is_third_level = len(column.values) == 3 and (is_inside or self.has_usual_levels(column))
        return column.is_counted and self.core.is_crossed_with(column) and not is_third_level

    def is_near(self, column: Column) -> bool:
        """Whether a few slips would explain why it is no member of the core."""
        return column.is_mostly_two_levels and self.core.slips(column) <= max(1, (self.rows - 1) // 8)

    def resembles_a_factor(self, column: Column, is_inside: bool, is_regular: bool) -> bool:
        """Whether a column outside the core may be a faulty factor. Without a regular core, it takes less."""
        if self.is_near(column) or (is_inside and column.is_mostly_two_levels):
            return True
        if self.is_apart(column) or self.stands_out(column):
            return False
        if column.is_mostly_two_levels and self.has_factor_levels(column):
            return True
        is_even = column.has_two_levels and column.imbalance < max(4, self.rows / 8)
        return not is_regular and (is_even or has_midpoint(column.table, column.index))

    def may_be_added(self, column: Column, signs: Sequence[str]) -> bool:
        """Whether the plan could do without it. A base factor is needed, unless it was plainly not planned."""
        if column in self.series or column.hint in GROUPINGS:
            return False
        return column not in self.core.base or len(signs) >= SURE_SIGNS or self._is_out_of_step(column)

    def leaves_standard_order(self, column: Column) -> bool:
        """Whether it does not change level at even steps, as the next base factor of a standard order would."""
        if column in self.series or not self._follows_an_order(column):
            return False
        return nearest_product(column, self.places)[0].bit_count() > 1

    def signs_of_response(self, column: Column) -> Iterator[str]:
        """Each reason to think that the column was added to a plan of the others."""
        if column.hint is Hint.RESULT:
            yield "its name suggests a result"
        if self._differs_from_all(column, self.series.__contains__):
            yield "its name breaks the series of the factors' names"
        if not self.has_usual_levels(column) and self.is_apart(column):
            yield "it stands apart from the factors"
        if column.holds_answers or self._may_be_measured(column):
            yield "its values are like outcomes"
        if self._is_coded_otherwise(column):
            yield "it is not coded as the factors are"
        if column in self._repeats:
            yield "it changes just when another column does"
        if column.has_loose_gaps:
            yield "it has gaps"

    def may_fit_by_chance(self, column: Column) -> bool:
        """Whether a response could well lie as close to the core. One may simply follow a factor."""
        is_loose = column in self._repeats or column.has_loose_gaps or self._is_out_of_step(column)
        return self.rows <= FEW_ROWS or is_loose

    def _is_coded_otherwise(self, column: Column) -> bool:
        if column in self.core.words:
            return self._differs_from_all(column, lambda each: each.is_coded)
        return self.stands_out(column) and (not self._has_one_slip(column) or self.may_fit_by_chance(column))

    def _may_be_measured(self, column: Column) -> bool:
        """Small counts and words are good levels too, so they tell only against a column that does not fit."""
        if column in self.core.words:
            return False
        if self.rows == len(self.core.counts) == 4 and not any(each.values <= column.values for each in self.members):
            return True  # among four results, a tie is enough to look like two levels
        if self._has_one_slip(column) and (column.strays or not self.may_fit_by_chance(column)):
            return False
        return column.may_hold_outcomes and not (self.has_usual_levels(column) and self.is_near(column))

    def _has_one_slip(self, column: Column) -> bool:
        """Whether it would be in the core but for one empty cell, or one at the other level."""
        return len(column.values) == 2 and self.core.slips(column) == 1

    def _differs_from_all(self, column: Column, is_alike: Callable[[Column], bool]) -> bool:
        """Whether two or more other base factors are all alike in a way that it is not."""
        others = self._base_before(column) or self.core.base
        return len(others) > 1 and all(map(is_alike, others)) and not is_alike(column)

    def _is_out_of_step(self, column: Column) -> bool:
        """Whether it fits the order of the rows worse than it fits the core."""
        return self._follows_an_order(column) and nearest_product(column, self.places)[1] > self.core.slips(column)

    def _follows_an_order(self, column: Column) -> bool:
        """Whether the base factors before it go through their levels in a standard order."""
        return {each in self._in_step for each in self._base_before(column)} == {True}

    def _base_before(self, column: Column) -> list[Column]:
        return [each for each in self.core.base if each.index < column.index]

    @cached_property
    def _in_step(self) -> set[Column]:
        return {column for column in self.core.base if not nearest_product(column, self.places)[1]}

    @cached_property
    def _repeats(self) -> set[Column]:
        """The members that change just when an earlier one does."""
        first = {self.core.words[column]: column for column in reversed(self.members)}
        return set(self.members) - set(first.values())

    @cached_property
    def _dividers(self) -> list[int]:
        misfits = (column for column in self.columns if column not in self.core.words)
        return sorted([*self.dividers, *(column.index for column in misfits if not self.is_near(column))])

    @cached_property
    def _pairs(self) -> Counter[tuple[int, ...]]:
        return Counter(column.pair for column in self.two_level)

    @cached_property
    def _coded(self) -> int:
        return sum(column.is_coded for column in self.members)
