from collections.abc import Iterator

from verify.algebra.exact import Exact, divide
from verify.algebra.terms import Notation, symbols
from verify.claims.appendix import equation_28
from verify.claims.appendix.extreme_points import PROGRAM_SCOPE, TWO_WEIGHTS, arguments, every_extreme_point, objective
from verify.proving.formula import Instance
from verify.proving.model import Case, Claim, Evidence, Finding
from verify.proving.proof import follows, uses
from verify.proving.quantities import D

H_OF = Notation("h(<l>, <g>)", ("l", "g"))


def right_side(n: Exact, half: Exact, a: Exact, b: Exact) -> Exact:
    """With a = (n - 2l)^2 and b = (n - 2g)^2."""
    from_l = divide(a**2 * ((half - 1) * b - (half - n) * n), b - a)
    return from_l + divide(b**2 * ((half - n) * n - (half - 1) * a), b - a)


def at_weights(n: Exact, half: Exact, l: Exact, g: Exact) -> Exact:
    return right_side(n, half, (n - 2 * l) ** 2, (n - 2 * g) ** 2)


def cases() -> Iterator[Case]:
    for parameters, (x_l, x_g) in every_extreme_point():
        n, half, l, g = arguments(parameters)
        yield Case(parameters, objective(n, {l: x_l, g: x_g}), at_weights(n, half, l, g))


def check(max_k: int) -> Finding:
    l, g = symbols("l g")
    stated, (x_l, x_g) = at_weights(D.n, D.half, l, g), equation_28.repaired(D.n, D.half, l, g)
    proof = (
        uses("Take the solution of (27), with the corrected sign.", "equation-28/corrected"),
        follows(
            "Putting it into (26) gives (29).",
            Instance(stated, "==", (D.n - 2 * l) ** 4 * x_l + (D.n - 2 * g) ** 4 * x_g),
        ),
    )
    return Finding(
        f"For {TWO_WEIGHTS}, at the solution of (27), {Instance(H_OF(l, g), '==', stated)}",
        Evidence(f"every extreme point, for {PROGRAM_SCOPE}", cases(), proof, given=TWO_WEIGHTS),
    )


CLAIM = Claim("equation-29", 29, "Equation (29): the objective at an extreme point", check, ("equation-28",))
