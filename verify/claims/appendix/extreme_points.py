"""The extreme points of the linear program, on which the proof of Theorem 5 is checked."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from itertools import product

from verify.claims.conditions import THEOREM_5_RANGE
from verify.proving.hypotheses import Condition, Given, Point
from verify.proving.populations import k_range

PROGRAM_KS = range(6, 8)  # below 6 the range of Theorem 5 is empty
PROGRAM_SCOPE = f"every n in the range of Theorem 5 for {k_range(PROGRAM_KS[0], PROGRAM_KS[-1])}"
TWO_WEIGHTS = Given(Condition(lambda l: l >= 1), Condition(lambda l, g: l < g), Condition(lambda g, n: g <= n // 2))


def program_sizes() -> Iterator[tuple[int, int]]:
    """Each (k, n) in the range of Theorem 5."""
    return ((k, n) for k in PROGRAM_KS for n in range(1 << k - 1) if THEOREM_5_RANGE.hold(Point({"k": k, "n": n})))


@cache
def extreme_points(k: int, n: int) -> dict[tuple[int, int], tuple[Fraction, Fraction]]:
    """For each l and g, the solution (x_l, x_g) of (27) if it is nonnegative, from sympy's linear solver."""
    from sympy import QQ
    from sympy.polys.matrices import DM

    half, points = 1 << k - 1, {}
    for l, g in product(range(n), repeat=2):
        if not TWO_WEIGHTS.hold(Point({"n": n, "l": l, "g": g})):
            continue
        system = DM([[1, 1], [(n - 2 * l) ** 2, (n - 2 * g) ** 2]], QQ)
        solution = system.lu_solve(DM([[half - 1], [(half - n) * n]], QQ)).to_list_flat()
        x_l, x_g = (Fraction(int(x.numerator), int(x.denominator)) for x in solution)
        if x_l >= 0 and x_g >= 0:
            points[l, g] = (x_l, x_g)
    return points


def every_extreme_point() -> Iterator[tuple[dict[str, int], tuple[Fraction, Fraction]]]:
    """The parameters k, n, l and g, with the solution."""
    for k, n in program_sizes():
        for (l, g), solved in extreme_points(k, n).items():
            yield {"k": k, "n": n, "l": l, "g": g}, solved


def arguments(parameters: dict[str, int]) -> tuple[int, int, int, int]:
    """n, N/2, l and g."""
    return parameters["n"], 1 << parameters["k"] - 1, parameters["l"], parameters["g"]


def objective(n: int, x: dict[int, Fraction]) -> Fraction:
    """The h of (26)."""
    return sum(((n - 2 * j) ** 4 * runs for j, runs in x.items()), Fraction(0))
