from verify.algebra.bounds import constraints
from verify.algebra.exact import Exact, divide
from verify.claims.conditions import SPANNING
from verify.claims.section_4.equation_16 import folding
from verify.claims.section_4.equation_18 import equation_18
from verify.claims.section_4.equation_19 import equation_19
from verify.claims.section_4.weights import distinct_columns, folded_moment, no_pairs
from verify.proving.formula import formula
from verify.proving.model import Case, Claim, Evidence, Finding
from verify.proving.populations import counted_even_designs, spanning_scope
from verify.proving.proof import follows
from verify.proving.quantities import Counted, D


@formula(source="equation-20")
def count_constraint(d: Exact) -> tuple[Exact, Exact]:
    return folded_moment(d, 0), constraints(d.n, d.half)[0]


@formula(source="equation-20")
def total_constraint(d: Exact) -> tuple[Exact, Exact]:
    return folded_moment(d, 2), constraints(d.n, d.half)[1]


def both(d: Counted) -> Case:
    true, stated = zip(count_constraint.sides(d), total_constraint.sides(d), strict=True)
    return d.case(true, stated)


def check(max_k: int) -> Finding:
    runs, one_half = 2 * D.half, divide(1, 2)
    proof = (
        follows(
            "Folding (19) gives the first equation.",
            count_constraint.at(),
            (one_half, equation_19.at()),
            (-one_half, folding.at(p=0)),
        ),
        distinct_columns(),
        follows(
            "With that, folding (18) gives the second.",
            total_constraint.at(),
            (-runs, equation_18.at()),
            (runs, no_pairs.at()),
            (-one_half, folding.at(p=2)),
        ),
    )
    cases = map(both, counted_even_designs(max_k))
    return Finding(
        f"If {SPANNING}, then {count_constraint} {total_constraint}",
        Evidence(spanning_scope(max_k), cases, proof, given=SPANNING, formulas=[count_constraint, total_constraint]),
    )


CLAIM = Claim(
    "equation-20", 20, "Equation (20): the two constraints", check, ("equation-16", "equation-18", "equation-19")
)
