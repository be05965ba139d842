"""Finding the best design of a size, with proof, and with no help from the catalogue."""

from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby
from math import ceil
from typing import Any

from verify.best.construction import LAST_STEP, Construction, derivation_outside_range
from verify.best.limits import CATALOGUE_K, require_size
from verify.best.lookup import with_maximal_even_design
from verify.best.lower_bounds import Bound, lower_bounds, strongest
from verify.best.optimality import Optimality, against_best, in_terms_of_a4
from verify.best.shortest_words import counting_bound
from verify.best.textbook import textbook_form
from verify.design import Design, exponent_of
from verify.design.ranges import in_range
from verify.errors import InputError
from verify.search.common.method import Lines, Method, Minimum
from verify.search.common.workers import Resources
from verify.search.methods import method_for, within_reach


@dataclass(frozen=True)
class Searched:
    """A design and the search behind it, which is in fewer runs if the design has more than N/2 factors."""

    design: Design
    method: Method[Any]
    search: Minimum

    @property
    def stopped(self) -> str | None:
        return self.search.stopped

    def certificate(self) -> Lines:
        """Under a header `more-than-half` stands the whole certificate of what the maximal even designs leave."""
        if self.design.runs > self.search.design.runs:
            yield {"format": 1, "kind": "more-than-half", "k": self.design.k, "columns": self.design.columns}
        yield from self.method.certificate(self.search)


def search_any_size(runs: int, factors: int, resources: Resources) -> tuple[Construction, Searched]:
    """Find and prove the minimum with no help from the catalogue."""
    k = exponent_of(runs, 2, 1 << CATALOGUE_K)
    require_size(k, factors)
    if not within_reach(k, factors) and resources.seconds is None:
        raise InputError(
            f"a complete search at {runs} runs ends soon only for {_sizes_within_reach(k)} factors, "
            f"and each step beyond multiplies the work; give --time-limit to try {factors} anyway"
        )
    searched = search_size(k, factors, resources)
    if in_range(k, factors):
        origin = f"The complement is the best set of {runs // 2 - factors} points that the search found."
        design, derivation = searched.design.base_factors_first(), tuple[str, ...]((origin, LAST_STEP))
    else:
        design, derivation = textbook_form(searched.design), derivation_outside_range(k, factors, "the search")
    return Construction(design, what_it_proves(searched), derivation, searched.search.optimal_classes), searched


def _sizes_within_reach(k: int) -> str:
    stretches = (list(sizes) for is_near, sizes in groupby(range(1, 1 << k), partial(within_reach, k)) if is_near)
    return ", ".join(f"{sizes[0]} to {sizes[-1]}" for sizes in stretches)


def search_size(k: int, factors: int, resources: Resources) -> Searched:
    half = 1 << k - 1
    if factors > half:
        rest = search_size(k - 1, factors - half, resources)
        return replace(rest, design=with_maximal_even_design(rest.design))
    method = method_for(k, factors)
    found = method.run(method.start(k, factors), resources)
    return Searched(found.design, method, found)


def what_it_proves(searched: Searched) -> Optimality:
    design, search = searched.design, searched.search
    length = design.resolution
    if length is None:
        return Optimality(True, True, 0, 0, "The design has no defining word.")
    words, is_even = design.word_count(length), in_range(design.k, design.factors)
    if search.stopped:
        size = design.k, design.factors
        bound = strongest(lower_bounds(*size, None)) if is_even else counting_bound(*size, length)
        basis = f"Not proved: {search.stopped}. A{length} is {words - ceil(bound.value)} above the {bound.name} bound."
    else:
        bound = Bound("search", words)
        kept = "complements" if search.levels and in_range(search.design.k, search.design.factors) else "designs"
        basis = f"A complete search kept {search.classes_kept} classes of {kept} and found no smaller pattern."
    if is_even:
        least = ceil(bound.value)
        return in_terms_of_a4(not search.stopped or None, words == least or None, least, words, basis)
    return against_best(design, design, bound, not search.stopped, basis)
