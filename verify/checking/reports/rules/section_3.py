"""A4 from the complement: (8) to (10), Corollary 2, Theorems 2 and 4. The codes are in `section_3_codes`."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from ...common.a4_formulas import a4_difference
from ...common.column_sets import Design
from ...common.facts import EVEN, RESOLUTION_III, RESOLUTION_IV, Facts
from ...common.rejection import require
from .constants import binomial, c_double, c_single, gamma, grid, printed_alpha
from .domains import EVEN_CLASSES, EVEN_SUBSETS, SPANNING_EVEN_CLASSES
from .rule import Case, Exact, Member, OnDesigns, Population, Rule, needs_the_range, size_of, with_hypothesis
from .section_2 import RightSide, complement_identity, printed_theorem_1

ALL_SETS_KS = range(2, 6)


@lru_cache(maxsize=256)
def constant_of_equation_8(n: int, half: int) -> Exact:
    """All of its right side but A4 of the complement, with the constants as printed."""
    constants = c_single(4, n, half) + c_double(4, n, half)[0] + gamma(3, half) + gamma(4, half)
    return constants + (1 + printed_alpha(2, half)) * binomial(half - n, 2)


def equations_7_to_9_agree() -> None:
    """For all n and H: times H (H - 3), each side is a polynomial of total degree at most 6."""
    for n, half in grid(6):
        sides = {
            complement_identity(2, n, half),
            printed_theorem_1(2, n, half),
            RightSide(constant_of_equation_8(n, half), (1,)),
            RightSide(a4_difference(n, half), (1,)),
        }
        require(len(sides) == 1, "(7) at u = 2, (8), (9) and the complement identity are not all the same")


def equation_8(facts: Facts, design: Design) -> Iterator[Case]:
    """Theorem 1 at u = 2."""
    stated = design.complement.words(4) + constant_of_equation_8(design.n, design.half)
    yield Case(size_of(design), design.words(4), stated)


def corollary_2(facts: Facts, design: Design) -> Iterator[Case]:
    """(9): A4 differs from that of the complement by a function of n and k."""
    yield Case(size_of(design), design.words(4), design.complement.words(4) + a4_difference(design.n, design.half))


def theorem_2(facts: Facts, design: Design) -> Iterator[Case]:
    """(10): that difference is a lower bound on A4."""
    yield Case(size_of(design), design.words(4), a4_difference(design.n, design.half), ">=")


def attainment(facts: Facts, design: Design) -> Iterator[Case]:
    """A design whose complement has resolution VI has weak minimum aberration."""
    if design.complement.words(4) == 0:
        yield Case(size_of(design), facts.least_a4(RESOLUTION_IV, design.k, design.n), design.words(4))


def equation_12(facts: Facts, design: Design) -> Iterator[Case]:
    """A design whose complement has resolution VI attains that bound."""
    if design.complement.words(4) == 0:
        yield Case(size_of(design), design.words(4), a4_difference(design.n, design.half))


def classes_of_all_sets(facts: Facts, max_k: int) -> Iterator[Member]:
    return (Member(listed.design) for k in ALL_SETS_KS if k <= max_k for listed in facts.class_list(RESOLUTION_III, k))


ALL_SETS = Population(classes_of_all_sets, lambda facts, design: design.k in ALL_SETS_KS, role="complement")


def fewest_quadruples_have_maximum_rank(family: str, facts: Facts, points: Design, **more: int) -> Iterator[Case]:
    """A set with the fewest dependent quadruples in its family and size has rank min(m, k)."""
    quadruples = points.words(4)
    if quadruples == facts.least_a4(family, points.k, points.n):
        parameters = {"k": points.k, "m": points.n, "quadruples": quadruples, **more}
        yield Case(parameters, points.rank, min(points.n, points.k))


def theorem_4(facts: Facts, points: Design) -> Iterator[Case]:
    """As stated, among all subsets of PG(k - 1, 2)."""
    return fewest_quadruples_have_maximum_rank(RESOLUTION_III, facts, points)


def theorem_4_for_complements(facts: Facts, points: Design) -> Iterator[Case]:
    """The paper applies it among even sets."""
    return fewest_quadruples_have_maximum_rank(EVEN, facts, points, n=points.half - points.n)


def maximum_rank(facts: Facts, design: Design) -> Iterator[Case]:
    """The complement of an even design of minimum aberration has the maximum rank."""
    if facts.is_best(EVEN, design):
        yield Case(size_of(design), design.complement.rank, min(design.complement.n, design.k))


THEOREM_4 = [
    OnDesigns(ALL_SETS, theorem_4),
    OnDesigns(replace(EVEN_CLASSES, role="complement"), theorem_4_for_complements),
]

RULES = {
    "equation-8": Rule([OnDesigns(EVEN_SUBSETS, equation_8)], algebra=[equations_7_to_9_agree]),
    "corollary-2": Rule([OnDesigns(EVEN_SUBSETS, corollary_2)], algebra=[equations_7_to_9_agree]),
    "theorem-2": Rule([OnDesigns(EVEN_CLASSES, theorem_2)], algebra=[equations_7_to_9_agree]),
    "theorem-2-attainment": needs_the_range([OnDesigns(SPANNING_EVEN_CLASSES, attainment)]),
    "equation-12": Rule([OnDesigns(EVEN_SUBSETS, equation_12)], algebra=[equations_7_to_9_agree]),
    "theorem-4": Rule(
        printed=THEOREM_4,
        corrected=with_hypothesis(THEOREM_4, lambda case: case.parameters["quadruples"] > 0),
        size=("k", "m"),
    ),
    "maximum-rank": Rule([OnDesigns(EVEN_CLASSES, maximum_rank)]),
}
