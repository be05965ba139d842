"""The identity between an even design and its complement in the maximal even design.

With N runs, H = N/2, n factors, m = H - n and E_j(z) = ((1 + z)^j + (1 - z)^j) / N:

    W_D(z) - E_n(z) = (1 - z^2)^(n - N/4) (W_D~(z) - E_m(z))
"""

from collections.abc import Sequence

from verify.algebra.exact import Exact, binomial, divide, sign


def words_from_complement(u: int, n: Exact, half: Exact, complement_words: Sequence[Exact]) -> Exact:
    """A_2u of the design, as the coefficient of z^2u. `complement_words[l]` is A_2l of the complement, l = 0 ... u.

    >>> words_from_complement(3, 16, 16, [1, 0, 0, 0])
    448
    """
    exponent = n - divide(half, 2)
    factor = [sign(u - l) * binomial(exponent, u - l) for l in range(u + 1)]
    constant = binomial(n, 2 * u) - sum(factor[l] * binomial(half - n, 2 * l) for l in range(u + 1))
    return divide(constant, half) + sum(factor[l] * complement_words[l] for l in range(u + 1))


def a4_offset(n: Exact, half: Exact) -> Exact:
    """A_4(D) - A_4(D~) by Corollary 2; also the right side of (10) and (12).

    >>> a4_offset(24, 32)
    364
    """
    return divide(binomial(n, 4) - binomial(half - n, 4), half - 3)
