"""The ways to a best design: from what is known, from Theorem 3's codes, or by a search from scratch."""

from dataclasses import dataclass
from functools import partial
from itertools import groupby
from typing import TYPE_CHECKING

from verify.best import catalogue
from verify.best.limits import CATALOGUE_K, LARGEST_K, require_factors, require_size, within_reach
from verify.best.lookup import best_design
from verify.best.optimality import Optimality, judge
from verify.best.textbook import textbook_form
from verify.codes import bch
from verify.design import Design, exponent_of
from verify.design.ranges import in_range
from verify.errors import InputError
from verify.search.common.workers import Resources

if TYPE_CHECKING:
    from verify.best.from_scratch import Searched

METHODS = ("auto", "bch")
LAST_STEP = "Delete it from the maximal even design, and change the basis so that the base factors come first."


@dataclass(frozen=True)
class Construction:
    """A design, what is proved of it, and the steps that led to it."""

    design: Design
    optimality: Optimality
    derivation: tuple[str, ...]
    optimal_classes: int | None = None  # how many classes have minimum aberration, where a search has counted them

    def _repr_html_(self) -> str:
        return f"{self.design._repr_html_()}<p>{self.optimality.basis}</p>"


def settle_size(runs: int | None, factors: int, method: str = "auto") -> int:
    """The k for this request, or the reason why the method has no design. Without runs, the fewest of resolution IV."""
    if method not in METHODS:
        raise InputError(f"the method must be auto or bch, not {method!r}")
    if factors < 1:
        raise InputError(f"factors must be at least 1, not {factors}")
    smallest = 1 << bch.SMALLEST_K if method == "bch" else 2
    if runs is None:
        runs = max(smallest, 2 << (factors - 1).bit_length())
    k = exponent_of(runs, smallest, 1 << LARGEST_K)
    half = runs // 2
    if method == "bch":
        require_factors(k, factors, half - bch.theorem_3_length(k), "that is the range of Theorem 3")
    elif k > CATALOGUE_K:
        fewest = half - catalogue.sidon_set(k)[0].factors
        require_factors(k, factors, fewest, "above 4096 runs the complement must be a Sidon set")
    else:
        require_size(k, factors)
    return k


def construct_best(*, factors: int, runs: int | None = None, method: str = "auto") -> Construction:
    """The best design that we know. Without `runs`, in the fewest runs that give resolution IV.

    >>> best = construct_best(factors=21)
    >>> best.design.runs, best.design.word_count(4), best.optimality.minimum_aberration
    (64, 204, True)
    """
    k = settle_size(runs, factors, method)
    if not in_range(k, factors):
        return _construct_outside_range(k, factors)
    size = (1 << k - 1) - factors
    known = catalogue.best_complement(k, size)
    assert known is not None  # settle_size has refused the other sizes
    if method == "bch":
        code = catalogue.bch_code(k)
        complement = Design(code.design.columns[:size], 1 << k)
        origin: tuple[str, ...] = (
            *code.derivation,
            f"The generator polynomial is {code.generator_text}.",
            f"The parity-check matrix has the columns {' '.join(map(str, code.design.columns))}.",
            f"Its measured minimum distance is {code.design.resolution or 'infinite (the code is zero)'}.",
            f"The complement is its first {size} columns.",
        )
    else:
        complement, origin = known.complement, (f"The {size}-factor complement comes from {known.method}.",)
    design = complement.complement().base_factors_first()
    return Construction(design, judge(design), (*origin, LAST_STEP), known.optimal_classes)


def _construct_outside_range(k: int, factors: int) -> Construction:
    best = best_design(k, factors)
    design = textbook_form(best.design)
    return Construction(design, judge(design), _derivation(k, factors, best.method), best.optimal_classes)


def _derivation(k: int, factors: int, method: str) -> tuple[str, ...]:
    """For a size outside the paper's range."""
    if factors <= k:
        copies = f", run {1 << k - factors} times over (replicated)" if factors < k else ""
        return (f"The design is the full factorial in {1 << factors} runs{copies}.",)
    return f"The design comes from {method}.", "Choose the base factors so that the generators are short."


def search_any_size(runs: int, factors: int, resources: Resources) -> tuple[Construction, "Searched"]:
    """Find and prove the minimum with no help from the catalogue."""
    k = exponent_of(runs, 2, 1 << CATALOGUE_K)
    require_size(k, factors)
    if not within_reach(k, factors) and resources.seconds is None:
        raise InputError(
            f"a complete search at {runs} runs ends soon only for {_sizes_within_reach(k)} factors, "
            f"and each step beyond multiplies the work; give --time-limit to try {factors} anyway"
        )
    from verify.best.from_scratch import search_size, what_it_proves

    searched = search_size(k, factors, resources)
    if in_range(k, factors):
        origin = f"The complement is the best set of {runs // 2 - factors} points that the search found."
        design, derivation = searched.design.base_factors_first(), tuple[str, ...]((origin, LAST_STEP))
    else:
        design, derivation = textbook_form(searched.design), _derivation(k, factors, "the search")
    return Construction(design, what_it_proves(searched), derivation, searched.search.optimal_classes), searched


def _sizes_within_reach(k: int) -> str:
    stretches = (list(sizes) for is_near, sizes in groupby(range(1, 1 << k), partial(within_reach, k)) if is_near)
    return ", ".join(f"{sizes[0]} to {sizes[-1]}" for sizes in stretches)
