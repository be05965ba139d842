from fractions import Fraction
from itertools import product

from tests.formal.gallina.surds import square_root
from tests.formal.gallina.values import NUMBERS
from tests.formal.tie import Tie
from tests.formal.ties.s0_program import NEXT_TO_THE_MEAN, in_scope, mean_at, program_points, with_t
from verify.algebra.bounds import chord, constraints
from verify.claims.appendix import equation_27, equation_28
from verify.claims.appendix.appendix_minimum import excess, printed_point
from verify.claims.appendix.equation_29 import at_weights
from verify.claims.appendix.extreme_points import arguments, extreme_points
from verify.claims.conditions import SPANNING
from verify.proving.hypotheses import Condition, Given, Point
from verify.proving.populations import counted_even_designs
from verify.proving.quantities import Counted
from verify.search.covers import Family, least_aberration

BOTH_KS = range(6, 8)
STEP = Fraction(1, 3)


def sizes(ks=range(3, 8)):
    return [Point({"k": k, "n": n}) for k in ks for n in range(2 ** (k - 1) + 1)]


def small_sizes():
    return sizes(range(2, 6))


def sizes_with(name, values):
    return lambda: (Point({**point.parameters, name: value}) for point in small_sizes() for value in values)


def weights():
    return (Point({"k": 6, "n": n, "l": l, "g": g}) for n in (21, 24) for l, g in product(range(14), repeat=2))


def best_x(point):
    return Counted(least_aberration(Family.EVEN, point["k"], point["n"]) if point.design.is_even else point.design).x


def with_the_order(case):
    return [case._replace(true=(case.true, case.true <= 0), stated=(case.stated, case.stated <= 0))]


def feasible_designs():
    return [d.case(True, True) for d in counted_even_designs(4)]


def least_h(coq, case):
    k, n, t = map(case.number, "knt")
    squares = ((t + 2) ** 2, t**2)
    return [(coq.call("chord", NUMBERS, k, n, *squares), chord(*constraints(n, 1 << k - 1), *squares))]


def squares_differ(n, l=0, g=1):
    return (n - 2 * l) ** 2 != (n - 2 * g) ** 2


def solution(point):
    """Of (27): from the linear solver where the claim has one."""
    n, half, l, g = arguments(point.parameters)
    solved = extreme_points(point["k"], n).get((l, g))
    return solved or (equation_28.repaired(n, half, l, g) if squares_differ(n, l, g) else (0, 0))


def with_either_sign(case):
    return [
        case._replace(parameters={**case.parameters, "x": x}, true=x == case.true, stated=x == case.stated)
        for x in (case.true, equation_28.printed(*arguments(case.parameters)))
    ]


def is_extreme_point(k, n, l=None, g=None):
    return l is None or (squares_differ(n, l, g) and min(solution(Point({"k": k, "n": n, "l": l, "g": g}))) >= 0)


def at_extreme_points(case):
    """(29) at each, against the minimum."""
    points = ({**case.parameters, "l": l, "g": g} for l, g in extreme_points(case.number("k"), case.number("n")))
    return [case._replace(parameters=point, true=at_weights(*arguments(point)), relation=">=") for point in points]


def cancelled(case, a, b):
    return case.stated + excess(case.point["runs"] // 2, mean_at(case.point), a, b)


def with_the_excess(whole):
    return [
        case._replace(stated=cancelled(case, (n - 2 * l) ** 2, (n - 2 * g) ** 2), relation="==")
        for case in at_extreme_points(whole)
        for n, _, l, g in [arguments(case.parameters)]
    ]


def with_the_mean(case):
    true, stated = (case.true, mean_at(case.point), True, True), (case.stated, 1, True, True)
    return [case._replace(true=true, stated=stated, relation=("==", ">", "==", "=="))]


def same_point(coq, case):
    n, root = case.number("n"), Fraction(10, 3)
    return zip((coq.call(name, NUMBERS, n, root) for name in ("l_star", "g_star")), printed_point(n, root), strict=True)


def both_hold(case):
    return [case._replace(true=(True, True), stated=(True, True))]


def around_the_saddle(case):
    inner, outer = ((square_root(mean_at(case.point)) + 2 * step) ** 2 for step in (-STEP, STEP))
    true = (cancelled(case, inner, inner), cancelled(case, outer, inner), True, True)
    stated, relations = (case.stated, case.stated, True, True), ("<", ">", "==", "==")
    return [case._replace(parameters={**case.parameters, "e": STEP}, true=true, stated=stated, relation=relations)]


FEASIBLE_X = {"x": lambda point: program_points(point["k"], point["n"])[0]}
SOLUTION = {"x_l": lambda point: solution(point)[0], "x_g": lambda point: solution(point)[1]}
ANY_X = {name: lambda point, i=i: point.parameters.get("x", (0, 0))[i] for i, name in enumerate(SOLUTION)}
ROOT = {"root": lambda point: square_root(mean_at(point))}
SMALL_STEP = Condition(lambda k, n, e=STEP: e > 0 and e**2 < mean_at(Point({"k": k, "n": n})), "$e$ is small")

RANGES = {"equation_27.y": in_scope, "equation_27_value.y": in_scope}
TIES = [
    Tie(
        "equation_26",
        values={"x": lambda point: Counted(point.design).x, "y": best_x},
        recast=with_the_order,
        wider=lambda point: True,
        max_k=5,
    ),
    Tie("equation_27", values=FEASIBLE_X, probes=small_sizes),
    Tie("equation_27_feasible", cases=feasible_designs, given=SPANNING),
    Tie(
        "equation_27_value",
        values=FEASIBLE_X,
        cases=equation_27.cases,
        recast=with_t,
        agree=least_h,
        given=equation_27.GIVEN.also(NEXT_TO_THE_MEAN),
        probes=sizes_with("t", range(5)),
    ),
    Tie("equation_28_counterexample", values=SOLUTION, ks=BOTH_KS, probes=weights),
    Tie("equation_28_repaired", values=ANY_X, recast=with_either_sign, ks=BOTH_KS, probes=weights),
    Tie("equation_29", values=SOLUTION, ks=BOTH_KS, probes=weights),
    Tie("appendix_minimum_counterexample", values=ROOT, agree=same_point, ks=BOTH_KS, probes=sizes),
    Tie(
        "appendix_minimum_repaired",
        values=SOLUTION,
        recast=at_extreme_points,
        given=Given(Condition(is_extreme_point, "the solution is nonnegative")),
        ks=BOTH_KS,
        probes=weights,
    ),
    Tie("appendix_minimum_reached", values=ROOT, recast=with_the_mean, ks=BOTH_KS, probes=sizes),
    Tie(
        "appendix_minimum_cancelled",
        recast=with_the_excess,
        given=Given(Condition(squares_differ, "the squares differ")),
        ks=BOTH_KS,
        probes=weights,
    ),
    Tie("appendix_minimum_slope", values=ROOT, recast=both_hold, ks=BOTH_KS, probes=sizes),
    Tie(
        "appendix_minimum_saddle",
        values=ROOT,
        recast=around_the_saddle,
        given=Given(SMALL_STEP),
        ks=BOTH_KS,
        probes=sizes_with("e", range(3)),
    ),
]
