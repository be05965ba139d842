"""Binomials with a number below are multiplied out, and the result is collected by the counts.

`lambdify` would turn a binomial into gamma functions, which overflow and have poles where the polynomial has neither.
sympy's `expand` takes minutes on the long formulas, so the work is done in a ring over the integers.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from math import factorial, prod
from typing import Any

import sympy

from verify.formulas.quantities import count_of

FACTORED_TERMS = 100  # a longer polynomial would take too long to factor, and is ordered by its powers of n


def collected(expression: Any) -> Any:
    """An expression without such a binomial stays as the paper writes it.

    >>> n, count = sympy.symbols("n Ac4")
    >>> collected(sympy.binomial(n, 2) * (count + 1) + n * count)
    Ac4*n*(n + 1)/2 + n*(n - 1)/2
    """
    leaves = _Leaves(expression)
    if expression in leaves.found:
        return expression.func(*map(collected, expression.args)) if expression.args else expression
    inner = {leaf: collected(leaf) for leaf in leaves.found}
    if not leaves.has_binomial:
        return expression.xreplace(inner)
    letters = sorted((leaf for leaf in inner if leaf.is_Symbol and not count_of(leaf)), key=str, reverse=True)
    others = [leaf for leaf in inner if leaf not in letters]
    top, bottom = _quotient(expression, [*letters, *others])
    ring = sympy.ring(letters, sympy.ZZ)[0]
    by_count: dict[tuple[int, ...], dict[tuple[int, ...], Any]] = defaultdict(dict)
    for powers, number in top.items():
        by_count[powers[len(letters) :]][powers[: len(letters)]] = number
    below = ring.from_dict({powers[: len(letters)]: number for powers, number in bottom.items()})
    return sympy.Add(
        *(
            _product(ring.from_dict(terms), below, [inner[leaf] ** i for leaf, i in zip(others, powers, strict=True)])
            for powers, terms in by_count.items()
        )
    )


def _operands(expression: Any) -> tuple[Any, ...] | None:
    """None unless it is a rational function of them."""
    if expression.is_Rational or expression.is_Add or expression.is_Mul:
        return tuple(expression.args)
    if (expression.is_Pow or expression.func == sympy.binomial) and expression.args[1].is_Integer:
        is_fraction = expression.args[1] < 0
        return None if is_fraction and not _is_in_letters(expression.args[0]) else tuple(expression.args[:1])
    return None


def _is_in_letters(expression: Any) -> bool:
    return all(leaf.is_Symbol and not count_of(leaf) for leaf in _Leaves(expression).found)


class _Leaves:
    """The parts of which an expression is a rational function. Each shared part is visited once."""

    def __init__(self, expression: Any) -> None:
        self.found: list[Any] = []
        self.has_binomial = False
        waiting, seen = [expression], set()
        while waiting:
            if (part := waiting.pop()) not in seen:
                seen.add(part)
                if (operands := _operands(part)) is None:
                    self.found.append(part)
                else:
                    self.has_binomial |= part.func == sympy.binomial
                    waiting += operands


def _quotient(expression: Any, leaves: list[Any]) -> tuple[Any, Any]:
    ring, *unknowns = sympy.ring([sympy.Dummy() for _ in leaves], sympy.ZZ)

    @cache
    def quotient(part: Any) -> tuple[Any, Any]:
        operands = _operands(part)
        if operands is None:
            return unknowns[leaves.index(part)], ring.one
        if part.is_Rational:
            return ring(part.p), ring(part.q)
        tops, bottoms = zip(*map(quotient, operands), strict=True)
        if part.is_Mul:
            return prod(sorted(tops, key=len)), prod(bottoms)
        if part.is_Add:
            common = ring.one
            for bottom in set(bottoms):
                common = common.lcm(bottom)
            return sum(top * common.exquo(bottom) for top, bottom in zip(tops, bottoms, strict=True)), common
        (top,), (bottom,), number = tops, bottoms, int(part.args[1])
        if part.is_Pow:
            return (top**number, bottom**number) if number > 0 else (bottom**-number, top**-number)
        return prod(top - i * bottom for i in range(number)), factorial(number) * bottom**number

    return quotient(expression)


def _product(top: Any, bottom: Any, others: list[Any]) -> Any:
    top, bottom = top.cancel(bottom)
    factors = [*_factors(top), *(1 / factor for factor in _factors(bottom)), *others]
    number = prod(factor for factor in factors if factor.is_Rational)
    rest = sympy.Mul(*(factor for factor in factors if not factor.is_Rational))
    # sympy would multiply a lone sum out, and put a fraction before each of its terms.
    return sympy.Mul(number, rest, evaluate=False) if rest.is_Add and abs(number) != 1 else number * rest


def _factors(polynomial: Any) -> Iterator[Any]:
    if len(polynomial) <= FACTORED_TERMS:
        number, factors = polynomial.factor_list()
        yield sympy.Integer(number)
        yield from (factor.as_expr() ** times for factor, times in factors)
        return
    number, whole = polynomial.primitive()
    yield sympy.Integer(number)
    first = polynomial.ring.symbols[0]
    yield sympy.Add(*(whole.coeff_wrt(0, i).as_expr() * first**i for i in range(whole.degree() + 1)))
