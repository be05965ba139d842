"""Terms as LaTeX. A term becomes an unevaluated sympy expression, so it prints in the order and form it was written."""

import re
from fractions import Fraction
from functools import cache
from typing import Any

import sympy
from sympy.printing.latex import LatexPrinter

from verify.algebra.exact import Exact
from verify.algebra.terms import Term
from verify.errors import CheckError

RELATIONS = {"==": "=", "!=": r"\ne", "<=": r"\le", "<": "<", ">=": r"\ge", ">": ">"}
PLACEHOLDER = re.compile(r"<(lg |letter )?(\w+)>")
UNDERSTOOD = {"n": ("n",), "half": ("2^{k - 1}",), "d": ("D", "D_B")}  # what an argument that is not shown must be
NOT_SEEN = re.compile(r"\\(left|right|binom|frac|mathrm|tilde)|[{}^_ ]")
LINE_LENGTH = 75  # in visible characters; a longer sum is broken between its terms

Negative, Quotient, Floor = map(sympy.Function, ("negative", "quotient", "whole_part"))


def latex(value: Exact) -> str:
    """
    >>> from verify.algebra.terms import symbols
    >>> n, j = symbols("n j")
    >>> print(latex(1 - (n - 2 * j) * n / 2))
    1 - \\frac{\\left(n - 2 j\\right) n}{2}
    """
    return str(_printer().doprint(_unevaluated(value)))


def lines(left: Exact, relation: str, right: Exact) -> list[str]:
    found = [f"{latex(left)} {RELATIONS[relation]}"]
    for index, summand in enumerate(_summands(right)):
        text = _printer().signed(_unevaluated(summand), is_first=index == 0)
        if index and len(re.sub(r"\\[a-z]+", "x", NOT_SEEN.sub("", found[-1] + text))) > LINE_LENGTH:
            found.append("{}")  # so that the sign which follows is set as a binary one
        found[-1] += f" {text}"
    return found


def factored(polynomial: Any) -> str:
    """An element of a sympy ring, in factors. The unknown B4 is the complement's A_4."""
    expression = sympy.signsimp(sympy.factor(polynomial.as_expr()))
    names = {s: rf"A_{{{s.name[1:]}}}(\tilde D)" for s in expression.free_symbols if s.name.startswith("B")}
    return str(sympy.latex(expression, symbol_names=names))


def _summands(value: Exact) -> list[Exact]:
    if isinstance(value, Term) and value.operation == "+":
        return [summand for operand in value.operands for summand in _summands(operand)]
    return [value]


def _unevaluated(value: Exact) -> Any:
    if isinstance(value, int | Fraction):
        return Negative(sympy.Rational(-value)) if value < 0 else sympy.Rational(value)
    operation, operands = value.operation, value.operands
    if operation in ("+", "*", "**"):
        node = {"+": sympy.Add, "*": sympy.Mul, "**": sympy.Pow}[operation]
        return node(*map(_unevaluated, operands), evaluate=False)
    if operation in ("negative", "/", "floor"):
        return {"negative": Negative, "/": Quotient, "floor": Floor}[operation](*map(_unevaluated, operands))
    if operation == "sum":
        body, *limits = map(_unevaluated, operands)
        return sympy.Sum(body, tuple(limits))
    return sympy.Symbol(_atom(operation, operands))


def _atom(operation: str, operands: tuple[Any, ...]) -> str:
    """The text of a term that needs no brackets wherever it stands."""
    match operation, operands:
        case "symbol" | "real symbol", (name,):
            return str(name)
        case "call", (written, *arguments):
            return _call(written.template, dict(zip(written.parameters, arguments, strict=True)))
        case "relation", (left, relation, right):
            return f"{latex(left)} {RELATIONS[relation]} {latex(right)}"
        case "indicator", (condition,):
            return f"I_{{[{latex(condition)}]}}"
        case "max", (one, other):
            return rf"\max\left\{{ {latex(one)}, \; {latex(other)} \right\}}"
        case "cases", (condition, then, otherwise):
            first = rf"\displaystyle {latex(then)} & \text{{if }} {latex(condition)}"
            second = rf"\displaystyle {latex(otherwise)} & \text{{otherwise}}"
            return rf"\begin{{cases}} {first} \\ {second} \end{{cases}}"
    raise ValueError(f"no way to typeset {operation}")


def _call(template: str, given: dict[str, Exact]) -> str:
    def shown(found: re.Match[str]) -> str:
        mode, argument = found[1], given[found[2]]
        if not mode:
            return latex(argument)
        if mode == "lg " and isinstance(argument, Term) and argument.is_power_of_two:
            return latex(argument.operands[1])
        if mode == "letter " and latex(argument).isalpha():
            return latex(argument)
        raise CheckError(f"{template} cannot show {latex(argument)}")

    for name in given.keys() - {name for _, name in PLACEHOLDER.findall(template)}:
        if latex(given[name]) not in UNDERSTOOD.get(name, ()):
            raise CheckError(f"{template} would hide that {name} is {latex(given[name])}")
    return PLACEHOLDER.sub(shown, template)


class _InWrittenOrder(LatexPrinter):  # type: ignore[misc]
    """sympy's own rules for sums and products would collect and sort their parts."""

    def signed(self, summand: Any, *, is_first: bool) -> str:
        text = self._print(summand)
        return str(text if is_first or text.startswith("-") else f"+ {text}")

    def _bracketed(self, expression: Any, needed: bool) -> str:
        return rf"\left({self._print(expression)}\right)" if needed else str(self._print(expression))

    def _print_Symbol(self, symbol: Any) -> str:
        return str(symbol.name)

    def _print_Add(self, expression: Any) -> str:
        return " ".join(self.signed(summand, is_first=not i) for i, summand in enumerate(expression.args))

    def _print_Mul(self, expression: Any) -> str:
        left, right = expression.args
        first = self._bracketed(left, left.is_Add or left.func == Negative or _ends_in_a_sum(left))
        second = self._bracketed(right, right.is_Add or right.func == Negative)
        return rf"{first} \cdot {second}" if re.match(r"\d|\\frac", second) else f"{first} {second}"

    def _print_Pow(self, expression: Any) -> str:
        base = self._bracketed(expression.base, not (expression.base.is_Symbol or expression.base.is_Integer))
        return f"{base}^{{{self._print(expression.exp)}}}"

    def _print_Function(self, expression: Any) -> str:
        first, *rest = expression.args
        if expression.func == Negative:
            return f"- {self._bracketed(first, first.is_Add or first.func == Negative)}"
        if expression.func == Quotient:
            return rf"\frac{{{self._print(first)}}}{{{self._print(rest[0])}}}"
        divisor = self._bracketed(rest[0], not rest[0].is_Atom)
        return rf"\left[{self._bracketed(first, first.is_Add)}/{divisor}\right]"


def _ends_in_a_sum(expression: Any) -> bool:
    return isinstance(expression, sympy.Sum) or (expression.is_Mul and _ends_in_a_sum(expression.args[-1]))


@cache
def _printer() -> Any:
    return _InWrittenOrder()
