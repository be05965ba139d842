from verify.algebra.complement import a4_offset
from verify.algebra.exact import Exact
from verify.claims.conditions import COMPLEMENT_VI, EVEN
from verify.claims.section_3.corollary_2 import corollary_2
from verify.proving.formula import formula
from verify.proving.hypotheses import Given
from verify.proving.model import Claim, Evidence, Finding
from verify.proving.populations import even_pairs, even_scope, pattern_cases
from verify.proving.proof import assuming, follows


@formula()
def resolution_vi(d: Exact) -> tuple[Exact, Exact]:
    """Of the complement."""
    return d.complement_words(4), 0


GIVEN = Given(EVEN, COMPLEMENT_VI)


@formula(source="equation-12")
def equation_12(d: Exact) -> tuple[Exact, Exact]:
    return d.words(4), a4_offset(d.n, d.half)


def check(max_k: int) -> Finding:
    proof = (
        assuming(f"By hypothesis, {resolution_vi}", resolution_vi),
        follows("With that, Corollary 2 is (12).", equation_12.at(), (1, corollary_2.at()), (1, resolution_vi.at())),
    )
    cases = pattern_cases(equation_12, even_pairs(max_k, literal=True))
    scope = f"the designs with such a complement among {even_scope(max_k, literal=True)}"
    return Finding(
        f"The step in the proof of Theorem 3 that yields (12): if {GIVEN}, then "
        f"{equation_12} Whether this is the minimum over all designs is [[theorem-3]].",
        Evidence(scope, cases, proof, given=GIVEN, formulas=[equation_12]),
    )


CLAIM = Claim("equation-12", 11.9, "Equation (12) for a complement of resolution VI", check, ("corollary-2",))
