import operator
import re
from fractions import Fraction
from math import factorial, prod

import pytest

TOKEN = re.compile(r"(?:\\alpha\^\*|\\gamma|[ACP])_|\\(?:left|right).|\\[a-z]+|\d+|\S")
ENDS_A_PRODUCT = {"+", "-", "/", "}", ")", ",", ";", r"\right)", r"\right]", None}


def binomial(top, bottom):
    return Fraction(prod(top - i for i in range(bottom)), factorial(bottom))


def joined(operation, left, right):
    return lambda names: operation(left(names), right(names))


class Reader:
    """Reads LaTeX as a person would, into a function of the names in it. It shares nothing with the typesetting."""

    def __init__(self, text):
        self.tokens = [*TOKEN.findall(text), None]

    def skip(self, token):
        found = self.tokens[0] == token
        if found:
            self.tokens.pop(0)
        return found

    def until(self, closing):
        value = self.expression()
        assert self.skip(closing), self.tokens
        return value

    def expression(self):
        value = self.product()
        while self.tokens[0] in ("+", "-"):
            value = joined(operator.add if self.tokens.pop(0) == "+" else operator.sub, value, self.product())
        return value

    def product(self):
        value = self.atom()
        if self.skip("^"):
            value = joined(operator.pow, value, self.atom())
        return value if self.tokens[0] in ENDS_A_PRODUCT else joined(operator.mul, value, self.product())

    def arguments(self, opening, closing):
        found = []
        if self.skip(opening):
            while not self.skip(closing):
                found.append(self.expression())
                self.skip(",") or self.skip(";")
        return found

    def summation(self):
        _, _, index, _ = (self.tokens.pop(0) for _ in range(4))
        first = self.until("}")
        assert self.skip("^")
        last, term = self.atom(), self.product()
        return lambda names: sum(term(names | {index: i}) for i in range(first(names), last(names) + 1))

    def atom(self):
        token = self.tokens.pop(0)
        if token in ("{", r"\left("):
            return self.until("}" if token == "{" else r"\right)")
        if token == r"\left[":
            return joined(operator.floordiv, self.until("/"), self.until(r"\right]"))
        if token in (r"\frac", r"\binom"):
            return joined(Fraction if token == r"\frac" else binomial, self.atom(), self.atom())
        if token == r"\sum":
            return self.summation()
        if token.endswith("_"):
            arguments = self.arguments("{", "}") + self.arguments("(", ")")
            return lambda names: names[token.strip("\\_")](*(argument(names) for argument in arguments))
        return lambda names: int(token) if token.isdigit() else names[token]


@pytest.fixture(scope="session")
def read_latex():
    def read(text):
        value = Reader(text).until(None)
        return lambda **names: value(names)

    return read
