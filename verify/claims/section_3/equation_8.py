from verify.algebra import theorem_1
from verify.algebra.exact import Exact, binomial
from verify.algebra.theorem_1 import c_double, c_single, gamma, printed_alpha
from verify.claims.conditions import ANY_EVEN
from verify.claims.section_2.coefficients import coefficient
from verify.proving.formula import formula
from verify.proving.model import Claim, Evidence, Finding
from verify.proving.populations import even_pairs, even_scope, pattern_cases
from verify.proving.proof import follows, pattern_unknowns, polynomials


def right_side(n: Exact, half: Exact, complement_a4: Exact) -> Exact:
    constants = c_single(4, n, half) + c_double(4, 0, n, half) + gamma(3, half) + gamma(4, half)
    return complement_a4 + constants + (1 + printed_alpha(2, half)) * binomial(half - n, 2)


@formula(source="equation-8")
def equation_8(d: Exact) -> tuple[Exact, Exact]:
    return d.words(4), right_side(d.n, d.half, d.complement_words(4))


def check(max_k: int) -> Finding:
    n, half, words = pattern_unknowns(2)
    proof = (
        follows(
            "Equation (8) is the coefficient of $z^4$ in the complement identity.",
            equation_8.at(),
            (1, coefficient.at(u=2)),
        ),
        polynomials(
            "It is also the printed Theorem 1 at $u = 2$, which is therefore right.",
            [(theorem_1.printed(2, n, half, words), right_side(n, half, words[2]))],
        ),
    )
    cases = pattern_cases(equation_8, even_pairs(max_k, literal=True))
    return Finding(
        f"If {ANY_EVEN}, then with the constants of Theorem 1 as printed, {equation_8}",
        Evidence(even_scope(max_k, literal=True), cases, proof, given=ANY_EVEN, formulas=[equation_8]),
    )


CLAIM = Claim("equation-8", 8, "Equation (8): Theorem 1 at u = 2", check, ("theorem-1",))
