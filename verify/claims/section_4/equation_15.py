from verify.algebra.exact import Exact, divide
from verify.claims.section_4.equation_13 import macwilliams
from verify.claims.section_4.weights import distinct_columns, moment, no_pairs
from verify.proving.formula import formula, math
from verify.proving.model import Claim, Evidence, Finding
from verify.proving.populations import counted_designs, resolution_iv_scope
from verify.proving.proof import follows
from verify.proving.quantities import D


@formula(source="equation-15")
def equation_15(d: Exact) -> tuple[Exact, Exact]:
    return d.words(4), divide(1, 24) * (moment(d, 4) - d.n * (3 * d.n - 2))


def check(max_k: int) -> Finding:
    second, zeroth = (3 * D.n - 4) / 6, D.n * (3 * D.n - 2) / 24
    proof = (
        distinct_columns(),
        follows(
            f"Equation (15) is (13) for $i = 4$, plus {math(second)} times (13) for $i = 2$, plus {math(zeroth)} times "
            "(13) for $i = 0$.",
            equation_15.at(),
            (1, macwilliams.at(i=4)),
            (second, macwilliams.at(i=2)),
            (zeroth, macwilliams.at(i=0)),
            (-second, no_pairs.at()),
        ),
    )
    cases = map(equation_15.case, counted_designs(max_k))
    return Finding(str(equation_15), Evidence(resolution_iv_scope(max_k), cases, proof, formulas=[equation_15]))


CLAIM = Claim("equation-15", 15, "Equation (15): A4 from the fourth moment", check, ("equation-14",))
