from tests.formal.gallina.values import as_set
from tests.formal.tie import Tie
from verify.claims.conditions import EVEN
from verify.claims.section_5.examples import FIRST, SECOND, complement
from verify.proving.hypotheses import Condition
from verify.proving.populations import LISTED_K, searched


def rivals(scope):
    """Beyond the run sizes whose classes are listed, the rival is the best design of our search."""
    k = scope["k"]
    return [as_set(searched(k, (1 << k - 1) - len(scope["D"])).design)] if k > LISTED_K else None


def example_tie(theorem, example):
    """The letters are the columns of the claim's complement, in their order."""
    _, n, m = example
    columns = complement(example).columns
    letters = {number: letter for letter, number in enumerate(columns, 1)}
    return Tie(
        theorem,
        {"letter": lambda point: lambda member: letters.get(member.rows[0], 0)},
        when=lambda case: case.parameters["n"] == n,
        recast=lambda case: [case._replace(true=(case.design.factors, case.true), stated=(n, case.stated))],
        besides=(EVEN, Condition(lambda complement: set(complement.columns) == set(columns), "it is the example")),
        ks=range(n - m, n - m + 1),
    )


RANGES = {"minimum_aberration.D1": rivals}
TIES = [example_tie("example_at_64_runs", FIRST), example_tie("example_at_128_runs", SECOND)]
