from tests.formal.tie import Tie
from verify.claims.conditions import RESOLUTION_IV
from verify.codes.bch import theorem_3_length
from verify.proving.hypotheses import Point
from verify.proving.model import Case


def as_a_bound(case):
    """The claim has the least A4, and Coq a bound on every A4."""
    return [case._replace(relation=">=")]


def sizes():
    return (Point({"k": k, "n": n}) for k in range(2, 11) for n in range(2 ** (k - 1) + 2))


def code_lengths():
    return [Case({"k": k}, True, True) for k in range(3, 7)]


TIES = [
    Tie("theorem_3_needs_range", recast=as_a_bound, besides=(RESOLUTION_IV,), ks=range(2, 8), max_k=6),
    Tie("theorem_3_repaired", recast=as_a_bound, besides=(RESOLUTION_IV,), ks=range(2, 8), max_k=6),
    Tie("theorem_3_attained", probes=sizes, max_k=6),
    Tie(
        "extended_codes_exist",
        cases=code_lengths,
        agree=lambda coq, case: [(coq.call("L", k), theorem_3_length(k)) for k in range(3, 21)],
    ),
]
