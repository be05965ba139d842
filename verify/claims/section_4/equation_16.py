from collections.abc import Iterator

from verify.algebra.exact import Exact
from verify.algebra.terms import symbols
from verify.claims.conditions import SPANNING
from verify.claims.section_4.weights import folded_moment, power_sum
from verify.proving.formula import Instance, formula
from verify.proving.model import Case, Claim, Evidence, Finding, Step
from verify.proving.populations import LISTED_K, counted_even_designs, spanning_designs, spanning_scope
from verify.proving.proof import argued, uses
from verify.proving.quantities import D, folded


@formula(source="equation-16")
def folding(d: Exact, p: Exact) -> tuple[Exact, Exact]:
    """For an even power p."""
    return power_sum(d, p), 2 * (d.n**p + folded_moment(d, p))


def cases(max_k: int) -> Iterator[Case]:
    for d in counted_even_designs(max_k):
        weights, x = range(d.n + 1), {0: 1} | {j: d.x(j) for j in range(1, d.n // 2 + 1)}
        yield d.case(tuple(map(d.runs, weights)), tuple(x.get(j, 0) + x.get(d.n - j, 0) for j in weights))


def proof() -> Iterator[Step]:
    designs = list(spanning_designs(LISTED_K))
    yield uses("The design has the run of all ones, and no two runs are equal.", "lemma-even-columns", "equation-19")
    yield argued(
        "Adding that run is a one-to-one map from the runs of weight $j$ to those of weight $n - j$. Only the zero run "
        "has weight 0.",
        (d.runs(0) == 1 and all(d.runs(j) == d.runs(d.n - j) for j in range(d.n)) for d in designs),
    )
    yield argued(
        f"So each $x_j$ counts pairs of mirror images, and for every even $p$, {folding}",
        (folding.holds(d, p) for d in designs for p in (0, 2, 4)),
    )


def check(max_k: int) -> Finding:
    (j,) = symbols("j")
    return Finding(
        f"If {SPANNING}, then $A'_j = A'_{{n-j}}$. The whole weight distribution is then given by $A'_0 = 1$ "
        rf"and, for $j = 1, \ldots, [n/2]$, by {Instance(D.x(j), '==', folded(D, j))}",
        Evidence(spanning_scope(max_k), cases(max_k), list(proof()), given=SPANNING),
    )


CLAIM = Claim("equation-16", 16, "Equation (16): the folded weights", check)
