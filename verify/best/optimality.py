"""How a design compares with the best of its size."""

from dataclasses import dataclass, replace
from math import ceil

from verify.best.a4_gap import a4_gap
from verify.best.limits import CATALOGUE_K, LARGEST_K
from verify.best.lookup import best_design
from verify.best.lower_bounds import Bound, strongest
from verify.best.rechecked import is_rechecked
from verify.best.shortest_words import shortest_words_bound
from verify.design import Design
from verify.design.ranges import in_range

SHORT_WORDS = 12  # these nearly always decide, and the whole pattern of thousands of factors takes a while


@dataclass(frozen=True)
class Optimality:
    """What is proved of a design. A flag is None where it is not known.

    `a4_lower_bound` holds for every design of resolution IV or more with these runs and factors, and `best_known_a4`
    belongs to the best design that we have. That design has resolution `word_length`; `words_lower_bound` and
    `best_known_words` say the same of the words of that length. `rechecked` says whether the independent checker has
    confirmed the least pattern of this size, on which the flags that are True then rest.
    """

    minimum_aberration: bool | None
    weak_minimum_aberration: bool | None
    a4_lower_bound: int
    best_known_a4: int | None
    basis: str
    rechecked: bool = False
    word_length: int | None = None
    words_lower_bound: int | None = None
    best_known_words: int | None = None


def judge(design: Design) -> Optimality:
    k, factors = design.k, design.factors
    if k <= LARGEST_K and in_range(k, factors):
        verdict = _judge_in_range(design)
    elif design.resolution is None:
        copies = f" It is a full factorial, run {1 << k - factors} times over." if 0 < factors < k else ""
        verdict = Optimality(True, True, 0, 0, "The design has no defining word." + copies)
    elif k <= CATALOGUE_K and factors < design.runs:
        verdict = _judge_outside_range(design)
    else:
        return _judge_without_catalogue(design, design.resolution)
    return replace(verdict, rechecked=is_rechecked(k, factors))


def against_best(design: Design, best: Design, bound: Bound, is_minimum: bool, basis: str) -> Optimality:
    """Outside the paper's range. `bound` is on the shortest words of `best`, which `is_minimum` says is proved best."""
    length = best.resolution
    if length is None:
        is_best = design.resolution is None
        return Optimality(is_best, is_best, 0, 0, basis)
    own, least = design.wordlength_pattern(length), best.wordlength_pattern(length)
    is_weak = False if own > least else (design.resolution == length and own[length] == bound.value) or None
    return Optimality(
        minimum_aberration=False if _is_beaten(design, best) else is_minimum or None,
        weak_minimum_aberration=is_weak,
        a4_lower_bound=ceil(bound.value) if length == 4 else 0,
        best_known_a4=best.word_count(4),
        basis=basis,
        word_length=length,
        words_lower_bound=ceil(bound.value),
        best_known_words=least[length],
    )


def _is_beaten(design: Design, best: Design) -> bool:
    for length in (min(SHORT_WORDS, design.factors), design.factors):
        own, least = design.wordlength_pattern(length), best.wordlength_pattern(length)
        if own != least:
            return own > least
    return False


def _judge_outside_range(design: Design) -> Optimality:
    k, factors = design.k, design.factors
    best = best_design(k, factors)
    length = best.design.resolution
    if length is None:
        return Optimality(False, False, 0, 0, "A design of this size can be a full factorial, with no defining word.")
    bound = shortest_words_bound(k, factors, length)
    words = f"resolution {length} with A{length} = {best.design.word_count(length)}"
    if best.is_minimum:
        basis = f"The best design of this size comes from {best.method}. It has {words}."
    else:
        basis = f"The best design we know comes from {best.method}. It has {words}, and "
        basis += f"the {bound.name} bound is {bound.value}."
    return against_best(design, best.design, bound, best.is_minimum, basis)


def _judge_without_catalogue(design: Design, resolution: int) -> Optimality:
    if design.factors == design.k + 1 == design.rank + 1:
        is_best = resolution == design.factors
        return Optimality(is_best, is_best, 0, None, "The best half fraction has every factor in its one word.")
    reachable = 4 if 2 * design.factors <= design.runs else 3 if design.factors < design.runs else 2
    if resolution < reachable:
        return Optimality(False, False, 0, None, f"A design of this size can have resolution {reachable} or more.")
    return Optimality(None, None, 0, None, "We know no best design of this size, so nothing is claimed.")


def in_terms_of_a4(
    is_minimum: bool | None, is_weak: bool | None, least: int, best_a4: int | None, basis: str
) -> Optimality:
    """In the paper's range, where the shortest words have length 4 in every fraction that is worth having."""
    optimality = Optimality(is_minimum, is_weak, least, best_a4, basis)
    if best_a4 == 0:  # 3 factors in 8 runs
        return optimality
    return replace(optimality, word_length=4, words_lower_bound=least, best_known_words=best_a4)


def _judge_in_range(design: Design) -> Optimality:
    k = design.k
    size = a4_gap(k, design.factors)
    bound, least, known, best_a4 = strongest(size.bounds), size.lower_bound, size.known, size.best_a4
    if (design.resolution or 4) < 4:
        return in_terms_of_a4(False, False, least, best_a4, "A design of this size can have resolution 4.")

    a4 = design.word_count(4)
    is_weak = True if a4 == least else False if best_a4 is not None and a4 > best_a4 else None
    is_minimum = None
    if known:  # complements rank as their designs do (Corollary 1), and have far fewer factors
        own, best = design.complement().wordlength_pattern(), known.complement.wordlength_pattern()
        is_minimum = False if own > best else True if known.is_minimum else None

    if known and known.is_minimum:
        basis = f"The least pattern of this size is known from {known.method}, and this design "
        basis += "has it." if is_minimum else "matches it in A4 only." if is_weak else "has more words of length 4."
    else:
        basis = f"A4 meets the {bound.name} bound." if is_weak else f"A4 is {a4 - least} above the {bound.name} bound."
        if known:
            basis += f" The best design we know comes from {known.method}" + (
                ", and beats this one." if own > best else "."
            )
    return in_terms_of_a4(is_minimum, is_weak, least, best_a4, basis)
