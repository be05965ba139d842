from tests.formal.tie import Tie
from verify.claims.conditions import ANY_EVEN
from verify.claims.section_2.theorem_1 import printed
from verify.proving.populations import even_pairs


def at_2():
    return (printed.case(d, u=2) for d in even_pairs(5))


TIES = [
    Tie("equation_8"),
    Tie("theorem_1_at_2", given=ANY_EVEN, cases=at_2),
    Tie("corollary_2"),
    Tie("theorem_2", max_k=6),
]
