from tests.formal.tie import Tie
from tests.formal.ties.s0_codes import has_weak_minimum_aberration
from verify.codes.bch import theorem_3_length
from verify.proving.hypotheses import Condition, Point
from verify.proving.model import Case

WEAK_MINIMUM = Condition(has_weak_minimum_aberration, "$D$ has weak minimum aberration")
ANOTHER_SIZE = Condition(lambda k, n: (k, n) != (4, 5), "the size is not 5 factors in 16 runs")


def sizes():
    return (Point({"k": k, "n": n}) for k in range(2, 11) for n in range(2 ** (k - 1) + 2))


def code_lengths():
    return [Case({"k": k}, True, True) for k in range(3, 7)]


TIES = [
    Tie("theorem_3_needs_range", besides=(WEAK_MINIMUM,), max_k=6),
    Tie("theorem_3_in_range", besides=(WEAK_MINIMUM,), max_k=6),
    Tie("theorem_3_attained", probes=sizes, max_k=6),
    Tie("theorem_3_elsewhere", besides=(ANOTHER_SIZE, WEAK_MINIMUM), max_k=6),
    Tie(
        "extended_codes_exist",
        cases=code_lengths,
        agree=lambda coq, case: [(coq.call("L", k), theorem_3_length(k)) for k in range(3, 21)],
    ),
]
