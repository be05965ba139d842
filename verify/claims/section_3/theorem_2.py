from verify.algebra.complement import a4_offset
from verify.algebra.exact import Exact
from verify.claims.conditions import ANY_EVEN
from verify.claims.section_3.corollary_2 import corollary_2
from verify.proving.formula import formula
from verify.proving.model import Claim, Evidence, Finding
from verify.proving.populations import LISTED_K, even_pairs, even_scope
from verify.proving.proof import follows, tried


@formula(">=", "theorem-2")
def theorem_2(d: Exact) -> tuple[Exact, Exact]:
    return d.words(4), a4_offset(d.n, d.half)


@formula(">=")
def a_count(d: Exact) -> tuple[Exact, Exact]:
    return d.complement_words(4), 0


def check(max_k: int) -> Finding:
    proof = (
        tried(f"A count is not negative: {a_count}", a_count, zip(even_pairs(LISTED_K))),
        follows("Add Corollary 2.", theorem_2.at(), (1, corollary_2.at()), (1, a_count.at())),
    )
    cases = map(theorem_2.case, even_pairs(max_k))
    return Finding(
        f"If {ANY_EVEN}, and so of resolution IV or more, then {theorem_2}",
        Evidence(even_scope(max_k), cases, proof, given=ANY_EVEN, formulas=[theorem_2]),
    )


CLAIM = Claim("theorem-2", 10, "Theorem 2: a lower bound on A4", check, ("corollary-2",))
