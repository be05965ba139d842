from itertools import product

from tests.formal.gallina.values import as_set
from tests.formal.tie import Tie, probes
from verify.algebra.bounds import theorem_6_bound
from verify.claims.conditions import RESOLUTION_IV
from verify.claims.section_4 import table_1, table_2
from verify.claims.section_4.table_cases import best_design
from verify.proving.hypotheses import Condition, Point

RANGES = {"table_2_attained.D": lambda scope: [as_set(best_design(table_2.K, scope["n"]))]}


def table_tie(theorem, claim, columns, *besides, recast=lambda case: [case]):
    """A statement about the rows of a table, held to the claim's cases for these columns."""
    printed = {n: {"bound": bound, "least": least} for n, bound, least in claim.ROWS}
    half, ks = 1 << claim.K - 1, range(claim.K, claim.K + 1)

    def entry(name):
        return lambda point: point.parameters.get(name, printed.get(point["n"], {}).get(name, 0))

    def is_a_row(n=None, bound=None, least=None):
        return n in (None, *printed) if bound is None else (n, bound, least) in claim.ROWS

    def near_the_rows():
        yield from probes(ks, [])
        for (n, bound, least), (up, down) in product(claim.ROWS, [(0, 0), (1, 0), (0, 1)]):
            yield Point({"n": n, "bound": bound + up, "least": least - down}, best_design(claim.K, n))

    def agree(coq, case):
        n = case.parameters["n"]
        yield coq.call(claim.CLAIM.id.replace("-", "_")), tuple(((n, bound), least) for n, bound, least in claim.ROWS)
        yield coq.call("theorem_6_bound", claim.K, n), theorem_6_bound(n, half)

    return Tie(
        theorem,
        {"bound": entry("bound"), "least": entry("least")},
        when=lambda case: case.parameters["column"] in columns,
        recast=recast,
        agree=agree,
        besides=(Condition(is_a_row, "the row is in the table"), *besides),
        ks=ks,
        probes=near_the_rows,
    )


def as_a_bound(case):
    """The claim has the least A4, and Coq a bound on every A4."""
    return [case._replace(relation=">=")]


def row_by_row(case):
    """The claim lists where the gap is widest, and Coq says of each row whether it is."""
    return [
        case._replace(parameters={**case.parameters, "n": n}, true=n in case.true, stated=n in case.stated)
        for n, _, _ in table_2.ROWS
    ]


TIES = [
    table_tie("table_1_bounds", table_1, ["bound"]),
    table_tie("table_1_minima", table_1, ["minimum"], RESOLUTION_IV, recast=as_a_bound),
    table_tie("table_1_attained", table_1, ["minimum", "minimum, even or not"]),
    table_tie("table_2_attribution", table_2, ["bound"]),
    table_tie("table_2_bounds", table_2, ["bound"]),
    table_tie("table_2_minima", table_2, ["minimum"], RESOLUTION_IV, recast=as_a_bound),
    table_tie("table_2_attained", table_2, ["minimum"]),
    table_tie("table_2_widest_gap", table_2, ["widest gap"], recast=row_by_row),
]
