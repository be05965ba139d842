"""A recursive-descent parser for statements. It knows only the names below; the text is never run as code.

condition  = chain {("and" | ",") chain}
chain      = sum relation sum {relation sum}
sum        = product {("+" | "-") product}
product    = signed {("*" | "/") signed}
signed     = {"+" | "-"} atom [("**" | "^") signed]
atom       = integer | variable | function "(" sum {"," sum} ")" | "(" sum ")"
"""

import re
from dataclasses import dataclass
from typing import NamedTuple

from verify.errors import InputError

MAX_CHARACTERS, MAX_TOKENS, MAX_DEPTH = 2000, 500, 40
VARIABLES = ("k", "N", "n")
FUNCTIONS = {"A": 1, "Ac": 1, "binomial": 2}
RELATIONS = ("==", "<=", ">=", "<", ">")
SPELLINGS = {"^": "**", "=": "==", "\N{MINUS SIGN}": "-", "≤": "<=", "≥": ">=", "≠": "!="}
TOKEN = re.compile(r"[0-9]+|[A-Za-z_][A-Za-z_0-9]*|\*\*|[<>=!]=|\S")


@dataclass(frozen=True)
class Node:
    """An integer, a variable, or an operator or function with its operands. `column` counts from 1."""

    head: int | str
    column: int
    operands: tuple["Node", ...] = ()


class Token(NamedTuple):
    text: str
    column: int


def mistake(what: str, column: int, cause: str) -> InputError:
    return InputError(f"{what}, column {column}: {cause}")


def parse_statement(text: str) -> Node:
    parser = _Parser(text, "statement")
    comparison, *more = parser.chain(RELATIONS)
    if more:
        raise mistake("statement", more[0].column, "a statement has one comparison")
    parser.expect("")
    return comparison


def parse_condition(text: str) -> list[Node]:
    """The comparisons that must all hold."""
    parser = _Parser(text, "condition")
    comparisons = parser.chain((*RELATIONS, "!="))
    while parser.accept("and", ","):
        comparisons += parser.chain((*RELATIONS, "!="))
    parser.expect("")
    return comparisons


class _Parser:
    def __init__(self, text: str, what: str) -> None:
        if len(text) > MAX_CHARACTERS:
            raise InputError(f"the {what} has {len(text)} characters; the limit is {MAX_CHARACTERS}")
        tokens = [Token(SPELLINGS.get(match[0], match[0]), match.start() + 1) for match in TOKEN.finditer(text)]
        if len(tokens) > MAX_TOKENS:
            raise InputError(f"the {what} has {len(tokens)} symbols; the limit is {MAX_TOKENS}")
        self.what, self.depth = what, 0
        self.waiting = [Token("", len(text.rstrip()) + 1), *reversed(tokens)]

    def accept(self, *texts: str) -> Token | None:
        return self.waiting.pop() if self.waiting[-1].text in texts else None

    def expect(self, text: str) -> None:
        if not self.accept(text):
            raise self.unexpected(repr(text) if text else "an operator or the end")

    def unexpected(self, wanted: str) -> InputError:
        text, column = self.waiting[-1]
        hint = " (write decimals as fractions, such as 1/2)" if text == "." else ""
        return mistake(self.what, column, f"expected {wanted}, found {repr(text[:20]) if text else 'the end'}{hint}")

    def chain(self, relations: tuple[str, ...]) -> list[Node]:
        comparisons, left = [], self.sum()
        while token := self.accept(*relations):
            right = self.sum()
            comparisons.append(Node(*token, (left, right)))
            left = right
        if not comparisons:
            raise self.unexpected(f"an operator or a comparison ({' '.join(relations)})")
        return comparisons

    def sum(self) -> Node:
        node = self.product()
        while token := self.accept("+", "-"):
            node = Node(*token, (node, self.product()))
        return node

    def product(self) -> Node:
        node = self.signed()
        while token := self.accept("*", "/"):
            node = Node(*token, (node, self.signed()))
        return node

    def signed(self) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise mistake(self.what, self.waiting[-1].column, f"nested more than {MAX_DEPTH} deep")
        if token := self.accept("+", "-"):
            node = Node(*token, (Node(0, token.column), self.signed()))
        else:
            node = self.atom()
            if token := self.accept("**"):
                node = Node(*token, (node, self.signed()))
        self.depth -= 1
        return node

    def atom(self) -> Node:
        text, column = self.waiting[-1]
        if self.accept("("):
            node = self.sum()
            self.expect(")")
            return node
        if self.accept(*FUNCTIONS):
            operands = []
            for separator in "(" + "," * (FUNCTIONS[text] - 1):
                self.expect(separator)
                operands.append(self.sum())
            self.expect(")")
            return Node(text, column, tuple(operands))
        if text in VARIABLES or (text.isascii() and text.isdigit()):
            self.waiting.pop()
            return Node(text if text in VARIABLES else int(text), column)
        raise self.unexpected("an integer, k, N, n, A(i), Ac(i), binomial(a, b) or '('")
