"""A certificate of kind `bounds`: lower bounds on A4 of even designs, each recomputed from its row."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from math import comb

from ..common import fields
from ..common.a4_formulas import Exact, a4_difference, integer_weights_bound, lower_bound
from ..common.facts import STRUCTURE_THEOREM, Facts, counted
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


def bound_from_search(n: int, half: int, row: Record) -> Exact:
    """If no even set of `size` points has fewer than `planes` planes, this follows for the complement and for D."""
    size = fields.integer(row, "size", 0, half - n)
    require((size == half - n) == (row["name"] == "search"), "its name does not fit the size of its search")
    planes = fields.integer(row, "planes", 0, comb(size, 4))
    require(planes * (half - 3) <= comb(size, 4), f"the average set of {size} points has fewer than {planes:,} planes")
    return a4_difference(n, half) + carried(planes, size, half - n)


def carried(planes: int, size: int, larger: int) -> int:
    """Deleting a point from a set of s points keeps, on average, (s - 4)/s of its planes.

    >>> carried(5, 10, 11)
    8
    """
    for s in range(size + 1, larger + 1) if planes else ():
        planes = -(-planes * s // (s - 4))
    return planes


BOUNDS: dict[str, Callable[[int, int, Record], Exact]] = {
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
    confirmed: set[tuple[int, str]] = set()  # each bound as its number of factors and its name
    waiting: dict[tuple[int, int], set[tuple[int, str]]] = {}  # by the size and planes of a missing search
    for row in rows:
        n = fields.integer(row, "factors", 5 * half // 8 + 1, half)
        name = fields.choice(row, "name", BOUNDS)
        with within(f"the {name} bound for {n} factors"):
            check_value(BOUNDS[name](n, half, row), row, k, facts)
            if name in FROM_A_SEARCH and not is_search_at_hand(k, row["size"], row["planes"], facts):
                waiting.setdefault((row["size"], row["planes"]), set()).add((n, name))
            else:
                confirmed.add((n, name))
    require(confirmed or waiting, "it holds no bound")
    for (size, planes), bounds in waiting.items():
        assumed = int(a4_difference(half - size, half)) + planes
        facts.conditional.append(
            f"{1 << k} runs, {stretches(n for n, _ in bounds)} factors: the bound from a search holds if "
            f"A4 >= {assumed:,} at {half - size} factors, and the certificate of that search is not at hand"
        )
    conditional = sum(map(len, waiting.values()))
    sizes = stretches(n for n, _ in confirmed.union(*waiting.values()))
    tally = f"{len(confirmed)} confirmed and {conditional} conditional"
    statement = f"{1 << k} runs, {sizes} factors: lower bounds on A4 at resolution IV, {tally}"
    facts.show(statement, kind="bounds", runs=1 << k, confirmed=len(confirmed), conditional=conditional)
    facts.unchecked |= {STRUCTURE_THEOREM, "the arguments for the formulas of the bounds, which are in docs/search.md"}


def check_value(value: Exact, row: Record, k: int, facts: Facts) -> None:
    """The row must state this value, and no design at hand may lie below it."""
    require(fields.field(row, "value") == str(value), f"its value should be {value}")
    least = facts.fewest_planes.get((k, row["factors"]))
    if least is not None:
        require(value <= least, f"a search at hand has a design with A4 = {least:,}")


def is_search_at_hand(k: int, size: int, planes: int, facts: Facts) -> bool:
    """Whether it is shown that no even set of this size has fewer planes. If the opposite is shown, it is rejected."""
    bound, reached = planes, size
    for larger in sorted(known for its_k, known in facts.fewest_planes if its_k == k and known >= size):
        bound, reached, fewest = carried(bound, reached, larger), larger, facts.fewest_planes[k, larger]
        require(bound <= fewest, f"a search at hand has a set of {larger} points with only {counted(fewest, 'plane')}")
    shown = facts.fewest_planes.get((k, size))
    require(shown in (None, planes), f"the search that it starts from has {shown} planes")
    return planes == 0 or shown is not None


def stretches(numbers: Iterable[int]) -> str:
    """
    >>> stretches([25, 21, 22, 23, 21])
    '21 to 23, 25'
    """
    members = set(numbers)
    firsts, lasts = (sorted(n for n in members if n + step not in members) for step in (-1, 1))
    return ", ".join(f"{a}" if a == b else f"{a} to {b}" for a, b in zip(firsts, lasts, strict=True))
