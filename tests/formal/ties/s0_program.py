"""The points over which a quantifier of the linear program runs."""

from functools import cache

from verify.algebra.bounds import best_imbalance, constraints, mean
from verify.claims.appendix.extreme_points import extreme_points
from verify.proving.hypotheses import Condition

NEXT_TO_THE_MEAN = Condition(
    lambda n, runs, t=None: t is None or t == best_imbalance(n, runs // 2), "$t$ is the best imbalance"
)


def with_t(case):
    t = best_imbalance(case.number("n"), case.point["runs"] // 2)
    return [case._replace(parameters={**case.parameters, "t": t})]


def mean_at(point):
    return mean(point["n"], point["runs"] // 2)


def as_function(entries):
    return lambda j: entries.get(j, 0)


@cache
def program_points(k, n):
    """The extreme points, and then those on one weight, which are seldom feasible."""
    count, _ = constraints(n, 1 << k - 1)
    pairs = [dict(zip(weights, x, strict=True)) for weights, x in extreme_points(k, n).items()]
    return list(map(as_function, [*pairs, *({j: count} for j in range(1, n // 2 + 2))]))


def in_scope(scope):
    return program_points(scope["k"], scope["n"])


def second_coefficient(scope):
    f, a = scope["f"], scope["a"]
    return [f(a + 1) - f(a) - scope["slope"]]


RANGES = {"optimal.y": in_scope, "has_slope.c": second_coefficient}
