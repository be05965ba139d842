"""The number of classes of subsets of AG(d, 2) by Burnside's lemma, with no set and no canonical form in sight.

A map fixes as many sets of size m as z^m has in the product of (1 + z^length) over its cycles. The average over the
group runs through the conjugacy classes of GL(d, 2), each given by its elementary divisors, and all translations.
"""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from math import comb, prod

from verify.design import gf2
from verify.errors import CheckError

Divisors = tuple[tuple[int, int], ...]
"""Pairs (irreducible polynomial as a bit mask, exponent)."""


def class_counts(dimension: int, largest: int) -> list[int]:
    """The number of classes of each size from 0 to `largest`.

    >>> class_counts(3, 8)
    [1, 1, 1, 1, 2, 1, 1, 1, 1]
    """
    shares: dict[tuple[tuple[int, int], ...], Fraction] = {}
    for divisors in _conjugacy_classes(dimension, _prime_powers(dimension)):
        images = gf2.span(_matrix(divisors))
        # Translations that differ by some Ax + x give conjugate maps, so one of each coset is enough.
        moved = [images[1 << i] ^ 1 << i for i in range(dimension)]
        basis, _ = gf2.coordinates([*moved, *(1 << i for i in range(dimension))])
        shifts = gf2.span(1 << position - dimension for position in basis if position >= dimension)
        for shift in shifts:
            cycles = _cycle_type([image ^ shift for image in images])
            shares[cycles] = shares.get(cycles, 0) + 1 / (len(shifts) * _centraliser_order(divisors))
    totals = [Fraction(0)] * (largest + 1)
    for cycles, share in shares.items():
        totals = [total + share * fixed for total, fixed in zip(totals, _fixed_sets(cycles, largest), strict=True)]
    if totals[0] != 1 or any(total.denominator != 1 for total in totals):
        raise CheckError("Burnside's count is not a whole number")
    return [int(total) for total in totals]


def _times(left: int, right: int) -> int:
    product = 0
    for shift in gf2.bits(right):
        product ^= left << shift
    return product


def _degree(polynomial: int) -> int:
    return polynomial.bit_length() - 1


def _prime_powers(dimension: int) -> Divisors:
    candidates = range(3, 2 << dimension, 2)  # x itself is no divisor of an invertible map
    reducible = {_times(a, b) for a in candidates for b in range(3, 2 << dimension - _degree(a), 2)}
    return tuple((p, e) for p in candidates if p not in reducible for e in range(1, dimension // _degree(p) + 1))


def _conjugacy_classes(dimension: int, choices: Divisors) -> Iterator[Divisors]:
    if dimension == 0:
        yield ()
    for place, (polynomial, exponent) in enumerate(choices):
        if (left := dimension - exponent * _degree(polynomial)) >= 0:
            yield from ((choices[place], *rest) for rest in _conjugacy_classes(left, choices[place:]))


def _matrix(divisors: Divisors) -> list[int]:
    """The columns of the companion blocks."""
    columns: list[int] = []
    for polynomial, exponent in divisors:
        power = 1
        for _ in range(exponent):
            power = _times(power, polynomial)
        start, size = len(columns), _degree(power)
        columns += [1 << start + i for i in range(1, size)] + [(power ^ 1 << size) << start]
    return columns


def _centraliser_order(divisors: Divisors) -> Fraction:
    order = Fraction(1)
    for (polynomial, exponent), repeats in Counter(divisors).items():
        q = 1 << _degree(polynomial)
        overlaps = sum(min(exponent, other) for same, other in divisors if same == polynomial)
        order *= q ** (repeats * overlaps) * prod(1 - Fraction(1, q**i) for i in range(1, repeats + 1))
    return order


def _cycle_type(images: list[int]) -> tuple[tuple[int, int], ...]:
    return tuple(sorted(Counter(map(len, gf2.cycles(images))).items()))


def _fixed_sets(cycles: tuple[tuple[int, int], ...], largest: int) -> list[int]:
    counts = [1] + [0] * largest
    for length, repeats in cycles:
        counts = [
            sum(comb(repeats, used) * counts[size - used * length] for used in range(size // length + 1))
            for size in range(largest + 1)
        ]
    return counts
