"""A term as a sympy expression, with some letters fixed. Named functions are opened, and short sums written out."""

import operator
from collections.abc import Mapping
from fractions import Fraction
from functools import cache
from typing import Any

import sympy

from verify.algebra.exact import Exact, binomial
from verify.algebra.terms import Notation, Term
from verify.design.ranges import SMALLEST_K
from verify.errors import InputError
from verify.formulas.collecting import collected
from verify.formulas.quantities import NAMED, Binomial, Sum

MOST_TERMS = 1025
LARGEST_EXPONENT = 64
ARITHMETIC = {"+": operator.add, "*": operator.mul, "/": operator.truediv, "negative": operator.neg, "max": sympy.Max}
BINOMIAL = binomial(Term("symbol", "n"), 1).operands[0]
SPARE_INDICES = "stabcdefpq"
RUNS, BLOCKS = sympy.Symbol("N"), sympy.Symbol("2^r")
POWERS_OF_TWO = {sympy.Symbol("k"): RUNS, sympy.Symbol("r"): BLOCKS}
LENGTHS = ("u", "i", "l")  # the letters that stand in the length of a word


class Translation:
    def __init__(self, fixed: Mapping[str, int]) -> None:
        self._fixed = fixed
        self.names: set[str] = set()  # the letters and counts that were met
        self._call = cache(self._opened)

    def __call__(self, value: Exact) -> Any:
        """Its symbols have no assumptions, so that `subs` finds them by name."""
        expression = collected(self._value(value, {}))
        plain = {symbol: sympy.Symbol(symbol.name) for symbol in expression.atoms(sympy.Symbol) if symbol.is_integer}
        return expression.xreplace({**plain, BLOCKS: 2 ** sympy.Symbol("r")})

    def _symbol(self, name: str) -> Any:
        self.names.add(name)
        if name in self._fixed:
            return sympy.Integer(self._fixed[name])
        return sympy.Symbol(name, integer=True) if name in LENGTHS else sympy.Symbol(name)  # so that [2u/2] is u

    def _value(self, value: Exact, indices: Mapping[Term, Any]) -> Any:
        if isinstance(value, int | Fraction):
            return sympy.Rational(value)
        match value.operation, value.operands:
            case "value", (expression,):
                return expression
            case "symbol" | "real symbol", (name,):
                return indices[value] if value in indices else self._symbol(name)
            case "sum", (body, index, first, last):
                return self._sum(body, index, first, self._value(last, indices), indices)
            case "call", (written, *arguments):
                return self._call(written, *(self._value(argument, indices) for argument in arguments))
            case "relation", (left, relation, right):
                return sympy.Rel(self._value(left, indices), self._value(right, indices), relation)
            case "*", (Term(operation="indicator", operands=(condition,)), factor):
                return self._where(self._value(condition, indices), factor, indices)
            case "indicator", (condition,):
                return self._where(self._value(condition, indices), 1, indices)
        match value.operation, [self._value(operand, indices) for operand in value.operands]:
            case "floor", [top, bottom]:
                return sympy.floor(sympy.expand(top / bottom))
            case "**", [base, exponent]:
                return _power(base, exponent)
            case "cases", [condition, then, otherwise]:
                return _either(condition, then, otherwise)
            case operation, operands:
                return ARITHMETIC[operation](*operands)

    def _opened(self, written: Notation, *arguments: Any) -> Any:
        if written is BINOMIAL:
            return (sympy.binomial if arguments[1].is_Integer else Binomial)(*arguments)
        if written.template in NAMED:
            named = NAMED[written.template](*arguments)
            return self._symbol(named.name) if named.is_Symbol else named
        assert written.function, f"{written.template} has no name in sympy"
        given = (int(argument) if argument.is_Integer else Term("value", argument) for argument in arguments)
        return self._value(written.function(*given), {})

    def _sum(self, body: Exact, index: Term, first: int, last: Any, indices: Mapping[Term, Any]) -> Any:
        if last.is_Integer:
            if last - first >= MOST_TERMS:
                raise InputError(f"a sum would have {last - first + 1} terms; the limit is {MOST_TERMS}")
            places = map(sympy.Integer, range(first, last + 1))
            return sympy.Add(*(self._value(body, {**indices, index: place}) for place in places))
        running = sympy.Dummy(integer=True)
        summand = self._value(body, {**indices, index: running})
        taken = {symbol.name for symbol in summand.atoms(sympy.Symbol) | last.free_symbols}
        name = sympy.Symbol(next(name for name in (*index.operands, *SPARE_INDICES) if name not in taken), integer=True)
        return Sum(summand.xreplace({running: name}), (name, first, last))

    def _where(self, condition: Any, factor: Exact, indices: Mapping[Term, Any]) -> Any:
        """An indicator is left out if its factor is 0 wherever it is, so that a polynomial stays one."""
        if condition is sympy.false:
            return sympy.Integer(0)
        value = self._value(factor, indices)
        for power, least in ((RUNS, SMALLEST_K), (BLOCKS, 1)):
            if condition.free_symbols == {power}:
                points = [{power: sympy.Integer(1 << exponent)} for exponent in range(least, LARGEST_EXPONENT + 1)]
                failing = [point for point in points if not condition.xreplace(point)]
                if points[-1] not in failing and all(value.xreplace(point) == 0 for point in failing):
                    return value
        return _either(condition, 1, 0) * value


def _either(condition: Any, then: Any, otherwise: Any) -> Any:
    """sympy would move a Piecewise out of the sum whose index it tests, so there the choice is made by arithmetic."""
    if not condition.has(sympy.Dummy):
        return sympy.Piecewise((then, condition), (otherwise, True))
    if condition.rel_op == "==":
        room = 1 - abs(condition.lhs - condition.rhs)
    else:
        room = sympy.Min(1, condition.gts - condition.lts + (1 if "=" in condition.rel_op else 0))
    return otherwise + sympy.Max(0, room) * (then - otherwise)


def _power(base: Any, exponent: Any) -> Any:
    """2^(k - 1) is N/2."""
    offset, rest = exponent.as_coeff_Add()
    return POWERS_OF_TWO[rest] * 2**offset if base == 2 and rest in POWERS_OF_TWO else base**exponent
