"""The constants of Theorems 1 and 7. Where the paper has 2^r, these have `blocks`; in Theorem 1 it is H."""

from collections.abc import Iterator
from functools import cache
from math import comb

from ...common.a4_formulas import Exact, quotient


def binomial(top: int, bottom: int) -> int:
    """The coefficient of z^bottom in (1 + z)^top. The paper needs negative tops, and does not say so.

    >>> [binomial(-2, i) for i in range(4)]
    [1, -2, 3, -4]
    """
    return comb(top, bottom) if top >= 0 else sign(bottom) * comb(bottom - top - 1, bottom)


def sign(exponent: int) -> int:
    return -1 if exponent % 2 else 1


@cache
def krawtchouk(i: int, j: int, n: int) -> int:
    """P_i(j; n)."""
    return sum(sign(s) * binomial(j, s) * binomial(n - j, i - s) for s in range(i + 1))


@cache
def printed_alpha(s: int, blocks: int) -> Exact:
    """(5), for s = 1 ... 2^r - 2."""
    if s == 1:
        return 1
    middle = blocks // 2
    return quotient(
        binomial(blocks - 2, s)
        + krawtchouk(s, middle, blocks - 2) * (middle - 1)
        - krawtchouk(s, middle - 1, blocks - 2) * middle,
        blocks,
    )


@cache
def corrected_alpha(s: int, blocks: int) -> Exact:
    """The number of s-subsets of PG(r - 1, 2) whose sum is a given point.

    >>> corrected_alpha(3, 8), printed_alpha(3, 8)
    (4, 4)
    """
    return quotient(binomial(blocks - 1, s) - krawtchouk(s, blocks // 2, blocks - 1), blocks)


@cache
def gamma(s: int, blocks: int) -> Exact:
    """(6): the number of s-subsets of PG(r - 1, 2) whose sum is zero.

    >>> gamma(3, 8)
    7
    """
    return quotient(binomial(blocks - 1, s) + krawtchouk(s, blocks // 2, blocks - 1) * (blocks - 1), blocks)


def c_single(i: int, n: int, half: int) -> Exact:
    """C_i."""
    return quotient(krawtchouk(i, 0, n) - krawtchouk(i, half, n), 2 * half)


def c_double(i: int, n: int, half: int) -> list[int]:
    """C_ij for j = 0 ... i."""
    return [sign(i - (i - j) // 2) * binomial(n - half, (i - j) // 2) for j in range(i + 1)]


def grid(degree: int) -> Iterator[tuple[int, int]]:
    """Points (n, H), with n < H, at all of which no nonzero polynomial of this total degree vanishes.

    They form a triangle over degree + 1 values of n and of H, which is what Newton's interpolation needs.
    """
    smallest_half = 4 << degree.bit_length()
    return ((n, smallest_half << j) for n in range(degree + 1) for j in range(degree + 1 - n))
