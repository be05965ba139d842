from tests.formal.tie import Tie
from verify.claims.conditions import FULL_RANK, LARGE
from verify.claims.section_3 import bch_codes, theorem_2_attainment
from verify.claims.section_3.equation_12 import equation_12
from verify.claims.section_3.varshamov import KS, STRICT, inequality_11, largest_x
from verify.proving.hypotheses import Condition, Point
from verify.proving.model import Case
from verify.proving.populations import m6
from verify.proving.quantities import Counted


def with_the_bound(case):
    words, bound = equation_12.sides(Counted(case.design))
    return [case._replace(true=(words, case.true), stated=(bound, case.stated))]


def sizes():
    return (Point({"k": k, "n": n}) for k in range(3, 8) for n in range(2 ** (k - 1) + 2))


def with_x(case):
    return [case._replace(parameters={**case.parameters, "x": case.stated})]


def every_x():
    return (Point({"k": k, "x": x}) for k in KS for x in range(15))


def promised_by_the_printed_sign():
    cases = (Case({"k": k}, m6(k), largest_x(inequality_11, k), "<") for k in KS)
    return [case for case in cases if case.holds]


def with_inequality_11(case):
    left, right = inequality_11.sides(case.stated, case.number("k"))
    both = case._replace(true=(left, case.true), stated=(right, case.stated))
    return [both._replace(parameters=with_x(case)[0].parameters, relation=(inequality_11.relation, case.relation))]


def is_second(case):
    return case.parameters["code"] == "second"


def three_codes(case):
    return [case._replace(true=(case.true,) * 3, stated=(case.stated,) * 3)]


def every_r():
    return (Point({"r": r}) for r in range(bch_codes.RS[-1]))


TIES = [
    Tie("attainment_needs_range", ks=range(2, 6), max_k=5),
    Tie("attainment_in_range", recast=with_the_bound, wider=lambda point: not FULL_RANK.holds(point), max_k=6),
    Tie(
        "attainment_construction",
        when=lambda case: theorem_2_attainment.GIVEN.hold(case.point),
        given=theorem_2_attainment.SIZES.also(LARGE),
        probes=sizes,
        max_k=5,
    ),
    Tie("inequality_11_counterexample", ks=KS, probes=every_x),
    Tie(
        "inequality_11_repaired",
        recast=with_x,
        besides=(Condition(lambda k, x=1: STRICT.holds(x, k), "(11) holds strictly"),),
        ks=KS,
        probes=every_x,
    ),
    Tie(
        "inequality_11_needs_strict_sign", cases=promised_by_the_printed_sign, recast=with_inequality_11, probes=every_x
    ),
    Tie("bch_codes", when=lambda case: not is_second(case), recast=three_codes, probes=every_r),
    Tie("second_code_counterexample", when=is_second, probes=every_r),
    Tie("second_code_repaired", when=is_second, probes=every_r),
    Tie("equation_12"),
]
