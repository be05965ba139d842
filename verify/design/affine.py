"""Even designs as subsets of the affine space AG(k-1, 2).

The maximal even design consists of the columns of odd weight. Dropping the lowest bit of each gives the points
0 ... 2^(k-1) - 1, and keeps every sum of an even number of columns that is zero.
"""

from collections.abc import Iterable

from verify.design.design import Design


def column_of(point: int) -> int:
    """The column of odd weight that stands for a point.

    >>> [column_of(point) for point in range(4)]
    [1, 2, 4, 7]
    """
    return point << 1 | ~point.bit_count() & 1


def even_design(points: Iterable[int], k: int) -> Design:
    return Design(map(column_of, points), 1 << k)


def points_of(design: Design) -> list[int]:
    """The points of an even design, up to isomorphism."""
    return [column >> 1 for column in design.standard_form().columns]
