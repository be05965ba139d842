"""The paper's formulas for A4 of an even design with n factors in 2 * half runs. All are right as printed."""

from fractions import Fraction
from functools import lru_cache
from math import comb
from typing import TypeAlias

Exact: TypeAlias = int | Fraction


def quotient(numerator: int, denominator: int) -> Exact:
    """Exact, and an integer where it can be, since fractions are slow."""
    whole, remainder = divmod(numerator, denominator)
    return Fraction(numerator, denominator) if remainder else whole


@lru_cache(maxsize=256)
def a4_difference(n: int, half: int) -> Exact:
    """A4(D) - A4(complement) in (9), which is also the bound (10) and the value (12).

    >>> a4_difference(8, 8)
    14
    """
    return quotient(comb(n, 4) - comb(half - n, 4), half - 3)


def a4_from_fourth_powers(n: int, half: int, h: Exact) -> Fraction:
    """(17) and the f of (21), where h is the sum (26)."""
    runs = 2 * half
    return Fraction(n**4, 12 * runs) - Fraction(3 * n**2 - 2 * n, 24) + Fraction(h, 12 * runs)


def constraints(n: int, half: int) -> tuple[int, int]:
    """The right sides of (20): the sums of x_j and of (n - 2j)^2 x_j."""
    return half - 1, (half - n) * n


def lower_bound(n: int, half: int) -> Fraction:
    """LB(n, k) of (22).

    >>> lower_bound(24, 32)
    Fraction(11270, 31)
    """
    return a4_from_fourth_powers(n, half, Fraction(n**2 * (half - n) ** 2, half - 1))


def lower_bound_from_complement(n: int, half: int) -> Fraction:
    """The first branch of Theorem 6."""
    return lower_bound(half - n, half) + a4_difference(n, half)


def theorem_6_bound(n: int, half: int) -> Fraction:
    """The larger of its two branches."""
    return max(lower_bound_from_complement(n, half), lower_bound(n, half))


def integer_weights_bound(n: int, half: int, imbalance: int) -> Fraction:
    """A bound on the program (20), (21), for an imbalance t >= 0 with the parity of n.

    No y = (n - 2j)^2 lies strictly between a = t^2 and b = (t + 2)^2. So the sum of (y - a)(y - b) x_j is not negative,
    and by (20) that bounds h from below.
    """
    a, b = imbalance**2, (imbalance + 2) ** 2
    runs, squares = constraints(n, half)
    return a4_from_fourth_powers(n, half, (a + b) * squares - a * b * runs)
