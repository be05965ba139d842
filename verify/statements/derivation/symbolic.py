"""An expression as a quotient of polynomials in n, N and unknowns.

Whatever is no rational function of its operands, such as A(4), k or floor(n/3), becomes an unknown. So wherever the
expression has a value, the denominator is not 0, and the quotient is that value.
"""

from contextlib import suppress
from fractions import Fraction
from typing import Any

from sympy import QQ, ring

from verify.algebra.complement import words_from_complement
from verify.statements.derivation.effort import Effort, NoProof
from verify.statements.tree import COUNTS, Node, is_whole, make
from verify.statements.values import OPERATIONS

LONGEST_WORD = 40
MAX_EXPONENT = 200
RING, FACTORS, RUNS, *UNKNOWNS = ring(["n", "N", *(f"x{i}" for i in range(30))], QQ)
ZERO, ONE = RING.zero, RING.one

Quotient = tuple[Any, Any]
"""Numerator and denominator. They are never cancelled, since a gcd of polynomials can take very long."""


class _NotRational(Exception):
    pass


def fraction_of(number: Any) -> Fraction:
    return Fraction(int(number.numerator), int(number.denominator))


class Expander:
    """With `through_complement`, each A(i) is written through the complement identity, and is no unknown."""

    def __init__(self, effort: Effort, *, through_complement: bool = False) -> None:
        self.effort, self.through_complement = effort, through_complement
        self.unknowns: list[Node] = []
        self.squares: list[Node] = []  # the even powers that were met
        self._known: dict[Node, Quotient] = {Node("n"): (FACTORS, ONE), Node("N"): (RUNS, ONE)}

    def expand(self, node: Node) -> Quotient:
        if node not in self._known:
            try:
                top, bottom = self._rational(node)
            except _NotRational:
                top, bottom = self._unknown(node), ONE
            if not bottom:
                raise NoProof
            self._known[node] = (top.quo_ground(bottom.LC), ONE) if bottom.is_ground else (top, bottom)
        return self._known[node]

    def words_by_complement(self, length: int) -> Any:
        """A(length) as a polynomial, by the complement identity."""
        self.effort.spend(length**3)
        complement = [self.expand(make("Ac", shorter))[0] for shorter in range(0, length + 1, 2)]
        return RING(words_from_complement(length // 2, FACTORS, RUNS / 2, complement))

    def _unknown(self, node: Node) -> Any:
        if node not in self.unknowns:
            self.unknowns.append(node)
        if len(self.unknowns) > len(UNKNOWNS):
            raise NoProof
        return UNKNOWNS[self.unknowns.index(node)]

    def _rational(self, node: Node) -> Quotient:
        if isinstance(node.head, int):
            return RING(node.head), ONE
        if not node.operands or node.head == "sum":
            raise _NotRational
        if node.head == "%":
            return self.expand(make("-", node.operands[0], make("*", node.operands[1], _whole_quotient(node))))
        first, last = self.expand(node.operands[0]), self.expand(node.operands[-1])
        (top, bottom), (other_top, other_bottom) = first, last
        match node.head:
            case "neg":
                return -top, bottom
            case "+" | "-":
                return self._sum(first, (other_top if node.head == "+" else -other_top, other_bottom))
            case "*" | "/":
                return self._product([first, last if node.head == "*" else (other_bottom, other_top)])
            case "^":
                with suppress(_NotRational):
                    if _whole(last) % 2 == 0:
                        self.squares.append(node)
                return self._power(first, last)
            case "binomial":
                count = _whole(last)
                self.effort.spend(abs(count))
                factors = [(top - i * bottom, (i + 1) * bottom) for i in range(count)]
                return self._product(factors) if count >= 0 else (ZERO, ONE)
            case "floor" | "ceil" if is_whole(node.operands[0]):
                return first
            case "floor" | "ceil":
                return RING(OPERATIONS[node.head](_constant(first))), ONE
            case str(count) if count in COUNTS:
                return self._words(count, first), ONE
        raise _NotRational

    def _words(self, count: str, length: Quotient) -> Any:
        if self._is_odd(length):
            return ZERO
        whole = _whole(length)
        if whole < 4:
            return ONE if whole == 0 else ZERO
        if count == "A" and self.through_complement and whole <= LONGEST_WORD:
            return self.words_by_complement(whole)
        return self._unknown(make(count, whole))

    def _is_odd(self, value: Quotient) -> bool:
        """Whether it is 1 plus twice a polynomial with whole coefficients in whole numbers."""
        half = (value[0] - 1).quo_ground(QQ(2))
        used = (unknown for unknown, degree in zip(self.unknowns, half.degrees()[2:], strict=False) if degree > 0)
        return value[1] == ONE and all(number.denominator == 1 for number in half.values()) and all(map(is_whole, used))

    def _power(self, base: Quotient, exponent: Quotient) -> Quotient:
        """A whole power; or (2^j)^(a k + b), which is N^(j a) (2^j)^b."""
        top, bottom = exponent
        k = self._known.get(Node("k"), (None,))[0]
        slope = ZERO if k is None else top.diff(k)
        factors = _repeated(base, _whole((top - slope * k if slope else top, bottom)))
        if slope:
            value = _constant(base)
            if value.denominator != 1 or value < 1 or value.numerator.bit_count() != 1:
                raise _NotRational
            doublings = value.numerator.bit_length() - 1
            factors += _repeated((RUNS, ONE), doublings * _whole((slope, bottom)))
        return self._product(factors)

    def _sum(self, first: Quotient, second: Quotient) -> Quotient:
        (top, bottom), (other_top, other_bottom) = first, second
        if bottom == other_bottom:
            return top + other_top, bottom
        return self._times(top, other_bottom) + self._times(other_top, bottom), self._times(bottom, other_bottom)

    def _product(self, factors: list[Quotient]) -> Quotient:
        top = bottom = ONE
        for other_top, other_bottom in factors:
            top, bottom = self._times(top, other_top), self._times(bottom, other_bottom)
        return top, bottom

    def _times(self, left: Any, right: Any) -> Any:
        self.effort.spend(len(left) * len(right))
        return left * right


def _whole_quotient(remainder: Node) -> Node:
    return make("floor", make("/", *remainder.operands))


def _repeated(base: Quotient, times: int) -> list[Quotient]:
    if abs(times) > MAX_EXPONENT:
        raise _NotRational
    return [base if times > 0 else (base[1], base[0])] * abs(times)


def _constant(value: Quotient) -> Fraction:
    if not (value[0].is_ground and value[1].is_ground):
        raise _NotRational
    return fraction_of(value[0].LC / value[1].LC)


def _whole(value: Quotient) -> int:
    constant = _constant(value)
    if constant.denominator != 1:
        raise _NotRational
    return int(constant)
