"""The best known design as a user gets it: tidy generators, what is proved of it, and how it was made."""

from dataclasses import dataclass

from verify.best import catalogue
from verify.best.limits import CATALOGUE_K, LARGEST_K, require_factors, require_size
from verify.best.lookup import best_design
from verify.best.optimality import Optimality, judge
from verify.best.textbook import textbook_form
from verify.codes import bch
from verify.design import Design, exponent_of
from verify.design.ranges import in_range
from verify.errors import InputError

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
    best = best_design(k, factors)
    if factors <= k or not in_range(k, factors):
        design, derivation = textbook_form(best.design), derivation_outside_range(k, factors, best.method)
    elif method == "bch":
        design, derivation = _from_theorem_3(k, factors)
    else:
        origin = f"The {(1 << k - 1) - factors}-factor complement comes from {best.method}."
        design, derivation = best.design.base_factors_first(), (origin, LAST_STEP)
    return Construction(design, judge(design), derivation, best.optimal_classes)


def _from_theorem_3(k: int, factors: int) -> tuple[Design, tuple[str, ...]]:
    code, size = catalogue.bch_code(k), (1 << k - 1) - factors
    derivation = (
        *code.derivation,
        f"The generator polynomial is {code.generator_text}.",
        f"The parity-check matrix has the columns {' '.join(map(str, code.design.columns))}.",
        f"Its measured minimum distance is {code.design.resolution or 'infinite (the code is zero)'}.",
        f"The complement is its first {size} columns.",
        LAST_STEP,
    )
    return code.complementary_design(factors), derivation


def derivation_outside_range(k: int, factors: int, method: str) -> tuple[str, ...]:
    if factors <= k:
        copies = f", run {1 << k - factors} times over (replicated)" if factors < k else ""
        return (f"The design is the full factorial in {1 << factors} runs{copies}.",)
    return f"The design comes from {method}.", "Choose the base factors so that the generators are short."
