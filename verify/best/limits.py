"""The largest sizes that each job takes, and the refusal of any other."""

from verify.design.ranges import SMALLEST_K, factor_range, in_range
from verify.errors import InputError

ENUMERATION_K = 7  # up to here all classes of even designs can be listed
CATALOGUE_K = 12
LARGEST_K = 20

SEARCH_REACH = {8: 47, 9: 30, 10: 29, 11: 18, 12: 16}
"""For each k from 8, the largest complement that a complete search settles soon. Below 8 it settles all."""

ASCENT_REACH = {8: 36, 9: 29, 10: 28, 11: 27, 12: 27}
"""Likewise the most factors below the paper's range."""


def within_reach(k: int, factors: int) -> bool:
    """Whether a complete search of this size ends soon."""
    half = 1 << k - 1
    if factors > half:
        return within_reach(k - 1, factors - half)
    if in_range(k, factors):
        return half - factors <= SEARCH_REACH.get(k, half)
    return factors <= ASCENT_REACH.get(k, half)


def require_max_k(max_k: int) -> None:
    if not SMALLEST_K <= max_k <= ENUMERATION_K:
        reason = f"; at k = {ENUMERATION_K + 1} there are too many classes to list" if max_k > ENUMERATION_K else ""
        raise InputError(f"--max-k must lie between {SMALLEST_K} and {ENUMERATION_K}, not {max_k}{reason}")


def require_factors(k: int, factors: int, fewest: int, why_not_fewer: str) -> None:
    half = 1 << k - 1
    if not fewest <= factors <= half:
        reason = why_not_fewer if factors < fewest else "no design with more than N/2 factors has resolution IV"
        raise InputError(f"{1 << k} runs cover {fewest} to {half} factors, not {factors}: {reason}")


def require_size(k: int, factors: int) -> None:
    runs = 1 << k
    if not 1 <= factors < runs:
        needed = f": that many need {1 << factors.bit_length()} runs or more" if factors > 0 else ""
        raise InputError(f"{runs} runs take 1 to {runs - 1} factors, not {factors}{needed}")


def require_range(k: int, factors: int) -> None:
    reason = "with 5N/16 factors or fewer the best design need not be even, and the paper's theory does not apply"
    require_factors(k, factors, factor_range(k)[0], reason)
