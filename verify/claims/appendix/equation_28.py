from collections.abc import Callable, Iterator, Sequence

from verify.algebra.bounds import constraints
from verify.algebra.exact import Exact, divide
from verify.algebra.terms import real_symbols, symbols
from verify.claims.appendix.equation_27 import SYSTEM
from verify.claims.appendix.extreme_points import PROGRAM_SCOPE, TWO_WEIGHTS, arguments, every_extreme_point
from verify.proving import phrases
from verify.proving.formula import Instance
from verify.proving.model import Case, Claim, Correction, Evidence, Explanation, Finding, Kind, Severity
from verify.proving.proof import so, vanish
from verify.proving.quantities import D

SCOPE = f"every extreme point, for {PROGRAM_SCOPE}"


def printed(n: Exact, half: Exact, l: Exact, g: Exact) -> tuple[Exact, Exact]:
    a, b = (n - 2 * l) ** 2, (n - 2 * g) ** 2
    return divide((half - 1) * b - (half - n) * n, b - a), divide((half - 1) * a - (half - n) * n, b - a)


def repaired(n: Exact, half: Exact, l: Exact, g: Exact) -> tuple[Exact, Exact]:
    x_l, x_g = printed(n, half, l, g)
    return x_l, -x_g


def cases(solution: Callable[..., tuple[Exact, Exact]]) -> Iterator[Case]:
    return (Case(parameters, solved, solution(*arguments(parameters))) for parameters, solved in every_extreme_point())


def sides(case: Case) -> str:
    solved, stated = ("$x_l = {}$ and $x_g = {}$".format(*phrases.parts(x)) for x in (case.true, case.stated))
    return f"The solution is {solved}, but (28) gives {stated}."


def explain(failing: Sequence[Case]) -> Explanation:
    k, n, l, g = map(failing[0].number, "knlg")
    count, total = constraints(n, 1 << k - 1)
    second = rf"{n - 2 * l}^2 \cdot x_l + {n - 2 * g}^2 \cdot x_g = {total}"
    system = f"There (27) reads $x_l + x_g = {count}$ and ${second}$."
    survives = (
        "The formula for $x_l$ is right. The next step, (29), has the right sign, so this looks like a misprint, and "
        "Theorem 5 is true."
    )
    return Explanation("the second formula has the wrong sign", sides, [system], survives)


def check(max_k: int) -> Finding:
    unknowns, names = (D.n, D.half, *symbols("l g")), real_symbols("x_l x_g")
    proof = (
        vanish(
            "With that sign, both equations of (27) hold.",
            (equation.at(x=repaired(*unknowns)).gap for equation in SYSTEM),
        ),
        so("Their determinant is the denominator, which is not 0 for two different weights up to $n/2$."),
    )
    correction = Correction(
        f"$x_g$ has the opposite sign: {Instance(names[1], '==', repaired(*unknowns)[1])}",
        Evidence(SCOPE, cases(repaired), proof, given=TWO_WEIGHTS),
        Kind.ERROR,
        Severity.SLIP,
        explain,
        {"theorem-5": "Its printed proof passes through (28)."},
    )
    shown = " ".join(str(Instance(name, "==", value)) for name, value in zip(names, printed(*unknowns), strict=True))
    statement = f"For {TWO_WEIGHTS}, the solution of (27) is {shown}"
    return Finding(statement, Evidence(SCOPE, cases(printed), given=TWO_WEIGHTS), correction)


CLAIM = Claim("equation-28", 28, "Equation (28): the solution of (27)", check, ("equation-27",))
