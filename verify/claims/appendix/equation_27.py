from collections.abc import Iterator
from types import SimpleNamespace

from verify.algebra.bounds import a4_from_squares, constraints, integer_program_bound
from verify.algebra.exact import Exact
from verify.algebra.terms import real_symbols
from verify.claims.appendix import extreme_points as program
from verify.claims.section_4.equation_20 import count_constraint, total_constraint
from verify.proving.formula import formula
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Case, Claim, Evidence, Finding
from verify.proving.proof import argued, uses


@formula()
def count_equation(n: Exact, half: Exact, l: Exact, g: Exact, x: tuple[Exact, Exact]) -> tuple[Exact, Exact]:
    return x[0] + x[1], constraints(n, half)[0]


@formula()
def total_equation(n: Exact, half: Exact, l: Exact, g: Exact, x: tuple[Exact, Exact]) -> tuple[Exact, Exact]:
    return (n - 2 * l) ** 2 * x[0] + (n - 2 * g) ** 2 * x[1], constraints(n, half)[1]


SYSTEM = (count_equation, total_equation)


def is_feasible(n: int, runs: int) -> bool:
    """Whether the mean that (20) asks for lies between two of the squares."""
    count, total = constraints(n, runs // 2)
    totals = [count * (n - 2 * j) ** 2 for j in range(1, n // 2 + 1)]
    return bool(totals and min(totals) <= total <= max(totals))


GIVEN = Given(Condition(is_feasible, "the program is feasible"))


def cases() -> Iterator[Case]:
    for k, n in program.program_sizes():
        points = program.extreme_points(k, n).items()
        least = min(program.objective(n, dict(zip(weights, x, strict=True))) for weights, x in points)
        half = 1 << k - 1
        yield Case({"k": k, "n": n}, integer_program_bound(n, half), a4_from_squares(n, half, least))


def is_the_same(n: int, half: int, l: int, g: int, x: tuple[Exact, Exact]) -> bool:
    point = SimpleNamespace(n=n, half=half, x=lambda j: {l: x[0], g: x[1]}.get(j, 0))
    return all(
        constraint.sides(point) == equation.sides(n, half, l, g, x) and equation.holds(n, half, l, g, x)
        for constraint, equation in zip((count_constraint, total_constraint), SYSTEM, strict=True)
    )


def check(max_k: int) -> Finding:
    proof = (
        uses("The minimum is reached at a point that lives on two neighbouring weights.", "lemma-program-solution"),
        argued(
            "At a point with two nonzero entries, the constraints (20) are the two equations.",
            (is_the_same(*program.arguments(parameters), x) for parameters, x in program.every_extreme_point()),
        ),
    )
    system = " ".join(str(equation.at(x=real_symbols("x_l x_g"))) for equation in SYSTEM)
    return Finding(
        f"If {GIVEN}, as it is for the size of any even design of rank $k$, it has its minimum at a "
        f"point with at most two nonzero entries $x_l$ and $x_g$, where {system}",
        Evidence(program.PROGRAM_SCOPE, cases(), proof, given=GIVEN),
    )


CLAIM = Claim("equation-27", 27, "Equation (27): the extreme points", check, ("equation-26",))
