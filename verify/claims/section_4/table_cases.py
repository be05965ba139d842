"""How Tables 1 and 2 are checked. A row is (n, printed lower bound, printed minimum)."""

from collections.abc import Callable, Iterator, Sequence
from math import ceil

from verify.algebra.bounds import theorem_6_bound
from verify.algebra.exact import Exact
from verify.best.lower_bounds import lower_bounds
from verify.design import Design
from verify.proving.model import Case, Table
from verify.proving.populations import searched
from verify.proving.proof import uses
from verify.search.levels.search import Grown

Rows = Sequence[tuple[int, int, int]]
BOUND_COLUMNS = ("theorem-2", "theorem-5", "integer-weights", "convexity")
HEADER = (
    "n",
    "printed bound",
    "Theorem 2",
    "Theorems 5, 6",
    "integer weights",
    "convexity",
    "printed minimum",
    "minimum",
)
METHOD = (
    "Bounds are rounded up, as $A_4$ is a whole number. Each minimum is $A_4$ of the best design of our own complete "
    "search over even designs, counted from its columns; no catalogue is used. The integer-weights bound solves the "
    "program (20)-(21) exactly. The convexity bound spreads the pairs of columns evenly over their $N/2 - 1$ possible "
    "sums."
)
SUPPORT = (
    uses(
        "The search is over complements. In this range the best design is even, and has the best complement.",
        "corollary-1",
    ),
    uses("The bounds are valid.", "theorem-2", "theorem-6", "equation-21", "lemma-convexity"),
)


def searches(k: int, rows: Rows) -> list[Grown]:
    return [searched(k, (1 << k - 1) - n) for n, _, _ in rows]


def best_design(k: int, n: int) -> Design:
    return searched(k, (1 << k - 1) - n).design


def span(k: int, rows: Rows) -> str:
    return f"For {1 << k} runs and {min(rows)[0]} to {max(rows)[0]} factors"


def table_cases(k: int, rows: Rows, bound: Callable[[int, int], Exact] = theorem_6_bound) -> Iterator[Case]:
    for n, printed_bound, printed_minimum in sorted(rows):
        design = best_design(k, n)
        yield Case({"k": k, "n": n, "column": "bound"}, ceil(bound(n, 1 << k - 1)), printed_bound)
        yield Case({"k": k, "n": n, "column": "minimum"}, design.word_count(4), printed_minimum, design=design)


def comparison(title: str, k: int, rows: Rows) -> Table:
    lines = []
    for n, printed_bound, printed_minimum in rows:
        ours = {bound.name: ceil(bound.value) for bound in lower_bounds(k, n, None)}
        minimum = best_design(k, n).word_count(4)
        lines.append((n, printed_bound, *(ours[name] for name in BOUND_COLUMNS), printed_minimum, minimum))
    return Table(title, HEADER, lines)
