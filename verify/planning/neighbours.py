"""Good designs near those of the catalogue, where no list has them all."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from verify.best.lookup import best_design
from verify.design.pattern import hadamard
from verify.planning.screening import by_aberration
from verify.planning.subspaces import Integers, membership_of

Floats = NDArray[np.float64]

FARTHEST = 4  # how many factors are deleted from a larger design, or added to a smaller one
TRIED_FOR_EACH = 6  # many changes give the same class


def designs_near(k: int, factors: int, width: int) -> Integers:
    """In rows by increasing aberration: the best that deleting and adding columns makes of the catalogue's designs."""
    above = below = np.zeros((0, 0), np.int64)
    for distance in range(FARTHEST, -1, -1):
        above = _with_catalogue(k, factors + distance, _changed(k, above, -1, width))
        below = _with_catalogue(k, factors - distance, _changed(k, below, 1, width))
    table = _best(k, np.concatenate((above, below)), width)
    swapped = [_changed(k, _changed(k, table, step, width), -step, width) for step in (-1, 1)]
    return by_aberration(_best(k, np.concatenate((table, *swapped)), 3 * width), k)


def _with_catalogue(k: int, factors: int, table: Integers) -> Integers:
    if not k <= factors < 1 << k:
        return np.zeros((0, max(factors, 1)), np.int64)
    return np.vstack((best_design(k, factors).design.columns, table.reshape(-1, factors)))


@cache
def _hadamard(bits: int) -> Floats:
    return hadamard(bits).astype(float)


def _transform(k: int, values: Floats) -> Floats:
    """Walsh's, by two matrix products, which is several times quicker in floats. They only pick the candidates."""
    low, high = _hadamard(k // 2), _hadamard(k - k // 2)
    return (high @ (values.reshape(-1, len(low)) @ low).reshape(-1, len(high), len(low))).reshape(values.shape)


def _sums(k: int, table: Integers) -> Floats:
    """Entry [j, d, x] is N times the number of ordered choices of j + 2 columns of design d with the sum x."""
    spectrum = _transform(k, membership_of(table, k).astype(float))
    square = spectrum * spectrum
    return _transform(k, np.array([square, square * spectrum, square * square]))


def _changed(k: int, table: Integers, step: int, width: int) -> Integers:
    """The best designs with one column more or fewer."""
    if not len(table):
        return table
    sums, is_member = _sums(k, table), membership_of(table, k)
    rows, columns = np.nonzero(is_member if step < 0 else ~is_member & (np.arange(1 << k) > 0))
    # But for constants, the sums of the 3rd and 4th powers of the new spectrum, which rank as A3 and A4 do.
    cubes = sums[1, rows, 0] + 3 * step * sums[0, rows, columns]
    fourths = sums[2, rows, 0] + 4 * step * sums[1, rows, columns]
    chosen = np.lexsort((fourths, cubes))[: TRIED_FOR_EACH * width]
    children = is_member[rows[chosen]]
    children[np.arange(len(chosen)), columns[chosen]] = step > 0
    return _best(k, np.nonzero(children)[1].reshape(len(chosen), table.shape[1] + step), width)


def _best(k: int, table: Integers, width: int) -> Integers:
    """By A3, A4 and A5. Of designs whose columns lie in like numbers of short words, only one is kept."""
    own = _sums(k, table)[:, np.arange(len(table))[:, None], table].astype(np.int64) >> k
    looks = ((own[0] + 31 * own[1] + 1009 * own[2]) ** 3).sum(axis=1)  # may wrap round
    _, first = np.unique(np.vstack((own.sum(axis=2), looks)).T, axis=0, return_index=True)
    return table[first[:width]]
