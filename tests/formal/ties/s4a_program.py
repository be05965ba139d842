from tests.formal.gallina.values import column
from tests.formal.tie import Tie
from tests.formal.ties.s0_program import NEXT_TO_THE_MEAN, program_points, with_t
from verify.claims.conditions import RESOLUTION_IV
from verify.claims.section_4.equation_14 import best_of_size, sequences
from verify.claims.section_4.equation_16 import folding
from verify.proving.hypotheses import Condition, Given, Point
from verify.proving.model import Case
from verify.proving.quantities import Counted

UP_TO_32_RUNS = range(2, 6)


def everywhere(point):
    return True


def rival(point):
    return best_of_size(Counted(point.design)).design if RESOLUTION_IV.holds(point) else point.design


def coefficients(case):
    n, i = case.number("n"), case.number("i")
    return [Case({"n": n, "i": i, "j": j}, sequences(i, j, n), sequences(i, j, n)) for j in range(n + 1)]


def each_weight(case):
    n = case.number("n")
    return [
        Case({**case.parameters, "j": j}, (runs, case.true[0]), (case.stated[n - j], case.stated[0]), "==", case.design)
        for j, runs in enumerate(case.true)
    ]


def each_power(case):
    return [folding.case(Counted(case.design), p=p) for p in (0, 2, 4, 6)]


def has_no_repeat(case):
    return len(set(case.design.columns)) == case.design.factors


def column_list(point):
    return tuple(column(point["k"], number) for number in point.design.columns)


RANGES = {"equation_21.x": lambda scope: program_points(scope["k"], len(scope["D"]))}
TIES = [
    Tie("macwilliams_identity", wider=lambda point: point["i"] > point["n"]),
    Tie("equation_14_counterexample", values={"D1": rival}, ks=UP_TO_32_RUNS, max_k=5),
    Tie("equation_14_repaired", wider=everywhere),
    Tie(
        "equation_14_coefficients",
        values={"w": lambda point: frozenset(range(point["j"]))},
        when=lambda case: case.number("n") <= 4,
        recast=coefficients,
        given=Given(),
        probes=lambda: [Point({"n": 0, "i": 0, "j": 0})],
    ),
    Tie("equation_14_short_words", given=Given(RESOLUTION_IV, Condition(lambda i: i < 6)), ks=UP_TO_32_RUNS, max_k=5),
    Tie("equation_15"),
    Tie("equation_16", recast=each_weight, besides=(Condition(lambda n, j=0: j <= n),)),
    Tie("equation_16_folding", recast=each_power, besides=(Condition(lambda p=0: p % 2 == 0),)),
    Tie("equation_17"),
    Tie("equation_18", when=has_no_repeat),
    Tie("equation_18_with_repeats", values={"s": column_list}),
    Tie("equation_19", wider=everywhere),
    Tie("equation_19_distinct_runs"),
    Tie("equation_20"),
    Tie("equation_21", max_k=5),
    Tie("equation_21_value", recast=with_t, besides=(NEXT_TO_THE_MEAN,), max_k=6),
]
