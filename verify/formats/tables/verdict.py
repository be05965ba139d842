"""The role that a column is given, why, and what else it might be."""

import shlex
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum

from verify.formats.messages import ranges
from verify.formats.named import ColumnReading, Role
from verify.formats.tables.column import Column


class Other(Enum):
    """Another reading of a column, and the option that chooses it."""

    FACTOR = "be a factor", "--use-columns"
    BLOCKS = "mark blocks", "--block-columns"
    RESPONSE = "be a response", "--ignore-columns"
    COUNTER = "count replicates", "--ignore-columns"
    PLOTS = "only number whole plots", "--ignore-columns"
    UNUSED = "be an unused column of the array", "--ignore-columns"
    FAULTY = "be a factor with wrong or missing cells", "--use-columns"
    MORE_LEVELS = "be a factor with more levels, which makes this no two-level design", ""


@dataclass(frozen=True)
class Verdict:
    role: Role
    reason: str = ""
    others: Sequence[Other] = ()

    def reading(self, column: Column, factors: Mapping[int, str]) -> ColumnReading:
        """What is said of the column, given the name of the factor at each position."""
        name = factors.get(column.index) or column.name or str(column.index + 1)
        doubt = self._doubt(column, factors) if self.others else None
        return ColumnReading(name, self.role, doubt, column.index + 1, self.reason)

    def _doubt(self, column: Column, factors: Mapping[int, str]) -> str:
        is_plain = column.name[:1].isalnum() and column.table.names.count(column.name) == 1
        this = shlex.quote(column.name) if is_plain else str(column.index + 1)
        arguments = {"--use-columns": ranges(index + 1 for index in sorted({*factors, column.index}))}

        def option(flag: str) -> str:
            return f" ({flag} {arguments.get(flag, this)})" if flag else ""

        taken, flag = {
            "factor": ("read as a factor", "--use-columns"),
            "block": ("read as blocks", "--block-columns"),
            "whole-plot": ("read as whole plots", "--ignore-columns"),
        }.get(self.role, ("set aside", "--ignore-columns"))
        others = " or ".join(other.value[0] + option(other.value[1]) for other in self.others)
        return f"Column {column.label} was {taken}, but may {others}. If that was right, say so{option(flag)}."


Verdicts = Iterator[tuple[Column, Verdict]]
