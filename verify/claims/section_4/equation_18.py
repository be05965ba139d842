from collections.abc import Iterator

from verify.algebra.exact import Exact, divide
from verify.claims.section_4.equation_13 import macwilliams
from verify.claims.section_4.weights import moment
from verify.design import Design
from verify.proving.formula import formula, math
from verify.proving.model import Case, Claim, Evidence, Finding
from verify.proving.populations import LISTED_K, groups_of, resolution_iv_designs, resolution_iv_scope
from verify.proving.proof import follows
from verify.proving.quantities import Counted, D
from verify.search.covers import Family


@formula(source="equation-18")
def equation_18(d: Exact) -> tuple[Exact, Exact]:
    return d.words(2), divide(1, 2) * (moment(d, 2) - d.n)


def cases(max_k: int) -> Iterator[Case]:
    for design in resolution_iv_designs(max_k):
        for again in (0, 2):
            yield equation_18.case(Counted(Design(design.columns + design.columns[:again], design.runs)))
    for groups in groups_of(Family.RESOLUTION_IV, max_k):  # which columns are repeated would matter within a group
        yield from map(equation_18.case, groups.counted)


def check(max_k: int) -> Finding:
    zeroth = D.n / 2
    step = follows(
        f"Equation (18) is (13) for $i = 2$, plus {math(zeroth)} times (13) for $i = 0$.",
        equation_18.at(),
        (1, macwilliams.at(i=2)),
        (zeroth, macwilliams.at(i=0)),
    )
    scope = f"{resolution_iv_scope(max_k)}, and each again with two columns repeated so that A2 is not 0"
    if max_k > LISTED_K:
        scope += f", up to k = {LISTED_K}"
    return Finding(str(equation_18), Evidence(scope, cases(max_k), [step], formulas=[equation_18]))


CLAIM = Claim("equation-18", 18, "Equation (18): A2 from the second moment", check, ("equation-14",))
