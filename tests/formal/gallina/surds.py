"""Exact arithmetic with one square root, for the statements about real numbers."""

from dataclasses import dataclass
from fractions import Fraction
from functools import total_ordering
from math import isqrt, prod


def square_root(square):
    """A fraction if there is one."""
    root = Fraction(isqrt(square.numerator), isqrt(square.denominator))
    return root if root**2 == square else Surd(0, 1, square)


def _parts(number):
    return (number.whole, number.roots) if isinstance(number, Surd) else (number, 0)


@total_ordering
@dataclass(frozen=True)
class Surd:
    """whole + roots * sqrt(square). It is irrational: a result without a root is a plain fraction."""

    whole: Fraction
    roots: Fraction
    square: Fraction

    def _made(self, whole, roots):
        return Surd(whole, roots, self.square) if roots else whole

    def __add__(self, other):
        whole, roots = _parts(other)
        return self._made(self.whole + whole, self.roots + roots)

    def __mul__(self, other):
        whole, roots = _parts(other)
        return self._made(
            self.whole * whole + self.roots * roots * self.square, self.whole * roots + self.roots * whole
        )

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self):
        return self * -1

    def __sub__(self, other):
        return self + -other

    def __rsub__(self, other):
        return -self + other

    def __rtruediv__(self, other):
        conjugate = self._made(self.whole, -self.roots)
        return conjugate * (Fraction(other) / (self * conjugate))

    def __pow__(self, exponent):
        return prod([self] * exponent)

    def __lt__(self, other):
        whole, roots = _parts(self - other)
        return whole * abs(whole) + roots * abs(roots) * self.square < 0
