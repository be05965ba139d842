"""Whether a comparison is an identity of rational functions, once A(i) is written through the complement identity."""

from fractions import Fraction
from typing import Any

from verify.algebra.complement import words_from_complement
from verify.statements.parser import Node

LARGEST_U = 20
MAX_PRODUCTS = 400_000  # of one term with another: about a second
MAX_EXPONENT = 200
Quotient = tuple[Any, Any]
"""Numerator and denominator. They are never cancelled, since a gcd of polynomials can take very long."""


class NotRational(Exception):
    """The expression is no rational function of k, N, n and the Ac(i), or is too large to expand."""


def is_identity(comparison: Node) -> bool:
    expander = _Expander()
    try:
        return not expander.expand(Node("-", comparison.column, comparison.operands))[0]
    except NotRational:
        return False


class _Expander:
    def __init__(self) -> None:
        from sympy import QQ, ring

        names = ["k", "n", "H", *(f"B{2 * l}" for l in range(2, LARGEST_U + 1))]
        self.ring, self.k, self.n, self.half, *words = ring(names, QQ)
        self.words, self.products = [self.ring(1), self.ring(0), *words], 0

    def expand(self, node: Node) -> Quotient:
        one = self.ring(1)
        if not node.operands:
            variables = {"k": self.k, "n": self.n, "N": 2 * self.half}
            return self.ring(node.head) if isinstance(node.head, int) else variables[node.head], one
        first, *rest = map(self.expand, node.operands)
        if not rest:
            return self._words(self._whole(first), of_complement=node.head == "Ac"), one
        (top, bottom), (other_top, other_bottom) = first, rest[0]
        if node.head == "**":
            return self._power(first, rest[0])
        if node.head == "binomial":
            count = self._whole(rest[0])
            return (
                self._product([(top - i * bottom, (i + 1) * bottom) for i in range(count)])
                if count >= 0
                else (0 * one, one)
            )
        if node.head in ("*", "/"):
            return self._product([first, rest[0] if node.head == "*" else (other_bottom, other_top)])
        other_top = other_top if node.head == "+" else -other_top
        return self._times(top, other_bottom) + self._times(other_top, bottom), self._times(bottom, other_bottom)

    def _words(self, length: int, *, of_complement: bool) -> Any:
        if length < 0 or length % 2:
            return self.ring(0)
        if length > 2 * LARGEST_U:
            raise NotRational
        self.products += length**3
        return (
            self.words[length // 2]
            if of_complement
            else self.ring(words_from_complement(length // 2, self.n, self.half, self.words))
        )

    def _power(self, base: Quotient, exponent: Quotient) -> Quotient:
        """A whole power; or (2^j)^(a k + b), which is N^(j a) (2^j)^b."""
        top, bottom = exponent
        slope = top.diff(self.k)
        factors = self._repeated(base, self._whole((top - slope * self.k, bottom)))
        if slope:
            value = self._constant(base)
            if value.denominator != 1 or value < 1 or value.numerator.bit_count() != 1:
                raise NotRational
            doublings = value.numerator.bit_length() - 1
            factors += self._repeated((2 * self.half, self.ring(1)), doublings * self._whole((slope, bottom)))
        return self._product(factors)

    def _repeated(self, base: Quotient, times: int) -> list[Quotient]:
        if abs(times) > MAX_EXPONENT:
            raise NotRational
        return [base if times > 0 else (base[1], base[0])] * abs(times)

    def _product(self, factors: list[Quotient]) -> Quotient:
        top = bottom = self.ring(1)
        for other_top, other_bottom in factors:
            top, bottom = self._times(top, other_top), self._times(bottom, other_bottom)
        if not bottom:
            raise NotRational
        return top, bottom

    def _times(self, left: Any, right: Any) -> Any:
        self.products += len(left) * len(right)
        if self.products > MAX_PRODUCTS:
            raise NotRational
        return left * right

    def _constant(self, value: Quotient) -> Fraction:
        if not (value[0].is_ground and value[1].is_ground):
            raise NotRational
        quotient = value[0].LC / value[1].LC
        return Fraction(int(quotient.numerator), int(quotient.denominator))

    def _whole(self, value: Quotient) -> int:
        constant = self._constant(value)
        if constant.denominator != 1:
            raise NotRational
        return int(constant)
