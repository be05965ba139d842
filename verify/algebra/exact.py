"""Arithmetic that is exact on integers, fractions, and sympy's polynomials and rational functions."""

from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from math import comb
from typing import Any, TypeAlias

Exact: TypeAlias = Any
"""An int, a Fraction, or an element of a sympy ring or field over the rationals. Never a float."""


def divide(numerator: Exact, denominator: Exact) -> Exact:
    """The exact quotient. Between polynomials it raises unless the division leaves no remainder.

    >>> divide(6, 3), divide(7, 3)
    (2, Fraction(7, 3))
    """
    if isinstance(numerator, int) and isinstance(denominator, int):
        return Fraction(numerator, denominator) if numerator % denominator else numerator // denominator
    return numerator / denominator


@lru_cache(maxsize=1 << 14, typed=True)
def binomial(top: Exact, bottom: int) -> Exact:
    """top (top - 1) ... (top - bottom + 1) / bottom! for any top, and 0 for a negative bottom.

    >>> binomial(5, 2), binomial(-2, 3)
    (10, -4)
    """
    if bottom < 0:
        return 0
    if isinstance(top, int):
        return comb(top, bottom) if top >= 0 else sign(bottom) * comb(bottom - top - 1, bottom)
    value = top**0 if top else top + 1
    for i in range(bottom):
        value = value * (top - i) / (i + 1)
    return value


def sign(exponent: int) -> int:
    """(-1)^exponent, as an integer for negative exponents too."""
    return -1 if exponent & 1 else 1


@lru_cache(maxsize=1 << 14, typed=True)
def krawtchouk(i: int, j: Exact, n: Exact) -> Exact:
    """P_i(j; n), the coefficient of z^i in (1 - z)^j (1 + z)^(n - j).

    >>> [krawtchouk(i, 1, 3) for i in range(4)]
    [1, 1, -1, -1]
    """
    return sum(sign(s) * binomial(j, s) * binomial(n - j, i - s) for s in range(i + 1))


def to_text(value: int | Fraction) -> str:
    """An exact number as it stands in JSON. Decimal has no limit on digits, where str(int) stops at 4,300.

    >>> to_text(Fraction(-7, 3))
    '-7/3'
    """
    if isinstance(value, int) and value.bit_length() < 1000:
        return str(value)
    numerator = str(Decimal(value.numerator))
    return numerator if value.denominator == 1 else f"{numerator}/{Decimal(value.denominator)}"
