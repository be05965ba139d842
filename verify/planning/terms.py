"""Factors, interactions and resolutions as a user writes them."""

import re
from collections.abc import Iterable, Sequence

from verify.errors import InputError
from verify.formats.cells import plain_signs
from verify.formats.limits import MAX_GENERATOR_CHARACTERS, MAX_NAME_CHARACTERS, check_limit
from verify.formats.messages import listed, quoted
from verify.formats.named import LETTERS
from verify.planning.matching import Pair

Terms = str | Iterable[str | Sequence[str | int]]
"""One text, or a list of texts; an interaction may also be a pair of names."""

TIMES = "*:\u00d7\u00b7"
MOST_INTERACTIONS = 4096
HIGHEST_RESOLUTION = 39
ROMAN_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


def roman(number: int) -> str:
    """
    >>> roman(4), roman(12)
    ('IV', 'XII')
    """
    return "X" * (number // 10) + ROMAN_UNITS[number % 10]


def read_resolution(given: int | str) -> int:
    """
    >>> read_resolution("v"), read_resolution("5"), read_resolution(5)
    (5, 5, 5)
    """
    for resolution in range(3, HIGHEST_RESOLUTION + 1):
        if str(given).strip().upper() in (str(resolution), roman(resolution)):
            return resolution
    raise InputError(f"--resolution must be from 3 to {HIGHEST_RESOLUTION}, written as 5 or V, not {quoted(given)}")


def read_interactions(given: Terms, names: Sequence[str]) -> tuple[Pair, ...]:
    """The pairs of factors, sorted.

    >>> read_interactions("AC ab", "ABC"), read_interactions("cure time * pH, pH:salt", ["pH", "salt", "cure time"])
    (((0, 1), (0, 2)), ((0, 1), (0, 2)))
    """
    index = Index(names)
    pairs: set[Pair] = set()
    for item in _items(given, "--clear"):
        if isinstance(item, str):
            item = re.sub(rf"\s*([{TIMES}])\s*", r"\1", item if index.pairs(item) else item.replace(" x ", "*"))
            pairs.update(index.pair(word) for word in ([item] if index.pairs(item) else item.split()))
        else:
            pairs.add(index.pair("*".join(map(str, item))))
        check_limit(len(pairs), MOST_INTERACTIONS, "interactions in --clear")
    return tuple(sorted(pairs))


def read_folded(given: Terms, names: Sequence[str]) -> set[int]:
    """The factors to reverse.

    >>> read_folded("A C", "ABC") == read_folded("AC", "ABC") == read_folded("all", "ABC") - {1}
    True
    """
    index = Index(names)
    factors: set[int] = set()
    for item in map(str, _items(given, "--fold")):
        for word in [item] if index.find(item) is not None else item.split():
            found = [index.find(word)]
            if None in found:
                found = list(range(len(names))) if word.lower() == "all" else list(map(index.find, word))
            if None in found:
                raise InputError(f"--fold takes all, or factors among {listed(names)}; {quoted(word)} is neither")
            factors.update(factor for factor in found if factor is not None)
    return factors


def _items(given: Terms, flag: str) -> list[str | Sequence[str | int]]:
    if isinstance(given, str):
        check_limit(len(given), MAX_GENERATOR_CHARACTERS, f"characters in {flag}")
        given = [" ".join(part.split()) for part in re.split(r"[,;\n]", plain_signs(given))]
    items = [item for item in given if item]
    if not items:
        raise InputError(f"{flag} names no factor")
    return items


class Index:
    """Finds a factor by its name, in any case where that is no matter of doubt, or by its letter in the alphabet."""

    def __init__(self, names: Sequence[str]) -> None:
        self.names = names
        self.exact = {name: factor for factor, name in enumerate(names)}
        folded = {name.casefold(): factor for factor, name in enumerate(names)}
        self.loose = folded if len(folded) == len(names) else {}
        if all(len(name) > 1 for name in names):
            self.exact |= dict(zip(LETTERS, range(len(names)), strict=False))

    def find(self, name: str) -> int | None:
        return self.exact.get(name, self.loose.get(name.casefold()))

    def pairs(self, text: str) -> set[Pair]:
        """Every way to read the text as two factors, side by side or with a sign of multiplication between."""
        found = set()
        for cut in range(1, min(len(text), MAX_NAME_CHARACTERS + 1)):
            one = self.find(text[:cut])
            other = self.find(text[cut + (text[cut] in TIMES) :])
            if one is not None and other is not None and one != other:
                found.add((min(one, other), max(one, other)))
        return found

    def pair(self, text: str) -> Pair:
        found = self.pairs(text)
        if len(found) > 1:
            raise InputError(f"{quoted(text)} can be cut into two factors in several ways; put * between them")
        if not found:
            raise InputError(
                f"--clear takes interactions of two different factors among {listed(self.names)}, "
                f"such as {'*'.join(self.names[:2])}; {quoted(text)} is not one"
            )
        return found.pop()
