from tests.formal.tie import Tie
from tests.formal.ties.s3c_theorem_3 import WEAK_MINIMUM
from verify.claims.conditions import EVEN
from verify.claims.section_3.m6 import ATTAINED, ONLY_IV, K
from verify.claims.section_3.varshamov import inequality_11
from verify.proving.hypotheses import Condition, Point
from verify.search.covers import Family, least_aberration

XS = range(15)
# The claim's own cases name a fact and a size, and have no design.
HAS_A_DESIGN = Condition(lambda fact=None: fact is None)


def each_x(case):
    """The claim has the largest x, and Coq says of each x whether it satisfies (11)."""
    return [case._replace(parameters={"x": x}, true=inequality_11.holds(x, K), stated=x <= case.stated) for x in XS]


def on_the_best(family, case):
    n = case.number("n")
    return case._replace(parameters={"k": K, "n": n}, design=least_aberration(family, K, n))


def with_the_design(case):
    return [on_the_best(Family.RESOLUTION_IV, case)]


def iv_and_not_v(case):
    return [on_the_best(Family.EVEN, case)._replace(true=(case.stated >= 4, case.stated < 5), stated=(True, True))]


def remark(theorem, fact, k=K, **more):
    return Tie(theorem, when=lambda case: case.parameters["fact"] == fact, ks=range(k, k + 1), **more)


TIES = [
    remark("m6_at_64_runs", "M6"),
    remark("m6_largest_x", "largest x", recast=each_x, probes=lambda: [Point({"x": x}) for x in XS]),
    remark("m6_range_at_64_runs", "range"),
    remark(
        "m6_equation_12", "(12)", recast=with_the_design, given=ATTAINED, besides=(WEAK_MINIMUM.when(HAS_A_DESIGN),)
    ),
    remark("m6_resolution", "resolution", recast=iv_and_not_v, given=ONLY_IV, besides=(EVEN.when(HAS_A_DESIGN),)),
    remark("m6_range_at_128_runs", "range", k=7),
]
