"""A certificate of kind `bounds`: lower bounds on A4 of even designs, each recomputed from its row."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from math import ceil, comb

from ..common import fields
from ..common.a4_formulas import a4_difference, integer_weights_bound, lower_bound
from ..common.facts import STRUCTURE_THEOREM, Facts
from ..common.fields import Record
from ..common.rejection import require, within

LARGEST_K = 20
FROM_A_SEARCH = ("search", "carried")


def convexity_bound(n: int, half: int) -> Fraction:
    """3 A4 counts the pairs of pairs with one sum. They are fewest if the pairs spread evenly over the H - 1 sums."""
    share, fuller = divmod(comb(n, 2), half - 1)
    return Fraction(fuller * comb(share + 1, 2) + (half - 1 - fuller) * comb(share, 2), 3)


def bound_from_imbalance(n: int, half: int, row: Record) -> Fraction:
    """The bound on the linear program that the imbalance in the row gives."""
    imbalance = fields.integer(row, "imbalance", 0, n)
    require((n - imbalance) % 2 == 0, "the imbalance must have the parity of n")
    return integer_weights_bound(n, half, imbalance)


def bound_from_search(n: int, half: int, row: Record) -> Fraction:
    """If no even set of `size` points has fewer than `planes` planes, this follows for the complement, and so for D.

    Deleting a point from a set of s points keeps, on average, (s - 4)/s of its planes.
    """
    size = fields.integer(row, "size", 0, half - n)
    require((size == half - n) == (row["name"] == "search"), "its name does not fit the size of its search")
    planes = fields.integer(row, "planes", 0, comb(size, 4))
    require(planes * (half - 3) <= comb(size, 4), f"the average set of {size} points has fewer than {planes:,} planes")
    for larger in range(size + 1, half - n + 1) if planes else ():
        planes = ceil(Fraction(planes * larger, larger - 4))
    return a4_difference(n, half) + planes


BOUNDS: dict[str, Callable[[int, int, Record], Fraction]] = {
    "theorem-2": lambda n, half, _: a4_difference(n, half),
    "theorem-5": lambda n, half, _: lower_bound(n, half),
    "integer-weights": bound_from_imbalance,
    "convexity": lambda n, half, _: convexity_bound(n, half),
    "search": bound_from_search,
    "carried": bound_from_search,
}


def check_bounds(header: Record, rows: Iterator[Record], facts: Facts) -> None:
    """Confirm each bound, or note the search that it is conditional on."""
    k = fields.integer(header, "k", 3, LARGEST_K)
    half = 1 << k - 1
    confirmed = []
    waiting: dict[tuple[int, int], list[int]] = {}  # the numbers of factors, by the size and planes of a missing search
    for row in rows:
        n = fields.integer(row, "factors", 5 * half // 8 + 1, half)
        name = fields.choice(row, "name", BOUNDS)
        with within(f"the {name} bound for {n} factors"):
            check_value(BOUNDS[name](n, half, row), row, k, facts)
            if name in FROM_A_SEARCH and not is_search_at_hand(row, k, facts):
                waiting.setdefault((row["size"], row["planes"]), []).append(n)
            else:
                confirmed.append(n)
    require(confirmed or waiting, "it holds no bound")
    for (size, planes), factors in waiting.items():
        assumed = int(a4_difference(half - size, half)) + planes
        facts.conditional.append(
            f"{1 << k} runs, {factor_range(factors)}: the bound from a search holds if A4 >= {assumed:,} at "
            f"{half - size} factors, and the certificate of that search is not at hand"
        )
    conditional = sum(map(len, waiting.values()))
    sizes = factor_range([*confirmed, *(n for factors in waiting.values() for n in factors)])
    statement = f"{1 << k} runs, {sizes}: lower bounds on A4, {len(confirmed)} confirmed and {conditional} conditional"
    facts.show(statement, kind="bounds", runs=1 << k, confirmed=len(confirmed), conditional=conditional)
    facts.unchecked |= {STRUCTURE_THEOREM, "the arguments for the formulas of the bounds, which are in docs/search.md"}


def check_value(value: Fraction, row: Record, k: int, facts: Facts) -> None:
    """The row must state this value, and no design at hand may lie below it."""
    require(fields.field(row, "value") == str(value), f"its value should be {value}")
    best = facts.minima.get((k, (1 << k - 1) - row["factors"]))
    if best:
        require(value <= best.a4_of_complement, f"a search at hand has a design with A4 = {best.a4_of_complement:,}")


def is_search_at_hand(row: Record, k: int, facts: Facts) -> bool:
    """Whether the number of planes that the row starts from is shown. It is rejected if a search contradicts it."""
    best = facts.minima.get((k, row["size"]))
    if best:
        require(row["planes"] == best.words(4), f"the search that it starts from has {best.words(4)} planes")
    return best is not None or row["planes"] == 0


def factor_range(factors: list[int]) -> str:
    return f"{factors[0]} factors" if len(set(factors)) == 1 else f"{min(factors)} to {max(factors)} factors"
