from itertools import product

from tests.formal.gallina.values import as_set, column
from tests.formal.tie import Tie, probe_designs
from verify.algebra.exact import divide
from verify.claims.conditions import RESOLUTION_IV, is_of_resolution
from verify.claims.section_1.even_structure import FORCES_EVEN, SHARP_KS, designs_of, doubled
from verify.design import Design
from verify.design.pattern import run_weights
from verify.proving.hypotheses import Condition, Given, Point
from verify.proving.model import Case
from verify.proving.quantities import Counted


def fact(name):
    return lambda case: case.parameters["fact"] == name


def by_design(case):
    """The claim counts the classes of a size. Coq speaks of each design."""
    designs = (Counted(design) for design in probe_designs(case.number("k")) if design.factors == case.number("n"))
    return [d.case(d.design.is_even, d.runs(d.n) > 0) for d in designs]


def runs():
    for design in probe_designs(4):
        for run, weight in enumerate(run_weights(design.columns, 4).tolist()):
            yield Case({"k": 4, "n": design.factors, "run": run}, weight, 0, "!=", design)


def largest(case):
    """The claim counts the classes with N/2 factors or more."""
    for d in map(Counted, probe_designs(case.number("k"))):
        yield d.case(is_of_resolution(d.design, 4) and d.n >= case.number("n"), d.n == d.half and d.runs(d.n) > 0)


def with_itself_moved(case):
    (design,) = (design for design in designs_of(case.number("k")) if design.factors == case.number("n"))
    two = {"first": design, "second": Design(range(design.factors, design.runs))}
    return [case._replace(parameters={**case.parameters, **two})]


def pairs_of_designs():
    return [Point({"k": 3, "first": one, "second": other}) for one, other in product(probe_designs(3), repeat=2)]


def is_largest(design):
    """The claim's own case has no design."""
    return design is None or (is_of_resolution(design, 4) and 2 * design.factors == design.runs)


RANGES = {"structure_theorem_sharp.D": lambda scope: [as_set(doubled(scope["k"]))]}
TIES = [
    Tie("structure_theorem", when=fact("even"), given=FORCES_EVEN, max_k=5),
    Tie("even_designs_are_projections", when=fact("projections"), recast=by_design),
    Tie(
        "structure_theorem_sharp",
        when=fact("sharp"),
        given=Given(Condition(lambda k: k >= SHARP_KS[0])),
        probes=lambda: [Point({"k": k}) for k in range(7)],
    ),
    Tie("largest_designs_are_maximal_even", when=fact("one class"), recast=largest, ks=range(2, 5)),
    Tie(
        "maximal_even_design_unique",
        values={"D1": lambda point: point["first"], "D2": lambda point: point["second"]},
        when=fact("one class"),
        recast=with_itself_moved,
        given=Given(Condition(lambda first=None: is_largest(first)), Condition(lambda second=None: is_largest(second))),
        probes=pairs_of_designs,
    ),
    Tie(
        "full_rank",
        values={"v": lambda point: column(point["k"], point["run"])},
        given=Given(RESOLUTION_IV, Condition(lambda n, runs: n > divide(runs, 4)), Condition(lambda run: run > 0)),
        cases=runs,
    ),
]
