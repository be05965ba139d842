"""For each column v, the numbers of sets of 1, 2, ..., R columns of a design with sum v, as the digits of one word.

The design has no word shorter than R. Single columns are the leading digit, so when x joins, the *tally* of v grows by
that of v ^ x, shifted down by a digit. The last two digits are the *rank* of v: the words of length R and R + 1 that it
lies in if it is a member, or would make if it is free. It is free exactly if its other digits are 0.
"""

from math import comb
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from verify.errors import CheckError
from verify.search.common.compiled import inner, unsigned

Tallies = NDArray[np.int64]

BITS = 62  # below the leading digit, which is 0 or 1


class Layout(NamedTuple):
    width: int  # of a digit
    tie_width: int  # of the last digit; 0 where there is no room for it, and ties are then left unbroken
    member: int  # 1 in the leading digit
    rank_mask: int


def most_sets(factors: int, length: int, size: int) -> int:
    """The most sets of `size` columns with one sum. Two of them differ by a word, so they share few columns.

    >>> most_sets(24, 8, 8)  # the octads of the Golay code
    759
    """
    telling = max(size + 1 - (length + 1) // 2, 0)  # this many columns lie in one such set at most
    return comb(factors, telling) // comb(size, telling)


def layout_for(factors: int, length: int) -> Layout:
    """Digits that no design of up to `factors` columns and resolution `length` can overflow."""
    for digits in (length, length - 1):
        width = max(most_sets(factors, length, size) for size in range(1, digits + 1)).bit_length()
        if (digits - 1) * width <= BITS:
            tie_width = width if digits == length else 0
            return Layout(width, tie_width, 1 << (digits - 1) * width, (1 << width + tie_width) - 1)
    raise CheckError(f"the counts for {factors} factors of resolution {length} do not fit in 64 bits")


@inner
def tally_with(tallies: Tallies, x: int, v: int, layout: Layout) -> int:
    """The tally of v once x has joined."""
    tally: int = tallies[unsigned(v)] + (tallies[unsigned(v ^ x)] >> (layout.width & 63))
    return tally + layout.member * (v == x)


@inner
def add_column(tallies: Tallies, grown: Tallies, x: int, layout: Layout) -> None:
    width = layout.width & 63  # the mask spares a test for shifts that are too wide
    for v in range(0, len(tallies), 2):  # in twos, or LLVM would gather vectors, which is slower
        grown[v] = tallies[v] + (tallies[unsigned(v ^ x)] >> width)
        grown[v + 1] = tallies[v + 1] + (tallies[unsigned(v ^ x ^ 1)] >> width)
    grown[x] += layout.member
