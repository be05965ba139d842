"""Counting the planes of a set as its points come and go.

The state of a set is `pairs[x]`, the number of its pairs with sum x, and `triples[x]`, likewise for triples.
`triples[x]` is the degree of x if x is in the set, and the number of planes it would add if not.
"""

from verify.search.common.canonical import Integers
from verify.search.common.compiled import inner, unsigned

MEMBER = 1 << 24  # added to triples[x] for the set's own points, which no degree limit then lets in again


@inner
def count_pairs(pairs: Integers, points: Integers, size: int, x: int, change: int) -> None:
    for i in range(size):
        pairs[unsigned(x ^ points[i])] += change


@inner
def add_point(pairs: Integers, triples: Integers, grown: Integers, points: Integers, size: int, x: int) -> None:
    for y in range(len(pairs)):
        grown[y] = triples[y] + pairs[unsigned(x ^ y)]
    grown[x] += MEMBER
    count_pairs(pairs, points, size, x, 1)
    points[size] = x
