"""The even designs of a size with minimum aberration, from their complements."""

from dataclasses import dataclass

from verify.algebra.exact import to_text
from verify.design import Design
from verify.design.ranges import in_range
from verify.errors import LimitReached
from verify.search.common.growing import grow, traced_rows
from verify.search.common.method import Lines, Method, Minimum, least_aberration_among
from verify.search.common.space import Space
from verify.search.common.workers import Resources
from verify.search.heuristics.complements import good_even_design
from verify.search.levels.growth import Growth

REACH = {8: 28, 9: 30, 10: 29, 11: 18, 12: 16}
"""For each k from 8, the largest complement that is settled soon. Below 8 all are."""

# How many sets a step may cost before it is worth a canonical form. In large spaces degrees are small, ties are many,
# and a search without canonical forms meets each set too often.
BUDGETS = {8: 20, 9: 4}


@dataclass(frozen=True, kw_only=True)
class Grown(Minimum):
    growth: Growth


def by_levels(start: Design, resources: Resources) -> Grown:
    """List every class of complements with no more planes than that of `start`, and compare their whole patterns."""
    space, complement = Space(start.k), start.complement()
    growth = Growth(space, complement.factors, complement.word_count(4), BUDGETS.get(space.k, 0))
    try:
        levels = list(grow(growth, resources))
    except LimitReached as limit:
        return Grown(design=start, stopped=str(limit), growth=growth)
    optimal = least_aberration_among(space.designs(levels[-1]), complement)
    return Grown(design=optimal[0].complement(), optimal_classes=len(optimal), levels=levels, growth=growth)


def find_minimum(k: int, size: int, resources: Resources) -> Grown:
    """Among the even designs whose complements have `size` points, in the paper's range or not."""
    return by_levels(good_even_design(k, (1 << k - 1) - size), resources)


def header(kind: str, minimum: Minimum) -> dict[str, object]:
    """The first line of a certificate about even designs."""
    design = minimum.design
    result = {"a4": to_text(design.word_count(4)), "optimal_classes": minimum.optimal_classes}
    return {"format": 1, "kind": kind, "k": design.k, "complement": design.complement().columns, **result}


def certificate(grown: Grown) -> Lines:
    yield header("search", grown)
    yield from traced_rows(grown.growth, grown.levels)


def serves(k: int, factors: int) -> bool:
    return factors > k and in_range(k, factors)


def ends_soon(k: int, factors: int) -> bool:
    return k not in REACH or (1 << k - 1) - factors <= REACH[k]


LEVELS = Method("levels", serves, ends_soon, good_even_design, by_levels, certificate)
