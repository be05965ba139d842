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
    """The pairs of factors, sorted. A factor with nothing after its star stands for all its interactions.

    >>> read_interactions("AC ab", "ABC"), read_interactions("cure time * pH, pH:salt", ["pH", "salt", "cure time"])
    (((0, 1), (0, 2)), ((0, 1), (0, 2)))
    >>> read_interactions("A* CD", "ABCD")
    ((0, 1), (0, 2), (0, 3), (2, 3))
    """
    index = Index(names)
    pairs: set[Pair] = set()
    for item in _items(given, "--clear"):
        for word in _words(item, index) if isinstance(item, str) else ["*".join(map(str, item))]:
            pairs.update(index.all_of(word) or [index.pair(word)])
            check_limit(len(pairs), MOST_INTERACTIONS, "interactions in --clear")
    return tuple(sorted(pairs))


def _words(text: str, index: "Index") -> list[str]:
    """Spaces round a sign do not count, so "A* B" is AB. But in "A* B*" and "A* BC" the first star ends a word."""
    if index.all_of(text := text.strip()):
        return [text]
    text = text if index.pairs(text) else text.replace(" x ", "*")
    if index.pairs(joined := re.sub(rf"\s*([{TIMES}])\s*", r"\1", text)):
        return [joined]
    words: list[str] = []
    for word in re.sub(rf"\s*([{TIMES}])", r"\1", text).split():
        if words and words[-1][-1] in TIMES and (index.pairs(words[-1] + word) or not index.all_of(words[-1])):
            words[-1] += word
        else:
            words.append(word)
    return words


def read_factors(given: Terms, names: Sequence[str], flag: str, others: str = "") -> set[int]:
    """A set of factors. `others` names what else the flag takes, for the message.

    >>> read_factors("A C", "ABC", "--fold") == read_factors("AC", "ABC", "") == read_factors("all", "ABC", "") - {1}
    True
    """
    index = Index(names)
    factors: set[int] = set()
    for item in map(str, _items(given, flag)):
        for word in [item] if index.find(item) is not None else item.split():
            found = [index.find(word)]
            if None in found:
                found = list(range(len(names))) if word.lower() == "all" else list(map(index.find, word))
            if None in found:
                verdict = "neither" if others else "not one"
                raise InputError(f"{flag} takes {others}factors among {listed(names)}; {quoted(word)} is {verdict}")
            factors.update(factor for factor in found if factor is not None)
    return factors


def read_folded(given: Terms, names: Sequence[str]) -> set[int] | None:
    """The factors to reverse; None for the best ones, unless a factor has that name."""
    items = _items(given, "--fold")
    if len(items) == 1 and str(items[0]).lower() == "best" and Index(names).find(str(items[0])) is None:
        return None
    return read_factors(items, names, "--fold", "all, best, or ")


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

    def all_of(self, text: str) -> list[Pair]:
        """Every interaction of the factor, if the text is its name and a star."""
        factor = self.find(text[:-1].rstrip()) if text.endswith("*") and not self.pairs(text) else None
        if factor is None:
            return []
        return [(min(factor, other), max(factor, other)) for other in range(len(self.names)) if other != factor]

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
