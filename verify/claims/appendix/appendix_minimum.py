from collections.abc import Callable, Iterator, Sequence

from verify.algebra.bounds import constraints, mean
from verify.algebra.exact import Exact, divide
from verify.algebra.terms import real_symbols
from verify.claims.appendix.equation_29 import H_OF, right_side
from verify.claims.appendix.extreme_points import PROGRAM_SCOPE, extreme_points, program_sizes
from verify.claims.conditions import THEOREM_5_RANGE
from verify.proving.formula import Instance, definition, math
from verify.proving.model import Case, Claim, Correction, Evidence, Explanation, Finding, Kind, Severity, Step
from verify.proving.proof import argued, follows, identity, so, vanish
from verify.proving.quantities import D

HALVES = [2**i for i in range(2, 7)]
ROOT, L, G = real_symbols(r"\sqrt{\mu} l g")


def printed_point(n: Exact, root: Exact) -> tuple[Exact, Exact]:
    """l* and g*, for the root of the mean."""
    return 1 + divide(n - root, 2), divide(n - root, 2)


def printed_minimum(n: Exact, half: Exact) -> Exact:
    return divide((half - n) * n**2, half - 1)


def repaired_minimum(n: Exact, half: Exact) -> Exact:
    return divide((half - n) ** 2 * n**2, half - 1)


def excess(half: Exact, middle: Exact, a: Exact, b: Exact) -> Exact:
    """How far (29) lies above the minimum."""
    return (half - 1) * (middle - a) * (b - middle)


def cases(minimum: Callable[[int, int], Exact]) -> Iterator[Case]:
    for k, n in program_sizes():
        half = 1 << k - 1
        # At g* the irrational l* drops out of (29), as the proof shows, so a = 0 gives the value at (l*, g*).
        yield Case({"k": k, "n": n}, right_side(n, half, 0, mean(n, half)), minimum(n, half))


def is_feasible_when_between(k: int, n: int) -> bool:
    weights, middle = range(1, n // 2 + 1), mean(n, 1 << k - 1)
    between = {(l, g) for l in weights for g in weights if l < g and (n - 2 * g) ** 2 <= middle <= (n - 2 * l) ** 2}
    last_terms = (excess(1 << k - 1, middle, (n - 2 * l) ** 2, (n - 2 * g) ** 2) for l, g in between)
    return between == set(extreme_points(k, n)) and min(last_terms) >= 0


def slopes(l: Exact, g: Exact) -> list[Exact]:
    """The two partial derivatives of (29) at this point."""
    from verify.proving.normal_form import derivative, substituted

    h = excess(D.half, ROOT**2, (D.n - 2 * L) ** 2, (D.n - 2 * G) ** 2)
    return [substituted(derivative(h, unknown), {L: l, G: g}) for unknown in (L, G)]


def proof() -> Iterator[Step]:
    a, b, middle = (D.n - 2 * L) ** 2, (D.n - 2 * G) ** 2, mean(D.n, D.half)
    factored = repaired_minimum(D.n, D.half) + excess(D.half, middle, a, b)
    l_star, g_star = printed_point(D.n, ROOT)
    slope = -16 * (D.half - 1) * ROOT * (ROOT - 1)
    yield follows(
        f"The denominator of (29) cancels: {Instance(H_OF(L, G), '==', factored)}",
        Instance(right_side(D.n, D.half, a, b), "==", factored),
    )
    yield argued(
        r"The weights are nonnegative exactly when $\mu$ lies between the two squares, and then the last term is not "
        "negative.",
        (is_feasible_when_between(k, n) for k, n in program_sizes()),
        "equation-28/corrected",
    )
    yield argued(
        r"For $1 < n < N/2 - 1$ we have $\mu > 1$, so the two squares differ at $(l^*, g^*)$.",
        ((mean(n, half) > 1) == (1 < n < half - 1) for half in HALVES for n in range(half + 1)),
    )
    yield identity("The last term is 0 at $g^*$, whatever $l$ is, since", (D.n - 2 * g_star) ** 2, ROOT**2)
    yield vanish(
        rf"At $(l^*, g^*)$ the derivative in $g$ is {math(slope)}, which is not 0.",
        [slopes(l_star, g_star)[1] - slope],
    )
    yield vanish(
        "Both derivatives do vanish at $l = g = g^*$, where the singularity is removable.", slopes(g_star, g_star)
    )
    yield so("The last term takes both signs near that point, so it is a saddle.")


def sides(case: Case) -> str:
    return f"At $(l^*, g^*)$ the function (29) is ${case.true}$, and the printed minimum is ${case.stated}$."


def explain(failing: Sequence[Case]) -> Explanation:
    n, half = failing[0].number("n"), 1 << failing[0].number("k") - 1
    count, total = constraints(n, half)
    worked = (
        f"At $g^*$ we have $x_l = 0$ and $x_g = {count}$, so $h = {count} \\mu^2 = {total}^2/{count}$. The printed "
        f"value is ${half - n} \\cdot {n}^2/{count}$: a square is missing."
    )
    survives = (
        "The point $(l^*, g^*)$ does give the minimum. Theorem 5 itself has the square, and is true; our proof of it "
        "needs no derivative."
    )
    return Explanation("the minimum lacks a square", sides, [worked], survives)


def check(max_k: int) -> Finding:
    names = real_symbols("l^* g^*")
    point = " ".join(str(Instance(name, "==", x)) for name, x in zip(names, printed_point(D.n, ROOT), strict=True))
    statement = (
        f"Suppose that {THEOREM_5_RANGE}, as in Theorem 5, and write {definition(mean(D.n, D.half))} The function (29) "
        "has its minimum where both partial derivatives "
        f"vanish. That is at {point} and the minimum is {math(printed_minimum(D.n, D.half))}."
    )
    correction = Correction(
        r"In the range of Theorem 5, $\mu > 1$. "
        rf"Over the real $l$ and $g$ with $x_l, x_g \ge 0$, the minimum of (29) is "
        rf"{math(repaired_minimum(D.n, D.half))}. "
        "It is reached at $(l^*, g^*)$, which lies on the boundary of that region and is not a stationary point. "
        "After cancelling, (29) is stationary at $l = g = g^*$, which is a saddle.",
        Evidence(PROGRAM_SCOPE, cases(repaired_minimum), list(proof()), given=THEOREM_5_RANGE),
        Kind.ERROR,
        Severity.SLIP,
        explain,
        {"theorem-5": "These steps close its printed proof."},
    )
    return Finding(statement, Evidence(PROGRAM_SCOPE, cases(printed_minimum), given=THEOREM_5_RANGE), correction)


CLAIM = Claim("appendix-minimum", 30, "The closing steps of the proof of Theorem 5", check, ("equation-29",))
