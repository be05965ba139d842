"""The table of exact searches. `search`, `catalogue` and `recheck-catalogue` all choose from it."""

from typing import Any

from verify.search.ascent.search import ASCENT
from verify.search.common.method import Method
from verify.search.gluing.search import GLUING
from verify.search.levels.search import LEVELS
from verify.search.sections.search import SECTIONS

METHODS: tuple[Method[Any], ...] = (
    GLUING,
    LEVELS,
    SECTIONS,
    ASCENT,
)


def method_for(k: int, factors: int) -> Method[Any]:
    """The first that serves this size, of at most N/2 factors.

    >>> [method_for(8, factors).name for factors in (36, 37, 81, 99, 100)]
    ['ascent', 'sections', 'gluing', 'gluing', 'levels']
    """
    return next(method for method in METHODS if method.serves(k, factors))


def within_reach(k: int, factors: int) -> bool:
    """Whether a complete search of this size ends soon."""
    half = 1 << k - 1
    if factors > half:
        return within_reach(k - 1, factors - half)
    return method_for(k, factors).ends_soon(k, factors)
