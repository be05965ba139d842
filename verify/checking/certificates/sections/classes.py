"""A design of every class of resolution IV in a small space.

A design that is not even holds a word of odd length, and grows from that word a column at a time. An even design grows
from nothing, and in a basis of its own columns they all have odd weight. Each new design is rewritten in such a basis,
and only designs that then are equal are merged. The choice of that basis decides how often a class is listed, and never
whether it is. A design is stored as its columns, a byte for each.
"""

from array import array
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple, TypeVar

from ...common.column_sets import has_odd_weight
from ...common.watch import tracked
from ..optional_numba import Table, lean_kernel
from .guesses import refine
from .walsh import fitted

Part = TypeVar("Part", bytes, list[int], list[bytes])

BATCH = 256  # designs


def pieces(whole: Part, length: int) -> list[Part]:
    return [whole[start : start + length] for start in range(0, len(whole), length)]


@cache
def odd_classes(space: int, size: int) -> list[bytes]:
    """At least one design of each class of `size` columns that is not even, among `space` vectors.

    >>> odd_classes(16, 5), odd_classes(16, 6)
    ([b'\\x01\\x02\\x04\\x08\\x0f'], [])
    """
    if size < 5:
        return []
    word = [1 << i for i in range(size - 1)] + [(1 << size - 1) - 1]
    new_words = [bytes(word)] if size % 2 == 1 and word[-1] < space else []
    return new_words + children(odd_classes(space, size - 1), size, bytes([x > 0 for x in range(space)]))


@cache
def even_classes(space: int, size: int) -> list[bytes]:
    """Likewise for the even ones.

    >>> len(even_classes(16, 4))
    2
    """
    if size == 0:
        return [b""]
    return children(even_classes(space, size - 1), size, bytes(map(has_odd_weight, range(space))))


class Work(NamedTuple):
    """Each table has an entry for each vector."""

    is_column: Table
    is_free: Table
    is_spanned: Table
    span: Table  # by coordinates
    colours: Table
    spread: Table
    spare: Table


def children(parents: list[bytes], size: int, allowed: bytes) -> list[bytes]:
    """The parents with each allowed column that makes no word shorter than 4."""
    space, different = len(allowed), set()
    work = Work(*(array("q", [0] * space) for _ in Work._fields))
    for batch in tracked(f"the classes of {size} columns", pieces(parents, BATCH)):
        written = bytearray(len(batch) * space * size)
        length = fitted(write_children, space)(work, b"".join(batch), len(batch), allowed, written)
        different.update(pieces(bytes(written[:length]), size))
    return sorted(different)


@lean_kernel
def write_children(work: Work, parents: Sequence[int], number: int, allowed: Sequence[int], written: Table) -> int:
    size, length = len(parents) // number, 0
    for parent in range(number):
        for x in range(len(allowed)):
            work.is_column[x], work.is_free[x] = 0, allowed[x]
        for i in range(parent * size, (parent + 1) * size):
            work.is_column[parents[i]], work.is_free[parents[i]] = 1, 0
            for j in range(parent * size, i):
                work.is_free[parents[i] ^ parents[j]] = 0
        for x in range(len(allowed)):
            if work.is_free[x]:
                work.is_column[x] = 1
                for coordinate in range(write_own_span(work)):
                    if work.is_column[work.span[coordinate]]:
                        written[length] = coordinate
                        length += 1
                work.is_column[x] = 0
    return length


@lean_kernel
def write_own_span(work: Work) -> int:
    """List the span of the columns from a basis of those that have the least colour in turn. Return its size."""
    space, known, none = len(work.span), 1, 1 << 40
    for x in range(space):
        work.colours[x], work.is_spanned[x] = work.is_column[x] + 2 * (x == 0), x == 0
    while known < space:
        refine(work.colours, work.spread, work.spare)
        least = none
        for x in range(space):
            is_offered = work.is_column[x] > work.is_spanned[x]
            least = min(least, (work.colours[x] & 0xFFFFFFFF) * space + x if is_offered else none)
        if least == none:
            break
        chosen = least % space
        for coordinate in range(known):
            work.span[known + coordinate] = work.span[coordinate] ^ chosen
            work.is_spanned[work.span[coordinate] ^ chosen] = 1
        known *= 2
        work.colours[chosen] = known
    return known
