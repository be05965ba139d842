"""The largest sizes that each job takes, and the refusal of any other."""

from verify.design.ranges import SMALLEST_K, factor_range
from verify.errors import InputError

ENUMERATION_K = 7  # up to here all classes of even designs can be listed
CATALOGUE_K = 12
LARGEST_K = 20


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
