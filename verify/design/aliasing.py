"""Which two-factor interactions share a column."""

from collections import defaultdict
from itertools import combinations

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
