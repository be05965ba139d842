"""The exact value of an expression on one design, and a bound on its size that needs no design."""

import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from verify.algebra.exact import binomial
from verify.statements.parser import Node, mistake

MAX_BITS = 50_000
MAX_BINOMIAL_BOTTOM = 1000
ARITHMETIC: dict[int | str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}


class Undefined(Exception):
    """The expression has no value on this design; the argument says why."""


def evaluate(node: Node, names: Mapping[str, Any]) -> Fraction:
    """`names` gives k, N and n, and the functions A and Ac."""
    if not node.operands:
        return Fraction(node.head if isinstance(node.head, int) else names[node.head])
    first, last = evaluate(node.operands[0], names), Fraction(0)
    if len(node.operands) == 2:
        last = evaluate(node.operands[1], names)
    try:
        if node.head in ARITHMETIC:
            return Fraction(ARITHMETIC[node.head](first, last))
        if node.head == "**":
            return first ** _whole(last, "an exponent")
    except ZeroDivisionError:
        raise Undefined("a denominator vanishes") from None
    if node.head == "binomial":
        top = int(first) if first.denominator == 1 else first
        return Fraction(binomial(top, _whole(last, "the bottom of a binomial")))
    length = _whole(first, "a word length")
    return Fraction(names[str(node.head)](length) if length >= 0 else 0)


def _whole(value: Fraction, what: str) -> int:
    if value.denominator != 1:
        raise Undefined(f"{what} is not a whole number")
    return int(value)


def require_small(node: Node, max_k: int, what: str) -> tuple[int, int]:
    """Bounds on the size of the numerator and the denominator. Raises before anything too large is computed."""
    if not node.operands:
        largest = {"k": max_k, "N": 1 << max_k, "n": 1 << max_k - 1}
        return (node.head if isinstance(node.head, int) else largest[node.head]), 1
    (top, bottom), *rest = [require_small(operand, max_k, what) for operand in node.operands]
    if not rest:
        return 1 << (1 << max_k - 1), 1
    other_top, other_bottom = rest[0]
    too_large = mistake(what, node.column, f"this could make a number of more than {MAX_BITS} bits")
    if node.head in ("**", "binomial"):
        times = other_top
        if node.head == "binomial" and times > MAX_BINOMIAL_BOTTOM:
            raise mistake(what, node.column, f"the bottom of this binomial could pass {MAX_BINOMIAL_BOTTOM}")
        base = max(top, bottom) if node.head == "**" else (top + times * bottom) * bottom
        if (base - 1).bit_length() * times > MAX_BITS:
            raise too_large
        is_whole = bottom == 1 and (node.head == "binomial" or not node.operands[1].operands)  # no negative power
        return base**times, 1 if is_whole else base**times
    if node.head == "/":
        top, bottom = top * other_bottom, bottom * max(other_top, 1)
    elif node.head == "*":
        top, bottom = top * other_top, bottom * other_bottom
    else:
        top, bottom = top * other_bottom + other_top * bottom, bottom * other_bottom
    if max(top, bottom).bit_length() > MAX_BITS:
        raise too_large
    return top, bottom
