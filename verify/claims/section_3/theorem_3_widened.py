from verify.best.catalogue import sidon_set
from verify.claims.conditions import AT_MOST_HALF
from verify.claims.section_3.code_cases import code_row, complement_cases
from verify.codes.bch import LARGEST_K, theorem_3_length
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Claim, Evidence, Finding, Table
from verify.proving.proof import uses

KS = range(9, LARGEST_K + 1)

GIVEN = Given(
    AT_MOST_HALF,
    Condition(
        lambda k, rest: k in KS and rest <= sidon_set(k)[0].factors,
        "the complement has no more factors than the largest Sidon set (even design of resolution VI) in the table",
    ),
)

STATEMENT = f"""Equation (12) gives the least $A_4$ of an even design whenever {GIVEN}. That set often passes Theorem
3's code."""

SUPPORT = (
    uses(
        "A design that meets (12) has the least $A_4$ of any even design, and its complement has resolution VI.",
        "theorem-2",
        "corollary-2",
    ),
    uses("So has every part of that complement, which gives the larger $n$.", "equation-12"),
)


def check(max_k: int) -> Finding:
    sets = {k: sidon_set(k) for k in KS}
    cases = (case for design, _ in sets.values() for case in complement_cases(design, [design.factors]))
    rows = [(k, theorem_3_length(k), design.factors, method) for k, (design, method) in sets.items()]
    scope = f"the whole set for k = {KS[0]} to {KS[-1]}, with A4 counted from the design's own columns"
    return Finding(
        STATEMENT,
        Evidence(scope, cases, support=SUPPORT, given=GIVEN),
        notes=[Table("The largest complement that we have", ("k", "Theorem 3", "ours", "from"), rows)],
        codes=[code_row(design) for design, _ in sets.values()],
    )


CLAIM = Claim("theorem-3-widened", 12.1, "Theorem 3 with larger Sidon sets", check, ("equation-12",), "ours")
