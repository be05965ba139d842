"""The syntax of generator equations and defining relations."""

import re
from dataclasses import dataclass

from verify.errors import InputError
from verify.formats.wording import quoted

NAME = r"[A-Za-z][0-9]*"
TIMES = r"[*:.\u00b7\u00d7\u22c5]"


@dataclass(frozen=True)
class Word:
    names: tuple[str, ...]
    negative: bool


@dataclass(frozen=True)
class Statement:
    """Words that are all equal, such as E = -ABC or I = ABCE = BCDF."""

    text: str
    sides: tuple[Word, ...]


def parse_statements(text: str) -> list[Statement]:
    """
    >>> [[side.names for side in statement.sides] for statement in parse_statements("e = abc; F12=A*B")]
    [[('E',), ('A', 'B', 'C')], [('F12',), ('A', 'B')]]
    """
    texts = _split(text)
    sides = [[side.lstrip("+-") for side in statement.split("=")] for statement in texts]
    words = [word for statement in sides for word in statement]
    if _has_long_names(words):
        pattern = r"[^\W\d]\w*(?:\.\w+)*"
    elif any(re.fullmatch(r"[\d\W]+", word) for word in words):
        pattern = r"[1-9]|\([1-9][0-9]*\)|^[Ii]$"
    else:
        pattern = NAME
    # After Z, FrF2 goes on with small letters.
    keep_case = _has_long_names(words) or {"A", "Z", "a"} <= set(text)
    counts_past_nine = any(statement[0] == "10" or re.search(TIMES, statement[-1]) for statement in sides)
    statements = []
    for statement in texts:
        parts = (statement if keep_case else statement.upper()).split("=")
        whole_left = counts_past_nine and len(parts) == 2
        parsed = tuple(_word(part, pattern, statement, whole_left and i == 0) for i, part in enumerate(parts))
        statements.append(Statement(statement, parsed))
    return statements


def _split(text: str) -> list[str]:
    text = re.sub(r"""["'\[\]{}]|^\s*c\(|(?<=["'])\)|\band\b|\.(?=\s|$)""", " ", text)
    text = re.sub(r"\s+", lambda space: "\n" if re.search("[\r\n]", space[0]) else " ", text)
    text = re.sub(rf"\s?(=|{TIMES})\s?", r"\1", text)
    text = re.sub(r"([+-]) ", r"\1", text)
    statements = []
    for part in map(str.strip, re.split(r"[,;\n]", text)):
        if re.fullmatch(rf"[^\s=]+=[+-]?({NAME}|[0-9]+)( ({NAME}|[0-9]+))+", part):
            part = part.replace(" ", "*")
        statements += part.split()
    for statement in statements:
        if "=" not in statement:
            raise InputError(f"{quoted(statement)} is not part of an equation; write generators as E=ABC F=ABD")
    return statements


def _has_long_names(words: list[str]) -> bool:
    """Whether products are spelled out over names such as temp*time, which must not be cut into letters."""
    products = [word for word in words if re.search(TIMES, word)]
    return any(re.search(r"[^\W\d]{2}", word) for word in products)


def _word(side: str, pattern: str, statement: str, whole_number: bool) -> Word:
    body = side[1:] if side.startswith(("+", "-")) else side
    if pattern.startswith("[1-9]") and (re.search(TIMES, body) or whole_number):
        pattern = r"[1-9][0-9]*|^I$"
    names = re.findall(pattern, body)
    if not names or not re.fullmatch(rf"{TIMES}*", re.sub(pattern, "", body)):
        raise InputError(
            f"cannot read {quoted(side)} in {quoted(statement)}; write products as ABC, F1*F2*F12, 123 or 1*2*12"
        )
    if len(set(names)) < len(names):
        raise InputError(f"{quoted(side)} in {quoted(statement)} holds a factor twice")
    return Word(tuple(name.strip("()") for name in names), side.startswith("-"))
