"""The paper's range of factor counts, and the sizes below it."""

SMALLEST_K = 3


def in_range(k: int, factors: int) -> bool:
    """Whether 5N/16 < n <= N/2, from 8 runs on."""
    return k >= SMALLEST_K and 5 << k < 16 * factors <= 8 << k


def factor_range(k: int) -> range:
    """
    >>> factor_range(6)
    range(21, 33)
    """
    return range((5 << k >> 4) + 1, (1 << k - 1) + 1)


def below_range(k: int) -> range:
    """The fractions with at most 5N/16 factors."""
    return range(k + 1, factor_range(k)[0])
