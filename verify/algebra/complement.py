"""The identity between an even design and its complement in the maximal even design.

With N runs, H = N/2, n factors and E_j(z) = ((1 + z)^j + (1 - z)^j) / N:

    W_D(z) = E_n(z) + (1 - z^2)^(n - N/4) (W_D~(z) - E_(H-n)(z))
"""

from collections.abc import Sequence

from verify.algebra.exact import Exact, binomial, cached, divide, sign, summed
from verify.algebra.terms import notation


@cached
def run_series(z: Exact, weight: Exact, n: Exact) -> Exact:
    """What a run of this weight adds to N W_D(z). Its coefficients are the Krawtchouk values.

    >>> run_series(2, 1, 3)
    -9
    """
    return (1 - z) ** weight * (1 + z) ** (n - weight)


@notation("E_{<n>}(<z>)")
def constant_runs(z: Exact, n: Exact, half: Exact) -> Exact:
    """What the run of all zeros and the run of all ones add to W_D(z)."""
    return divide((1 + z) ** n + (1 - z) ** n, 2 * half)


def exponent(n: Exact, half: Exact) -> Exact:
    return n - divide(half, 2)


def series_from_complement(z: Exact, n: Exact, half: Exact, complement_series: Exact) -> Exact:
    """W_D(z). A number z must be a Fraction, since the exponent may be negative."""
    rest = complement_series - constant_runs(z, half - n, half)
    return constant_runs(z, n, half) + (1 - z**2) ** exponent(n, half) * rest


@cached
def complement_weight(u: Exact, l: Exact, n: Exact, half: Exact) -> Exact:
    """The coefficient of the complement's A_2l in the design's A_2u."""
    return sign(u - l) * binomial(exponent(n, half), u - l)


def words_from_complement(u: Exact, n: Exact, half: Exact, complement_words: Sequence[Exact]) -> Exact:
    """A_2u of the design, as the coefficient of z^2u. `complement_words[l]` is A_2l of the complement, l = 0 ... u.

    >>> words_from_complement(3, 16, 16, [1, 0, 0, 0])
    448
    """
    constant = binomial(n, 2 * u) - summed(lambda l: complement_weight(u, l, n, half) * binomial(half - n, 2 * l), 0, u)
    return divide(constant, half) + summed(lambda l: complement_weight(u, l, n, half) * complement_words[l], 0, u)


def a4_offset(n: Exact, half: Exact) -> Exact:
    """A_4(D) - A_4(D~) by Corollary 2; also the right side of (10) and (12).

    >>> a4_offset(24, 32)
    364
    """
    return divide(binomial(n, 4) - binomial(half - n, 4), half - 3)
