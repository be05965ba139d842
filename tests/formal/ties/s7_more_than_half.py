"""The claim has one case for each size. Coq speaks of each design of that size, or of each part S."""

from itertools import product
from operator import itemgetter

from tests.formal.gallina.values import as_set
from tests.formal.tie import Tie, probe_designs
from verify.best.lookup import with_maximal_even_design
from verify.best.shortest_words import fewest_words_of_length_3
from verify.claims.beyond.more_than_half import weights, words_of_length_3
from verify.claims.conditions import is_best
from verify.design import Design
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Case
from verify.search.covers import Family, least_aberration

K, HALF = 4, 8
# These hold of a bare size, as the claim's cases are.
NONZERO = Condition(lambda members=(): 0 not in members)
FEWEST = Condition(lambda members=None: members is None or has_fewest_triples(Design(members, 2 * HALF)))


def has_fewest_triples(design):
    return design.word_count(3) == least_aberration(Family.RESOLUTION_III, K, design.factors).word_count(3)


def is_minimum(design):
    return is_best(design, Family.RESOLUTION_III)


def of_size(k, factors):
    return [design for design in probe_designs(k) if design.factors == factors]


def designs_with_zero(runs):
    return [Design(range(factors), runs) for factors in (runs - 2, runs)]


def on_design(true, stated, design, **more):
    return Case({"k": design.k, "n": design.factors, "members": design.columns, **more}, true, stated, design=design)


def design_probes():
    return [on_design(0, 0, design).point for design in [*probe_designs(K), *designs_with_zero(2 * HALF)]]


def on_parts(true, stated, first, second=None):
    return on_design(true, stated, with_maximal_even_design(first), S=first, S1=first, S2=second or first)


def part_probes():
    return [on_parts(0, 0, part).point for part in [*probe_designs(K - 1), *designs_with_zero(HALF)]]


def structures(case):
    best = filter(has_fewest_triples, of_size(K, case.number("n")))
    return [on_design(HALF in weights(design), True, design) for design in best]


def triples(case):
    parts = of_size(K - 1, case.number("n") - HALF)
    return [on_parts(with_maximal_even_design(part).word_count(3), words_of_length_3(part), part) for part in parts]


def aberrations(case):
    """Parts in 16 runs too: in 8 runs, the fewest words of length 3 already make a design the best."""
    parts = [part for k in (K - 1, K) for part in of_size(k, case.number("n") - HALF)]
    return [on_parts(is_minimum(with_maximal_even_design(part)), is_minimum(part), part) for part in parts]


def best_designs(case):
    """A design that the claim builds has the stated pattern."""
    return [
        on_design(is_minimum(design), design.wordlength_pattern() == case.stated, design)
        for design in of_size(K, case.number("n"))
    ]


def classes(case):
    """The parts are one of each class. Reversing the digits of the second keeps its class."""
    for first, second in product(of_size(K - 1, case.number("n") - HALF), repeat=2):
        turned = Design((int(f"{number:03b}"[::-1], 2) for number in second.columns), HALF)
        yield on_parts(first == second, first == second, first, turned)


def same_construction(coq, case):
    """The claim's maximal even design has the columns of odd weight, and Coq's those with the first digit 1."""
    in_coq = coq.call("with_maximal_even", K - 1, as_set(case.parameters["S"]))
    return [(in_coq, Design((number & ~1 | number.bit_count() % 2 for number in case.design.columns), 2 * HALF))]


def least_triples():
    for design, j in product(probe_designs(K), range(K + 1)):
        is_least = design.word_count(3) == fewest_words_of_length_3(K, design.factors)
        yield on_design(has_fewest_triples(design), is_least, design, j=j)


def tie(theorem, recast, probes, besides=(NONZERO,), **more):
    values = {"h": lambda point: point["k"] - 1, **{name: itemgetter(name) for name in ("S", "S1", "S2")}}
    return Tie(theorem, values, recast=recast, probes=probes, besides=besides, **more)


def no_part(point):
    return point["n"] == HALF


def any_part(point):
    return no_part(point) or 0 in point["S"].columns


TIES = [
    tie("more_than_half_structure", structures, design_probes, (NONZERO, FEWEST)),
    tie("more_than_half_A3", triples, part_probes, wider=no_part, agree=same_construction),
    tie("more_than_half_aberration", aberrations, part_probes, wider=no_part),
    tie("more_than_half_best_designs", best_designs, design_probes),
    tie("more_than_half_classes", classes, part_probes, wider=any_part),
    Tie(
        "least_words_of_length_3",
        given=Given(NONZERO, Condition(lambda n, runs, j: j == (runs - n - 1).bit_length())),
        probes=lambda: [on_design(0, 0, Design(range(14), 16), j=1).point],
        cases=least_triples,
    ),
]
