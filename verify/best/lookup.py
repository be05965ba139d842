"""The best design that we know for a size. Each range of factor counts has its own source."""

from dataclasses import dataclass
from functools import lru_cache

from verify.best import catalogue
from verify.design import Design
from verify.design.affine import column_of
from verify.design.ranges import in_range


@dataclass(frozen=True)
class Best:
    """A design, how it was found, and whether no other has less aberration."""

    design: Design
    method: str
    is_minimum: bool
    optimal_classes: int | None = None


@lru_cache(maxsize=64)
def best_design(k: int, factors: int) -> Best:
    """For 1 to 2^k - 1 factors. Its generators are as they were found; `textbook_form` tidies them.

    >>> best_design(4, 9).design.wordlength_pattern(5)
    (1, 0, 0, 4, 14, 8)
    """
    half = 1 << k - 1
    if factors <= k:
        return Best(Design((1 << i for i in range(factors)), 1 << k), "independent columns", True, 1)
    if factors > half:
        rest = best_design(k - 1, factors - half)
        method = f"the maximal even design, with the best {factors - half}-factor design in {half} runs added"
        return Best(with_maximal_even_design(rest.design), method, rest.is_minimum, rest.optimal_classes)
    if in_range(k, factors):
        known = catalogue.best_complement(k, half - factors)
        assert known is not None  # up to 4,096 runs the catalogue covers the range; above, `settle_size` refuses
        return Best(known.complement.complement(), known.method, known.is_minimum, known.optimal_classes)
    entry = catalogue.entry_below_the_range(k, factors)
    design = Design(catalogue.unpack_columns(entry["columns"]), 1 << k)
    return Best(design, entry["method"], catalogue.is_proved(entry), entry.get("optimal_classes"))


def with_maximal_even_design(rest: Design) -> Design:
    """In twice the runs: every column of odd weight, and `rest` among those of even weight.

    With more than N/2 factors the best design has this form, and such designs rank as their rests do (the claim
    `more-than-half`).

    >>> with_maximal_even_design(Design([1], 4)).columns
    (1, 2, 4, 7, 3)
    """
    return Design([*map(column_of, range(rest.runs)), *(column_of(c) ^ 1 for c in rest.columns)], 2 * rest.runs)
