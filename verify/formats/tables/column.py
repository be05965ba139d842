"""What one column shows by itself: its name and its cells."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from difflib import get_close_matches
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from verify.formats.cells import ANSWERS, DITTO_MARKS, WORD_RANKS, Value
from verify.formats.tables.grid import Codes
from verify.formats.tables.headings import Hint, hint_of
from verify.formats.tables.table import Table

FEW_VALUES = 10
CODED = ({-1.0, 1.0}, {"-", "+"})


@dataclass(frozen=True, eq=False)
class Column:
    """Column `index` of a table. `written` holds its cells as they were, if some were filled in from above."""

    table: Table
    index: int
    cells: Codes
    written: Codes | None = None

    @property
    def name(self) -> str:
        return self.table.names[self.index]

    @property
    def label(self) -> str:
        return self.table.label(self.index)

    @cached_property
    def hint(self) -> Hint | None:
        return hint_of(self.name)

    @cached_property
    def tally(self) -> tuple[Codes, NDArray[np.intp]]:
        """The different codes of the filled cells, and how often each occurs."""
        return np.unique(self.cells[self.cells > 0], return_counts=True)

    @cached_property
    def values(self) -> set[Value]:
        return {self.table.values[code] for code in self.tally[0].tolist()}

    @cached_property
    def pair(self) -> tuple[int, ...]:
        """The two commonest codes, which are the levels if this is a factor."""
        codes, counts = self.tally
        return tuple(sorted(codes[np.argsort(-counts, kind="stable")[:2]].tolist()))

    @cached_property
    def signs(self) -> NDArray[np.int8]:
        """-1 and 1 for the pair, and 0 for a stray cell."""
        return np.asarray((self.cells == self.pair[-1]).astype(np.int8) - (self.cells == self.pair[0]))

    @cached_property
    def strays(self) -> int:
        return len(self.cells) - int(np.count_nonzero(self.signs))

    @property
    def has_two_levels(self) -> bool:
        return len(self.pair) == 2 and not self.strays

    @cached_property
    def imbalance(self) -> int:
        return abs(int(self.signs.sum()))

    @property
    def is_mostly_two_levels(self) -> bool:
        """Whether two values fill most cells, or all that are filled."""
        return len(self.values) == 2 or (2 * self.strays < len(self.cells) and self.tally[1].max() > 1)

    @property
    def is_coded(self) -> bool:
        return {self.table.values[code] for code in self.pair} in CODED

    @property
    def holds_answers(self) -> bool:
        """0 and 1, yes and no, or good and bad."""
        return self.values == {0.0, 1.0} or self.values <= {*ANSWERS, "good", "bad", "poor"}

    @property
    def is_coarse(self) -> bool:
        """Whether it holds small counts, or numbers one step of their last digit apart, such as 2.2 and 2.3."""
        if len(self.values) > FEW_VALUES:
            return False
        numbers = sorted(Decimal(str(value)) for value in self.values if isinstance(value, float))
        step = Decimal(10) ** min((0, *(int(number.normalize().as_tuple().exponent) for number in numbers)))
        is_fine = any(b - a == step for a, b in pairwise(numbers)) and numbers[0] > 0
        return is_fine or self.values <= set(range(10))

    @property
    def holds_words(self) -> bool:
        """Whether it holds words such as good and poor: none means low or high, and none is a slip for another."""
        words = [value for value in self.values if isinstance(value, str) and value not in WORD_RANKS]
        if len(words) < len(self.values) or len(words) > FEW_VALUES or re.search("[0-9]", "".join(words)):
            return False
        return all(len(get_close_matches(word, words)) == 1 for word in words)

    @property
    def may_hold_outcomes(self) -> bool:
        return self.holds_answers or self.is_coarse or self.holds_words

    @property
    def is_counted(self) -> bool:
        """Whether the values count from 0 or 1, as 1, 2, 3 or S1, S2, S3 do."""
        numbers = {re.sub(r"^[^\d-]+|\.0$", "", str(value)) for value in self.values}
        return any(numbers == set(map(str, range(start, start + len(self.values)))) for start in (0, 1))

    @property
    def holds_labels(self) -> bool:
        """Whether it holds 1 and 2, or text such as Mon and Tue that does not mean low and high."""
        return self.is_counted or any(isinstance(value, str) for value in self.values.difference(WORD_RANKS))

    @property
    def has_loose_gaps(self) -> bool:
        """Whether it was filled in from above, though some of its repeated levels are written out."""
        changes = np.count_nonzero(np.diff(self.cells))
        return self.written is not None and bool(np.count_nonzero(self.written) > changes + 1)

    def as_written(self) -> "Column":
        return self if self.written is None else Column(self.table, self.index, self.written)


def filled_down(table: Table, candidates: list[int]) -> tuple[Table, dict[int, Codes]]:
    """Ditto marks and gaps take the level above them. Also the cells of those columns as they were, with 0 for a mark.

    One gap alone is likelier a slip, and a column with more than two levels and a centre is left as it is.
    """
    marks = [0, *(code for code, value in enumerate(table.values) if value in DITTO_MARKS)]
    written = {}
    for index in candidates:
        if 2 <= len(set(table.distinct[index]).difference(marks)) <= min(3, len(table.distinct[index]) - 1):
            cells = np.where(np.isin(table.columns[index], marks), 0, table.columns[index])
            if cells[0] and (table.columns[index] == 0).sum() != 1:
                written[index] = cells
    if not written:
        return table, {}
    columns = table.columns.copy()
    for index, cells in written.items():
        columns[index] = cells[np.maximum.accumulate(np.where(cells, np.arange(len(cells)), 0))]
    return replace(table, columns=columns), written
