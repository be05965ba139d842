from functools import cache

from tests.formal.gallina.values import CannotEvaluate, as_design, as_set
from tests.formal.tie import Shortcut, probe_designs
from verify.claims.section_3 import bch_codes
from verify.proving.populations import m6
from verify.search.covers import Family, class_list, least_aberration

MOST_FACTORS_TRIED = 8


def most_factors(k):
    return m6(k) if k > 2 else k


def small_classes(scope):
    k = scope["k"]
    designs = probe_designs(k) if k <= 4 else [member.design for member in class_list(Family.RESOLUTION_IV, k)]
    return [as_set(design) for design in designs if design.factors <= MOST_FACTORS_TRIED]


def has_weak_minimum_aberration(design):
    """Its pattern is that of the minimum aberration design, as far as the shortest words of that one."""
    family = Family.RESOLUTION_IV if 2 * design.factors <= design.runs else Family.RESOLUTION_III
    best = least_aberration(family, design.k, design.factors)
    length = best.resolution or best.factors
    return design.wordlength_pattern(length) == best.wordlength_pattern(length)


@cache
def measured_codes():
    return {case.true for case in bch_codes.cases(bch_codes.repaired)}


def code_exists(length, dimension, distance):
    """Decides only what the claim does, so that any other parameters fail their tie."""
    if (length, dimension, distance) in measured_codes():
        return True
    if any(bch_codes.printed(r)["second"] == (length, dimension, distance) for r in bch_codes.RS):
        return 2**dimension * bch_codes.ball(length) <= 2**length
    raise CannotEvaluate(f"the claim has no code [{length}, {dimension}, {distance}]")


RANGES = {"M6.D": small_classes}
SHORTCUTS = {
    "M6": Shortcut(most_factors, lambda: ((k,) for k in range(2, 7))),
    "weak_minimum_aberration": Shortcut(
        lambda k, columns: has_weak_minimum_aberration(as_design(k, columns)),
        lambda: ((k, as_set(design)) for k in (3, 4) for design in probe_designs(k)),
    ),
    "code_exists": Shortcut(code_exists, lambda: [(4, 0, 5), (5, 2, 5), (8, 2, 5)]),
}
