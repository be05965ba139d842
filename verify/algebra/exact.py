"""Arithmetic that is exact on integers, fractions, sympy's polynomials and rational functions, and terms."""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from math import comb, factorial
from typing import Any, TypeAlias

from verify.algebra.terms import Term, named_like, notation, symbols
from verify.errors import CheckError

Exact: TypeAlias = Any
"""An int, a Fraction, a Term, or an element of a sympy ring or field over the rationals. Never a float."""

cached = lru_cache(maxsize=1 << 17, typed=True)


def divide(numerator: Exact, denominator: Exact) -> Exact:
    """The exact quotient. Between polynomials it raises unless the division leaves no remainder.

    >>> divide(6, 3), divide(7, 3)
    (2, Fraction(7, 3))
    """
    if isinstance(numerator, int) and isinstance(denominator, int):
        return Fraction(numerator, denominator) if numerator % denominator else numerator // denominator
    return numerator / denominator


@cached
@notation(r"\binom{<top>}{<bottom>}", index="bottom")
def binomial(top: Exact, bottom: Exact) -> Exact:
    """top (top - 1) ... (top - bottom + 1) / bottom! for any top, and 0 for a negative bottom.

    >>> binomial(5, 2), binomial(-2, 3)
    (10, -4)
    """
    if bottom < 0:
        return 0
    if isinstance(top, int):
        return comb(top, bottom) if top >= 0 else sign(bottom) * comb(bottom - top - 1, bottom)
    value = top - top + 1  # a 1 of the same kind as `top`
    for i in range(bottom):
        value = value * (top - i)
    return value / factorial(bottom)


def sign(exponent: Exact) -> Exact:
    """(-1)^exponent, as an integer for negative exponents too."""
    if isinstance(exponent, Term):
        return (-1) ** exponent
    return -1 if exponent & 1 else 1


def summed(term: Callable[[Exact], Exact], first: int, last: Exact) -> Exact:
    """The sum from `first` to `last`, both included. A page names the index as `term` names its parameter.

    >>> summed(lambda j: j * j, 1, 3)
    14
    """
    if isinstance(last, Term):
        (index,) = symbols(term.__code__.co_varnames[0])
        total = Term("sum", term(index), index, first, last)
        if named_like(index, total):
            raise CheckError(f"a formula has two unknowns named {index.operands[0]}")
        return total
    return sum(map(term, range(first, last + 1)))


def when(condition: Exact, value: Callable[[], Exact]) -> Exact:
    """The paper's indicator times a value, which need not exist where the condition fails."""
    if isinstance(condition, Term):
        return Term("indicator", condition) * value()
    return value() if condition else 0


def either(condition: Exact, then: Exact, otherwise: Exact) -> Exact:
    if isinstance(condition, Term):
        return Term("cases", condition, then, otherwise)
    return then if condition else otherwise


def larger(one: Exact, other: Exact) -> Exact:
    return Term("max", one, other) if isinstance(one, Term) else max(one, other)


@cached
@notation("P_{<i>}(<j>; <n>)", index="i")
def krawtchouk(i: Exact, j: Exact, n: Exact) -> Exact:
    """P_i(j; n), the coefficient of z^i in (1 - z)^j (1 + z)^(n - j).

    >>> [krawtchouk(i, 1, 3) for i in range(4)]
    [1, 1, -1, -1]
    """
    return summed(lambda s: sign(s) * binomial(j, s) * binomial(n - j, i - s), 0, i)


def to_text(value: int | Fraction) -> str:
    """An exact number as it stands in JSON. Decimal has no limit on digits, where str(int) stops at 4,300.

    >>> to_text(Fraction(-7, 3))
    '-7/3'
    """
    if isinstance(value, int) and value.bit_length() < 1000:
        return str(value)
    numerator = str(Decimal(value.numerator))
    return numerator if value.denominator == 1 else f"{numerator}/{Decimal(value.denominator)}"
