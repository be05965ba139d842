from tests.formal.tie import Tie, probe_designs
from verify.claims.section_3.theorem_4 import GIVEN, HAS_A_QUADRUPLE
from verify.design import Design
from verify.proving.hypotheses import Condition, Given, Point

# The claim has its set M in the place of the complement.
THE_SET = {"D": lambda point: point.complement}
POINTS = Given(Condition(lambda complement: 0 not in complement.columns), *GIVEN.conditions)
EVEN_SETS = Given(Condition(lambda complement: complement.is_even), *GIVEN.conditions)


def sets(is_complement):
    for design in [*probe_designs(3), *probe_designs(4), Design([0, 1, 2, 4], 8), Design([0, 1, 2, 4, 7], 8)]:
        as_complement = {"n": design.runs // 2 - design.factors} if is_complement else {}
        sizes = {"k": design.k, "m": design.factors, "quadruples": design.word_count(4)}
        yield Point(sizes | as_complement, complement=design)


def among_all(theorem, *more):
    return Tie(
        theorem, THE_SET, lambda case: "n" not in case.parameters, given=POINTS.also(*more), probes=lambda: sets(False)
    )


def among_even(theorem, *more, max_k):
    return Tie(
        theorem,
        THE_SET,
        lambda case: "n" in case.parameters,
        given=EVEN_SETS.also(*more),
        probes=lambda: sets(True),
        max_k=max_k,
    )


TIES = [
    among_all("theorem_4_counterexample"),
    among_even("theorem_4_even_counterexample", max_k=6),
    among_all("theorem_4_repaired", HAS_A_QUADRUPLE),
    among_even("theorem_4_even_repaired", HAS_A_QUADRUPLE, max_k=5),
    Tie("maximum_rank", max_k=5, ks=range(2, 6)),
]
