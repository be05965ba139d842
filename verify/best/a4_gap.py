"""For a size in the paper's range, the lower bounds on A4 beside the best design that we know."""

from dataclasses import dataclass
from math import ceil

from verify.best import catalogue
from verify.best.limits import CATALOGUE_K, LARGEST_K, require_range
from verify.best.lower_bounds import Bound, lower_bounds, strongest
from verify.design import exponent_of
from verify.design.ranges import SMALLEST_K, factor_range
from verify.errors import InputError


@dataclass(frozen=True)
class A4Gap:
    factors: int
    bounds: list[Bound]
    known: catalogue.Known | None
    best_a4: int | None  # counted from the best design's own columns

    @property
    def lower_bound(self) -> int:
        return ceil(strongest(self.bounds).value)

    @property
    def proved(self) -> str:
        if self.known and self.known.is_minimum:
            return catalogue.MINIMUM_ABERRATION
        return "weak minimum aberration" if self.best_a4 == self.lower_bound else "nothing"


def a4_gap(k: int, factors: int) -> A4Gap:
    size = (1 << k - 1) - factors
    known = catalogue.best_complement(k, size)
    proved = known.complement if known and known.is_minimum else catalogue.largest_proved(k, size)
    best_a4 = known.complement.complement().word_count(4) if known else None
    return A4Gap(factors, lower_bounds(k, factors, proved), known, best_a4)


def a4_gaps(runs: int, factors: int | None) -> list[A4Gap]:
    """For one factor count, or for the paper's whole range."""
    k = exponent_of(runs, 1 << SMALLEST_K, 1 << LARGEST_K)
    if factors is None and k > CATALOGUE_K:
        raise InputError(f"above {1 << CATALOGUE_K} runs, give one factor count with --factors")
    if factors is not None:
        require_range(k, factors)
    return [a4_gap(k, n) for n in (factor_range(k) if factors is None else [factors])]
