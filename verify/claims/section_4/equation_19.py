from collections import Counter

from verify.algebra.exact import Exact
from verify.claims.conditions import FULL_RANK
from verify.claims.section_4.weights import power_sum
from verify.proving.formula import formula
from verify.proving.hypotheses import Given
from verify.proving.model import Claim, Evidence, Finding
from verify.proving.populations import LISTED_K, counted_designs, resolution_iv_scope
from verify.proving.proof import argued, tried
from verify.proving.quantities import Counted

GIVEN = Given(FULL_RANK)


@formula(source="equation-19")
def equation_19(d: Exact) -> tuple[Exact, Exact]:
    return power_sum(d, 0), 2 * d.half


def distinct_runs(d: Counted) -> Counter[int]:
    """By weight, from the run table. Its last run is all +1, and stands for the zero run."""
    return Counter(run.count(1) for run in {run.tobytes() for run in d.design.to_numpy() < 0})


def check(max_k: int) -> Finding:
    spanning = [d for d in counted_designs(min(max_k, LISTED_K)) if d.design.rank == d.design.k]
    step = argued(
        "The runs are the $2^k$ linear functions, restricted to the columns. Since the columns span, no two of them "
        "agree on all columns.",
        (distinct_runs(d) == Counter({j: d.runs(j) for j in range(d.n + 1)}) for d in spanning),
    )
    proof = (step, tried("So the numbers of runs of each weight add up to $2^k$.", equation_19, zip(spanning)))
    designs = counted_designs(max_k)
    cases = (d.case(distinct_runs(d).total(), equation_19.sides(d)[1], equation_19.relation) for d in designs)
    scope = f"the run table of {resolution_iv_scope(max_k)}, where the rank is k"
    return Finding(
        f"If {GIVEN}, then its runs are distinct, and {equation_19}",
        Evidence(scope, cases, proof, given=GIVEN, formulas=[equation_19]),
    )


CLAIM = Claim("equation-19", 19, "Equation (19): the number of runs", check)
