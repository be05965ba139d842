"""Which effects share a column."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from verify.design import gf2
from verify.design.design import Design

Effect = tuple[int, ...]
"""The positions of its factors; () is the mean."""


def alias_classes(design: Design) -> list[list[Effect]]:
    """The effects of up to two factors that share a column, for each column that holds an interaction.

    An interaction alone in its class is clear.

    >>> alias_classes(Design([1, 2, 3, 4]))[:4]
    [[(2,), (0, 1)], [(1,), (0, 2)], [(0, 3)], [(0,), (1, 2)]]
    """
    columns = design.columns
    classes: defaultdict[int, list[Effect]] = defaultdict(list)
    for pair in combinations(range(len(columns)), 2):
        classes[columns[pair[0]] ^ columns[pair[1]]].append(pair)
    lower: defaultdict[int, list[Effect]] = defaultdict(list, {0: [()]})
    for position, column in enumerate(columns):
        lower[column].append((position,))
    return [lower[column] + pairs for column, pairs in classes.items()]


def clear_pairs(design: Design, blocks: Sequence[int] = ()) -> list[tuple[int, int]]:
    """The interactions that share their column with no factor, no other interaction and no block effect.

    >>> clear_pairs(Design([1, 2, 3, 4]), blocks=[5])
    [(1, 3), (2, 3)]
    """
    columns = np.array(design.columns)
    first, second = np.triu_indices(design.factors, 1)
    sums = columns[first] ^ columns[second]
    is_clear = np.bincount(np.concatenate((sums, columns, gf2.span(blocks))))[sums] == 1
    return list(zip(first[is_clear].tolist(), second[is_clear].tolist(), strict=True))


def effects_within(design: Design, generators: Sequence[int]) -> Iterator[Effect]:
    """The main effects, then the two-factor interactions, in the span of the columns of blocks or plots.

    >>> list(effects_within(Design([1, 2, 4, 7]), [1, 6]))
    [(0,), (3,), (0, 3), (1, 2)]
    """
    columns, basis = design.columns, gf2.reduced(generators)
    cosets = defaultdict(list)
    for factor, column in enumerate(columns):
        cosets[gf2.remainder(column, basis)].append(factor)
    yield from zip(cosets.get(0, ()))
    for factors in cosets.values() if basis else ():
        yield from ((a, b) for a, b in combinations(factors, 2) if columns[a] != columns[b])


def alias_chains(design: Design, order: int) -> list[list[Effect]]:
    """For each main effect, and then each other column with a two-factor interaction: its effects up to this order.

    >>> alias_chains(Design([1, 2, 4, 7]), 3)[3:5]
    [[(3,), (0, 1, 2)], [(0, 1), (2, 3)]]
    """
    chains: dict[int, list[Effect]] = {}
    for size in range(1, order + 1):
        for effect in combinations(range(design.factors), size):
            column = gf2.total(design.columns[factor] for factor in effect)
            if size <= 2 or column in chains:
                chains.setdefault(column, [] if column else [()]).append(effect)
    return list(chains.values())
