from collections.abc import Iterator, Sequence

from verify.algebra.exact import Exact, divide
from verify.algebra.terms import symbols
from verify.claims.conditions import AT_MOST_HALF, LARGE
from verify.claims.section_1.odd_word import most_factors
from verify.claims.section_3.circle_code import RS, circle_design
from verify.claims.section_3.code_cases import code_row, complement_cases, first_length, is_sidon, second_length
from verify.claims.section_3.cubic_code import cubic_design
from verify.claims.section_3.equation_12 import equation_12
from verify.codes.bch import LARGEST_K, SMALLEST_K, theorem_3_code
from verify.design import Design
from verify.proving import phrases
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Case, Claim, Correction, Evidence, Explanation, Finding, Kind, Severity, Step
from verify.proving.populations import best_of_each_size, resolution_iv_scope
from verify.proving.proof import argued, identity, so, uses, vanish
from verify.search.covers import Family

EVERY_N_UP_TO_K = 14
CODE_KS = range(SMALLEST_K, LARGEST_K + 1)


def fewest_for_odd(k: Exact) -> Exact:
    return 2 ** (k - 1) - 2 ** divide(k - 1, 2) - 1


def fewest_for_even(k: Exact) -> Exact:
    return 2 ** (k - 1) - 2 ** divide(k - 2, 2) - 2 ** (k // 4)


def fewest_factors(k: int) -> int:
    fewest: int = fewest_for_odd(k) if k % 2 else fewest_for_even(k)
    return fewest


GIVEN = Given(
    AT_MOST_HALF,
    Condition(lambda n, k: n >= fewest_for_odd(k)).when(Condition(lambda k: k % 2 == 1, "$k$ is odd")),
    Condition(lambda n, k: n >= fewest_for_even(k)).when(Condition(lambda k: k % 2 == 0, "$k$ is even")),
)


def cases(max_k: int) -> Iterator[Case]:
    yield from map(equation_12.case, best_of_each_size(Family.RESOLUTION_IV, max_k))
    for k in CODE_KS:
        length = 2 ** (k - 1) - fewest_factors(k)
        sizes = range(length + 1) if k <= EVERY_N_UP_TO_K else (1, length // 2, length)
        yield from complement_cases(theorem_3_code(k).design, sizes)


def proof() -> Iterator[Step]:
    (r,) = symbols("r")
    odd, even, above = 2 * r + 1, 2 * r + 2, 2**r - 4
    yield uses(
        "With $n > 5N/16$ every design of resolution IV is even, so none is below the right side of (12). A design "
        "whose complement has resolution VI attains it.",
        "even-structure",
        "theorem-2",
        "equation-12",
    )
    yield vanish(
        "At the fewest factors, the complement has as many as the first code for $k = 2r + 1$, and as the second for "
        "$k = 2r + 2$.",
        (
            2 ** (odd - 1) - fewest_for_odd(odd) - first_length(r),
            2 ** (even - 1) - fewest_for_even(even) - second_length(r),
        ),
        "lemma-circle-code",
        "lemma-cubic-code",
    )
    yield argued(
        "Any part of such a code has resolution VI too, which serves every larger $n$.",
        (
            is_sidon(Design(code.columns[:size], code.runs))
            for code in (*map(circle_design, RS), *map(cubic_design, RS))
            for size in range(code.factors + 1)
        ),
    )
    yield identity(
        "It remains to see when the added condition is needed. For $k = 2r + 1$ the fewest factors exceed $5N/16$ by",
        fewest_for_odd(odd) - most_factors(2**odd),
        (3 * above**2 + 16 * above + 8) / 8,
    )
    yield identity(
        "and for $k = 2r + 2$ by",
        fewest_for_even(even) - most_factors(2**even),
        (3 * above**2 + 16 * above + 16) / 4 + (2**r - 2 ** ((r + 1) // 2)),
    )
    yield so(r"Both are positive for $r \ge 2$. So from $k = 5$ the condition adds nothing.")


def sides(case: Case) -> str:
    return f"It has $A_4 = {case.true}$, but (12) gives {case.stated}."


def explain(failing: Sequence[Case]) -> Explanation:
    design = phrases.design_of(failing[0])
    worked = (
        f"For $k = {design.k}$ the theorem's range starts at $n = {fewest_factors(design.k)}$. This design is not "
        "even, and the proof looks at even designs only."
    )
    survives = (
        f"It fails only for {phrases.sizes(failing)}. For every $k > {phrases.values(failing, 'k')[-1]}$ the theorem "
        "is true exactly as printed, and so is its construction."
    )
    return Explanation(f"needs n > 5N/16 for {phrases.sizes(failing)}", sides, [worked], survives)


def check(max_k: int) -> Finding:
    scope = (
        f"the minimum over {resolution_iv_scope(max_k)}; designs built from the codes, for every n in the range at k "
        f"= {SMALLEST_K} to {EVERY_N_UP_TO_K}, and for the least n, a middle one and N/2 - 1 at k = "
        f"{EVERY_N_UP_TO_K + 1} to {LARGEST_K}"
    )
    statement = f"Suppose that {GIVEN}. Then a design $D$ of weak minimum aberration has {equation_12}"
    evidence = Evidence(scope, cases(max_k), list(proof()), given=GIVEN.also(LARGE))
    correction = Correction(
        f"The theorem holds for {LARGE}.", evidence, Kind.OMITTED_HYPOTHESIS, Severity.EDGE, explain
    )
    codes = [code_row(theorem_3_code(k).design) for k in CODE_KS]
    printed = Evidence(scope, cases(max_k), given=GIVEN, formulas=[equation_12])
    return Finding(statement, printed, correction, codes=codes)


CLAIM = Claim(
    "theorem-3",
    12,
    "Theorem 3: weak minimum aberration from BCH codes",
    check,
    rests_on=("equation-12", "bch-codes", "even-structure"),
)
