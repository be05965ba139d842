from collections.abc import Iterator
from functools import cache
from itertools import chain

from verify.algebra import theorem_7
from verify.algebra.exact import Exact, summed
from verify.algebra.terms import notation, symbols
from verify.algebra.theorem_1 import c_double, c_single, gamma, repaired_alpha
from verify.claims.appendix.blocked_designs import D_B, EXHAUSTIVE_K, SAMPLE_SIZE, Blocked, blocked_designs, one_by_one
from verify.claims.appendix.theorem_7_explained import explain
from verify.claims.section_2 import constants
from verify.design.pattern import subset_sums
from verify.proving.formula import Formula, Instance, formula
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Case, Claim, Correction, Evidence, Finding, Kind, Severity, Step
from verify.proving.populations import TRIAL_K, k_range, listed_ks, pattern_cases
from verify.proving.proof import argued, follows, tried, uses

GIVEN = Given(
    Condition(lambda r: r >= 1),
    Condition(lambda r, k: r < k),
    Condition(lambda i: i >= 3),
    Condition(lambda i, n: i <= n),
    Condition(lambda design, k: design.rank == k, "$D_B$ has rank $k$"),
    Condition(lambda design, r: min(design.columns) >= 1 << r, "no column of $D_B$ is a block column"),
)


@formula()
def printed(d: Exact, i: Exact) -> tuple[Exact, Exact]:
    return d.words(i), theorem_7.printed(i, d.n, d.half, d.size, d.treatment, d.block)


@formula()
def repaired(d: Exact, i: Exact) -> tuple[Exact, Exact]:
    return d.words(i), theorem_7.repaired(i, d.n, d.half, d.size, d.treatment, d.block)


@cache
def _sums(d: Blocked) -> tuple[list[list[int]], list[list[int]]]:
    return subset_sums(d.residual, d.design.k), subset_sums(range(1, d.size), d.r)


@notation("E_{<s>,<t>}", opaque=True)
def mixed_words(d: Exact, s: Exact, t: Exact) -> Exact:
    """The words of s residual columns and t block columns, by counting the subsets with each sum."""
    residual, blocks = _sums(d)
    if s >= len(residual[0]) or t >= d.size:
        return 0
    return sum(residual[x][s] * blocks[x][t] for x in range(d.size))


def by_mixed_words(d: Exact, i: Exact, count: Exact) -> Exact:
    def with_s(s: Exact) -> Exact:
        return summed(lambda t: c_double(i, t + s, d.n, d.half) * count(d, s, t), 0, i - s)

    return c_single(i, d.n, d.half) + summed(with_s, 0, i)


def mixed_from_split(d: Exact, s: Exact, t: Exact) -> Exact:
    return gamma(t, d.size) * d.treatment[s] + repaired_alpha(t, d.size) * d.block[s]


@formula()
def same_sum(d: Exact, s: Exact, t: Exact) -> tuple[Exact, Exact]:
    return mixed_words(d, s, t), mixed_from_split(d, s, t)


@formula()
def from_split(d: Exact, i: Exact) -> tuple[Exact, Exact]:
    return d.words(i), by_mixed_words(d, i, mixed_from_split)


def cases(statement: Formula, max_k: int) -> Iterator[Case]:
    designs = (blocked for k in listed_ks(max_k) for blocked in blocked_designs(k))
    return pattern_cases(statement, designs, lambda d: ({"i": i} for i in GIVEN.values("i", range(d.n + 1), n=d.n)))


def counts_subsets(r: int) -> bool:
    zero, *others = ([*counts, 0, 0] for counts in subset_sums(range(1, 2**r), r))
    gammas, alphas = ([count(t, 2**r) for t in range(2**r + 2)] for count in (gamma, repaired_alpha))
    return zero == gammas and all(other == alphas for other in others)


def proof() -> Iterator[Step]:
    (i,) = symbols("i")
    some = [*chain(*map(one_by_one, blocked_designs(3))), *blocked_designs(TRIAL_K)[::4]]
    yield uses("The columns outside $D_B$ are $D_R$ and the block columns.", "lemma-saturated-complement")
    yield argued(
        "Let $E_{s,t}$ count their words with $s$ columns of $D_R$ and $t$ block columns. Then "
        f"{Instance(D_B.words(i), '==', by_mixed_words(D_B, i, mixed_words))}",
        (d.words(i) == by_mixed_words(d, i, mixed_words) for d in some for i in range(d.n + 1)),
    )
    yield argued(
        r"The block columns are a design whose nonzero runs all have weight $2^{r-1}$. So by MacWilliams, "
        r"$\gamma_r(t)$ "
        "of their $t$-subsets have the sum zero. The other subsets fall evenly on the $2^r - 1$ nonzero sums, which "
        r"the linear group permutes: $\alpha^*_r(t)$ on each.",
        map(counts_subsets, range(1, 6)),
        "equation-13",
    )
    yield argued(
        f"The two parts of a word have the same sum, so {same_sum.at(d=D_B)}",
        (same_sum.holds(d, s, t) for d in some for s in range(d.n) for t in range(d.n)),
    )
    yield tried("Put that into the double sum.", from_split, ((d, i) for d in some for i in range(d.n + 1)))
    yield follows("For every $i$, the result is the corrected formula.", repaired.at(d=D_B), (1, from_split.at(d=D_B)))


def scope(max_k: int) -> str:
    ks = listed_ks(max_k)
    whole = k_range(ks[0], min(ks[-1], EXHAUSTIVE_K))
    text = f"every i and every r from 1 to k - 1, on every blocked design for {whole}"
    if ks[-1] > EXHAUSTIVE_K:
        sampled = k_range(EXHAUSTIVE_K + 1, ks[-1])
        text += f", and for {sampled} on a seeded sample of up to {SAMPLE_SIZE} designs for each r"
    return text


def check(max_k: int) -> Finding:
    statement = (
        "The paper restates this from Chen and Cheng 1999, Theorem 1, and itself adds a term that is missing there, "
        r"the first sum of $\gamma_r(s)$. Split $PG(k-1, 2)$ into a design $D_B$, the $2^r - 1$ columns of its blocks, "
        "and the residual design $D_R$. $A_{s,0}$ counts the sets of $s$ columns whose sum is zero, and $A_{s,1}$ "
        "those whose sum is a block column. "
        f"Suppose that {GIVEN}. With the constants of Theorem 1, equation (24) says {printed.at(d=D_B)}"
    )
    correction = Correction(
        f"With $A_{{0,0}}(D_R) = 1$, and with no indicator functions, {repaired.at(d=D_B)} where "
        f"{constants.new_alpha()} {constants.REPAIRED_RANGES}",
        Evidence(scope(max_k), cases(repaired, max_k), list(proof()), given=GIVEN, formulas=[repaired]),
        Kind.ERROR,
        Severity.THEOREM,
        explain,
        {"theorem-1": "Equation (7) is derived from (24), and inherits its fault."},
    )
    as_printed = Evidence(scope(max_k), cases(printed, max_k), given=GIVEN, formulas=[printed])
    return Finding(statement, as_printed, correction)


CLAIM = Claim("theorem-7", 24, "Theorem 7: blocked designs and their residual designs", check)
