"""A certificate of kind `classes`: exactly one design of each isomorphism class of a family.

No class is missing, by induction on the size: every column that can be added to a listed design has a step, and the
step's map shows that the result is listed. No class is there twice, by a test of isomorphism.
"""

from collections.abc import Iterable, Iterator
from itertools import combinations

from ..common import fields
from ..common.column_sets import Design, maximal_even_columns
from ..common.facts import EVEN, RESOLUTION_III, RESOLUTION_IV, Facts, ListedClass
from ..common.fields import Record
from ..common.isomorphism import are_all_different
from ..common.rejection import require
from .maps import Columns, checked_levels

LARGEST_K = 7  # a list is held in memory whole
NAMES = {EVEN: "even designs", RESOLUTION_IV: "resolution IV designs", RESOLUTION_III: "resolution III designs"}


def check_classes(header: Record, rows: Iterator[Record], facts: Facts) -> None:
    """Accept the list as complete and free of repeats, and keep it for the rules."""
    family = fields.choice(header, "family", NAMES)
    k = fields.integer(header, "k", 2, LARGEST_K)
    all_rows = list(rows)
    designs = [Design(k)]
    largest: list[Columns] = [()]
    for level in checked_levels(k, all_rows):
        for parent, mapped in level.branches():
            free = free_columns(family, k, parent)
            require(free.issuperset(mapped), f"a class of size {level.size} is not in the family")
            require(free.issubset(mapped), f"a class of size {level.size} is missing")
        largest = level.children
        designs += [Design(k, columns) for columns in largest]
    require(not any(free_columns(family, k, columns) for columns in largest), "the largest classes are missing")
    require(are_all_different(designs), "a class is listed twice")
    if family == EVEN:
        require(all(design.is_in_maximal_even for design in designs), "a class is not part of the maximal even design")
    facts.classes[family, k] = list(map(ListedClass, designs, orbit_sizes(all_rows)))
    for n in range(designs[-1].n + 1):
        facts.note_best(facts.best(family, k, n))
    statement = f"all {len(designs):,} classes of {NAMES[family]} in {1 << k} runs, each once"
    facts.show(statement, kind="classes", family=family, runs=1 << k, classes=len(designs))


def free_columns(family: str, k: int, columns: Columns) -> frozenset[int]:
    """The columns that can be added without leaving the family."""
    if family == EVEN:
        return maximal_even_columns(k).difference(columns)
    free = frozenset(range(1, 1 << k)).difference(columns)
    return free - {a ^ b for a, b in combinations(columns, 2)} if family == RESOLUTION_IV else free


def orbit_sizes(rows: Iterable[Record]) -> list[int]:
    """The size of each class from the empty one on, which must be what its row says.

    Count the sets of a class with one column marked. There are `size` of them for each set. There is also one for each
    step to the class and each set in the class of that step's parent.
    """
    by_size = [[1]]
    for row in rows:
        size = len(row["columns"])
        if size == len(by_size):
            by_size.append([])
        orbit = fields.count(row, "designs")
        marked = sum(by_size[size - 1][step[0]] for step in row["steps"])
        require(marked == size * orbit, f"the orbit size of the class {row['columns']} is wrong")
        by_size[size].append(orbit)
    return [orbit for orbits in by_size for orbit in orbits]
