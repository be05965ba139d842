"""Even designs with 1, 2 or 3 independent defining words: a complete search for minimum aberration.

With p generating words, a factor is known by the set of those words it is in: a vector v of GF(2)^p. So a design is a
multiplicity x_v for each v. The word u has length w_u = the sum of x_v over u.v = 1, and the Walsh transform gives the
multiplicities back from the lengths. Searching over lengths therefore meets every design.
"""

from collections.abc import Iterator, Sequence
from functools import cache

from verify.algebra.exact import sign
from verify.design import Design, gf2
from verify.design.pattern import Pattern


def design_from_words(words: Sequence[int], factors: int) -> Design:
    """The design whose defining relation these words generate; bit i of a word is factor i.

    >>> design_from_words([0b1111], 4).columns
    (1, 2, 4, 7)
    """
    rows = gf2.null_space(words, factors)
    return Design(gf2.transpose(rows, factors), 1 << len(rows)).standard_form()


@cache
def best_even_design(factors: int, dimension: int) -> Design:
    """A minimum aberration design among the even 2^(factors - dimension) designs."""
    total = factors << dimension >> 1  # no factor is in more than half of the words
    count = (1 << dimension) - 1
    for shortest in range(total // count & ~1, 0, -2):
        found: list[tuple[Pattern, list[int]]] = []
        for lengths in _even_lengths(count, shortest, total):
            if (letters := _letters((0, *lengths), factors)) is not None:
                found.append((tuple(lengths.count(i) for i in range(factors + 1)), letters))
        if found:  # every design with no word below `shortest` has been seen
            return design_from_words(gf2.transpose(min(found)[1], dimension), factors)
    raise ValueError(f"no even code has length {factors} and dimension {dimension}")


def _even_lengths(count: int, shortest: int, total: int) -> Iterator[tuple[int, ...]]:
    if count == 0:
        yield ()
        return
    for length in range(shortest, total - (count - 1) * shortest + 1, 2):
        yield from ((length, *rest) for rest in _even_lengths(count - 1, shortest, total - length))


def _letters(lengths: Sequence[int], factors: int) -> list[int] | None:
    """The vector of each factor, if some design has these word lengths."""
    letters: list[int] = []
    for v in range(len(lengths)):
        transform = sum(sign((u & v).bit_count()) * (factors - 2 * length) for u, length in enumerate(lengths))
        multiplicity, remainder = divmod(transform, len(lengths))
        if remainder or multiplicity < 0:
            return None
        letters += [v] * multiplicity
    return letters
