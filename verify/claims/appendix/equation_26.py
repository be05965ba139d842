from collections.abc import Iterator

from verify.algebra.bounds import a4_from_squares
from verify.algebra.exact import Exact, divide
from verify.algebra.terms import real_symbols
from verify.claims.conditions import SPANNING
from verify.claims.section_4.weights import folded_moment
from verify.proving.formula import Instance, math
from verify.proving.model import Case, Claim, Evidence, Finding
from verify.proving.populations import best_design, counted_even_designs, spanning_scope
from verify.proving.proof import follows
from verify.proving.quantities import Counted, D
from verify.search.covers import Family


def rise_of_f(half: Exact, h: Exact, other_h: Exact) -> Exact:
    return divide(h - other_h, 12 * (2 * half))


def cases(max_k: int) -> Iterator[Case]:
    for d in counted_even_designs(max_k):
        best = Counted(best_design(Family.EVEN, d.design.k, d.n))
        yield d.case(d.words(4) - best.words(4), rise_of_f(d.half, folded_moment(d, 4), folded_moment(best, 4)))


def check(max_k: int) -> Finding:
    h, other = real_symbols("h h'")
    difference = a4_from_squares(D.n, D.half, h) - a4_from_squares(D.n, D.half, other)
    rise = rise_of_f(D.half, h, other)
    step = follows(f"At two points, the values of $f$ differ by {math(rise)}.", Instance(difference, "==", rise))
    scope = f"{spanning_scope(max_k)}, each against the best of its size"
    return Finding(
        f"As in (21), suppose that {SPANNING}. Minimising its $f$ is the same as minimising "
        f"{Instance(h, '==', folded_moment(D, 4))}",
        Evidence(scope, cases(max_k), [step], given=SPANNING),
    )


CLAIM = Claim("equation-26", 26, "Equation (26): the objective", check, ("equation-21",))
