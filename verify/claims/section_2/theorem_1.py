from collections.abc import Iterator

from verify.algebra import theorem_1, theorem_7
from verify.algebra.exact import Exact, summed
from verify.algebra.terms import symbols
from verify.claims.appendix.equation_25 import even_block_words
from verify.claims.conditions import EVEN
from verify.claims.section_2 import constants
from verify.claims.section_2.theorem_1_explained import LARGEST_U, explain, notes, residual
from verify.proving.formula import Formula, definition, formula
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Case, Claim, Correction, Evidence, Finding, Kind, Severity, Step
from verify.proving.populations import LISTED_K, even_pairs, even_scope, pattern_cases
from verify.proving.proof import follows, polynomials, tried, uses
from verify.proving.quantities import D, even_complement_words

GIVEN = Given(EVEN, Condition(lambda u: u >= 2), Condition(lambda u, n: u <= n // 2))


@formula()
def printed(d: Exact, u: Exact) -> tuple[Exact, Exact]:
    return d.words(2 * u), theorem_1.printed(u, d.n, d.half, even_complement_words(d))


@formula()
def repaired(d: Exact, u: Exact) -> tuple[Exact, Exact]:
    return d.words(2 * u), theorem_1.repaired(u, d.n, d.half, even_complement_words(d))


@formula()
def from_theorem_7(d: Exact, u: Exact) -> tuple[Exact, Exact]:
    def share(l: Exact) -> Exact:
        _, block = even_block_words.sides(d, l)
        return theorem_7.share(2 * u, 2 * l, d.n, d.half, d.half, d.complement_words(2 * l), block)

    return d.words(2 * u), theorem_1.c_single(2 * u, d.n, d.half) + summed(share, 0, u)


def every_u(d: Exact) -> Iterator[dict[str, int]]:
    return ({"u": u} for u in GIVEN.values("u", range(d.n + 1), n=d.n))


def cases(statement: Formula, max_k: int) -> Iterator[Case]:
    return pattern_cases(statement, even_pairs(max_k, literal=True), every_u)


def proof() -> Iterator[Step]:
    yield uses(
        r"As in the paper, block $D$ by the columns of even weight, so that $r = k - 1$ and the residual design is "
        r"$\tilde D$. Take Theorem 7 as corrected, and its block defining words from (25).",
        "lemma-even-columns",
        "theorem-7/corrected",
        "equation-25",
    )
    yield tried(
        f"Only even lengths are left, and the complement has no word of length 2: {from_theorem_7}",
        from_theorem_7,
        ((d, index["u"]) for d in even_pairs(LISTED_K) for index in every_u(d)),
    )
    yield follows(
        r"Split off the first and last terms of these sums. For every $u \ge 2$, what results is the repaired (7).",
        repaired.at(),
        (1, from_theorem_7.at()),
    )
    yield polynomials(
        f"A second route, without Theorem 7: for each $u$ from 2 to {LARGEST_U}, the repaired (7) is the same "
        "polynomial as the coefficient of the complement identity.",
        [(residual(theorem_1.repaired, u), 0) for u in range(2, LARGEST_U + 1)],
        "lemma-coefficients",
    )


def check(max_k: int) -> Finding:
    (u,) = symbols("u")
    scope = f"every n and u, on {even_scope(max_k, literal=True)}"
    statement = (
        f"If {GIVEN}, then equation (7) says {printed} "
        f"where {definition(theorem_1.printed_gamma_sum(u, D.n, D.half))} {constants.printed_constants()} "
        f"{constants.PRINTED_RANGES}"
    )
    corrected = (
        r"Equation (7) holds for all these $u$ once $\gamma_{2u}$ and $\alpha$ are replaced by "
        f"{definition(theorem_1.repaired_gamma_sum(u, D.n, D.half))} {constants.new_alpha()} "
        f"{constants.REPAIRED_RANGES} Nothing else changes: {repaired}"
    )
    evidence = Evidence(scope, cases(repaired, max_k), list(proof()), given=GIVEN, formulas=[repaired])
    correction = Correction(corrected, evidence, Kind.ERROR, Severity.THEOREM, explain, inherited_from="theorem-7")
    as_printed = Evidence(scope, cases(printed, max_k), given=GIVEN, formulas=[printed])
    return Finding(statement, as_printed, correction, notes())


CLAIM = Claim(
    "theorem-1",
    7,
    "Theorem 1: the pattern of a design from that of its complement",
    check,
    rests_on=("theorem-7", "equation-25"),
)
