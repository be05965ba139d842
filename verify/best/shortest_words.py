"""Exact lower bounds on the number of words of length R, for all designs of a size that have no shorter word."""

from math import comb

from verify.best import catalogue
from verify.best.lookup import best_design
from verify.best.lower_bounds import Bound, strongest


def shortest_words_bound(k: int, factors: int, length: int) -> Bound:
    """The strongest bound that we have outside the paper's range."""
    found = [counting_bound(k, factors, length)]
    size = min(factors, catalogue.most_factors_proved(k, factors))
    proved = best_design(k, size).design
    if proved.resolution == length:
        words = proved.word_count(length)
        for larger in range(size + 1, factors + 1):  # deleting a column keeps, on average, this share of the words
            words = -(-words * larger // (larger - length))
        found.append(Bound("search" if size == factors else "carried", words))
    return strongest(found)


def counting_bound(k: int, factors: int, length: int) -> Bound:
    """The bound that needs no search."""
    if length == 3:
        return Bound("more-than-half", fewest_words_of_length_3(k, factors))
    if length % 2:
        return Bound("packing", packing_bound(k, factors, length))
    return Bound("convexity", convexity_bound(k, factors, length))


def fewest_words_of_length_3(k: int, factors: int) -> int:
    """Each column beyond the maximal even design is the sum of N/4 of its pairs.

    >>> [fewest_words_of_length_3(4, factors) for factors in range(8, 16)]
    [0, 4, 8, 12, 16, 22, 28, 35]
    """
    rest = factors - (1 << k >> 1)
    return (rest << k >> 2) + fewest_words_of_length_3(k - 1, rest) if rest > 0 else 0


def convexity_bound(k: int, factors: int, length: int) -> int:
    """For an even length 2e. Two sets of e columns with the same sum make a word, and smaller sets block their sums.

    >>> convexity_bound(12, 24, 8), convexity_bound(4, 8, 4)
    (759, 14)
    """
    e = length // 2
    sums = (1 << k) - ball(factors, e - 1)
    share, extra = divmod(comb(factors, e), sums)
    return -(-(sums * comb(share, 2) + extra * share) // comb(length - 1, e))


def packing_bound(k: int, factors: int, length: int) -> int:
    """For an odd length 2e + 1. Sets of e + 1 columns with the same sum are disjoint, so only so many avoid the sums
    of smaller sets. Each of the others is part of a word.

    >>> packing_bound(11, 23, 7)
    253
    """
    e = length // 2
    inside_words = comb(factors, e + 1) - factors // (e + 1) * ((1 << k) - ball(factors, e))
    return max(0, -(-inside_words // comb(length, e)))


def ball(factors: int, radius: int) -> int:
    """The number of sets of at most `radius` columns."""
    return sum(comb(factors, size) for size in range(radius + 1))
