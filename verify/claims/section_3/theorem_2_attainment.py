from collections.abc import Sequence

from verify.algebra.exact import divide
from verify.claims.conditions import AT_MOST_HALF, COMPLEMENT_VI, LARGE, M6, SPANNING
from verify.proving import phrases
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Case, Claim, Correction, Evidence, Explanation, Finding, Kind, Severity
from verify.proving.populations import even_pairs, least_a4, resolution_iv_scope
from verify.proving.proof import uses
from verify.search.covers import Family, least_aberration

GIVEN = SPANNING.also(COMPLEMENT_VI)
SIZES = Given(Condition(lambda n, runs, k: n >= divide(runs, 2) - M6(k)), AT_MOST_HALF)

PROOF = (
    uses("Such a design attains the bound, and no even design is below it.", "equation-12", "theorem-2"),
    uses("With $n > 5N/16$, every design of resolution IV is even.", "even-structure"),
    uses(
        "For the second sentence, take as the complement any $N/2 - n$ columns of an even design of resolution VI with "
        "$M_6(k)$ factors.",
        "lemma-even-columns",
    ),
)


def sides(case: Case) -> str:
    return f"It has $A_4 = {case.stated}$, but the best design of its size has $A_4 = {case.true}$."


def explain(failing: Sequence[Case]) -> Explanation:
    design = phrases.design_of(failing[0])
    better = least_aberration(Family.RESOLUTION_IV, design.k, design.factors)
    worked = (
        f"Its complement is {phrases.named(design.complement())}, so it does attain the bound. The better one is "
        f"{phrases.named(better)}, which is not even."
    )
    survives = (
        "The bound is always attained as stated, and $D$ always has the least $A_4$ among even designs. "
        "Without the condition, the "
        f"sentence fails for {phrases.sizes(failing)}."
    )
    return Explanation(
        f"needs n > 5N/16 at k = {phrases.listed(phrases.values(failing, 'k'))}", sides, [worked], survives
    )


def check(max_k: int) -> Finding:
    statement = (
        f"If {GIVEN}, then $D$ attains the bound of Theorem 2 and has weak minimum aberration. So for "
        f"{SIZES} a weak minimum aberration design can be built as such a complement."
    )
    cases = [d.case(least_a4(d.design.k, d.n), d.words(4)) for d in even_pairs(max_k)]
    scope = f"every class of rank k whose complement has resolution VI, against {resolution_iv_scope(max_k)}"
    evidence = Evidence(scope, cases, PROOF, given=GIVEN.also(LARGE))
    correction = Correction(
        f"The sentence holds for {LARGE}.", evidence, Kind.OMITTED_HYPOTHESIS, Severity.EDGE, explain
    )
    return Finding(statement, Evidence(scope, cases, given=GIVEN), correction)


CLAIM = Claim(
    "theorem-2-attainment",
    10.1,
    "The sentence on when Theorem 2's bound is attained",
    check,
    rests_on=("theorem-2", "even-structure"),
)
