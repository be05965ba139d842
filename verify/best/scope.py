"""The paper's range of factor counts, and how far each method reaches in it."""

from verify.errors import InputError

SMALLEST_K = 3
ENUMERATION_K = 7  # up to here all classes of even designs can be listed
CATALOGUE_K = 12
LARGEST_K = 20
STRUCTURE_K = 6  # up to here we have checked that the paper's range holds even designs only

SEARCH_REACH = {8: 34, 9: 30, 10: 29, 11: 17, 12: 16}
"""For each k from 8, the largest complement that a complete search settles soon. Below 8 it settles all."""


def in_range(k: int, factors: int) -> bool:
    """Whether 5N/16 < n <= N/2."""
    return 5 << k < 16 * factors <= 8 << k


def factor_range(k: int) -> range:
    """
    >>> factor_range(6)
    range(21, 33)
    """
    return range((5 << k >> 4) + 1, (1 << k - 1) + 1)


def within_reach(k: int, factors: int) -> bool:
    return (1 << k - 1) - factors <= SEARCH_REACH.get(k, 1 << k)


def require_max_k(max_k: int) -> None:
    if not SMALLEST_K <= max_k <= ENUMERATION_K:
        reason = f"; at k = {ENUMERATION_K + 1} there are too many classes to list" if max_k > ENUMERATION_K else ""
        raise InputError(f"--max-k must lie between {SMALLEST_K} and {ENUMERATION_K}, not {max_k}{reason}")


def require_factors(k: int, factors: int, fewest: int, why_not_fewer: str) -> None:
    half = 1 << k - 1
    if not fewest <= factors <= half:
        reason = why_not_fewer if factors < fewest else "no design with more than N/2 factors has resolution IV"
        raise InputError(f"{1 << k} runs cover {fewest} to {half} factors, not {factors}: {reason}")


def require_range(k: int, factors: int) -> None:
    reason = "with 5N/16 factors or fewer the best design need not be even, and the paper's theory does not apply"
    require_factors(k, factors, factor_range(k)[0], reason)
