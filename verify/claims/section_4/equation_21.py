from verify.algebra.exact import Exact
from verify.algebra.terms import real_symbols
from verify.claims.conditions import SPANNING
from verify.claims.section_4.equation_17 import equation_17, objective
from verify.claims.section_4.program_solution import least_value
from verify.proving.formula import Instance, formula
from verify.proving.model import Claim, Evidence, Finding
from verify.proving.populations import counted_even_designs, spanning_scope
from verify.proving.proof import follows, uses
from verify.proving.quantities import D


@formula(">=", "equation-21")
def program_bound(d: Exact) -> tuple[Exact, Exact]:
    _, minimum = least_value.sides(d)
    return d.words(4), minimum


def check(max_k: int) -> Finding:
    proof = (
        uses(
            "The design's own $x$ is feasible, so $f$ is at least the minimum there.",
            "equation-20",
            "lemma-program-solution",
        ),
        follows(
            "By (17), $A_4(D)$ exceeds the minimum by as much as $f$ does.",
            program_bound.at(),
            (1, equation_17.at()),
            (1, least_value.at()),
        ),
    )
    statement = (
        f"Suppose that {SPANNING}, and let {Instance(real_symbols('f(x)')[0], '==', objective(D))} Its minimum "
        "over the nonnegative $x$ that satisfy (20) is a lower bound on $A_4(D)$. The paper mentions the condition "
        r"$x_j \ge 0$ in the appendix."
    )
    cases = map(program_bound.case, counted_even_designs(max_k))
    return Finding(statement, Evidence(spanning_scope(max_k), cases, proof, given=SPANNING, formulas=[program_bound]))


CLAIM = Claim("equation-21", 21, "Equation (21): the linear program", check, ("equation-17", "equation-20"))
