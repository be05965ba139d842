from verify.algebra.complement import a4_offset
from verify.algebra.exact import Exact
from verify.claims.conditions import ANY_EVEN
from verify.claims.section_2.coefficients import coefficient
from verify.proving.formula import formula
from verify.proving.model import Claim, Evidence, Finding
from verify.proving.populations import even_pairs, even_scope, pattern_cases
from verify.proving.proof import follows


@formula(source="corollary-2")
def corollary_2(d: Exact) -> tuple[Exact, Exact]:
    return d.words(4), d.complement_words(4) + a4_offset(d.n, d.half)


def check(max_k: int) -> Finding:
    step = follows(
        "Equation (9) is the coefficient of $z^4$ in the complement identity. Its denominator is never 0, as 3 is no "
        "power of two.",
        corollary_2.at(),
        (1, coefficient.at(u=2)),
    )
    cases = pattern_cases(corollary_2, even_pairs(max_k, literal=True))
    evidence = Evidence(even_scope(max_k, literal=True), cases, [step], given=ANY_EVEN, formulas=[corollary_2])
    return Finding(f"If {ANY_EVEN}, then {corollary_2}", evidence)


CLAIM = Claim("corollary-2", 9, "Corollary 2: A4 from the complement's A4", check, ("equation-8",))
