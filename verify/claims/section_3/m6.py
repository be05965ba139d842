from collections.abc import Iterator

from verify.algebra.complement import a4_offset
from verify.claims.conditions import AT_MOST_HALF
from verify.claims.section_3.theorem_3 import fewest_factors
from verify.claims.section_3.varshamov import inequality_11, largest_x
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Case, Claim, Evidence, Finding
from verify.proving.populations import least_a4, m6
from verify.search.covers import Family, least_aberration

K, HALF = 6, 32
M6 = 7
COVERED_FROM = {6: 26, 7: 55}
ATTAINED = Given(Condition(lambda n: n >= 25), AT_MOST_HALF)
ONLY_IV = Given(Condition(lambda n: n > 20), Condition(lambda n: n < 25))


def statement() -> str:
    return (
        rf"$M_6({K}) = {M6}$, which is also the largest $x$ in (11) for $k = {K}$. At 64 runs, Theorem 3 covers "
        rf"$n \ge {COVERED_FROM[6]}$, but equation (12) holds whenever {ATTAINED}. If {ONLY_IV}, the complement has "
        rf"resolution IV at best. At 128 runs, Theorem 3 covers $n \ge {COVERED_FROM[7]}$. The values of $M_6(k)$ for "
        "other $k$ are under [[varshamov]]."
    )


def cases() -> Iterator[Case]:
    yield Case({"k": K, "fact": "M6"}, m6(K), M6)
    yield Case({"k": K, "fact": "largest x"}, largest_x(inequality_11, K), M6)
    for k, n in COVERED_FROM.items():
        yield Case({"k": k, "fact": "range"}, fewest_factors(k), n)
    for n in ATTAINED.values("n", range(HALF + 1)):
        yield Case({"k": K, "n": n, "fact": "(12)"}, least_a4(K, n), a4_offset(n, HALF))
    for n in ONLY_IV.values("n", range(HALF + 1)):
        resolution = least_aberration(Family.EVEN, K, HALF - n).resolution
        yield Case({"k": K, "n": n, "fact": "resolution"}, resolution or 0, 4)


def check(max_k: int) -> Finding:
    return Finding(statement(), Evidence(f"every class of resolution IV designs for k = {K}", cases()))


CLAIM = Claim("m6", 12.2, "The remarks on M6(6) and on 64 and 128 runs", check, ("theorem-3",))
