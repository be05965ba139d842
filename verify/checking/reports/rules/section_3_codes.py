"""Even designs of resolution VI, as codes: (11), the parameters of the BCH codes, and Theorem 3."""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from itertools import count
from math import comb

from ...common.a4_formulas import a4_difference
from ...common.column_sets import Design
from ...common.facts import EVEN, RESOLUTION_IV, Facts
from ...common.rejection import Rejected
from .domains import RESOLUTION_IV_CLASSES, best_of_each_size
from .rule import Case, Member, OnDesigns, OnNumbers, Population, Rule, needs_the_range, size_of, size_without

SEARCHED_KS = range(3, 10)
CODE_KS = range(5, 21)
WIDENED_KS = range(9, 21)
EVERY_SIZE_UP_TO_K = 14


def m6(facts: Facts, k: int) -> int:
    """M6(k), from two searches: one that finds no plane, and one that needs a plane with a point more."""
    planes = {size: best.words(4) for (its_k, size), best in facts.minima.items() if its_k == k}
    for size in planes:
        if planes[size] == 0 and planes.get(size + 1):
            return size
    raise Rejected(f"it needs the certificates of the two searches that give M6({k})")


def left_side_of_11(x: int) -> int:
    return comb(x - 1, 1) + comb(x - 1, 2) + comb(x - 1, 3) + comb(x - 1, 4)


def largest_x_up_to(limit: int) -> int:
    """The largest x for which the left side of (11) is at most the limit."""
    return next(x for x in count(1) if left_side_of_11(x + 1) > limit)


LONGEST_CODES = Population(
    members=lambda facts, max_k: (Member(facts.minimum(k, m6(facts, k))) for k in SEARCHED_KS),
    admits=lambda facts, code: code.k in SEARCHED_KS and code.n == m6(facts, code.k) and code.is_sidon,
    role="complement",
)


def printed_varshamov(facts: Facts, code: Design) -> Iterator[Case]:
    """x = M6(k) satisfies (11)."""
    yield Case({"k": code.k, "x": code.n}, left_side_of_11(code.n), code.runs - 1, "<=")


def corrected_varshamov(facts: Facts, max_k: int) -> Iterator[Case]:
    """M6(k) is at least every x that satisfies (11) strictly."""
    for k in SEARCHED_KS:
        yield Case({"k": k}, m6(facts, k), largest_x_up_to(2**k - 2), ">=")


def theorem_3_length(k: int) -> int:
    """How far below N/2 the range of Theorem 3 reaches.

    >>> 32 - theorem_3_length(6), 64 - theorem_3_length(7)
    (26, 55)
    """
    return (1 << (k - 1) // 2) + 1 if k % 2 else (1 << (k - 2) // 2) + (1 << k // 4)


def theorem_3_code(facts: Facts, k: int) -> Design:
    """A certified code of the length that Theorem 3 needs."""
    for code in facts.codes.get(k, ()):
        if code.n == theorem_3_length(k):
            return code
    raise Rejected(f"it needs the certificate of a code of length {theorem_3_length(k)} for k = {k}")


def extended(code: Design) -> tuple[int, int, int]:
    """The length, dimension and least distance of a certified code."""
    return code.n, code.n - code.rank, 6


def punctured(code: Design) -> tuple[int, int, int]:
    """Dropping a coordinate keeps the words apart, and brings them closer by at most 1."""
    length, dimension, distance = extended(code)
    return length - 1, dimension, distance - 1


def printed_second_code(r: int, length: int, code: Design) -> Case:
    """[L - 1, L - 2r, 5], against the Hamming bound: the balls of radius 2 about its words must be disjoint."""
    ball = 1 + (length - 1) + comb(length - 1, 2)
    largest_dimension = ((1 << length - 1) // ball).bit_length() - 1
    return Case({"r": r, "code": "second", "length": length - 1}, largest_dimension, length - 2 * r, ">=")


def corrected_second_code(r: int, length: int, code: Design) -> Case:
    """[L - 1, L - 2r - 2, 5]."""
    return Case({"r": r, "code": "second"}, punctured(code), (length - 1, length - 2 * r - 2, 5))


def bch_codes(second_code: Callable[[int, int, Design], Case], facts: Facts, max_k: int) -> Iterator[Case]:
    """The four codes before Theorem 3, with L = 2^r + 2^[(r + 1)/2]. Only the second needs a correction."""
    for r in range(2, 10):
        first, second = theorem_3_code(facts, 2 * r + 1), theorem_3_code(facts, 2 * r + 2)
        length = 2**r + 2 ** ((r + 1) // 2)
        yield Case({"r": r, "code": "first"}, punctured(first), (2**r, 2**r - 2 * r, 5))
        yield Case({"r": r, "code": "first, extended"}, extended(first), (2**r + 1, 2**r - 2 * r, 6))
        yield second_code(r, length, second)
        yield Case({"r": r, "code": "second, extended"}, extended(second), (length, length - 2 * r - 2, 6))


def theorem_3_range(k: int) -> range:
    half = 1 << k - 1
    return range(half - theorem_3_length(k), half + 1)


def theorem_3(facts: Facts, best: Design) -> Iterator[Case]:
    """In the range of the theorem, the best of all designs has the A4 of (12)."""
    yield Case(size_of(best), best.words(4), a4_difference(best.n, best.half))


@lru_cache(maxsize=1024)
def shortened(code: Design, size: int) -> Design:
    return code if size == code.n else Design(code.k, code.columns[:size])


def shortened_codes(facts: Facts, max_k: int) -> Iterator[Member]:
    """The first columns of each code: the complements that the theorem's proof builds."""
    for k in CODE_KS:
        code = theorem_3_code(facts, k)
        for size in range(code.n + 1) if k <= EVERY_SIZE_UP_TO_K else (1, code.n // 2, code.n):
            yield Member(shortened(code, size))


SHORTENED_CODES = Population(
    shortened_codes,
    admits=lambda facts, code: code.k in CODE_KS and code.n <= theorem_3_length(code.k) and code.is_sidon,
    role="complement",
)


def widest_code(facts: Facts, k: int) -> Design:
    """The longest certified code, which must be as long as that of Theorem 3."""
    codes = [code for code in facts.codes.get(k, ()) if code.n >= theorem_3_length(k)]
    if not codes:
        raise Rejected(f"it needs the certificate of a code of length {theorem_3_length(k)} or more for k = {k}")
    return max(codes, key=lambda code: code.n)


WIDEST_CODES = Population(
    members=lambda facts, max_k: (Member(widest_code(facts, k)) for k in WIDENED_KS),
    admits=lambda facts, code: code.k in WIDENED_KS and code.n == widest_code(facts, code.k).n and code.is_sidon,
    role="complement",
)


def complement_attains_12(facts: Facts, code: Design) -> Iterator[Case]:
    """The design without the columns of this code has the A4 of (12)."""
    yield Case(size_without(code), code.a4_of_complement, a4_difference(code.half - code.n, code.half))


def remarks_on_m6(facts: Facts, max_k: int) -> Iterator[Case]:
    """What the paper says of 64 and 128 runs, after (11), after Theorem 3 and before Table 2."""
    longest = max(listed.design.n for listed in facts.class_list(EVEN, 6) if listed.design.words(4) == 0)
    yield Case({"k": 6, "fact": "M6"}, longest, 7)
    yield Case({"k": 6, "fact": "largest x"}, largest_x_up_to(2**6 - 1), 7)
    yield Case({"k": 6, "fact": "range"}, theorem_3_range(6).start, 26)
    yield Case({"k": 7, "fact": "range"}, theorem_3_range(7).start, 55)
    for n in range(25, 33):
        yield Case({"k": 6, "n": n, "fact": "(12)"}, facts.least_a4(RESOLUTION_IV, 6, n), a4_difference(n, 32))
    for n in range(21, 25):
        resolution = facts.best(EVEN, 6, 32 - n).resolution
        yield Case({"k": 6, "n": n, "fact": "resolution"}, resolution, 4)


RULES = {
    "varshamov": Rule(
        printed=[OnDesigns(LONGEST_CODES, printed_varshamov)],
        corrected=[OnNumbers(corrected_varshamov)],
        size=("k",),
    ),
    "bch-codes": Rule(
        printed=[OnNumbers(partial(bch_codes, printed_second_code))],
        corrected=[OnNumbers(partial(bch_codes, corrected_second_code))],
        size=("r",),
    ),
    "theorem-3": needs_the_range(
        [
            OnDesigns(best_of_each_size(RESOLUTION_IV, theorem_3_range, RESOLUTION_IV_CLASSES), theorem_3),
            OnDesigns(SHORTENED_CODES, complement_attains_12),
        ]
    ),
    "m6": Rule([OnNumbers(remarks_on_m6)]),
}
OUR_RULES = {
    "theorem-3-widened": Rule(
        [OnDesigns(WIDEST_CODES, complement_attains_12)],
        unchecked=["the table of theorem-3-widened: the claim is confirmed for the lengths of the codes shown here"],
    )
}
