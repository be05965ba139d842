from functools import cache, partial
from itertools import product

from tests.formal.gallina.values import as_design, as_set, column
from tests.formal.tie import Shortcut, Tie, probe_designs
from verify.claims.conditions import BEST_EVEN, EVEN
from verify.claims.section_1.odd_word import most_factors
from verify.claims.section_5 import families_overall, family_k1, family_k2, family_k3
from verify.claims.section_5.family_cases import FROM_16_RUNS, against_all_codes, letters
from verify.claims.section_5.family_k3 import PRINTED, REPAIRED
from verify.codes.few_words import best_even_design, design_from_words
from verify.design import Design
from verify.proving.hypotheses import Condition, Given, Point
from verify.proving.model import Case
from verify.search.covers import Family, class_list

EVERY_RESIDUE = range(4, 12)
BEST_OF_THE_EVEN = (EVEN, BEST_EVEN.when(EVEN))


def is_complement_of_best(k, columns):
    """For the few words of these families, the best even design is known beyond the sizes whose classes are listed."""
    design = as_design(k, columns)
    best = best_even_design(design.factors, design.factors - k)
    return design.is_even and design.wordlength_pattern() == best.wordlength_pattern()


def words_of(design):
    return [frozenset(column(design.k, design.columns[i]) for i in word) for word in design.defining_relation()]


def has_relation(k, columns, generators):
    products = {frozenset()}
    for generator in generators:
        products |= {word ^ generator for word in products}
    return products - {frozenset()} == set(words_of(as_design(k, columns)))


def few_words():
    return [(k, design) for k in (4, 5) for design in probe_designs(k) if k < design.factors <= k + 3][::3]


def relations():
    for k, design in few_words():
        yield from ((k, as_set(design), tuple(words_of(design)[:count])) for count in (1, 2, 4))


SHORTCUTS = {
    "complement_of_best": Shortcut(is_complement_of_best, lambda: ((k, as_set(design)) for k, design in few_words())),
    "defining_relation": Shortcut(has_relation, relations),
}


def base_columns(k):
    return lambda i: column(k, 1 << i - 1)


@cache
def k3_blocks(is_repaired, k, design):
    """The factors fill the blocks in turn, as in the claim. Any that are left over get the number 0."""
    sizes = family_k3.block_sizes(REPAIRED if is_repaired else PRINTED, *family_k3.split(k))
    numbers = [number for number, size in enumerate(sizes, 1) for _ in range(size)]
    block_of = dict(zip(design.columns, numbers, strict=False))
    return lambda member: block_of.get(member.rows[0], 0)


def k3_designs(scope):
    return [family_k3.complement_for(extras, scope["k"]) for extras in (PRINTED, REPAIRED)]


def even_designs(scope):
    return [as_set(member.design) for member in class_list(Family.EVEN, scope["k"])]


def its_complement(scope):
    return [as_set(as_design(scope["k"], scope["D"]).complement())]


RANGES = {
    "family_independent_exists.D": even_designs,
    "family_independent_exists.D'": its_complement,
    "family_k1_exists.D": even_designs,
    "family_k1_exists.D'": its_complement,
    "family_k2_exists.b": lambda scope: [base_columns(scope["k"])],
    "family_k3_exists.D'": lambda scope: map(as_set, k3_designs(scope)),
    "family_k3_exists.block": lambda scope: [
        k3_blocks(is_repaired, scope["k"], design) for is_repaired, design in enumerate(k3_designs(scope))
    ],
}


def at(complement, **others):
    return Point({"k": complement.k, "n": complement.runs // 2 - complement.factors, **others}, complement=complement)


def near_the_families():
    """Each family's design, with its q and r and with wrong ones, and designs in too few runs."""
    families = [family_k2.complement_for, *(partial(family_k3.complement_for, of) for of in (PRINTED, REPAIRED))]
    designs = [Design([1, 2, 4, 7], 8), *(family(k) for family in families for k in (4, 5, 6, 9))]
    yield from map(at, designs)
    yield from (at(design, q=q, r=r) for design in designs for q, r in product(range(4), range(9)))


def split_by(split):
    """The values of q and r, which a probe may set for itself, and the condition that they are the right ones."""
    values = {
        "q": lambda point: point.parameters.get("q", split(point["k"])[0]),
        "r": lambda point: point.parameters.get("r", split(point["k"])[1]),
    }
    return values, Condition(lambda k, q=None, r=None: q is None or (q, r) == split(k), "q and r are as stated")


def is_given_by(complement_for):
    return Condition(lambda k, complement: complement == complement_for(k), "the complement is the family's")


def k2_tie():
    values, is_split = split_by(family_k2.split)
    return Tie(
        "family_k2",
        {**values, "b": lambda point: base_columns(point["k"])},
        recast=lambda case: [
            case._replace(true=(case.complement.factors, case.true), stated=(case.point["rest"], case.stated))
        ],
        besides=(is_split, is_given_by(family_k2.complement_for)),
        ks=EVERY_RESIDUE,
        probes=near_the_families,
    )


def block_values(extras):
    return {"block": lambda point: k3_blocks(extras is REPAIRED, point["k"], point["complement"])}


def k3_tie(theorem, extras, sizes):
    values, is_split = split_by(family_k3.split)
    return Tie(
        theorem,
        {**values, **block_values(extras)},
        agree=lambda coq, case: [
            (coq.call(sizes, q, r), tuple(family_k3.block_sizes(extras, q, r))) for q in range(1, 5) for r in extras
        ],
        besides=(is_split, is_given_by(partial(family_k3.complement_for, extras))),
        ks=EVERY_RESIDUE,
        probes=near_the_families,
    )


def failure_tie(theorem, residue, sides, ks):
    """In this residue every printed design fails in one way, which `sides` turns into a case that holds."""
    printed = partial(family_k3.complement_for, PRINTED)
    in_residue = Condition(lambda k, q=None: family_k3.split(k) == (family_k3.split(k)[0] if q is None else q, residue))
    return Tie(
        theorem,
        {"q": split_by(family_k3.split)[0]["q"], **block_values(PRINTED)},
        given=family_k3.GIVEN.also(in_residue, is_given_by(printed)),
        cases=lambda: (case._replace(true=sides(case), stated=False) for case in against_all_codes(printed)),
        ks=ks,
        probes=near_the_families,
    )


def every_half_fraction(case):
    """The claim has the best half fraction. Coq says of each that it is best just if it has the stated resolution."""
    size = case.complement.factors
    stated = family_k1.resolution(size, size % 2 == 1)
    for length in range(4, size + 1, 2):
        complement = design_from_words([letters(1, length)], size)
        yield case._replace(true=(length,) == case.true, stated=length == stated, complement=complement)


def existence_tie(theorem, ks, *conditions, found=True, **indices):
    """Coq's hypotheses are the conditions, and where they hold the evaluator finds what is said to exist."""
    cases = [
        Case({"k": k, **dict(zip(indices, values, strict=True))}, found, found)
        for k in range(1, ks.stop)
        for values in product(*indices.values())
    ]
    points = [case.point for case in cases]
    return Tie(theorem, given=Given(*conditions), cases=lambda: cases, ks=ks, probes=lambda: points)


def in_range():
    for k, rest in product(range(5, 8), range(12)):
        design = Design([c for c in range(1 << k) if c.bit_count() % 2][rest:], 1 << k)
        yield Case({"k": k, "n": design.factors}, design.factors, most_factors(design.runs), ">", design)


def wider_overall(point):
    return point["rest"] == 0 or point["n"] < point["k"]


TIES = [
    Tie("family_independent", ks=range(2, 6)),
    existence_tie("family_independent_exists", range(4, 6), Condition(lambda k, j: k >= 2 and j <= k), j=range(7)),
    Tie("family_k1", recast=every_half_fraction, besides=(EVEN,)),
    existence_tie("family_k1_exists", range(4, 6), Condition(lambda k: k >= 3)),
    k2_tie(),
    existence_tie("family_k2_exists", range(1, 7)),
    k3_tie("family_k3_counterexample", PRINTED, "printed_sizes"),
    k3_tie("family_k3_counterexample_in_range", PRINTED, "printed_sizes"),
    failure_tie("family_k3_not_minimal", 1, lambda case: case.holds, range(4, 7)),
    failure_tie("family_k3_not_even", 5, lambda case: case.complement.is_even, EVERY_RESIDUE),
    k3_tie("family_k3_repaired", REPAIRED, "repaired_sizes"),
    existence_tie(
        "family_k3_exists",
        EVERY_RESIDUE,
        *FROM_16_RUNS.conditions,
        Condition(lambda k, q, r: (q, r) == family_k3.split(k)),
        found=(True, True),
        q=range(3),
        r=range(9),
    ),
    Tie("families_overall_needs_range", besides=BEST_OF_THE_EVEN, wider=wider_overall, ks=range(2, 6), max_k=5),
    Tie("families_overall", besides=BEST_OF_THE_EVEN, wider=wider_overall, ks=range(2, 6), max_k=5),
    Tie(
        "families_in_range",
        given=Given(
            EVEN, Condition(lambda k: k >= 6), Condition(lambda rest, k: rest <= k + families_overall.MOST_EXTRA)
        ),
        cases=in_range,
        ks=range(5, 8),
    ),
]
