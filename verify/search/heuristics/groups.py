"""Random small groups of linear maps. The best designs tend to be unions of their orbits."""

import random
from functools import cache

import numpy as np
from numpy.typing import NDArray

from verify.design import gf2

Matrix = list[int]
"""The images of the base factors."""


def random_group(k: int, order: int, generator: random.Random) -> list[Matrix]:
    """Generators: multiplying by x modulo some divisors of x^order - 1, and at times squaring too.

    Every map whose order divides `order` is of the first kind in a suitable basis (its rational canonical form).
    """
    shift: Matrix = []
    squaring: Matrix = []
    exponent = 1 << 1 + generator.getrandbits(16) % 6
    while (done := len(shift)) < k:
        fitting = [modulus for modulus in _divisors(order, k) if modulus.bit_length() - 1 <= k - done]
        modulus = max(fitting[generator.getrandbits(16) % len(fitting)] for _ in range(1 + generator.getrandbits(1)))
        powers = _powers_of_x(modulus, order)
        for i in range(modulus.bit_length() - 1):
            shift.append(powers[(i + 1) % order] << done)
            squaring.append(powers[i * exponent % order] << done)
    return [shift, squaring] if order % 2 and generator.getrandbits(1) else [shift]


def orbit_leaders(group: list[Matrix]) -> NDArray[np.int64]:
    """For each column, the least column of its orbit.

    >>> orbit_leaders([[2, 1]]).tolist()
    [0, 1, 1, 3]
    """
    maps = [np.array(gf2.span(matrix)) for matrix in group]
    leaders = np.arange(len(maps[0]))
    while True:
        lower: NDArray[np.int64] = np.min([leaders[leaders], *(leaders[images] for images in maps)], axis=0)
        if (lower == leaders).all():
            return lower
        leaders = lower


@cache
def _divisors(order: int, degree: int) -> list[int]:
    """The divisors of x^order - 1 up to a degree. Bit i of a polynomial is its coefficient of x^i."""
    return [modulus for modulus in range(3, 2 << degree, 2) if _powers_of_x(modulus, order)[order] == 1]


def _powers_of_x(modulus: int, highest: int) -> list[int]:
    powers = [1]
    for _ in range(highest):
        powers.append(min(powers[-1] << 1, powers[-1] << 1 ^ modulus))
    return powers
