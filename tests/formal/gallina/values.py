"""Coq's values in Python. Numbers are int or Fraction, sets are frozenset, and sequences and pairs are tuples."""

from dataclasses import dataclass
from functools import cache, reduce
from itertools import combinations, product
from operator import xor
from typing import NamedTuple

from verify.design import Design

MOST_ELEMENTS = 1 << 16


class CannotEvaluate(Exception):
    pass


class Bit(int):
    """An element of GF(2)."""

    def __add__(self, other):
        return Bit(self ^ other)

    def __mul__(self, other):
        return Bit(self & other)

    def __neg__(self):
        return self


class Matrix(NamedTuple):
    """Over GF(2). Bit j of a row is its entry j, so the one row of a column is its Yates number."""

    rows: tuple
    width: int

    def __add__(self, other):
        return Matrix(tuple(map(xor, self.rows, other.rows)), self.width)

    def __neg__(self):
        return self

    def __matmul__(self, other):
        rows = (reduce(xor, (added for j, added in enumerate(other.rows) if row >> j & 1), 0) for row in self.rows)
        return Matrix(tuple(rows), other.width)


def column(k, number):
    return Matrix((number,), k)


@cache
def as_set(design):
    return frozenset(column(design.k, number) for number in design.columns)


@cache
def as_design(k, columns):
    return Design(sorted(member.rows[0] for member in columns), 1 << k)


def subsets(members):
    if 1 << len(members) > MOST_ELEMENTS:
        raise CannotEvaluate(f"too many subsets of {len(members)} elements: give the definition a shortcut")
    return [frozenset(chosen) for size in range(len(members) + 1) for chosen in combinations(members, size)]


@dataclass(frozen=True)
class Carrier:
    """A type, without its structure. `arguments` are sizes or other carriers."""

    name: str
    arguments: tuple = ()

    def number(self, value):
        """The 0 or 1 of a ring, or the 0 of the matrices."""
        if self.name == "matrix":
            height, width = self.arguments
            return Matrix((0,) * height, width)
        return Bit(value) if self == GF2 else value

    @cache  # noqa: B019
    def elements(self):
        match self.name, self.arguments:
            case "bool", ():
                return [False, True]
            case "ordinal", (size,):
                return list(map(self.number, range(size)))
            case "matrix", (height, width) if 1 << height * width <= MOST_ELEMENTS:
                return [Matrix(rows, width) for rows in product(range(1 << width), repeat=height)]
            case "set", (members,):
                return subsets(members.elements())
            case "pair", (first, second):
                return list(product(first.elements(), second.elements()))
            case "tuple", (size, members):
                return list(product(members.elements(), repeat=size))
        raise CannotEvaluate(
            f"cannot go through all of {self}: give the variable a range, or its definition a shortcut"
        )


GF2, NATURALS, NUMBERS, OTHER = Carrier("ordinal", (2,)), Carrier("nat"), Carrier("number"), Carrier("other")
