"""Theorem 1 and Corollary 1."""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from operator import mul
from typing import NamedTuple

from ...common.a4_formulas import quotient
from ...common.column_sets import Design, Pattern
from ...common.facts import EVEN, RESOLUTION_IV, Facts
from ...common.rejection import require
from .constants import binomial, c_double, c_single, corrected_alpha, gamma, grid, printed_alpha, sign
from .domains import EVEN_SUBSETS, RESOLUTION_IV_CLASSES
from .rule import Case, Exact, OnDesigns, Rule, size_of

LARGEST_U_ON_THE_GRID = 12


class RightSide(NamedTuple):
    """A_2u of a design, as a linear function of the pattern of its complement."""

    constant: Exact
    coefficients: tuple[Exact, ...]  # of A_4, A_6, ..., A_2u

    def at(self, complement: Pattern) -> Exact:
        terms: Iterator[Exact] = map(mul, self.coefficients, complement[4::2])
        return sum(terms, self.constant)


Formula = Callable[[int, int, int], RightSide]


def equation_7(u: int, n: int, half: int, alpha: Callable[[int, int], Exact], gamma_2u: Exact) -> RightSide:
    """The display of Theorem 1, given the two ingredients that need a correction."""
    c = c_double(2 * u, n, half)

    def bracket(term: Callable[[int, int], Exact], l: int) -> Exact:
        return sum([c[t + 2 * l] * term(t, half) for t in range(1, 2 * u - 2 * l)]) + term(2 * (u - l), half)

    with_alpha = {l: bracket(alpha, l) for l in range(1, u)}
    constant = c_single(2 * u, n, half) + c[0] + gamma_2u
    constant += sum(with_alpha[l] * binomial(half - n, 2 * l) for l in range(1, u))
    lower_terms = [bracket(gamma, l) + c[2 * l] - with_alpha[l] for l in range(2, u)]  # A_2 is 0
    return RightSide(constant, (*lower_terms, 1))


@lru_cache(maxsize=4096)
def printed_theorem_1(u: int, n: int, half: int) -> RightSide:
    """(7) with alpha of (5), and gamma_2u as the theorem defines it."""
    gamma_2u = sum(gamma(s, half) for s in range(3, 2 * u + 1) if s <= half - 1)
    return equation_7(u, n, half, printed_alpha, gamma_2u)


@lru_cache(maxsize=4096)
def corrected_theorem_1(u: int, n: int, half: int) -> RightSide:
    """Each term of gamma_2u gets the factor C_2u,s, and alpha counts all subsets with a given sum."""
    c = c_double(2 * u, n, half)
    gamma_2u = sum(c[s] * gamma(s, half) for s in range(3, 2 * u + 1))
    return equation_7(u, n, half, corrected_alpha, gamma_2u)


def complement_identity(u: int, n: int, half: int) -> RightSide:
    """The coefficient of z^2u in W_D - E_n = (1 - z^2)^(n - H/2) (W_complement - E_(H - n)).

    W is the pattern as a polynomial in z, and E_j = ((1 + z)^j + (1 - z)^j)/N.
    """
    factor = [sign(u - l) * binomial(n - half // 2, u - l) for l in range(u + 1)]  # what multiplies z^2l
    from_e = binomial(n, 2 * u) - sum(factor[l] * binomial(half - n, 2 * l) for l in range(u + 1))
    return RightSide(factor[0] + quotient(from_e, half), tuple(factor[2:]))


def corrected_theorem_1_is_the_identity() -> None:
    """For all n and H: times H, each coefficient on either side is a polynomial of total degree at most 2u + 1."""
    for u in range(2, LARGEST_U_ON_THE_GRID + 1):
        agree = all(corrected_theorem_1(u, *point) == complement_identity(u, *point) for point in grid(2 * u + 1))
        require(agree, f"its correction differs from the complement identity at u = {u}")


@lru_cache(maxsize=1024)
def cases_of_theorem_1(formula: Formula, k: int, pattern: Pattern, complement: Pattern) -> list[Case]:
    n = len(pattern) - 1
    return [
        Case({"k": k, "n": n, "u": u}, pattern[2 * u], formula(u, n, 1 << k - 1).at(complement))
        for u in range(2, n // 2 + 1)
    ]


def theorem_1(formula: Formula, facts: Facts, design: Design) -> list[Case]:
    """A_2u for u = 2 ... [n/2], from the pattern of the complement."""
    return cases_of_theorem_1(formula, design.k, design.pattern, design.complement.pattern)


def corollary_1(facts: Facts, design: Design) -> Iterator[Case]:
    """A design is best exactly if it is even and its complement is best among even designs."""
    if 5 * design.runs < 16 * design.n < 8 * design.runs:
        stated = design.is_even and facts.is_best(EVEN, design.complement)
        yield Case(size_of(design), facts.is_best(RESOLUTION_IV, design), stated)


RULES = {
    "theorem-1": Rule(
        printed=[OnDesigns(EVEN_SUBSETS, partial(theorem_1, printed_theorem_1))],
        corrected=[OnDesigns(EVEN_SUBSETS, partial(theorem_1, corrected_theorem_1))],
        algebra=[corrected_theorem_1_is_the_identity],
        unchecked=[
            f"that the corrected Theorem 1 is the complement identity for u > {LARGEST_U_ON_THE_GRID}, above 64 runs"
        ],
    ),
    "corollary-1": Rule([OnDesigns(RESOLUTION_IV_CLASSES, corollary_1)]),
}
