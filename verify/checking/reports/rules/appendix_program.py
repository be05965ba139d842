"""The proof of Theorem 5: (26) to (29), and its closing lines. As there, a = (n - 2l)^2 and b = (n - 2g)^2."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cache, partial
from itertools import combinations
from typing import NamedTuple

from ...common.a4_formulas import a4_from_fourth_powers, constraints
from ...common.column_sets import Design
from ...common.facts import EVEN, Facts
from .domains import SPANNING_EVEN_CLASSES
from .rule import Case, Exact, OnDesigns, OnNumbers, Rule, size_of
from .section_4 import folded_moment, program_minimum
from .section_4_tables import TABLES

SIZES = [(k, n) for k, rows in TABLES.items() for n in rows]


class ExtremePoint(NamedTuple):
    """A feasible point of the program with no nonzero entries but x_l and x_g."""

    parameters: dict[str, int]
    a: int
    b: int
    x_l: Fraction
    x_g: Fraction

    @property
    def h(self) -> Fraction:
        """(26)."""
        return self.a**2 * self.x_l + self.b**2 * self.x_g


@cache
def extreme_points(k: int, n: int) -> list[ExtremePoint]:
    """The nonnegative solutions of (27), by putting x_g from its first equation into its second."""
    runs, squares = constraints(n, 1 << k - 1)
    points = []
    for l, g in combinations(range(1, n // 2 + 1), 2):
        a, b = (n - 2 * l) ** 2, (n - 2 * g) ** 2
        x_l = Fraction(squares - b * runs, a - b)
        if 0 <= x_l <= runs:
            points.append(ExtremePoint({"k": k, "n": n, "l": l, "g": g}, a, b, x_l, runs - x_l))
    return points


def equation_26(facts: Facts, design: Design) -> Iterator[Case]:
    """From the best design of its size, A4 rises in proportion to h."""
    best = facts.best(EVEN, design.k, design.n)
    stated = Fraction(folded_moment(design, 4) - folded_moment(best, 4), 12 * design.runs)
    yield Case(size_of(design), design.words(4) - best.words(4), stated)


def equation_27(facts: Facts, max_k: int) -> Iterator[Case]:
    """The best extreme point meets a bound that holds at every feasible point."""
    for k, n in SIZES:
        half = 1 << k - 1
        least_h = min(point.h for point in extreme_points(k, n))
        yield Case({"k": k, "n": n}, program_minimum(n, half), a4_from_fourth_powers(n, half, least_h))


def printed_solution(n: int, half: int, a: int, b: int) -> tuple[Fraction, Fraction]:
    """(28)."""
    return Fraction((half - 1) * b - (half - n) * n, b - a), Fraction((half - 1) * a - (half - n) * n, b - a)


def corrected_solution(n: int, half: int, a: int, b: int) -> tuple[Fraction, Fraction]:
    """x_g has the opposite sign."""
    x_l, x_g = printed_solution(n, half, a, b)
    return x_l, -x_g


def equation_28(
    solution: Callable[[int, int, int, int], tuple[Fraction, Fraction]], facts: Facts, max_k: int
) -> Iterator[Case]:
    """It solves (27)."""
    for k, n in SIZES:
        for point in extreme_points(k, n):
            yield Case(point.parameters, (point.x_l, point.x_g), solution(n, 1 << k - 1, point.a, point.b))


def h_of_29(n: int, half: int, a: Exact, b: Exact) -> Fraction:
    """h(l, g)."""
    first = Fraction(a**2 * ((half - 1) * b - (half - n) * n), b - a)
    second = Fraction(b**2 * ((half - n) * n - (half - 1) * a), b - a)
    return first + second


def equation_29(facts: Facts, max_k: int) -> Iterator[Case]:
    """It is the value of (26) at the solution of (27)."""
    for k, n in SIZES:
        for point in extreme_points(k, n):
            yield Case(point.parameters, point.h, h_of_29(n, 1 << k - 1, point.a, point.b))


def printed_minimum(n: int, half: int) -> Fraction:
    """The last formula of the paper."""
    return Fraction((half - n) * n**2, half - 1)


def corrected_minimum(n: int, half: int) -> Fraction:
    """With the square that (22) has."""
    return Fraction((half - n) ** 2 * n**2, half - 1)


def minimum_of_29(minimum: Callable[[int, int], Fraction], facts: Facts, max_k: int) -> Iterator[Case]:
    """At g*, b = (H - n) n/(H - 1). The first term of (29) is then 0 and a cancels, so any a serves for that of l*."""
    for k, n in SIZES:
        half = 1 << k - 1
        at_g_star = h_of_29(n, half, a=0, b=Fraction((half - n) * n, half - 1))
        yield Case({"k": k, "n": n}, at_g_star, minimum(n, half))


RULES = {
    "equation-26": Rule([OnDesigns(SPANNING_EVEN_CLASSES, equation_26)]),
    "equation-27": Rule([OnNumbers(equation_27)]),
    "equation-28": Rule(
        printed=[OnNumbers(partial(equation_28, printed_solution))],
        corrected=[OnNumbers(partial(equation_28, corrected_solution))],
    ),
    "equation-29": Rule([OnNumbers(equation_29)]),
    "appendix-minimum": Rule(
        printed=[OnNumbers(partial(minimum_of_29, printed_minimum))],
        corrected=[OnNumbers(partial(minimum_of_29, corrected_minimum))],
    ),
}
