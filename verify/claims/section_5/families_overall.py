from collections.abc import Iterator, Sequence
from itertools import count

from verify.claims.conditions import BELOW_HALF, LARGE
from verify.claims.section_1.odd_word import most_factors
from verify.proving import phrases
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Case, Claim, Correction, Evidence, Explanation, Finding, Kind, Severity
from verify.proving.populations import best_design, best_of_each_size, resolution_iv_scope
from verify.proving.proof import uses
from verify.search.covers import Family, least_aberration

MOST_EXTRA = 3
GIVEN = Given(BELOW_HALF, Condition(lambda n, k: n >= k), Condition(lambda rest, k: rest <= k + MOST_EXTRA))

PROOF = (
    uses("In that range a minimum aberration design is even, so the best even design is the best.", "corollary-1"),
)


def fewest_factors(k: int) -> int:
    return (1 << k - 1) - k - MOST_EXTRA


def cases(max_k: int) -> Iterator[Case]:
    for even in best_of_each_size(Family.EVEN, max_k):
        best = best_design(Family.RESOLUTION_IV, even.design.k, even.n)
        yield even.case(best.wordlength_pattern(), even.design.wordlength_pattern())


def sides(case: Case) -> str:
    best, even = phrases.parts(case.true), phrases.parts(case.stated)
    i = next(i for i in count() if best[i] != even[i])
    return f"It is the best even design and has $A_{i} = {even[i]}$, but the best of all has $A_{i} = {best[i]}$."


def explain(failing: Sequence[Case]) -> Explanation:
    design = phrases.design_of(failing[0])
    better = least_aberration(Family.RESOLUTION_IV, design.k, design.factors)
    worked = (
        f"Its complement is {phrases.named(design.complement())}, as Section 5 asks. The better one is "
        f"{phrases.named(better)}, which is not even."
    )
    always = next(k for k in count(failing[0].number("k")) if fewest_factors(k) > most_factors(2**k))
    survives = (
        f"Without the condition, this reading fails for {phrases.sizes(failing)}. From {2**always} runs on, every size "
        "of Section 5 meets the condition."
    )
    return Explanation(
        f"needs n > 5N/16 at k = {phrases.listed(phrases.values(failing, 'k'))}", sides, [worked], survives
    )


def check(max_k: int) -> Finding:
    statement = (
        "Section 5 says of its designs that they have minimum aberration, and does not repeat the paper's range. Read "
        f"so, for {GIVEN} the best even design is best among all designs."
    )
    scope = resolution_iv_scope(max_k)
    evidence = Evidence(scope, cases(max_k), PROOF, given=GIVEN.also(LARGE))
    correction = Correction(
        f"This reading holds for {LARGE}.", evidence, Kind.OMITTED_HYPOTHESIS, Severity.EDGE, explain
    )
    return Finding(statement, Evidence(scope, cases(max_k), given=GIVEN), correction)


CLAIM = Claim("families-overall", 23.4, "Section 5 among all designs, even or not", check, ("corollary-1",))
