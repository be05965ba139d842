from verify.algebra.exact import Exact
from verify.algebra.terms import symbols
from verify.claims.section_5.family_cases import (
    BY_THE_COMPLEMENT,
    FAMILY_KS,
    READING,
    against_all_codes,
    family_scope,
    letters,
    word_lengths,
)
from verify.codes.few_words import design_from_words
from verify.design import Design
from verify.proving.formula import math
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Claim, Evidence, Finding
from verify.proving.proof import argued, vanish

GIVEN = Given(Condition(lambda rest, k: rest == k + 1))


def resolution(size: Exact, is_odd: bool) -> Exact:
    return size - 1 if is_odd else size


def complement_for(k: int) -> Design:
    size = k + 1
    return design_from_words([letters(1, resolution(size, bool(size % 2)))], size)


def best_half_fraction(size: int) -> Design:
    even = (design_from_words([letters(1, length)], size) for length in range(2, size + 1, 2))
    return min(even, key=lambda design: [-length for length in word_lengths(design)])


def check(max_k: int) -> Finding:
    size, q = symbols(r"\tilde{n} q")
    proof = (
        BY_THE_COMPLEMENT,
        argued(
            "So it has one word, of even length, and the longest is best.",
            (word_lengths(complement_for(k)) == word_lengths(best_half_fraction(k + 1)) for k in FAMILY_KS),
        ),
        vanish(
            r"For $\tilde n = 2q$ and for $\tilde n = 2q + 1$ the stated resolution is $2q$.",
            (resolution(2 * q + odd, bool(odd)) - 2 * q for odd in (0, 1)),
        ),
    )
    statement = (
        f"For {GIVEN}, the complement of a minimum aberration design is a half fraction, of resolution "
        rf"{math(resolution(size, False))} for even $\tilde n$ and {math(resolution(size, True))} for odd $\tilde n$. "
        f"{READING}"
    )
    return Finding(statement, Evidence(family_scope(1), against_all_codes(complement_for), proof, given=GIVEN))


CLAIM = Claim("family-k1", 23.1, "Section 5: complements of k + 1 factors", check, ("corollary-1",))
