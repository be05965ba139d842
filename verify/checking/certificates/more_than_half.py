"""A certificate of kind `more-than-half`: the design in its header, with more than N/2 factors, has minimum aberration.

The best such design holds a maximal even design, and those that do rank as their other columns do, which lie in a
hyperplane and so are a design in half the runs. The rows are the whole certificate for what is left in the end.
"""

from collections.abc import Iterator

from ..common import fields
from ..common.column_sets import LARGEST_K_WITH_RUNS, Design
from ..common.facts import Facts
from ..common.fields import Record
from ..common.rejection import require, within
from .optima import Optimum, record
from .searches import SEARCHES

THE_REDUCTION = (
    "the claim more-than-half, beyond a report's cases: a best design with more than N/2 factors holds a maximal even "
    "one, and such designs rank, and are isomorphic, as the rests of their columns are"
)


def check_more_than_half(header: Record, rows: Iterator[Record], facts: Facts) -> None:
    best = rest = Design(fields.integer(header, "k", 2, LARGEST_K_WITH_RUNS), fields.integers(header, "columns"))
    require(best.n > best.half, "the design has no more than N/2 factors")
    while rest.n > rest.half:
        rest = without_maximal_even_design(rest)
    with within(f"its certificate for {rest.n} factors in {rest.runs} runs"):
        inner = next(rows, {})
        fields.require_format_1(inner)
        kind = fields.choice(inner, "kind", SEARCHES)
        enclosed = SEARCHES[kind](inner, rows)
        least = enclosed.best.complement if enclosed.among_even else enclosed.best
        require((least.k, least.n) == (rest.k, rest.n), "it is about another size")
    if enclosed.among_even:
        require(16 * rest.n > 5 * rest.runs, "with so few factors the best even design need not be the best")
    require(rest.pattern == least.pattern, "what is left of the design does not have minimum aberration")
    record(enclosed, kind, facts)
    record(Optimum(best, enclosed.classes), "more-than-half", facts)
    facts.unchecked.add(THE_REDUCTION)


def without_maximal_even_design(design: Design) -> Design:
    """In some run N/2 columns are at level 1, which is all that can be. The others determine that run's lowest bit."""
    require(design.half in design.run_weights, f"the design of {design.n} factors holds no maximal even design")
    run = design.run_weights.index(design.half)
    below = (run & -run) - 1
    others = [column for column in design.columns if (column & run).bit_count() % 2 == 0]
    return Design(design.k - 1, [column & below | column >> 1 & ~below for column in others])
