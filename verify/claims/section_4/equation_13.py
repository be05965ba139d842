from collections.abc import Iterator
from itertools import combinations
from math import prod

from verify.algebra.exact import Exact, divide, krawtchouk, summed
from verify.algebra.terms import symbols
from verify.proving.formula import definition, formula
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Claim, Evidence, Finding, Step
from verify.proving.populations import LISTED_K, counted_designs, resolution_iv_scope
from verify.proving.proof import argued, so, uses

TRIAL_FACTORS = 8
GIVEN = Given(Condition(lambda i, n: i <= n))


@formula(source="equation-13")
def macwilliams(d: Exact, i: Exact) -> tuple[Exact, Exact]:
    return d.words(i), divide(1, 2 * d.half) * summed(lambda j: krawtchouk(i, j, d.n) * d.runs(j), 0, d.n)


def signed_subsets(i: int, j: int, n: int) -> int:
    return sum(map(prod, combinations([-1] * j + [1] * (n - j), i)))


def proof() -> Iterator[Step]:
    yield uses(
        r"For $i$ columns with the sum $x$, the mean of $(-1)^{u \cdot x}$ over the runs $u$ is 1 if they form a word, "
        "and 0 otherwise. So $A_i(D)$ is the mean, over the runs, of the sum of these signs over all $i$-subsets.",
        "lemma-characters",
    )
    yield argued(
        "In a run of weight $j$, a subset with $s$ of the $j$ ones has the sign $(-1)^s$. So that sum is "
        f"{definition(krawtchouk(*symbols('i j n')))}",
        (
            signed_subsets(i, j, n) == krawtchouk(i, j, n)
            for n in range(TRIAL_FACTORS + 1)
            for i in range(n + 1)
            for j in range(n + 1)
        ),
    )
    yield so("Group the runs by weight. Nothing here needs the columns to span or to differ.", macwilliams)


def check(max_k: int) -> Finding:
    max_k = min(max_k, LISTED_K)  # the groups above are formed by this very identity
    cases = (macwilliams.case(d, i=i) for d in counted_designs(max_k) for i in GIVEN.values("i", range(d.n + 2), n=d.n))
    scope = f"every i, on {resolution_iv_scope(max_k)}"
    return Finding(
        rf"With $A'_j(D)$ the number of runs of weight $j$, for {GIVEN}, {macwilliams}",
        Evidence(scope, cases, list(proof()), given=GIVEN, formulas=[macwilliams]),
        notes=["This is a standard theorem. In its cases the words are counted as subsets, without it."],
    )


CLAIM = Claim("equation-13", 13, "Equation (13): the MacWilliams identities", check)
