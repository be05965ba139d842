from collections.abc import Iterator

from verify.claims.conditions import EVEN
from verify.claims.section_5.family_cases import FAMILY_KS, READING
from verify.design import Design
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Case, Claim, Evidence, Finding
from verify.proving.populations import LISTED_K, best_design, groups_of, k_range, listed_ks
from verify.proving.proof import argued, uses
from verify.proving.quantities import Counted
from verify.search.covers import Family

KS = range(FAMILY_KS[0], LISTED_K + 1)
GIVEN = Given(
    EVEN,
    Condition(lambda rest, k: rest <= k),
    Condition(lambda complement: complement.rank == complement.factors, r"the columns of $\tilde D$ are independent"),
)


def complements() -> Iterator[Design]:
    return (Design((1 << i for i in range(size)), 1 << k) for k in KS for size in range(k + 1))


def cases(max_k: int) -> Iterator[Case]:
    listed = (Counted(complement.complement()) for complement in complements() if complement.k in listed_ks(LISTED_K))
    for d in (*listed, *(d for groups in groups_of(Family.EVEN, max_k) for d in groups.counted)):
        yield d.case(best_design(Family.EVEN, d.design.k, d.n).wordlength_pattern(), d.design.wordlength_pattern())


def check(max_k: int) -> Finding:
    proof = (
        argued(
            "Independent columns have no defining word, so no complement has a smaller pattern.",
            (complement.resolution is None for complement in complements()),
        ),
        uses("Even designs rank as their complements do.", "lemma-ranking"),
    )
    scope = f"every such size for {k_range(KS[0], max(KS[-1], max_k))}, against every class of even designs"
    statement = f"If {GIVEN}, then $D$ has minimum aberration. {READING}"
    return Finding(statement, Evidence(scope, cases(max_k), proof, given=GIVEN))


CLAIM = Claim("family-independent", 23, "Section 5: complements of at most k factors", check, ("corollary-1",))
