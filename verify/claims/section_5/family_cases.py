"""How the families of Section 5 are checked. A family gives the complement for each k."""

from collections.abc import Callable, Iterator

from verify.codes.few_words import best_even_design
from verify.design import Design
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Case
from verify.proving.populations import k_range
from verify.proving.proof import uses

FROM_16_RUNS = Given(Condition(lambda k: k >= 4))
FAMILY_KS = list(FROM_16_RUNS.values("k", range(26)))
READING = (
    "The section's title speaks of minimum aberration even designs, so the comparison is among even designs; "
    "[[families-overall]] takes up the comparison with all designs."
)
BY_THE_COMPLEMENT = uses(
    "Even designs rank as their complements do, and the best complement has rank $k$.", "lemma-ranking", "maximum-rank"
)


def word_lengths(design: Design) -> tuple[int, ...]:
    return tuple(sorted(map(len, design.defining_relation())))


def letters(first: int, last: int) -> int:
    """The word of the factors first ... last, numbered from 1.

    >>> bin(letters(2, 4))
    '0b1110'
    """
    return (1 << last) - (1 << first - 1)


def against_all_codes(complement_for: Callable[[int], Design]) -> Iterator[Case]:
    """The word lengths of the best even code against the family's. One odd length shows that the design is not even."""
    for k in FAMILY_KS:
        complement = complement_for(k)
        best = best_even_design(complement.factors, complement.factors - k)
        parameters = {"k": k, "n": (1 << k - 1) - complement.factors}
        yield Case(parameters, word_lengths(best), word_lengths(complement), complement=complement)


def family_scope(dimension: int) -> str:
    ks = k_range(FAMILY_KS[0], FAMILY_KS[-1])
    return f"{ks}, each against a complete search over the even codes of dimension {dimension}"
