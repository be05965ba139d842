"""The constants of Theorems 1 and 7, as a page defines them."""

from verify.algebra.exact import Exact, krawtchouk
from verify.algebra.terms import symbols
from verify.algebra.theorem_1 import c_double, c_single, gamma, printed_alpha, repaired_alpha
from verify.proving.formula import Instance, definition
from verify.proving.quantities import D

i, j, r, s = symbols("i j r s")
SIZE: Exact = 2**r


PRINTED_RANGES = r"The paper defines $\alpha_r(s)$ for $s \le 2^r - 2$, and $\gamma_r(s)$ for $s \le 2^r - 1$."
REPAIRED_RANGES = r"Here $\alpha^*_r(s)$ and $\gamma_r(s)$ are taken for all $s \ge 0$; both are 0 from $s = 2^r$ on."


def printed_constants() -> str:
    calls = (
        printed_alpha(s, SIZE),
        gamma(s, SIZE),
        c_single(i, D.n, D.half),
        c_double(i, j, D.n, D.half),
        krawtchouk(i, j, D.n),
    )
    return " ".join(str(definition(call)) for call in calls)


def new_alpha() -> Instance:
    return definition(repaired_alpha(s, SIZE))
