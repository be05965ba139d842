"""What the columns that have no role yet show of one another. Nothing here decides a role."""

from bisect import bisect
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from verify.formats.tables.centre import has_midpoint
from verify.formats.tables.column import Column
from verify.formats.tables.core import Core, product_word
from verify.formats.tables.grid import Indices
from verify.formats.tables.headings import GROUPINGS, Hint, series_in


@dataclass(frozen=True)
class Evidence:
    """`order` lists the rows in standard order, if the table gives one. `dividers` are responses and empty columns."""

    columns: list[Column]
    order: Indices
    dividers: Sequence[int]
    has_replicates: bool
    has_whole_plots: bool

    @property
    def rows(self) -> int:
        return len(self.order)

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
        if column in core.words or (column.has_two_levels and (column.imbalance or np.ptp(core.counts))):
            return False
        return core.is_orthogonal_to(column) or core.is_crossed_with(column)

    def is_counter(self, column: Column) -> bool:
        """Whether it counts 1, 2, 3 within each run, and does not just go on from the factors' names."""
        return (
            column.is_counted and not (self.has_names and column in self.series) and self.core.is_crossed_with(column)
        )

    def is_near(self, column: Column) -> bool:
        """Whether a few slips would explain why it is no member of the core."""
        most = max(1, self.rows // 8) if column.strays else max(1, (self.rows - 1) // 8)
        return column.is_nearly_two_levels and self.core.slips(column) <= most

    def resembles_a_factor(self, column: Column, is_inside: bool, is_regular: bool) -> bool:
        """Whether a column outside the core may be a faulty factor. Without a regular core, it takes less."""
        if self.is_near(column) or (is_inside and column.is_mostly_two_levels):
            return True
        if self.is_apart(column) or self.stands_out(column):
            return False
        if column.is_mostly_two_levels and self.has_factor_levels(column):
            return True
        is_even = column.is_nearly_two_levels and column.imbalance < max(4, self.rows / 8)
        return not is_regular and (is_even or has_midpoint(column.table, column.index))

    def may_be_added(self, column: Column) -> bool:
        """Whether the plan could do without it. A base factor is needed, unless it was plainly not planned."""
        if column in self.series or column.hint in GROUPINGS:
            return False
        return column not in self.core.base or column.has_loose_gaps or self._is_out_of_step(column)

    def signs_of_response(self, column: Column, members: Sequence[Column]) -> Iterator[str]:
        """Each reason to think that the column was added to a plan of the other members."""
        words, is_usual = self.core.words, self.has_usual_levels(column)
        if column.hint is Hint.RESULT:
            yield "its name suggests a result"
        if breaks_series := self._differs_from_all(column, self.series.__contains__):
            yield "its name breaks the series of the factors' names"
        if self.stands_out(column):
            yield "it is not coded as the factors are"
        if not is_usual and self.is_apart(column):
            yield "it stands apart from the factors"
        if column.holds_answers or (column not in words and self._may_be_measured(column)) or self.rows == 2:
            yield "its values are like outcomes"
        if column in words:
            others = [words[member] for member in members if member is not column]
            if column.has_loose_gaps or (column.written is not None and words[column] in others):
                yield "it has gaps"
            # Among columns that are all alike, a poor generator is likelier than a response.
            # So it is in a split plot, which may have no room at resolution IV.
            is_odd = breaks_series or not (is_usual or self.has_whole_plots)
            if words[column] in others or (is_odd and self.core.spoils(words[column], others)):
                yield "as a factor it would spoil the design"

    def _may_be_measured(self, column: Column) -> bool:
        is_tie = self.rows == len(self.core.counts) == 4 and not any(
            each.values <= column.values for each in self.members
        )
        return is_tie or (
            (column.is_coarse or column.holds_words) and not (self.has_usual_levels(column) and self.is_near(column))
        )

    def _differs_from_all(self, column: Column, is_alike: Callable[[Column], bool]) -> bool:
        """Whether two or more other base factors are all alike in a way that it is not."""
        others = [each for each in self.core.base if each.index < column.index] or self.core.base
        return len(others) > 1 and all(map(is_alike, others)) and not is_alike(column)

    def _is_out_of_step(self, column: Column) -> bool:
        """Whether the first base factors go through their levels in a standard order, and it does not."""
        units = [1 << i for i in range(self.rows.bit_length() - 1)]
        differing = (each.cells[self.order] != each.cells[self.order[0]] for each in (column, *self.core.base[:2]))
        own, *others = (product_word(differs, np.arange(self.rows), units) for differs in differing)
        return not own and all(others)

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
