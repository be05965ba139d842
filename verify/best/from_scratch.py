"""Finding the best design of a size, with proof, and with no help from the catalogue."""

from dataclasses import dataclass, replace
from math import ceil

from verify.best.lookup import with_maximal_even_design
from verify.best.lower_bounds import Bound, lower_bounds, strongest
from verify.best.optimality import Optimality, against_best, in_terms_of_a4
from verify.best.shortest_words import counting_bound
from verify.design import Design
from verify.design.ranges import in_range
from verify.search.ascent.search import Least, find_least
from verify.search.common.workers import Resources
from verify.search.heuristics.designs import good_design
from verify.search.levels.search import Minimum, find_minimum


@dataclass(frozen=True)
class Searched:
    """A design and the search behind it, which is in fewer runs if the design has more than N/2 factors."""

    design: Design
    search: Minimum | Least

    @property
    def stopped(self) -> str | None:
        return self.search.stopped


def search_size(k: int, factors: int, resources: Resources) -> Searched:
    half = 1 << k - 1
    if factors > half:
        rest = search_size(k - 1, factors - half, resources)
        return replace(rest, design=with_maximal_even_design(rest.design))
    if factors > k and in_range(k, factors):
        minimum = find_minimum(k, half - factors, resources)
        return Searched(minimum.design.complement(), minimum)
    least = find_least(good_design(k, factors), resources)
    return Searched(least.design, least)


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
        bound, kept = Bound("search", words), "complements" if isinstance(search, Minimum) else "designs"
        basis = f"A complete search kept {search.classes_kept} classes of {kept} and found no smaller pattern."
    if is_even:
        least = ceil(bound.value)
        return in_terms_of_a4(not search.stopped or None, words == least or None, least, words, basis)
    return against_best(design, design, bound, not search.stopped, basis)
