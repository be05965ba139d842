"""A certificate of kind `sections`: its rows are the classes of least aberration among all designs of their size.

It holds no trace of the search, which is done again here by other code. The header's design has resolution IV, so one
that is as good has that too, and no more words of length 4. Some hyperplane holds the most of its n columns, c of them.
The average over the hyperplanes is above (n - 1)/2, so c >= n/2. The columns in a hyperplane are a *section*, and the
others are *outer*.

- If that fullest section is not even, take any class of such sections, and any subspace of its hyperplane. The outer
  points lie on its two sides, in any numbers.
- If it is even, it misses such a subspace, and so does the whole design. The other three cosets hold b <= a <= c
  columns, and each is a section. Take any class of even sections of b columns, with a and c outer points on the sides.

Adding a vector of the hyperplane to all outer points keeps a design's class. So either side may be called the first.
"""

from collections.abc import Iterator

from ...common import fields
from ...common.column_sets import Design
from ...common.fields import Record
from ...common.rejection import require
from ...common.watch import tracked
from ..optima import Optimum, confirm_listed, listed_classes
from .classes import even_classes, odd_classes, pieces
from .guesses import new_guesses
from .state import new_problem
from .tree import complete_each
from .walsh import fitted

SMALLEST_K, LARGEST_K = 4, 8
BATCH = 64  # sections


def check_sections(header: Record, rows: Iterator[Record]) -> Optimum:
    k = fields.integer(header, "k", SMALLEST_K, LARGEST_K)
    best = Design(k, fields.integers(header, "columns"))
    require(best.n > 0 and best.words(3) == 0, "the design in the header is not of resolution IV")
    optimal = listed_classes(header, best, rows)
    confirm_listed(optimal, (Design(k, columns) for columns in designs_within(k, best.n, best.words(4), least=True)))
    return Optimum(best, len(optimal))


def designs_within(k: int, n: int, ceiling: int, *, least: bool) -> Iterator[list[int]]:
    """At least one design of each class of resolution IV or more with n columns and A4 <= `ceiling`.

    If the ceiling is said to be the `least` A4, the first design below it is a rejection.
    """
    half, search = 1 << k - 1, fitted(complete_each, 1 << k - 1)
    for size, sections, sides, fullest in cuts(half, n):
        problem, guesses = new_problem(half, n, ceiling, least, fullest, sides), new_guesses(half)
        task = f"sections of {size} columns, with {sides[0]} + {sides[1]} outside"
        for batch in tracked(task, pieces(sections, BATCH)):
            yield from pieces(search(problem, guesses, b"".join(batch), size, len(batch)), n)


def cuts(half: int, n: int) -> Iterator[tuple[int, list[bytes], tuple[int, int], int]]:
    """The size of a section and its classes, the outer points on each side, and the most columns in a hyperplane."""
    for c in range((n + 1) // 2, n + 1):
        for smaller in range((n - c) // 2 + 1):
            larger = n - c - smaller
            yield c, odd_classes(half, c), (smaller, larger) if smaller else (larger, 0), c
            yield smaller, even_classes(half, smaller), (larger, c) if larger else (c, 0), c
