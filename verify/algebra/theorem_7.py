"""Theorem 7, as printed and as repaired, for 2^r = `size` blocks.

`treatment[s]` and `block[s]` are A_s0 and A_s1 of the blocked residual design, for s = 0 ... i.
"""

from collections.abc import Callable, Sequence

from verify.algebra.exact import Exact, cached, sign, summed, when
from verify.algebra.theorem_1 import c_double, c_single, gamma, gammas_up_to, printed_alpha, repaired_alpha


@cached
def cut(t: Exact, size: Exact, count: Callable[..., Exact]) -> Exact:
    return when(t <= size - 2, lambda: count(t, size))


@cached
def printed_bracket(i: Exact, s: Exact, n: Exact, half: Exact, size: Exact, count: Callable[..., Exact]) -> Exact:
    inner = summed(lambda t: c_double(i, t + s, n, half) * cut(t, size, count), 1, i - 1 - s)
    return inner + sign(i) * cut(i - s, size, count)


def printed(i: Exact, n: Exact, half: Exact, size: Exact, treatment: Sequence[Exact], block: Sequence[Exact]) -> Exact:
    """The right side of (24)."""

    def with_all_blocks(s: Exact) -> Exact:
        return when(s > size, lambda: treatment[s - size + 1])

    return (
        c_single(i, n, half)
        + c_double(i, 0, n, half)
        + gammas_up_to(i, size)
        + summed(lambda s: printed_bracket(i, s, n, half, size, printed_alpha) * block[s], 2, i - 1)
        + summed(lambda s: printed_bracket(i, s, n, half, size, gamma) * treatment[s], 2, i - 1)
        + summed(lambda s: c_double(i, s, n, half) * (treatment[s] + with_all_blocks(s)), 3, i)
    )


@cached
def repaired_bracket(i: Exact, s: Exact, n: Exact, half: Exact, size: Exact, count: Callable[..., Exact]) -> Exact:
    return summed(lambda t: c_double(i, t + s, n, half) * count(t, size), 0, i - s)


def share(i: Exact, s: Exact, n: Exact, half: Exact, size: Exact, treatment: Exact, block: Exact) -> Exact:
    """What the subsets of s columns of the residual design add to the repaired formula."""
    return (
        repaired_bracket(i, s, n, half, size, repaired_alpha) * block
        + repaired_bracket(i, s, n, half, size, gamma) * treatment
    )


def repaired(i: Exact, n: Exact, half: Exact, size: Exact, treatment: Sequence[Exact], block: Sequence[Exact]) -> Exact:
    return c_single(i, n, half) + summed(lambda s: share(i, s, n, half, size, treatment[s], block[s]), 0, i)
