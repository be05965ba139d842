"""The rows that class lists and searches share: designs by size, each with the steps that lead to it.

The step [i, x, b_0, b_1, ...] says: add the column x to design i of the size before, and the result is the image of
this row under the linear map that sends 2^j to b_j. Checking a map needs no canonical form.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce
from itertools import groupby
from operator import mul, xor
from struct import Struct

from ..common import fields
from ..common.column_sets import Design, independent_part
from ..common.fields import Record
from ..common.rejection import Rejected, require
from ..common.watch import tracked

Columns = Sequence[int]


@dataclass
class Level:
    """The rows of one size. Only their columns are kept, as a search may have millions."""

    size: int
    parents: list[Columns]
    mapped: list[list[int]]  # for each parent, the columns x that have a step
    children: list[Columns] = field(default_factory=list)

    def branches(self) -> Iterator[tuple[Columns, Columns]]:
        """Each parent with its mapped columns."""
        return zip(tracked(f"steps to size {self.size}", self.parents), self.mapped, strict=True)


def checked_levels(k: int, rows: Iterable[Record]) -> Iterator[Level]:
    """The sizes from 1 up, with every map checked. Before them comes the empty design alone."""
    parents: list[Columns] = [()]
    for expected, (size, group) in enumerate(groupby(rows, lambda row: len(fields.integers(row, "columns"))), 1):
        require(size == expected, f"rows of size {size} stand where those of size {expected} are due")
        level = Level(size, parents, [[] for _ in parents])
        for row in group:
            add_row(k, level, row)
        require(len(set(level.children)) == len(level.children), f"a class of size {size} is listed twice")
        require(all(len(set(added)) == len(added) for added in level.mapped), f"a step to size {size} is listed twice")
        yield level
        parents = level.children


def add_row(k: int, level: Level, row: Record) -> None:
    """Check every step of the row, and enter the row and its steps in the level."""
    child = Design(k, sorted(row["columns"])).columns
    steps = fields.field(row, "steps")
    if not (steps and isinstance(steps, list)):
        raise Rejected(f"no step leads to the class {list(child)}")
    image_of_child = images_of(child)
    for step in steps:
        if not (fields.is_integer_list(step) and 2 < len(step) <= k + 2 and 0 <= step[0] < len(level.parents)):
            raise Rejected(f"a step to the class {list(child)} is not of the form [i, x, b0, ...]")
        parent, added, *basis = step
        grown = {*level.parents[parent], added}
        is_basis = 0 < added < 1 << k and grown.issuperset(basis) and independent_part(basis) == basis
        if not (is_basis and child[-1] < 1 << len(basis) and image_of_child(basis) == grown):
            raise Rejected(f"a map to the class {list(child)} is wrong")
        level.mapped[parent].append(added)
    level.children.append(child)


def images_of(columns: Columns) -> Callable[[Columns], set[int]]:
    """The function that gives the image of these columns under 2^j -> basis[j].

    All columns are mapped at once. They lie side by side in the 32-bit fields of one integer, and basis[j] is added to
    the fields of those that have bit j.

    >>> sorted(images_of([1, 2, 3, 4])([5, 1, 2]))
    [1, 2, 4, 5]
    """
    layout = Struct(f"<{len(columns)}I")
    packed = int.from_bytes(layout.pack(*columns), "little")
    ones = int.from_bytes(layout.pack(*[1] * len(columns)), "little")
    having_bit = [packed >> j & ones for j in range(max(columns).bit_length())]

    def image(basis: Columns) -> set[int]:
        total = reduce(xor, map(mul, having_bit, basis))
        return set(layout.unpack(total.to_bytes(layout.size, "little")))

    return image
