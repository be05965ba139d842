from collections.abc import Iterator

from verify.algebra.bounds import mean, theorem_5_bound
from verify.algebra.exact import Exact, summed
from verify.claims.conditions import ANY_EVEN, THEOREM_5_RANGE
from verify.claims.section_4.equation_13 import macwilliams
from verify.claims.section_4.equation_15 import equation_15
from verify.claims.section_4.equation_18 import equation_18
from verify.claims.section_4.weights import distinct_columns, no_pairs
from verify.proving.formula import definition, formula
from verify.proving.model import Claim, Evidence, Finding, Step
from verify.proving.populations import LISTED_K, even_pairs, even_scope
from verify.proving.proof import follows, tried
from verify.proving.quantities import Counted, D

NOTE = (
    "Our proof needs no condition on $n$ or on the rank, so we check every $n$. It replaces the paper's, which has two "
    "slips: see [[equation-28]] and [[appendix-minimum]]."
)


@formula(">=", "theorem-5")
def theorem_5(d: Exact) -> tuple[Exact, Exact]:
    return d.words(4), theorem_5_bound(d.n, d.half)


@formula(">=")
def spread(d: Exact) -> tuple[Exact, Exact]:
    middle = mean(d.n, d.half)
    return summed(lambda j: ((d.n - 2 * j) ** 2 - middle) ** 2 * d.runs(j), 0, d.n), 2 * (d.n**2 - middle) ** 2


def proof() -> Iterator[Step]:
    middle = mean(D.n, D.half)
    yield tried(
        f"Put {definition(middle)} In the following sum of squares, the run of all zeros and the run of all ones "
        f"already give the right side: {spread}",
        spread,
        ((Counted(pair.design),) for pair in even_pairs(LISTED_K)),
        "lemma-even-columns",
    )
    yield distinct_columns()
    yield follows(
        "By (15), (18) and (13) for $i = 0$, the difference between those two sides is $24N$ times that between the "
        "two sides of the theorem.",
        theorem_5.at(),
        (1, equation_15.at()),
        (-middle / 6, equation_18.at()),
        (middle / 6, no_pairs.at()),
        (middle**2 / 24, macwilliams.at(i=0)),
        (1 / (48 * D.half), spread.at()),
    )


def check(max_k: int) -> Finding:
    statement = (
        f"If {ANY_EVEN}, then {theorem_5} where {definition(theorem_5_bound(D.n, D.half))} The paper states this for "
        f"{THEOREM_5_RANGE}."
    )
    cases = map(theorem_5.case, even_pairs(max_k))
    evidence = Evidence(even_scope(max_k), cases, list(proof()), given=ANY_EVEN, formulas=[theorem_5])
    return Finding(statement, evidence, notes=[NOTE])


CLAIM = Claim("theorem-5", 22, "Theorem 5: the linear programming bound", check, ("appendix-minimum", "maximum-rank"))
