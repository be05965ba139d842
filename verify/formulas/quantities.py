"""What a design has, and the functions that are no closed expressions, under their names in sympy."""

import re
from collections.abc import Callable, Iterable, Mapping
from itertools import pairwise
from typing import Any, ClassVar

import sympy

from verify.algebra.bounds import best_imbalance
from verify.algebra.exact import binomial
from verify.algebra.terms import Term
from verify.claims import conditions
from verify.claims.appendix.blocked_designs import D_B
from verify.claims.appendix.equation_25 import block_words
from verify.claims.section_4.equation_14 import factorial, sequences
from verify.proving.quantities import D


class Count(sympy.Function):  # type: ignore[misc]
    """An entry of a sequence. With a number for its index it is a symbol, so that A(4) is A4."""

    meaning: ClassVar[str]
    template: ClassVar[str]
    known: ClassVar[Mapping[int, int]] = {}

    @classmethod
    def eval(cls, index: Any) -> Any:
        if not index.is_Integer:
            return None
        if index < 0 or index in cls.known:
            return sympy.Integer(cls.known.get(index, 0))
        return sympy.Symbol(f"{cls.__name__}{index}")

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        entry = self.template % printer._print(self.args[0])
        return entry if exp is None else f"{entry}^{{{exp}}}"


class A(Count):
    meaning, template = "the design's defining words, by length", "A_{%s}(D)"
    known: ClassVar = {0: D.words.function(0)}


class Ac(Count):
    meaning, template = "the words of the complement in the maximal even design", r"A_{%s}(\tilde D)"
    known: ClassVar = {length: D.complement_words.function(length) for length in (0, 2)}


class W(Count):
    meaning, template = "the runs, by weight: the paper's A'", "A'_{%s}(D)"


class X(Count):
    meaning, template = "the folded weights of (16): the paper's x", "x_{%s}"


class Ar(Count):
    meaning, template = "the treatment words of the residual design", "A_{%s,0}(D_R)"
    known: ClassVar = {0: 1, 1: 0, 2: 0}  # its columns are distinct


class Br(Count):
    meaning, template = "the block words of the residual design", "A_{%s,1}(D_R)"
    known: ClassVar = {0: 0, 1: 0}  # and none is a block column


COUNTS = {count.__name__: count for count in (A, Ac, W, X, Ar, Br)}


def count_of(part: Any) -> tuple[type[Count], Any] | None:
    """The sequence and the index, if this is an entry of one.

    >>> count_of(sympy.Symbol("Ac4"))
    (Ac, 4)
    """
    if isinstance(part, Count):
        return type(part), part.args[0]
    found = re.fullmatch(r"([A-Za-z]+)([0-9]+)", part.name) if part.is_Symbol else None
    return (COUNTS[found[1]], int(found[2])) if found and found[1] in COUNTS else None


class Computed(sympy.Function):  # type: ignore[misc]
    """A function of the package. It is called once its arguments are numbers, and by `lambdify`."""

    meaning: ClassVar[str]
    _imp_: ClassVar[Callable[..., int]]

    @classmethod
    def eval(cls, *arguments: Any) -> Any:
        return sympy.Integer(cls._imp_(*arguments)) if all(argument.is_Integer for argument in arguments) else None


class Imbalance(Computed):
    meaning = "the largest integer of the parity of n whose square is at most n(N/2 - n)/(N/2 - 1)"

    @staticmethod
    def _imp_(n: int, runs: int) -> int:
        found: int = best_imbalance(int(n), int(runs) // 2)
        return found


class Sequences(Computed):
    meaning = "at (i, j, n), the sequences of i factors in which a given j occur an odd number of times"

    @staticmethod
    def _imp_(i: int, j: int, n: int) -> int:
        found: int = sequences(int(i), int(j), int(n))
        return found

    @classmethod
    def eval(cls, *arguments: Any) -> Any:
        i, j, n = arguments
        if not (i.is_Integer and j.is_Integer) or n.is_Integer:
            return super().eval(i, j, n)
        # From n = j on it is a polynomial in n, since each step of its recurrence is. Below, it multiplies no word.
        # Newton's forward differences give that polynomial from its first values.
        values, polynomial = [cls._imp_(i, j, j + step) for step in range(max(i - j, 0) // 2 + 1)], sympy.Integer(0)
        for order in range(len(values)):
            polynomial += values[0] * sympy.binomial(n - j, order)
            values = [later - earlier for earlier, later in pairwise(values)]
        return polynomial


class Binomial(sympy.Function):  # type: ignore[misc]
    """The paper's, a polynomial in its top. sympy's own is infinite if a negative top is put in before the bottom."""

    @classmethod
    def eval(cls, top: Any, bottom: Any) -> Any:
        return sympy.expand_func(sympy.binomial(top, bottom)) if bottom.is_Integer else None

    @staticmethod
    def _imp_(top: Any, bottom: Any) -> Any:
        return binomial(int(top) if top == int(top) else top, int(bottom))

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        return str(printer._print_binomial(self, exp))


class Sum(sympy.Sum):  # type: ignore[misc]
    """`doit` writes it out. sympy's own would first seek a closed form for each inner sum, and never finish."""

    def doit(self, **hints: Any) -> Any:
        *inner, (index, first, last) = self.limits
        if not (last - first).is_Integer:
            return self
        summand = Sum(self.function, *inner) if inner else self.function
        return sympy.Add(*(summand.subs(index, first + step).doit(**hints) for step in range(last - first + 1)))


class M6(sympy.Function):  # type: ignore[misc]
    """It stays a name, since its value takes a search."""

    meaning = "the most factors in an even design of resolution VI with 2^k runs"


def meanings(expressions: Iterable[Any]) -> dict[str, str]:
    """Of the sequences and functions that occur in them. An entry may be None."""
    parts = [part for one in expressions if one is not None for part in one.atoms(sympy.Symbol, sympy.Function)]
    kinds = {(count_of(part) or [type(part)])[0] for part in parts}
    return {kind.__name__: kind.meaning for kind in (*COUNTS.values(), Imbalance, Sequences, M6) if kind in kinds}


def _template(call: Term) -> str:
    return str(call.operands[0].template)


NAMED: dict[str, Callable[..., Any]] = {
    _template(D.words(D)): A,
    _template(D.complement_words(D)): Ac,
    _template(D.runs(D)): W,
    _template(D.x(D)): X,
    _template(D_B.words(D)): A,
    _template(D_B.treatment[D]): Ar,
    _template(block_words(D, D)): lambda *design_and_length: Br(design_and_length[-1]),  # D_B's are written alike
    _template(best_imbalance(D, D)): lambda n, half: Imbalance(n, 2 * half),
    _template(sequences(D, D, D)): Sequences,
    _template(factorial(D)): sympy.factorial,
    _template(conditions.M6(D)): M6,
}
"""By the way that a page writes them."""
