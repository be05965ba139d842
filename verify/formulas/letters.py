"""The letters that a user fixes, and the ranges that hold for every formula."""

from collections.abc import Iterator, Mapping

import sympy

from verify.algebra.exact import Exact
from verify.algebra.terms import Term
from verify.arguments import argument
from verify.design import exponent_of
from verify.design.ranges import SMALLEST_K
from verify.errors import InputError
from verify.formulas.displays import Display
from verify.formulas.expressions import LARGEST_EXPONENT, Translation
from verify.formulas.quantities import A, Br, count_of
from verify.proving.phrases import listed
from verify.proving.quantities import Unknown

OTHER_NAMES = {"runs": "N", "factors": "n"}
LONGEST_WORD, LONGEST_IN_BLOCKS = (40, 128), (16, 40)  # as a polynomial, and in numbers


def letters_of(display: Display) -> list[str]:
    """With k comes N, which is 2^k."""
    names = {name for formula in display.formulas for side in (formula.left, formula.right) for name in _unknowns(side)}
    return sorted(names | ({"N"} if "k" in names else set()), key=str.swapcase)


def _unknowns(value: Exact) -> Iterator[str]:
    if not isinstance(value, Term) or isinstance(value, Unknown):
        return
    if value.operation in ("symbol", "real symbol"):
        yield value.operands[0]
        return
    index = value.operands[1].operands[0] if value.operation == "sum" else None
    yield from (name for operand in value.operands for name in _unknowns(operand) if name != index)


def fixed_letters(claim: str, display: Display, given: Mapping[str, object]) -> dict[str, int]:
    """The values by name. If one of k and N is given, so is the other."""
    letters = letters_of(display)
    fixed: dict[str, int] = {}
    for spelled, value in given.items():
        name = OTHER_NAMES.get(spelled, spelled)
        if name not in letters and not count_of(sympy.Symbol(name)):
            raise InputError(f"{claim} has no letter {spelled!r}; it has {listed(letters)}")
        number = argument(spelled, value, int)
        largest = LARGEST_EXPONENT if name in ("k", "r") else 1 << LARGEST_EXPONENT
        if not 0 <= number <= largest:
            raise InputError(f"{spelled} must lie between 0 and {largest}")
        for letter, own in _with_its_twin(name, number).items():
            if fixed.setdefault(letter, own) != own:
                raise InputError(f"{letter} cannot be both {fixed[letter]} and {own}")
    _require_short_words(display, {name: fixed[name] for name in letters if name in fixed})
    return fixed


def _with_its_twin(name: str, number: int) -> dict[str, int]:
    if name not in ("k", "N"):
        return {name: number}
    runs = 1 << number if name == "k" else number
    if runs < 1 << SMALLEST_K or runs.bit_count() > 1:
        raise InputError(f"N = 2^k must be a power of two from {1 << SMALLEST_K} on, not {runs}")
    return {"N": runs, "k": exponent_of(runs)}


def _require_short_words(display: Display, fixed: Mapping[str, int]) -> None:
    letters, left = letters_of(display), display.formulas[0].left
    free = [name for name in letters if name in ("n", "N", "r") and name not in fixed]
    in_letters, in_numbers = LONGEST_IN_BLOCKS if "r" in letters else LONGEST_WORD
    count, length = (left.operation == "call" and count_of(Translation(fixed)(left))) or (None, None)
    if count in (A, Br) and isinstance(length, int) and length > (in_letters if free else in_numbers):
        raise InputError(
            f"that is a word of length {length}; the sums are worked out up to length {in_letters}, "
            f"or {in_numbers} with every letter fixed"
        )
