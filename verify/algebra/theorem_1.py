"""Theorem 1 term for term in the paper's form, as printed and as repaired. `size` stands for 2^r."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from verify.algebra.exact import Exact, binomial, divide, krawtchouk, sign

cached = lru_cache(maxsize=1 << 14, typed=True)


@cached
def printed_alpha(s: int, size: Exact) -> Exact:
    """Equation (5). It counts the s-subsets of PG(r-1, 2) that sum to a given point and do not contain it."""
    if s == 1:
        return 1
    mid = divide(size, 2)
    terms = binomial(size - 2, s) + krawtchouk(s, mid, size - 2) * (mid - 1) - krawtchouk(s, mid - 1, size - 2) * mid
    return divide(terms, size)


@cached
def repaired_alpha(s: int, size: Exact) -> Exact:
    """The number of all s-subsets of PG(r-1, 2) that sum to a given point.

    >>> printed_alpha(3, 8), repaired_alpha(3, 8)
    (4, 4)
    >>> printed_alpha(4, 8), repaired_alpha(4, 8)
    (0, 4)
    """
    return divide(binomial(size - 1, s) - krawtchouk(s, divide(size, 2), size - 1), size)


@cached
def gamma(s: int, size: Exact) -> Exact:
    """Equation (6): the number of s-subsets of PG(r-1, 2) that sum to zero.

    It vanishes for s >= 2^r, so the paper's indicator [s <= 2^r - 1] changes nothing.
    """
    return divide(binomial(size - 1, s) + krawtchouk(s, divide(size, 2), size - 1) * (size - 1), size)


@cached
def c_single(i: int, n: Exact, half: Exact) -> Exact:
    """C_i."""
    return divide(krawtchouk(i, 0, n) - krawtchouk(i, half, n), 2 * half)


def c_double(i: int, j: int, n: Exact, half: Exact) -> Exact:
    """C_ij."""
    return sign(i - (i - j) // 2) * binomial(n - half, (i - j) // 2)


def printed_gamma_sum(u: int, n: Exact, half: Exact) -> Exact:
    return sum(gamma(s, half) for s in range(3, 2 * u + 1))


@cached
def repaired_gamma_sum(u: int, n: Exact, half: Exact) -> Exact:
    return sum(c_double(2 * u, s, n, half) * gamma(s, half) for s in range(3, 2 * u + 1))


def equation_7(
    u: int, n: Exact, half: Exact, words: Sequence[Exact], alpha: Callable[..., Exact], gamma_sum: Callable[..., Exact]
) -> Exact:
    """The right side of (7). `words[l]` is A_2l of the complement."""
    total = c_single(2 * u, n, half) + c_double(2 * u, 0, n, half) + gamma_sum(u, n, half) + words[u]
    for l in range(1, u):
        total += bracket(u, l, n, half, alpha) * (binomial(half - n, 2 * l) - words[l])
    for l in range(2, u):
        total += (bracket(u, l, n, half, gamma) + c_double(2 * u, 2 * l, n, half)) * words[l]
    return total


def printed(u: int, n: Exact, half: Exact, words: Sequence[Exact]) -> Exact:
    """
    >>> printed(3, 16, 16, [1, 0, 0, 0]), repaired(3, 16, 16, [1, 0, 0, 0])
    (588, 448)
    """
    return equation_7(u, n, half, words, printed_alpha, printed_gamma_sum)


def repaired(u: int, n: Exact, half: Exact, words: Sequence[Exact]) -> Exact:
    return equation_7(u, n, half, words, repaired_alpha, repaired_gamma_sum)


@cached
def bracket(u: int, l: int, n: Exact, half: Exact, count: Callable[..., Exact]) -> Exact:
    inner = sum(c_double(2 * u, t + 2 * l, n, half) * count(t, half) for t in range(1, 2 * u - 2 * l))
    return inner + count(2 * (u - l), half)
