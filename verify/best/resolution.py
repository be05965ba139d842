"""How many factors a resolution allows: the most that we have a design for, and what is proved out of reach."""

from functools import cache
from itertools import count

from verify.best import catalogue
from verify.best.limits import CATALOGUE_K
from verify.best.lookup import best_design
from verify.best.shortest_words import ball


@cache
def most_factors(k: int, resolution: int) -> int:
    """The most factors for which our best design in 2^k runs has this resolution (3 or more) or a higher one.

    >>> [most_factors(k, 5) for k in range(4, 10)]
    [5, 6, 8, 11, 17, 23]
    """
    if resolution <= 4:
        return (1 << k) - 1 if resolution == 3 else 1 << k - 1
    return next(n for n in count(k + 1) if n >> k or (best_design(k, n).design.resolution or 0) < resolution) - 1


def ruled_out(k: int, factors: int, resolution: int) -> str | None:
    """Why no design of this size has this resolution or a higher one; None if that is not proved.

    >>> ruled_out(8, 17, 5) is None, ruled_out(8, 18, 5)
    (True, 'a complete search found no design of 18 factors in 256 runs with resolution 5 or more')
    """
    if factors <= k or resolution < 3:
        return None
    if resolution == 3:
        return f"{1 << k} runs have only {(1 << k) - 1} columns" if factors >> k else None
    if resolution == 4:
        return "resolution 4 needs twice as many runs as factors" if 2 * factors > 1 << k else None
    # Folding over, and taking the half where a factor is constant, turn resolution 2e + 1 and 2e + 2 into each other.
    step = 1 if resolution % 2 else -1
    sizes = [(k, factors, resolution), (k + step, factors + step, resolution + step)]
    reasons = (reason(*size) for reason in (_by_counting, _by_search) for size in sizes)
    return next(filter(None, reasons), None)


def _by_counting(k: int, factors: int, resolution: int) -> str | None:
    if resolution > factors or ball(factors, (resolution - 1) // 2) > 1 << k:
        return "the sphere-packing bound forbids it"
    halvings = min(factors - k, resolution.bit_length())  # every later term of Griesmer's sum is 1
    if sum(-(-resolution >> i) for i in range(halvings)) + factors - k - halvings > factors:
        return "the Griesmer bound forbids it"
    return None


def _by_search(k: int, factors: int, resolution: int) -> str | None:
    if not 4 <= k <= CATALOGUE_K:
        return None
    too_many = most_factors(k, resolution) + 1
    if too_many > factors or catalogue.most_factors_proved(k, too_many) != too_many:
        return None
    return (
        f"a complete search found no design of {too_many} factors in {1 << k} runs with resolution {resolution} or more"
    )
