"""The families of complements with at most k + 3 factors, and the two examples."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial

from ...common.column_sets import Design
from ...common.facts import EVEN, RESOLUTION_IV, Facts
from ...common.isomorphism import are_isomorphic
from .defining_words import best_word_lengths, design_with_words, have_the_same_words, word_lengths
from .domains import EVEN_CLASSES, LISTED_K, best_of_each_size
from .rule import Case, Member, OnDesigns, Population, Rule, Statement, needs_the_range, size_of, size_without

FAMILY_KS = range(4, 26)
INDEPENDENT_KS = range(4, LISTED_K + 1)

# For k + 3 = 7q + r letters: the three generating words as blocks B_i, and how many letters beyond q each block has.
WORDS_OF_BLOCKS = ((7, 6, 4, 3), (7, 5, 4, 2), (6, 5, 4, 1))
PRINTED_EXTRA_LETTERS = {
    0: (0, 0, 0, 0, 0, 0, 0),
    1: (0, 0, 0, 0, 0, 0, 0),
    2: (2, 0, 0, 0, 0, 0, 0),
    3: (1, 1, 0, 0, 1, 0, 0),
    4: (1, 1, 1, 1, 0, 0, 0),
    5: (1, 1, 1, 2, 0, 0, 0),
    6: (1, 1, 1, 1, 2, 0, 0),
}
CORRECTED_EXTRA_LETTERS = PRINTED_EXTRA_LETTERS | {1: (1, 1, 0, 0, -1, 0, 0), 5: (0, 0, 0, 2, 1, 1, 1)}


def with_independent_complements(facts: Facts, max_k: int) -> Iterator[Member]:
    for k in INDEPENDENT_KS:
        for size in range(k + 1):
            yield Member(Design(k, [1 << bit for bit in range(size)]).complement)


def has_independent_complement(facts: Facts, design: Design) -> bool:
    is_even = design.k >= INDEPENDENT_KS[0] and EVEN_CLASSES.admits(facts, design)
    return is_even and design.complement.rank == design.complement.n


INDEPENDENT = replace(EVEN_CLASSES, members=with_independent_complements, admits=has_independent_complement)


def is_best_in(family: str, facts: Facts, design: Design) -> Iterator[Case]:
    """The design has the least pattern of its size in the family."""
    yield Case(size_of(design), facts.best(family, design.k, design.n).pattern, design.pattern)


def complement_of_k_plus_1(k: int) -> Design:
    """A half fraction whose word has all the factors if their number is even, and all but one if not."""
    factors = k + 1
    return design_with_words([set(range(1, factors - factors % 2 + 1))], factors)


def complement_of_k_plus_2(k: int) -> Design:
    """b_1 ... b_k, c and d, for k = 3q + r. The paper's m is q here."""

    def b(first: int, last: int) -> int:
        """b_first + ... + b_last."""
        return sum(1 << i - 1 for i in range(first, last + 1))

    q, r = divmod(k, 3)
    if r == 0:
        c = b(1, 2 * q - 1)
        d = b(q + 1, 3 * q) ^ c
    elif r == 1:
        c = b(1, 2 * q + 1)
        d = b(q + 1, 3 * q + 1)
    else:
        c = b(1, 2 * q + 1)
        d = b(q + 1, 3 * q + 2) ^ c
    return Design(k, [*(b(i, i) for i in range(1, k + 1)), c, d])


def complement_of_k_plus_3(extra_letters: Mapping[int, tuple[int, ...]], k: int) -> Design:
    """Seven blocks of letters, for k + 3 = 7q + r. The paper's m is q here."""
    q, r = divmod(k + 3, 7)
    block_of_letter = [block for block, extra in enumerate(extra_letters[r], 1) for _ in range(q + extra)]
    words = [{letter for letter, block in enumerate(block_of_letter, 1) if block in word} for word in WORDS_OF_BLOCKS]
    return design_with_words(words, k + 3)


def has_the_best_even_words(facts: Facts, complement: Design) -> Iterator[Case]:
    """No even design of its size has less aberration. A word of odd length makes this fail too."""
    best = best_word_lengths(complement.n, complement.n - complement.k)
    yield Case(size_without(complement), best, word_lengths(complement))


def family(complement_for: Callable[[int], Design]) -> Statement:
    """The statement that this complement is best among even designs, for each k."""
    complements = Population(
        members=lambda facts, max_k: (Member(complement_for(k)) for k in FAMILY_KS),
        admits=lambda facts, design: design.k in FAMILY_KS and have_the_same_words(design, complement_for(design.k)),
        role="complement",
    )
    return [OnDesigns(complements, has_the_best_even_words)]


def sizes_of_the_families(k: int) -> range:
    """The numbers of factors n >= k whose complement has 1 to k + 3."""
    half = 1 << k - 1
    return range(max(k, half - k - 3), half)


def example_designs() -> list[Design]:
    """The complements of I = 1237 = 345678 and of I = 123458 = 345679."""
    return [
        design_with_words([{1, 2, 3, 7}, {3, 4, 5, 6, 7, 8}], 8).complement,
        design_with_words([{1, 2, 3, 4, 5, 8}, {3, 4, 5, 6, 7, 9}], 9).complement,
    ]


EXAMPLES = Population(
    members=lambda facts, max_k: map(Member, example_designs()),
    admits=lambda facts, design: any(are_isomorphic(design, example) for example in example_designs()),
)


def example(facts: Facts, design: Design) -> Iterator[Case]:
    """Against every design where the classes are listed, and against every even design above that."""
    if design.k <= LISTED_K:
        best = facts.best(RESOLUTION_IV, design.k, design.n)
    else:
        best = facts.minimum(design.k, design.half - design.n).complement
    yield Case(size_of(design), best.pattern, design.pattern)


RULES = {
    "family-independent": Rule([OnDesigns(INDEPENDENT, partial(is_best_in, EVEN))]),
    "family-k1": Rule(family(complement_of_k_plus_1)),
    "family-k2": Rule(family(complement_of_k_plus_2)),
    "family-k3": Rule(
        printed=family(partial(complement_of_k_plus_3, PRINTED_EXTRA_LETTERS)),
        corrected=family(partial(complement_of_k_plus_3, CORRECTED_EXTRA_LETTERS)),
    ),
    "families-overall": needs_the_range(
        [OnDesigns(best_of_each_size(EVEN, sizes_of_the_families, EVEN_CLASSES), partial(is_best_in, RESOLUTION_IV))]
    ),
    "examples": Rule([OnDesigns(EXAMPLES, example)]),
}
