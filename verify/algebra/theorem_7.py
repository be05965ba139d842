"""Theorem 7, as printed and as repaired, for 2^r = `size` blocks.

`treatment[s]` and `block[s]` are A_s0 and A_s1 of the blocked residual design, for s = 0 ... i.
"""

from collections.abc import Callable, Sequence

from verify.algebra.exact import Exact, sign
from verify.algebra.theorem_1 import c_double, c_single, gamma, printed_alpha, repaired_alpha


def printed(i: int, n: int, half: int, size: int, treatment: Sequence[int], block: Sequence[int]) -> Exact:
    """The right side of (24)."""

    def bracket(s: int, count: Callable[[int, int], Exact]) -> Exact:
        inner = sum(c_double(i, t + s, n, half) * count(t, size) for t in range(1, i - s) if t <= size - 2)
        return inner + (sign(i) * count(i - s, size) if i - s <= size - 2 else 0)

    return (
        c_single(i, n, half)
        + c_double(i, 0, n, half)
        + sum(gamma(s, size) for s in range(3, i + 1) if s <= size - 1)
        + sum(bracket(s, printed_alpha) * block[s] for s in range(2, i) if block[s])
        + sum(bracket(s, gamma) * treatment[s] for s in range(2, i) if treatment[s])
        + sum(
            c_double(i, s, n, half) * (treatment[s] + (treatment[s - size + 1] if s > size else 0))
            for s in range(3, i + 1)
        )
    )


def repaired(i: int, n: int, half: int, size: int, treatment: Sequence[int], block: Sequence[int]) -> Exact:
    return c_single(i, n, half) + sum(
        c_double(i, s + t, n, half) * (treatment[s] * gamma(t, size) + block[s] * repaired_alpha(t, size))
        for s in range(i + 1)
        if treatment[s] or block[s]
        for t in range(min(i - s + 1, size))
    )
