"""The hypotheses that several claims share."""

from verify.algebra.exact import divide
from verify.algebra.terms import notation
from verify.design import Design
from verify.proving.hypotheses import Condition, Given
from verify.proving.populations import best_design, m6
from verify.search.covers import Family

M6 = notation("M_6(<k>)", opaque=True)(m6)


def is_of_resolution(design: Design, least: int) -> bool:
    return (design.resolution or least) >= least


def is_best(design: Design, family: Family) -> bool:
    best = best_design(family, design.k, design.factors)
    return design.word_count(4) == best.word_count(4) and design.wordlength_pattern() == best.wordlength_pattern()


EVEN = Condition(lambda design: design.is_even, "$D$ is even")
FULL_RANK = Condition(lambda design, k: design.rank == k, "$D$ has rank $k$")
RESOLUTION_IV = Condition(lambda design: is_of_resolution(design, 4), "$D$ has resolution IV or more")
COMPLEMENT_VI = Condition(lambda complement: is_of_resolution(complement, 6), r"$\tilde D$ has resolution VI or more")
BEST_EVEN = Condition(lambda design: is_best(design, Family.EVEN), "$D$ has minimum aberration among even designs")

LARGE = Condition(lambda n, runs: n > divide(5 * runs, 16))
BELOW_HALF = Condition(lambda n, runs: n < divide(runs, 2))
AT_MOST_HALF = Condition(lambda n, runs: n <= divide(runs, 2))
BEYOND_M6 = Condition(lambda n, runs, k: n < divide(runs, 2) - M6(k))

ANY_EVEN = Given(EVEN)
SPANNING = Given(EVEN, FULL_RANK)
THEOREM_5_RANGE = Given(LARGE, BEYOND_M6)
