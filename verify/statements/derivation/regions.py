"""Sign conditions on n and N, decided for every N = 2^k from 8 on and every whole n from 0 to N/2.

Split every polynomial into irreducible factors. For one N, their signs change only at their roots in n, so the
integers beside the roots show every combination of signs. That leaves infinitely many N. But beyond the last root in N
of the factors' leading coefficients, discriminants and pairwise resultants, no root in n appears, vanishes or meets
another (this is a cylindrical decomposition of the plane). There the real line of one N shows every combination of
signs that any larger N has.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, count, pairwise
from typing import Any, NamedTuple

from sympy import QQ, Poly, Symbol, field, intervals

from verify.design.ranges import SMALLEST_K
from verify.errors import CheckError
from verify.statements.derivation.effort import Effort, NoProof
from verify.statements.derivation.symbolic import fraction_of
from verify.statements.values import COMPARISONS

FIELD, FACTORS, RUNS = field("n, N", QQ)
TYPICAL_K = 10  # a gap is looked for here first, since what fills it is then likely to fill many
LAST_K = 80
MAX_DEGREE = 24
MAX_BITS = 400

Polynomial = Any
Signs = Mapping[Polynomial, int]


class Condition(NamedTuple):
    """The rational function has a value, which stands in this relation to 0."""

    value: Any
    relation: str


Region = Sequence[Condition]


class Size(NamedTuple):
    k: int
    n: int


class _Root(NamedTuple):
    low: Fraction
    high: Fraction
    factor: Polynomial


def find_gap(domain: Region, regions: Sequence[Region], effort: Effort) -> Size | None:
    """A size in the domain that lies in none of the regions, or None if there is none. Raises if it cannot tell."""
    domain = [*domain, Condition(FACTORS, ">="), Condition(RUNS / 2 - FACTORS, ">=")]
    values = [condition.value for region in (domain, *regions) for condition in region]
    factors = list({factor: None for value in values for part in (value.numer, value.denom) for factor in _split(part)})

    def is_gap(signs: Signs) -> bool:
        return _holds(domain, signs) and not any(_holds(region, signs) for region in regions)

    def gap_at(k: int) -> Size | None:
        effort.spend(10 * sum(map(len, factors)))
        gaps = {n: signs for n in _telling_ns(factors, k) if is_gap(signs := _signs(factors, k, n))}
        return Size(k, min(gaps, key=lambda n: (list(gaps[n].values()).count(0), -n))) if gaps else None

    if gap := gap_at(TYPICAL_K):
        return gap
    steady_k = _steady_k(factors, effort)
    for k in (steady_k + TYPICAL_K, *range(steady_k, SMALLEST_K - 1, -1)):
        if gap := gap_at(k):
            return gap
    if any(map(is_gap, _lasting_signs(factors, steady_k))):
        raise NoProof
    return None


def value_at(value: Any, size: Size) -> Fraction:
    return _evaluate(value.numer, *size) / _evaluate(value.denom, *size)


def require_modest(polynomial: Polynomial) -> None:
    """Factoring and cancelling cannot be cut short, so they are kept from large polynomials."""
    for powers, number in polynomial.items():
        if sum(powers) > MAX_DEGREE or max(abs(number.numerator), number.denominator).bit_length() > MAX_BITS:
            raise NoProof


def _holds(region: Region, signs: Signs) -> bool:
    def sign_of(polynomial: Polynomial) -> int:
        return _sign(polynomial.LC) * math.prod(signs[factor] ** times for factor, times in _split(polynomial).items())

    return all(
        (below := sign_of(value.denom)) and COMPARISONS[relation](sign_of(value.numer) * below, 0)
        for value, relation in region
    )


def _sign(number: Any) -> int:
    return int(number > 0) - int(number < 0)


@lru_cache(maxsize=1 << 10)
def _split(polynomial: Polynomial) -> dict[Polynomial, int]:
    """The irreducible factors, each with leading coefficient 1, and how often they divide."""
    require_modest(polynomial)
    return {} if polynomial.is_ground else {factor.monic(): times for factor, times in polynomial.factor_list()[1]}


@lru_cache(maxsize=1 << 12)
def _in_n(polynomial: Polynomial, k: int) -> list[Fraction]:
    """The coefficients at N = 2^k, highest power of n first."""
    coefficients = [Fraction(0)] * (max(polynomial.degree(0), 0) + 1)
    for (of_n, of_runs), number in polynomial.items():
        coefficients[-1 - of_n] += fraction_of(number) * (1 << k * of_runs)
    return coefficients


def _evaluate(polynomial: Polynomial, k: int, n: int | Fraction) -> Fraction:
    value = Fraction(0)
    for coefficient in _in_n(polynomial, k):
        value = value * n + coefficient
    return value


def _signs(factors: Sequence[Polynomial], k: int, n: int | Fraction) -> Signs:
    return {factor: _sign(_evaluate(factor, k, n)) for factor in factors}


@lru_cache(maxsize=1 << 12)
def _roots(factor: Polynomial, k: int, width: Fraction = Fraction(1)) -> list[_Root]:
    """The real roots in n, each in an interval of at most this width."""
    polynomial = Poly(_in_n(factor, k), Symbol("n"), domain=QQ)
    if polynomial.degree() < 1:
        return []
    if polynomial.degree() == 1:
        root = -_in_n(factor, k)[-1] / _in_n(factor, k)[-2]
        return [_Root(root, root, factor)]
    found = intervals(polynomial, eps=QQ(width.numerator, width.denominator), fast=True)
    return [_Root(fraction_of(low), fraction_of(high), factor) for (low, high), _ in found]


def _telling_ns(factors: Sequence[Polynomial], k: int) -> set[int]:
    """Integers among which every combination of signs at this k occurs, given that n is a factor."""
    roots = [root for factor in factors for root in _roots(factor, k)]
    near = {n for root in roots for n in range(math.floor(root.low) - 1, math.ceil(root.high) + 2)}
    return {n for n in near if 0 <= n <= 1 << k - 1}


def _steady_k(factors: Sequence[Polynomial], effort: Effort) -> int:
    """A k from which on the roots in n keep their number and their order."""
    moving = [factor for factor in factors if factor.degree(0) > 0]
    pairs = [*combinations(moving, 2), *((factor, factor.diff(0)) for factor in moving if factor.degree(0) > 1)]
    effort.spend(sum(len(first) * len(second) * min(first.degree(0), second.degree(0)) for first, second in pairs))
    leading = [factor.coeff_wrt(0, factor.degree(0)).drop(0) for factor in factors]
    return max(map(_past_the_roots, [*leading, *(_resultant(*pair) for pair in pairs)]))


@lru_cache(maxsize=1 << 12)
def _resultant(first: Polynomial, second: Polynomial) -> Polynomial:
    return first.resultant(second)


@lru_cache(maxsize=1 << 12)
def _past_the_roots(in_runs: Polynomial) -> int:
    """A k with no root from 2^k on: written in powers of N - 2^k, the polynomial has coefficients of one sign."""
    for k in range(TYPICAL_K - 2, LAST_K):
        shifted = in_runs.shift(1 << k)
        if shifted.const() and len({_sign(number) for number in shifted.values()}) == 1:
            return k
    raise NoProof


def _lasting_signs(factors: Sequence[Polynomial], k: int) -> Iterator[Signs]:
    """The signs on each root and each stretch between two, unless no whole n lies there for any N from 2^k on."""
    for digits in count(0, 8):
        found = [root for factor in factors for root in _roots(factor, k, Fraction(1, 1 << digits))]
        roots = sorted(found, key=lambda root: root.low)
        if all(left.high < right.low for left, right in pairwise(roots)):
            break
        if digits > MAX_BITS:
            raise NoProof
    inner = [(left.high + right.low) / 2 for left, right in pairwise(roots)]
    stretches = [_signs(factors, k, n) for n in (roots[0].low - 1, *inner, roots[-1].high + 1)]
    for root, (before, after) in zip(roots, pairwise(stretches), strict=True):
        if [factor for factor in factors if before[factor] * after[factor] <= 0] != [root.factor]:
            raise CheckError("the roots of a polynomial were not told apart")
        if _whole_shift(root.factor, k) is None or root.low.denominator == 1:
            yield {**before, root.factor: 0}
    for (left, right), signs in zip(pairwise(roots), stretches[1:-1], strict=True):
        shift = _whole_shift(left.factor, k)
        if shift is None or shift != _whole_shift(right.factor, k) or math.floor(left.low) + 1 < right.low:
            yield signs


def _whole_shift(factor: Polynomial, k: int) -> Fraction | None:
    """For a line n + a N + b, the number a 2^k if it is whole: the root then keeps its place between two integers."""
    if not factor.is_linear:
        return None
    shift = fraction_of(factor.coeff(factor.ring.gens[1])) * (1 << k)
    return shift if shift.denominator == 1 else None
