"""Designs with few defining words, seen from those words. This works for any k.

Given p words that generate the defining relation, a factor's `letter` is the vector of GF(2)^p that says which of them
it is in. The word u then holds the factors whose letters have an odd product with u.
"""

from collections.abc import Iterator, Sequence
from functools import cache

from ...common.column_sets import Design, has_odd_weight, span
from ...common.isomorphism import are_isomorphic


def dependencies(vectors: Sequence[int]) -> list[int]:
    """For each vector in the span of the earlier ones, the places of it and of the independent ones that sum to it.

    >>> [bin(places) for places in dependencies([1, 2, 3, 4, 7])]
    ['0b111', '0b11011']
    """
    found = []
    by_length: dict[int, tuple[int, int]] = {}  # for each leading bit: a sum of earlier vectors, and their places
    for place, vector in enumerate(vectors):
        rest, places = vector, 1 << place
        while rest.bit_length() in by_length:
            other, other_places = by_length[rest.bit_length()]
            rest ^= other
            places ^= other_places
        if rest:
            by_length[rest.bit_length()] = rest, places
        else:
            found.append(places)
    return found


def transposed(rows: Sequence[int], width: int) -> list[int]:
    return [sum((row >> place & 1) << index for index, row in enumerate(rows)) for place in range(width)]


def design_with_words(words: Sequence[set[int]], factors: int) -> Design:
    """The design whose defining relation these words generate. Factors are numbered from 1.

    >>> design_with_words([{1, 2, 3, 4}], 4).columns
    (7, 1, 2, 4)
    """
    letters = transposed([sum(1 << factor - 1 for factor in word) for word in words], factors)
    rows = dependencies(letters)
    return Design(len(rows), transposed(rows, factors))


def word_lengths(design: Design) -> tuple[int, ...]:
    """From the shortest. Of two designs with as many words, the one with the larger tuple has less aberration."""
    return tuple(sorted(word.bit_count() for word in span(dependencies(design.columns))[1:]))


def have_the_same_words(first: Design, second: Design) -> bool:
    """Up to the order of the factors."""

    def letters(design: Design) -> Design:
        words = dependencies(design.columns)
        return Design(len(words), filter(None, transposed(words, design.n)), may_repeat=True)

    is_same_size = (first.k, first.n, first.rank) == (second.k, second.n, second.rank)
    return is_same_size and are_isomorphic(letters(first), letters(second))


@cache
def best_word_lengths(factors: int, generators: int) -> tuple[int, ...]:
    """`word_lengths` of the best even design with this many generating words, by a complete search over the lengths.

    A design of lower rank cannot be better: dropping one of its generating words leaves no more words of any length.
    """
    words = (1 << generators) - 1
    total = factors << generators - 1  # a factor is in half of all words, or in none
    for shortest in range(total // words // 2 * 2, 0, -2):
        found = [sorted(lengths) for lengths in even_lengths(words, shortest, total) if can_occur(lengths, factors)]
        if found:
            return tuple(max(found))
    return ()


def even_lengths(words: int, shortest: int, total: int) -> Iterator[tuple[int, ...]]:
    """Every choice of an even length for each word, none below `shortest`, that adds up to at most `total`."""
    if words == 0:
        yield ()
        return
    for length in range(shortest, total - (words - 1) * shortest + 1, 2):
        for others in even_lengths(words - 1, shortest, total - length):
            yield length, *others


def can_occur(lengths: Sequence[int], factors: int) -> bool:
    """Whether the words 1, 2, ... can have these lengths. Their Walsh transform counts the factors with each letter."""
    size = len(lengths) + 1
    balances = [factors - 2 * length for length in (0, *lengths)]
    for letter in range(size):
        scaled = sum(-balance if has_odd_weight(word & letter) else balance for word, balance in enumerate(balances))
        if scaled < 0 or scaled % size:
            return False
    return True
