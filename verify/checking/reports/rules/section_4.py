"""The weights of the runs, and the linear program over them: (13) to (22), Theorems 5 and 6.

These equations give words from weights, so here the words are counted as subsets and never taken from `pattern`.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cache, lru_cache, partial
from math import comb, factorial

from ...common.a4_formulas import (
    a4_from_fourth_powers,
    constraints,
    integer_weights_bound,
    lower_bound,
    lower_bound_from_complement,
    quotient,
    theorem_6_bound,
)
from ...common.column_sets import Design, odd_products, subsets_by_size
from ...common.facts import RESOLUTION_IV, Facts
from ...common.rejection import require
from .constants import grid, krawtchouk
from .domains import (
    EVEN_CLASSES,
    RESOLUTION_IV_CLASSES,
    SPANNING_EVEN_CLASSES,
    SPANNING_RESOLUTION_IV_CLASSES,
    listed_only,
)
from .rule import Case, Exact, Member, OnDesigns, Population, Rule, size_of


@lru_cache(maxsize=2048)
def counted_words(design: Design) -> list[int]:
    """A_0, A_1, ..., as far as A_n and at least to A_4."""
    return subsets_by_size(design.k, design.columns, [0]) + [0] * (4 - design.n)


@lru_cache(maxsize=2048)
def weight_distribution(design: Design) -> Counter[int]:
    """A'_j."""
    return Counter(design.run_weights)


def moment(design: Design, i: int) -> Exact:
    """S_i of (14)."""
    total = sum([(design.n - 2 * j) ** i * runs for j, runs in weight_distribution(design).items()])
    return quotient(total, design.runs)


def folded_weights(design: Design) -> dict[int, Exact]:
    """x_j of (16)."""
    runs = weight_distribution(design)
    return {j: quotient(runs[j], 2) if 2 * j == design.n else runs[j] for j in range(1, design.n // 2 + 1)}


def folded_moment(design: Design, power: int) -> Exact:
    """The sum of (n - 2j)^power x_j."""
    return sum((design.n - 2 * j) ** power * x for j, x in folded_weights(design).items())


def equation_13(facts: Facts, design: Design) -> Iterator[Case]:
    """A_i is the mean over the runs of P_i(weight; n)."""
    for i in range(design.n + 1):
        total = sum([krawtchouk(i, j, design.n) * runs for j, runs in weight_distribution(design).items()])
        yield Case(size_of(design, i=i), counted_words(design)[i], quotient(total, design.runs))


def printed_constant(facts: Facts, design: Design, i: int) -> Exact:
    """If C_i depends on the size alone, any design of that size gives it. This takes the best."""
    reference = facts.best(RESOLUTION_IV, design.k, design.n)
    return moment(reference, i) - factorial(i) * counted_words(reference)[i]


@cache
def odd_sequences(i: int, j: int, n: int) -> int:
    """The number of sequences of i factors out of n, in which just a given j factors occur an odd number of times."""
    if i == 0 or not 0 <= j <= n:
        return 1 if i == j == 0 else 0
    return j * odd_sequences(i - 1, j - 1, n) + (n - j) * odd_sequences(i - 1, j + 1, n)


def corrected_constant(facts: Facts, design: Design, i: int) -> Exact:
    """S_i counts the sequences of i columns with sum zero. Those that are no word of length i give a shorter word."""
    return sum([odd_sequences(i, j, design.n) * words for j, words in enumerate(counted_words(design)[:i])])


def equation_14(constant: Callable[[Facts, Design, int], Exact], facts: Facts, design: Design) -> Iterator[Case]:
    """A_i = (S_i - C_i)/i!."""
    for i in range(1, design.n + 1):
        stated = Fraction(moment(design, i) - constant(facts, design, i), factorial(i))
        yield Case(size_of(design, i=i), counted_words(design)[i], stated)


def equation_15(facts: Facts, design: Design) -> Iterator[Case]:
    """A_4 = (S_4 - n(3n - 2))/4!."""
    stated = Fraction(moment(design, 4) - design.n * (3 * design.n - 2), factorial(4))
    yield Case(size_of(design), counted_words(design)[4], stated)


def equation_16(facts: Facts, design: Design) -> Iterator[Case]:
    """The x_j, with A'_0 = A'_n = 1, give back every A'_j."""
    x = {0: 1, **folded_weights(design)}
    true = tuple(weight_distribution(design)[j] for j in range(design.n + 1))
    unfolded = tuple(x.get(j, 0) + x.get(design.n - j, 0) for j in range(design.n + 1))
    yield Case(size_of(design), true, unfolded)


def equation_17(facts: Facts, design: Design) -> Iterator[Case]:
    """A_4 from the sum of (n - 2j)^4 x_j."""
    stated = a4_from_fourth_powers(design.n, design.half, folded_moment(design, 4))
    yield Case(size_of(design), counted_words(design)[4], stated)


def with_and_without_repeats(facts: Facts, max_k: int) -> Iterator[Member]:
    """A_2 is 0 unless a column is repeated, so each design comes again with two columns repeated."""
    for design, _ in RESOLUTION_IV_CLASSES.members(facts, max_k):
        yield Member(design)
        yield Member(Design(design.k, design.columns + design.columns[:2], may_repeat=True))


WITH_REPEATS = Population(
    with_and_without_repeats,
    admits=lambda facts, design: RESOLUTION_IV_CLASSES.admits(facts, Design(design.k, design.members)),
    unlisted_ks=RESOLUTION_IV_CLASSES.unlisted_ks,
    may_repeat_columns=True,
)


def equation_18(facts: Facts, design: Design) -> Iterator[Case]:
    """A_2 = (S_2 - n)/2!."""
    equal_pairs = sum(comb(copies, 2) for copies in Counter(design.columns).values())
    yield Case(size_of(design), equal_pairs, Fraction(moment(design, 2) - design.n, factorial(2)))


def equation_19(facts: Facts, design: Design) -> Iterator[Case]:
    """A design of rank k has 2^k distinct runs."""
    chosen = sum(1 << column for column in design.columns)
    distinct_runs = {levels & chosen for levels in odd_products(design.k)}
    yield Case(size_of(design), len(distinct_runs), design.runs)


def equation_20(facts: Facts, design: Design) -> Iterator[Case]:
    """The x_j meet the two constraints."""
    sums = (folded_moment(design, 0), folded_moment(design, 2))
    yield Case(size_of(design), sums, constraints(design.n, design.half))


@cache
def program_minimum(n: int, half: int) -> Fraction:
    """The minimum of (21), as the best bound from its dual. The rule for (27) finds it again at an extreme point."""
    return max(integer_weights_bound(n, half, imbalance) for imbalance in range(n % 2, n + 1, 2))


def a4_is_at_least(bound: Callable[[int, int], Fraction], facts: Facts, design: Design) -> Iterator[Case]:
    """(21) and Theorems 5 and 6, for every n: none needs the range that the paper gives it."""
    yield Case(size_of(design), design.words(4), bound(design.n, design.half), ">=")


def branches_of_theorem_6_agree() -> None:
    """For all n and H: times H (H - 1)(H - 3), each branch is a polynomial of total degree at most 6."""
    agree = all(lower_bound_from_complement(n, half) == lower_bound(n, half) for n, half in grid(6))
    require(agree, "its two branches differ")


RULES = {
    "equation-13": Rule([OnDesigns(listed_only(RESOLUTION_IV_CLASSES), equation_13)]),
    "equation-14": Rule(
        printed=[OnDesigns(listed_only(SPANNING_RESOLUTION_IV_CLASSES), partial(equation_14, printed_constant))],
        corrected=[OnDesigns(listed_only(SPANNING_RESOLUTION_IV_CLASSES), partial(equation_14, corrected_constant))],
    ),
    "equation-15": Rule([OnDesigns(RESOLUTION_IV_CLASSES, equation_15)]),
    "equation-16": Rule([OnDesigns(SPANNING_EVEN_CLASSES, equation_16)]),
    "equation-17": Rule([OnDesigns(SPANNING_EVEN_CLASSES, equation_17)]),
    "equation-18": Rule([OnDesigns(WITH_REPEATS, equation_18)]),
    "equation-19": Rule([OnDesigns(SPANNING_RESOLUTION_IV_CLASSES, equation_19)]),
    "equation-20": Rule([OnDesigns(SPANNING_EVEN_CLASSES, equation_20)]),
    "equation-21": Rule([OnDesigns(SPANNING_EVEN_CLASSES, partial(a4_is_at_least, program_minimum))]),
    "theorem-5": Rule([OnDesigns(EVEN_CLASSES, partial(a4_is_at_least, lower_bound))]),
    "theorem-6": Rule(
        [OnDesigns(EVEN_CLASSES, partial(a4_is_at_least, theorem_6_bound))], algebra=[branches_of_theorem_6_agree]
    ),
}
