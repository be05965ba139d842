from typing import NamedTuple

from verify.algebra.exact import Exact
from verify.algebra.terms import symbols
from verify.claims.section_5.family_cases import FROM_16_RUNS, READING, against_all_codes, family_scope, letters
from verify.claims.section_5.family_proof import best_for_every_k
from verify.design import Design
from verify.proving.formula import math
from verify.proving.hypotheses import Condition
from verify.proving.model import Claim, Evidence, Finding

GIVEN = FROM_16_RUNS.also(Condition(lambda rest, k: rest == k + 2))
RESIDUES = range(3)


class Generators(NamedTuple):
    """c = b_1 + ... + b_(c_last), and d = b_(d_first) + ... + b_(d_last), perhaps with c."""

    c_last: Exact
    d_first: Exact
    d_last: Exact
    d_has_c: bool


def generators(q: Exact, r: int) -> Generators:
    return (
        Generators(2 * q - 1, q + 1, 3 * q, True),
        Generators(2 * q + 1, q + 1, 3 * q + 1, False),
        Generators(2 * q + 1, q + 1, 3 * q + 2, True),
    )[r]


def split(k: int) -> tuple[int, int]:
    return divmod(k, len(RESIDUES))


def complement_for(k: int) -> Design:
    given = generators(*split(k))
    c = letters(1, given.c_last)
    d = letters(given.d_first, given.d_last) ^ (c if given.d_has_c else 0)
    return Design([*(1 << i for i in range(k)), c, d], 1 << k)


def lengths(q: Exact, r: int) -> list[Exact]:
    given = generators(q, r)
    with_c = given.c_last + 1
    with_d = given.d_last - given.d_first + 2 + int(given.d_has_c)
    in_both = given.c_last - given.d_first + 1 + int(given.d_has_c)
    return [with_c, with_d, with_c + with_d - 2 * in_both]


def described(r: int) -> str:
    given = generators(symbols("q")[0], r)
    c_last, d_first, d_last = (math(index).strip("$") for index in given[:3])
    with_c = " + c" if given.d_has_c else ""
    c, d = rf"b_1 + \cdots + b_{{{c_last}}}", rf"b_{{{d_first}}} + \cdots + b_{{{d_last}}}{with_c}"
    return f"for $r = {r}$, $c = {c}$ and $d = {d}$"


def check(max_k: int) -> Finding:
    statement = (
        f"For {GIVEN} write $k = 3q + r$; "
        r"our $q$ is the $m$ of this section of the paper. The complement "
        r"of a minimum aberration design is the independent columns $b_1, \ldots, b_k$ with $c$ and $d$, where "
        f"{'; '.join(map(described, RESIDUES))}. {READING}"
    )
    reason = "The three words are that of $c$, that of $d$, and their product, which loses the letters in both."
    proof = best_for_every_k(lengths, {r: r + 2 for r in RESIDUES}, split, complement_for, reason)
    return Finding(statement, Evidence(family_scope(2), against_all_codes(complement_for), list(proof), given=GIVEN))


CLAIM = Claim("family-k2", 23.2, "Section 5: complements of k + 2 factors", check, ("corollary-1",))
