from verify.codes.few_words import design_from_words
from verify.design import Design
from verify.proving.model import Case, Claim, Evidence, Finding
from verify.proving.populations import searched
from verify.proving.proof import uses
from verify.search.covers import Family, least_aberration

# The complement's defining words, and the design's factors and generators.
FIRST = (("1237", "345678"), 24, 18)
SECOND = (("123458", "345679"), 55, 48)
Example = tuple[tuple[str, str], int, int]

SUPPORT = (uses("The best design of this size is even, and has the best complement.", "corollary-1"),)


def complement(example: Example) -> Design:
    words = [{int(letter) for letter in word} for word in example[0]]
    return design_from_words([sum(1 << letter - 1 for letter in word) for word in words], max(map(max, words)))


def named(example: Example) -> str:
    """The complement, by the paper's own words."""
    words = example[0]
    return f"the $2^{{{complement(example).factors}-{len(words)}}}$ design $I = {' = '.join(words)}$"


def sentence(example: Example) -> str:
    _, n, m = example
    return f"The complement of {named(example)} is a minimum aberration $2^{{{n}-{m}}}$ design."


def case(example: Example, best: Design) -> Case:
    design = complement(example).complement()
    return Case({"k": best.k, "n": best.factors}, best.wordlength_pattern(), design.wordlength_pattern(), design=design)


def check(max_k: int) -> Finding:
    (_, n, m), (_, second_n, second_m) = FIRST, SECOND
    second_k = second_n - second_m
    search = searched(second_k, 2 ** (second_k - 1) - second_n)
    cases = [case(FIRST, least_aberration(Family.RESOLUTION_IV, n - m, n)), case(SECOND, search.design)]
    scope = "the whole pattern: the first against every resolution IV design, the second against every even design"
    statement = f"{sentence(FIRST)} {sentence(SECOND)}"
    return Finding(statement, Evidence(scope, cases, support=SUPPORT), searches=[search])


CLAIM = Claim("examples", 23.5, "The two closing examples", check, ("family-k2",))
