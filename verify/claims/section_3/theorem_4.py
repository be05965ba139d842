from collections.abc import Iterator, Sequence
from functools import cache

from verify.proving import phrases
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Case, Claim, Correction, Evidence, Explanation, Finding, Kind, Severity
from verify.proving.populations import LISTED_K, best_design, grouped_pairs, k_range, listed_ks
from verify.proving.proof import so, uses
from verify.search.covers import Family, class_list

ALL_SETS_K = 5

PROOF = (
    uses(
        "Suppose that $M$ has rank below $k$, and replace a point of one of its dependent quadruples.",
        "lemma-replacement",
    ),
    so(
        "The count falls, and an even set stays even. So $M$ did not have the fewest. This is the paper's own argument."
    ),
)


@cache
def fewest_quadruples(family: Family, k: int, m: int) -> int:
    if family == Family.EVEN:  # no word is shorter, so the best design has the fewest
        return best_design(family, k, m).word_count(4)
    return min(member.design.word_count(4) for member in class_list(family, k) if member.design.factors == m)


def has_the_fewest(k: int, m: int, quadruples: int, n: int | None = None) -> bool:
    """A complement competes with the even sets only."""
    return quadruples == fewest_quadruples(Family.RESOLUTION_III if n is None else Family.EVEN, k, m)


GIVEN = Given(Condition(has_the_fewest, "no $m$-subset has fewer linearly dependent quadruples than $M$"))
HAS_A_QUADRUPLE = Condition(lambda quadruples: quadruples > 0, "$M$ also has at least one such quadruple")


def candidates(max_k: int) -> Iterator[Case]:
    """An even set is a complement, and has the n of its design."""
    for k in range(2, min(max_k, LISTED_K) + 1):
        for family, ks in ((Family.RESOLUTION_III, range(2, ALL_SETS_K + 1)), (Family.EVEN, listed_ks(max_k))):
            for member in class_list(family, k) if k in ks else ():
                design, m = member.design, member.design.factors
                as_complement = {"n": (1 << k - 1) - m} if family == Family.EVEN else {}
                parameters = {"k": k, "m": m, **as_complement, "quadruples": design.word_count(4)}
                yield Case(parameters, design.rank, min(m, k), complement=design)
    for d in grouped_pairs(max_k):
        parameters = {**d.parameters, "m": d.n, "n": d.half - d.n, "quadruples": d.words(4)}
        yield Case(parameters, d.design.rank, min(d.n, d.design.k), complement=d.design)


def sides(case: Case) -> str:
    size, quadruples = case.number("m"), case.number("quadruples")
    return (
        f"Its {size} points have {quadruples or 'no'} dependent quadruples, but their rank is {case.true}, not "
        f"{case.stated}."
    )


def in_range_failure() -> Case:
    """The smallest among the complements to which the paper applies the theorem."""
    return next(case for case in candidates(LISTED_K) if case.is_in_range and GIVEN.hold(case.point) and not case.holds)


def explain(failing: Sequence[Case]) -> Explanation:
    case = in_range_failure()
    witness = (
        f"Take $k = {case.number('k')}$, and as $M$ {phrases.named(phrases.design_of(case))}, which is the complement "
        f"of a design with $n = {case.number('n')}$ factors. {sides(case)} The proof starts by picking a dependent "
        "quadruple, and this set has none."
    )
    survives = (
        "The paper's proof is right whenever there is a quadruple to pick, as there is throughout Section 4. Its "
        "conclusion for designs of minimum aberration is true at every size: see [[maximum-rank]]."
    )
    fewest = phrases.listed(phrases.values(failing, "quadruples"))
    return Explanation(f"fails when the least number of quadruples is {fewest}", sides, (), survives, [witness])


def check(max_k: int) -> Finding:
    scope = (
        f"every class of subsets of PG(k-1, 2) for {k_range(2, min(max_k, ALL_SETS_K))}, and of even sets for "
        f"{k_range(3, max_k)}"
    )
    statement = (
        rf"Let $M$ be an $m$-subset of $PG(k-1, 2)$. If {GIVEN}, then $M$ has the maximum rank, which is $\min(m, k)$. "
        "Here $m$ is the size of the set, as in the paper's Theorem 4. As in its proof, a dependent quadruple is four "
        "points with sum zero. The paper applies the theorem to complements, so we check it among even sets too."
    )
    correction = Correction(
        f"If {HAS_A_QUADRUPLE}, then $M$ has rank $k$.",
        Evidence(scope, candidates(max_k), PROOF, given=GIVEN.also(HAS_A_QUADRUPLE)),
        Kind.ERROR,
        Severity.EDGE,
        explain,
        {"maximum-rank": "Theorem 4 does not reach complements of resolution VI."},
    )
    return Finding(statement, Evidence(scope, candidates(max_k), given=GIVEN), correction)


CLAIM = Claim("theorem-4", 12.5, "Theorem 4: a set with the fewest dependent quadruples has maximum rank", check)
