"""Terms: what a formula returns when it is given unknowns in place of numbers.

A term records each operation and computes nothing. `proving/typeset.py` prints that record, and
`proving/normal_form.py` proves identities between records, so a page and a proof both hold the function that runs.
"""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any, NoReturn

from verify.errors import CheckError


class Term:
    __slots__ = ("operands", "operation")

    def __init__(self, operation: str, *operands: Any) -> None:
        self.operation, self.operands = operation, operands

    def __add__(self, other: Any) -> "Term":
        return self if _is(other, 0) else Term("+", self, other)

    def __radd__(self, other: Any) -> "Term":
        return self if _is(other, 0) else Term("+", other, self)

    def __sub__(self, other: Any) -> "Term":
        return self if _is(other, 0) else Term("+", self, Term("negative", other))

    def __rsub__(self, other: Any) -> "Term":
        return other + -self  # type: ignore[no-any-return]

    def __neg__(self) -> "Term":
        return Term("negative", self)

    def __mul__(self, other: Any) -> "Term":
        return self if _is(other, 1) else Term("*", self, other)

    def __rmul__(self, other: Any) -> "Term":
        if _is(other, 2) and self.is_power_of_two:
            return self._times_two_to(1)
        return self if _is(other, 1) else Term("*", other, self)

    def __truediv__(self, other: Any) -> "Term":
        return self._times_two_to(-1) if _is(other, 2) and self.is_power_of_two else Term("/", self, other)

    def __rtruediv__(self, other: Any) -> "Term":
        return Term("/", other, self)

    def __floordiv__(self, other: Any) -> "Term":
        return Term("floor", self, other)

    def __pow__(self, other: Any) -> Any:
        if isinstance(other, int) and self.operation == "**" and isinstance(self.operands[1], int):
            return self.operands[0] ** (self.operands[1] * other)
        return 1 if _is(other, 0) else self if _is(other, 1) else Term("**", self, other)

    def __rpow__(self, other: Any) -> "Term":
        return Term("**", other, self)

    def __eq__(self, other: Any) -> "Term":  # type: ignore[override]
        return Term("relation", self, "==", other)

    def __ne__(self, other: Any) -> "Term":  # type: ignore[override]
        return Term("relation", self, "!=", other)

    def __le__(self, other: Any) -> "Term":
        return Term("relation", self, "<=", other)

    def __lt__(self, other: Any) -> "Term":
        return Term("relation", self, "<", other)

    def __ge__(self, other: Any) -> "Term":
        return Term("relation", self, ">=", other)

    def __gt__(self, other: Any) -> "Term":
        return Term("relation", self, ">", other)

    def __bool__(self) -> NoReturn:
        raise CheckError("a formula branches on an unknown, so its page and its proof would show one branch only")

    __hash__ = object.__hash__

    @property
    def is_power_of_two(self) -> bool:
        return self.operation == "**" and _is(self.operands[0], 2)

    def _times_two_to(self, shift: int) -> "Term":
        """The paper writes 2^k, not 2 * 2^(k-1)."""
        exponent = self.operands[1]
        if exponent.operation == "+" and isinstance(offset := _whole(exponent.operands[1]), int):
            exponent, shift = exponent.operands[0], shift + offset
        return Term("**", 2, exponent + shift if shift >= 0 else exponent - -shift)


def _is(value: Any, number: int) -> bool:
    return isinstance(value, int) and value == number


def _whole(value: Any) -> Any:
    """A negated integer as that integer, and anything else as it is."""
    if isinstance(value, Term) and value.operation == "negative" and isinstance(value.operands[0], int):
        return -value.operands[0]
    return value


def symbols(names: str) -> list[Term]:
    """Unknown integers, named in LaTeX."""
    return [Term("symbol", name) for name in names.split()]


def real_symbols(names: str) -> list[Term]:
    """Unknowns that need not be whole."""
    return [Term("real symbol", name) for name in names.split()]


@dataclass(frozen=True)
class Notation:
    """How a page writes a call, and what a proof may put in its place.

    In `template`, <s> is the argument s, <lg size> is the exponent of `size`, and <letter u> must be one letter.
    A proof opens the call if `index` is None, or else only where the argument of that name is a number. Without a
    `function` it is never opened.
    """

    template: str
    parameters: tuple[str, ...]
    function: Callable[..., Any] | None = None
    index: str | None = None
    name: str = ""  # keeps apart two functions that are written alike

    def __call__(self, *arguments: Any) -> Term:
        return Term("call", self, *arguments)


def notation(
    template: str, *, index: str | None = None, opaque: bool = False
) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """Give a function the name that it has in the paper, so that a formula which calls it shows that name."""

    def decorate(function: Callable[..., Any]) -> Callable[..., Any]:
        parameters = tuple(inspect.signature(function).parameters)
        written = Notation(template, parameters, None if opaque else function, index, function.__qualname__)

        @wraps(function)
        def named(*arguments: Any) -> Any:
            for argument in arguments:
                if isinstance(argument, Term):
                    return written(*arguments)
            return function(*arguments)

        return named

    return decorate


def named_like(index: Term, value: Any) -> bool:
    """Whether the value holds another unknown that is written like this one."""
    if not isinstance(value, Term) or value is index:
        return False
    if value.operation in ("symbol", "real symbol"):
        return bool(value.operands == index.operands)
    return any(named_like(index, operand) for operand in value.operands)


def opened(call: Term) -> Any:
    """The definition of a named function, at the arguments of this call."""
    written, *arguments = call.operands
    return written.function(*arguments)
