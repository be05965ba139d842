from verify.algebra.bounds import theorem_6_bound
from verify.algebra.exact import Exact
from verify.claims.conditions import ANY_EVEN, THEOREM_5_RANGE
from verify.claims.section_4.theorem_5 import theorem_5
from verify.proving.formula import formula
from verify.proving.model import Claim, Evidence, Finding
from verify.proving.populations import even_pairs, even_scope
from verify.proving.proof import follows

NO_GAIN = (
    "Theorem 6 is true, but never improves on Theorem 5: the two terms of its maximum are equal for all $n$ and $k$."
)


@formula(">=", "theorem-6")
def theorem_6(d: Exact) -> tuple[Exact, Exact]:
    return d.words(4), theorem_6_bound(d.n, d.half)


def check(max_k: int) -> Finding:
    proof = (
        follows(
            "The two branches are the same rational function of $n$ and $2^k$, and that is the bound of Theorem 5.",
            theorem_6.at(),
            (1, theorem_5.at()),
        ),
    )
    cases = map(theorem_6.case, even_pairs(max_k))
    return Finding(
        f"If {ANY_EVEN}, then {theorem_6} The paper states this for {THEOREM_5_RANGE}, which is not needed.",
        Evidence(even_scope(max_k), cases, proof, given=ANY_EVEN, formulas=[theorem_6]),
        notes=[NO_GAIN],
    )


CLAIM = Claim("theorem-6", 22.1, "Theorem 6: the larger of two bounds", check, ("theorem-5", "corollary-2"))
