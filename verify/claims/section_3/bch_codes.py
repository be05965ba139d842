from collections.abc import Callable, Iterator, Sequence
from functools import cache

from verify.algebra.exact import Exact, binomial
from verify.algebra.terms import symbols
from verify.claims.section_3.code_cases import code_row, first_length, second_length
from verify.codes.bch import LARGEST_K, SMALLEST_K, theorem_3_code
from verify.design import Design
from verify.proving.formula import math
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import (
    Block,
    Case,
    Claim,
    Correction,
    Evidence,
    Explanation,
    Finding,
    Kind,
    Severity,
    Step,
    Table,
)
from verify.proving.proof import argued, so, uses, vanish

GIVEN = Given(Condition(lambda r: r >= 2))
RS = list(GIVEN.values("r", range(LARGEST_K // 2)))
SCOPE = f"r = {RS[0]} to {RS[-1]}, each code built with galois and its true distance measured"
Codes = dict[str, tuple[Exact, Exact, int]]
"""Length, dimension and distance, by name."""


def printed(r: Exact) -> Codes:
    length = second_length(r)
    return {
        "first": (2**r, 2**r - 2 * r, 5),
        "first, extended": (first_length(r), 2**r - 2 * r, 6),
        "second": (length - 1, length - 2 * r, 5),
        "second, extended": (length, length - 2 * r - 2, 6),
    }


def repaired(r: Exact) -> Codes:
    length, _, distance = printed(r)["second"]
    return printed(r) | {"second": (length, second_length(r) - 2 * r - 2, distance)}


def punctured(design: Design) -> Design:
    """The parity-check matrix of an even code less its last coordinate."""
    *others, last = design.columns
    return Design((column ^ last for column in others), design.runs)


@cache
def built(r: int) -> dict[str, Design]:
    first, second = theorem_3_code(2 * r + 1).design, theorem_3_code(2 * r + 2).design
    return {
        "first": punctured(first),
        "first, extended": first,
        "second": punctured(second),
        "second, extended": second,
    }


def ball(length: int) -> Exact:
    """The number of words within distance 2 of a word."""
    return sum(binomial(length, i) for i in range(3))


def cases(codes: Callable[[int], Codes]) -> Iterator[Case]:
    for r in RS:
        for name, design in built(r).items():
            length, dimension, distance = codes(r)[name]
            if (
                codes is printed and name == "second"
            ):  # no code is built, so take the most that the Hamming bound allows
                allowed = (2**length // ball(length)).bit_length() - 1
                yield Case({"r": r, "code": name, "length": length}, allowed, dimension, ">=")
            else:
                measured = (design.factors, design.factors - design.rank, min(design.resolution or distance, distance))
                yield Case({"r": r, "code": name}, measured, (length, dimension, distance))


def gaps_from_the_lemmas() -> Iterator[Exact]:
    (r,) = symbols("r")
    for name, length, checks in (("first", first_length(r), 2 * r + 1), ("second", second_length(r), 2 * r + 2)):
        derived = (length, length - checks, 6, length - 1, length - checks, 5)
        stated = (*repaired(r)[f"{name}, extended"], *repaired(r)[name])
        yield from (one - other for one, other in zip(derived, stated, strict=True))


def proof() -> Iterator[Step]:
    yield uses(
        "The defining words of these two designs are codes of distance 6 or more.",
        "lemma-circle-code",
        "lemma-cubic-code",
    )
    yield so("With $k$ checks the dimension is at least the length less $k$. If it is more, take a subcode.")
    yield argued(
        "Deleting one coordinate keeps the dimension, and lowers the distance by at most 1.",
        (
            short.factors - short.rank == whole.factors - whole.rank and (short.resolution or 5) >= 5
            for r in RS
            for whole, short in ((built(r)[f"{name}, extended"], built(r)[name]) for name in ("first", "second"))
        ),
    )
    yield vanish("That gives the four corrected sets of parameters, for every $r$.", gaps_from_the_lemmas())


def shown(code: tuple[Exact, Exact, int]) -> str:
    return "$[" + ", ".join(math(parameter).strip("$") for parameter in code) + "]$"


def sides(case: Case) -> str:
    return (
        f"The second code then has length {case.number('length')}. No such code of distance 5 has a dimension above "
        f"{case.true}, but the paper has {case.stated}."
    )


def explain(failing: Sequence[Case]) -> Explanation:
    length, dimension = failing[1].number("length"), failing[1].stated  # the first is too small to convince
    rows = [(case.number("r"), case.number("length"), case.stated, case.true) for case in failing]
    worked = (
        f"At distance 5 the balls of radius 2 about the words are disjoint. For $r = {failing[1].number('r')}$ there "
        f"would be $2^{{{dimension}}}$ balls of "
        f"{ball(length)} vectors each, in a space of $2^{{{length}}}$.",
        Table(
            "The second code against the Hamming bound", ("$r$", "length", "printed dimension", "most allowed"), rows
        ),
    )
    survives = (
        "This looks like a misprint: the extended code in the next sentence has the right dimension. Theorem 3 uses "
        "only the extended codes, so it is not affected."
    )
    excess = printed(RS[0])["second"][1] - repaired(RS[0])["second"][1]
    return Explanation(f"one dimension is {excess} too large", sides, worked, survives)


def notes() -> list[Block]:
    codes = {k: theorem_3_code(k) for k in range(SMALLEST_K, LARGEST_K + 1)}
    rows = [
        (k, code.design.factors, code.design.resolution or "zero code", code.cyclic_length, code.generator_text)
        for k, code in codes.items()
    ]
    return [
        "The narrow-sense BCH code, extended, is too short for either family. These two constructions reach the full "
        "lengths.",
        *(f"For $k = {k}$: {' '.join(codes[k].derivation)}" for k in (9, 10)),
        Table(
            "The extended codes",
            ("k", "length", "distance", "length of the BCH code", "its generator polynomial"),
            rows,
        ),
    ]


def check(max_k: int) -> Finding:
    (r,) = symbols("r")
    first, first_extended, second, second_extended = map(shown, printed(r).values())
    statement = (
        f"There are binary codes {first} and {second}, and so extended codes {first_extended} and {second_extended}. "
        f"We read the third parameter as a lower bound on the distance, and take {GIVEN}, where the second code's "
        "length reaches 5."
    )
    correction = Correction(
        f"The second code of distance 5 is {shown(repaired(r)['second'])}. The other three are as printed.",
        Evidence(SCOPE, cases(repaired), list(proof()), given=GIVEN),
        Kind.ERROR,
        Severity.SLIP,
        explain,
    )
    codes = [code_row(theorem_3_code(k).design) for k in range(SMALLEST_K, LARGEST_K + 1)]
    return Finding(statement, Evidence(SCOPE, cases(printed), given=GIVEN), correction, notes(), codes=codes)


CLAIM = Claim("bch-codes", 11.5, "The code parameters before Theorem 3", check)
