"""An expression or a relation as text that `check`, sympy and Python read, and as LaTeX in the paper's notation."""

from typing import Any

import sympy
from sympy.printing.latex import LatexPrinter
from sympy.printing.str import StrPrinter

from verify.formulas.quantities import count_of


def as_text(expression: Any) -> str:
    """
    >>> short, long, n = sympy.symbols("Ac4 Ac10 n")
    >>> print(as_text(sympy.Eq(n, n**2 + n * short + long)))
    n == Ac10 + Ac4*n + n**2
    """
    if expression.is_Relational:
        return f"{as_text(expression.lhs)} {expression.rel_op} {as_text(expression.rhs)}"
    return str(_Text().doprint(expression))


def as_latex(expression: Any) -> str:
    counts = {symbol: found for symbol in expression.free_symbols if (found := count_of(symbol))}
    names = {symbol: count.template % index for symbol, (count, index) in counts.items()}
    return str(_Latex({"symbol_names": names}).doprint(expression))


def _longest_first(terms: list[Any]) -> list[Any]:
    """The counts come first, and a sum does not open with a minus sign if it need not."""

    def length(term: Any) -> Any:
        indices = (found[1] for factor in sympy.Mul.make_args(term) if (found := count_of(factor)))
        return max((index if isinstance(index, int) else sympy.oo for index in indices), default=-1)

    terms = sorted(terms, key=length, reverse=True)
    first = next((place for place, term in enumerate(terms) if not term.could_extract_minus_sign()), 0)
    return [terms[first], *terms[:first], *terms[first + 1 :]]


class _Text(StrPrinter):  # type: ignore[misc]
    def _as_ordered_terms(self, expression: Any, order: Any = None) -> list[Any]:
        return _longest_first(super()._as_ordered_terms(expression, order))

    def _print_Binomial(self, binomial: Any) -> str:
        return f"binomial({self.stringify(binomial.args, ', ')})"


class _Latex(LatexPrinter):  # type: ignore[misc]
    def _as_ordered_terms(self, expression: Any, order: Any = None) -> list[Any]:
        return _longest_first(super()._as_ordered_terms(expression, order))
