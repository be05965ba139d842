"""Good designs near those of the catalogue, where no list has them all."""

import numpy as np

from verify.best.lookup import best_design
from verify.design.pattern import walsh_transform
from verify.planning.screening import by_aberration, spectra
from verify.planning.subspaces import Integers

FARTHEST = 4  # how many factors are deleted from a larger design, or added to a smaller one
CHILDREN = 24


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


def _sums(k: int, table: Integers) -> Integers:
    """Entry [j, d, x] is N times the number of ordered choices of j + 2 columns of design d with the sum x."""
    spectrum = spectra(table, k).astype(np.int64)
    return walsh_transform(np.array([spectrum**2, spectrum**3, spectrum**4]))


def _changed(k: int, table: Integers, step: int, width: int) -> Integers:
    """With one column more or fewer: of each design, the changes that leave the fewest short words."""
    if not len(table):
        return table
    sums, rows = _sums(k, table), np.arange(len(table))[:, None]
    if step > 0:
        sums[0, rows, table] = sums[0, :, 0] = np.iinfo(np.int64).max
        added = np.lexsort(sums[::-1])[:, : min(CHILDREN, (1 << k) - 1 - table.shape[1])]
        return _best(k, np.column_stack((table.repeat(added.shape[1], axis=0), added.ravel())), width)
    deleted = np.lexsort(-sums[::-1, rows, table])[:, :CHILDREN]
    is_kept = np.arange(table.shape[1]) != deleted.reshape(-1, 1)
    return _best(k, table.repeat(deleted.shape[1], axis=0)[is_kept].reshape(deleted.size, -1), width)


def _best(k: int, table: Integers, width: int) -> Integers:
    """By the moments of the spectrum, which rank as A3 to A6 do. Of designs that look alike, only one is kept."""
    spectrum = spectra(table, k).astype(np.int64)
    square = spectrum * spectrum
    cube = square * spectrum
    moments = np.array(
        [np.einsum("ij,ij->i", *pair) for pair in ((square, spectrum), (square, square), (cube, square), (cube, cube))]
    )
    order = np.lexsort(moments[::-1])[: 8 * width]
    own = _sums(k, table[order])[:, np.arange(len(order))[:, None], table[order]] >> k
    looks = ((own[0] + 31 * own[1] + 1009 * own[2]) ** 3).sum(axis=1)  # may wrap round
    _, first = np.unique(np.vstack((moments[:, order], looks)), axis=1, return_index=True)
    return table[order[np.sort(first)[:width]]]
