from tests.formal.gallina.values import column
from tests.formal.tie import Tie, probe_designs
from verify.algebra.exact import divide
from verify.claims.conditions import RESOLUTION_IV
from verify.claims.section_1.even_structure import FORCES_EVEN
from verify.design.pattern import run_weights
from verify.proving.hypotheses import Condition, Given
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


TIES = [
    Tie("structure_theorem", when=fact("even"), given=FORCES_EVEN, max_k=5),
    Tie("even_designs_are_projections", when=fact("projections"), recast=by_design),
    Tie(
        "full_rank",
        values={"v": lambda point: column(point["k"], point["run"])},
        given=Given(RESOLUTION_IV, Condition(lambda n, runs: n > divide(runs, 4)), Condition(lambda run: run > 0)),
        cases=runs,
    ),
]
