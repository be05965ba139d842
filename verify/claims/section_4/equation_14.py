import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cache, reduce
from itertools import product
from operator import xor

from verify.algebra.exact import Exact, divide, summed
from verify.algebra.terms import notation, symbols
from verify.claims.conditions import FULL_RANK, RESOLUTION_IV
from verify.claims.section_4.weights import moment
from verify.design import Design
from verify.proving import phrases
from verify.proving.formula import Instance, formula
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Case, Claim, Correction, Evidence, Explanation, Finding, Kind, Severity, Step, Table
from verify.proving.populations import LISTED_K, TRIAL_K, counted_designs, resolution_iv_scope
from verify.proving.proof import argued, follows, tried, uses
from verify.proving.quantities import Counted, D
from verify.search.covers import Family, least_aberration

GIVEN = Given(FULL_RANK, RESOLUTION_IV, Condition(lambda i: i >= 1), Condition(lambda i, n: i <= n))

factorial = notation("<letter n>!", opaque=True)(lambda n: math.factorial(n))


@formula()
def equation_14(d: Exact, i: Exact, constant: Exact) -> tuple[Exact, Exact]:
    return d.words(i), divide(1, factorial(i)) * (moment(d, i) - constant)


def one_longer(i: Exact, j: Exact, n: Exact) -> Exact:
    """c_(i+1),j from the row before."""
    return j * sequences(i, j - 1, n) + (n - j) * sequences(i, j + 1, n)


@cache
@notation("c_{<i>,<j>}", opaque=True)
def sequences(i: Exact, j: Exact, n: Exact) -> Exact:
    if i == 0 or not 0 <= j <= n:
        return int(i == j == 0)
    return one_longer(i - 1, j, n)


def shorter_words(d: Exact, i: Exact) -> Exact:
    """The corrected C_i."""
    return summed(lambda j: sequences(i, j, d.n) * d.words(j), 0, i - 1)


@formula()
def moment_from_words(d: Exact, i: Exact) -> tuple[Exact, Exact]:
    return moment(d, i), summed(lambda j: sequences(i, j, d.n) * d.words(j), 0, i)


@formula()
def orderings(i: Exact, n: Exact) -> tuple[Exact, Exact]:
    return sequences(i, i, n), factorial(i)


@cache
def own_constant(design: Design, i: int) -> Exact:
    d = Counted(design)
    return moment(d, i) - factorial(i) * d.words(i)


def best_of_size(d: Counted) -> Counted:
    return Counted(least_aberration(Family.RESOLUTION_IV, d.design.k, d.n))


def cases(max_k: int, constant: Callable[[Counted, int], Exact]) -> Iterator[Case]:
    for d in counted_designs(max_k):
        for i in GIVEN.values("i", range(d.n + 2), n=d.n):
            yield d.case(*equation_14.sides(d, i, constant(d, i)), equation_14.relation, i=i)


def recurrence_counts_sequences(i: int, n: int) -> bool:
    odd_factors = Counter(reduce(xor, sequence, 0) for sequence in product([1 << f for f in range(n)], repeat=i))
    return all(odd_factors[chosen] == sequences(i, chosen.bit_count(), n) for chosen in range(2**n))


def proof() -> Iterator[Step]:
    (i,) = symbols("i")
    yield uses(
        "In a run of weight $j$, the signs of the $n$ factors add up to $n - 2j$. Multiply out the $i$-th power and "
        "take the mean over the runs: $S_i$ counts the sequences of $i$ factors whose sum is zero.",
        "lemma-characters",
    )
    yield argued(
        "The last factor of a sequence is one of the $j$ odd ones or one of the other $n - j$, which gives the "
        "recurrence.",
        (recurrence_counts_sequences(i, n) for n in range(1, 5) for i in range(6)),
    )
    yield tried(
        f"The sum is zero exactly when the odd factors form a word. So {moment_from_words}",
        moment_from_words,
        ((d, i) for d in counted_designs(TRIAL_K) for i in range(d.n + 1)),
    )
    yield tried(
        f"If all $i$ factors are odd, the sequence is an ordering of them: {orderings}",
        orderings,
        ((i, n) for n in range(9) for i in range(n + 1)),
    )
    yield follows(
        "Solving for $A_i(D)$ gives the correction, for every $i$.",
        equation_14.at(constant=shorter_words(D, i)),
        (-1 / factorial(i), moment_from_words.at()),
        (-D.words(i) / factorial(i), orderings.at()),
    )


def sides(case: Case) -> str:
    d, i = Counted(phrases.design_of(case)), case.number("i")
    best = best_of_size(d).design
    return (
        f"It needs $C_{{{i}}} = {own_constant(d.design, i)}$, but {phrases.named(best)} needs "
        f"$C_{{{i}}} = {own_constant(best, i)}$."
    )


def explain(failing: Sequence[Case]) -> Explanation:
    design, i, first = Counted(phrases.design_of(failing[0])), failing[0].number("i"), phrases.values(failing, "i")[0]
    rows = [
        (f"${phrases.relation(d.design)}$", moment(d, i), d.words(i), own_constant(d.design, i))
        for d in (best_of_size(design), design)
    ]
    worked = Table("No one constant serves both", ("design", f"$S_{i}$", f"$A_{i}$", f"$C_{i}$"), rows)
    survives = (
        f"At resolution IV, $C_i$ is a constant for $i < {first}$. The paper uses only $i = 2$ and $i = 4$, so nothing "
        "later is affected. "
        "The formula needs only the remark that $C_i$ depends on the shorter words."
    )
    return Explanation(f"the constant depends on the design from i = {first}", sides, [worked], survives)


def check(max_k: int) -> Finding:
    max_k = min(max_k, LISTED_K)  # the groups above are formed by (13), which says the same
    i, j, constant = symbols("i j C_i")
    scope = f"every i, on {resolution_iv_scope(max_k)}, where the rank is k"
    statement = (
        "The paper quotes this from Karpovsky 1979, which we have not seen. "
        f"If {GIVEN}, then for a constant $C_i$, {equation_14.at(constant=constant)} The paper writes $S_i$ for the "
        "first term in the bracket. We let $C_i$ depend on $i$, $n$ and $k$, and read it off the minimum aberration "
        "design of that size."
    )
    corrected = (
        f"$C_i$ depends on the shorter words: {Instance(constant, '==', shorter_words(D, i))} Here $c_{{i,j}}$ counts "
        "the sequences of $i$ factors in which exactly a given $j$ factors occur an odd number of times. From "
        f"$c_{{0,0}} = 1$, {Instance(sequences(i + 1, j, D.n), '==', one_longer(i, j, D.n))}"
    )
    evidence = Evidence(scope, cases(max_k, shorter_words), list(proof()), given=GIVEN, formulas=[equation_14])
    with_one_constant = cases(max_k, lambda d, i: own_constant(best_of_size(d).design, i))
    printed = Evidence(scope, with_one_constant, given=GIVEN, formulas=[equation_14])
    return Finding(statement, printed, Correction(corrected, evidence, Kind.ERROR, Severity.SLIP, explain))


CLAIM = Claim("equation-14", 14, "Equation (14): words from moments", check, ("equation-13",))
