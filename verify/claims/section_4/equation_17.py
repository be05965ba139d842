from verify.algebra.bounds import a4_from_squares
from verify.algebra.exact import Exact
from verify.claims.conditions import SPANNING
from verify.claims.section_4.equation_15 import equation_15
from verify.claims.section_4.equation_16 import folding
from verify.claims.section_4.weights import folded_moment
from verify.proving.formula import formula
from verify.proving.model import Claim, Evidence, Finding
from verify.proving.populations import counted_even_designs, spanning_scope
from verify.proving.proof import follows
from verify.proving.quantities import D


def objective(d: Exact) -> Exact:
    """The f of (21)."""
    return a4_from_squares(d.n, d.half, folded_moment(d, 4))


@formula(source="equation-17")
def equation_17(d: Exact) -> tuple[Exact, Exact]:
    return d.words(4), objective(d)


def check(max_k: int) -> Finding:
    step = follows(
        "Folding the sum in (15) gives (17).",
        equation_17.at(),
        (1, equation_15.at()),
        (1 / (48 * D.half), folding.at(p=4)),
    )
    cases = map(equation_17.case, counted_even_designs(max_k))
    evidence = Evidence(spanning_scope(max_k), cases, [step], given=SPANNING, formulas=[equation_17])
    return Finding(f"If {SPANNING}, then {equation_17}", evidence)


CLAIM = Claim("equation-17", 17, "Equation (17): A4 from the folded weights", check, ("equation-15", "equation-16"))
