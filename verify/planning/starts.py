"""Designs that are built to take many blocks or to have many clear interactions, as starts for the exchange search."""

from collections.abc import Collection, Iterator
from itertools import islice

from verify.best.lookup import best_design
from verify.design import Design, gf2
from verify.planning.subspaces import Basis, basis_of, subspaces

MOST_FREE_FACTORS = 6


def with_blocks(k: int, factors: int, p: int) -> tuple[Design, Basis]:
    """A design of the least A3 in 2^p blocks, for any number of factors up to 2^k - 2^p."""
    half = 1 << k - 1
    if factors > half:
        inner, blocks = with_blocks(k - 1, factors - half, p)
        return Design([*inner.columns, *range(half, 2 * half)]), blocks
    if factors <= k:
        # The blocks are the runs at which a smaller design, repeated if need be, is all high.
        within = _columns(k - p, min(factors, (1 << k - p) - 1))
        cycled = [within[factor % len(within)] for factor in range(k)]
        return Design([1 << i for i in range(factors)], 1 << k), _kernel(cycled, k - p)[:p]
    # One more factor and the fold-over make any design even. No effect of an even number of factors is then a factor.
    design = Design(column | half for column in [0, *_columns(k - 1, factors - 1)])
    spans, _ = subspaces(design, p, 0, thorough=False)
    return design, basis_of(spans[0]) if len(spans) else tuple(1 << i for i in range(p))


def with_clear_interactions(k: int, factors: int) -> Iterator[Design]:
    half, quarter = 1 << k - 1, 1 << k - 2
    if factors <= k:
        return
    if factors <= quarter + 1:  # resolution IV, with every interaction of the first two factors clear
        yield Design([half, half | quarter, *(column | quarter for column in _columns(k - 2, factors - 2))])
    else:  # one factor beside an even design, whose interactions with the factors that occur once are clear
        doubled = range(half | quarter, half + factors - 1)
        yield Design([half, *range(quarter, half), *doubled])
    for free in range(1, MOST_FREE_FACTORS + 1):  # factors that are in no word
        if free < k and factors - free < 1 << k - free:
            yield Design([*(1 << i for i in range(k - free, k)), *_columns(k - free, factors - free)])


def with_two_sides(k: int, factors: int) -> Iterator[Design]:
    """Designs of resolution IV in which nearly every interaction across two groups of factors is clear.

    Split the space into X and Y, with a in X and b in Y. One group lies in a + Y and the other in b + X, without a and
    b. Sums within a group lie in X or Y, and those across the groups all differ.
    """
    for j in range(2, k // 2 + 1):
        few = min((1 << j) - 2, factors // 2)
        if factors - few < 1 << k - j and few:
            first = [1 << j | x for x in _columns(j, few + 1) if x != 1][:few]
            yield Design([*first, *(1 | y << j for y in _columns(k - j, factors - few))], 1 << k)


def halved_sizes(k: int, smaller_k: int, factors: int, named: int) -> list[int]:
    """The fewest factors for each run size from `smaller_k` to k, if only the unnamed ones are doubled on the way.

    >>> halved_sizes(8, 6, 40, 4)
    [13, 22, 40]
    """
    sizes = [factors]
    for dimension in reversed(range(smaller_k, k)):
        sizes.append(max(dimension, (sizes[-1] + named + 1) // 2))
    return sizes[::-1]


def doubled(design: Design, named: Collection[int], factors: int) -> Design:
    """In twice the runs, with copies of factors at other positions than `named`. Those keep what they had clear."""
    copies = (column | design.runs for position, column in enumerate(design.columns) if position not in named)
    return Design([*design.columns, *islice(copies, factors - design.factors)], 2 * design.runs)


def _columns(k: int, factors: int) -> tuple[int, ...]:
    return best_design(k, factors).design.columns if factors > k else tuple(1 << i for i in range(factors))


def _kernel(columns: list[int], k: int) -> Basis:
    return tuple(gf2.null_space(gf2.transpose(columns, k), len(columns)))
