"""The exact value of an expression, and the truth of a statement, on one design."""

import math
import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import lru_cache
from typing import Any

from verify.algebra.exact import binomial, divide
from verify.statements.tree import COUNTS, OPPOSITE, Node, free_names, has_counts

Number = int | Fraction
Names = Mapping[str, Any]
"""The value of k, N, n and any further letter, and the functions A and Ac."""
Value = Callable[[Names], Number]
Judgement = tuple[bool, Number, Number]
"""Whether a statement holds, and the two sides of the comparison that decided it."""

COMPARISONS: dict[int | str, Callable[[Any, Any], bool]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


class Undefined(Exception):
    """The expression has no value on this design; the argument says why."""


def _whole(value: Number, what: str) -> int:
    if value.denominator != 1:
        raise Undefined(f"{what} is not a whole number")
    return int(value)


def _nonzero(denominator: Number) -> Number:
    if not denominator:
        raise Undefined("a denominator vanishes")
    return denominator


def _power(base: Number, exponent: Number) -> Any:
    times = _whole(exponent, "an exponent")
    return base**times if times >= 0 else divide(1, _nonzero(base) ** -times)


def _binomial(top: Number, bottom: Number) -> Any:
    return binomial(int(top) if top.denominator == 1 else top, _whole(bottom, "the bottom of a binomial"))


OPERATIONS: dict[int | str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": lambda top, bottom: divide(top, _nonzero(bottom)),
    "%": lambda top, bottom: top % _nonzero(bottom),
    "^": _power,
    "neg": operator.neg,
    "binomial": _binomial,
    "floor": math.floor,
    "ceil": math.ceil,
    "abs": abs,
    "min": min,
    "max": max,
}


def indices(first: Number, last: Number) -> range:
    """A sum runs over the integers between its ends, which need not be whole themselves."""
    return range(math.ceil(first), math.floor(last) + 1)


def value_of(node: Node) -> Value:
    """The expression as a function. A part without word counts is worked out once for all designs of a size."""
    return _value(node, value_of) if has_counts(node) or not node.operands else _remembered(node)


def _remembered(node: Node) -> Value:
    letters, value = sorted({str(name) for name in free_names(node)}), _value(node, _plain_value)
    remembered = lru_cache(maxsize=1 << 12)(lambda *numbers: value(dict(zip(letters, numbers, strict=True))))
    return lambda names: remembered(*[names[letter] for letter in letters])


def _plain_value(node: Node) -> Value:
    """An inner sum often has fewer letters than the part around it."""
    return _remembered(node) if node.head == "sum" else _value(node, _plain_value)


def _value(node: Node, of_operand: Callable[[Node], Value]) -> Value:
    head = node.head
    if isinstance(head, int):
        return lambda _: head
    if not node.operands:
        return operator.itemgetter(head)
    first, *others = map(of_operand, node.operands)
    if head in COUNTS:
        return lambda names: names[head](length) if (length := _whole(first(names), "a word length")) >= 0 else 0
    if head == "sum":
        index, (low, high, term) = str(node.operands[0]), others
        return lambda names: sum(term({**names, index: i}) for i in indices(low(names), high(names)))
    operation = OPERATIONS[head]
    if not others:
        return lambda names: operation(first(names))
    (second,) = others
    return lambda names: operation(first(names), second(names))


def judge_of(node: Node) -> Callable[[Names], Judgement]:
    """The statement as a function. A part without a value matters only if the other part does not decide."""
    if node.head in OPPOSITE:
        compare, (left, right) = COMPARISONS[node.head], map(value_of, node.operands)
        return lambda names: (compare(one := left(names), other := right(names)), one, other)
    parts, deciding = [judge_of(operand) for operand in node.operands], node.head == "or"

    def negated(names: Names) -> Judgement:
        holds, one, other = parts[0](names)
        return not holds, one, other

    def joined(names: Names) -> Judgement:
        undefined = None
        for part in parts:
            try:
                judgement = part(names)
            except Undefined as reason:
                undefined = reason
                continue
            if judgement[0] == deciding:
                return judgement
        if undefined:
            raise undefined
        return judgement

    return negated if node.head == "not" else joined
