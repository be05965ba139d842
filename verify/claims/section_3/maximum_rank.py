from collections.abc import Iterator

from verify.claims.conditions import BEST_EVEN, EVEN
from verify.proving.hypotheses import Given
from verify.proving.model import Case, Claim, Evidence, Finding
from verify.proving.populations import even_pairs, even_scope
from verify.proving.proof import uses

GIVEN = Given(EVEN, BEST_EVEN)

PROOF = (
    uses(
        "A complement of lower rank has a defining word. Replacing a column of that word lowers its pattern.",
        "lemma-replacement",
    ),
    uses("Then the design's pattern falls too.", "lemma-ranking"),
)


def cases(max_k: int) -> Iterator[Case]:
    for pair in even_pairs(max_k):
        k, complement = pair.design.k, pair.design.complement()
        yield pair.case(complement.rank, min(complement.factors, k))


def check(max_k: int) -> Finding:
    return Finding(
        rf"The paper concludes this from Theorem 4. If {GIVEN}, then $\tilde D$ has the maximum rank, which is "
        r"$\min(\tilde n, k)$.",
        Evidence(f"the best designs among {even_scope(max_k)}", cases(max_k), PROOF, given=GIVEN),
    )


CLAIM = Claim(
    "maximum-rank",
    12.6,
    "The complement of a minimum aberration design has maximum rank",
    check,
    rests_on=("theorem-4", "corollary-1"),
)
