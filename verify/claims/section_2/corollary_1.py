from collections.abc import Iterator

from verify.claims.conditions import BELOW_HALF, LARGE, is_best
from verify.proving.hypotheses import Given
from verify.proving.model import Case, Claim, Evidence, Finding
from verify.proving.populations import LISTED_K, counted_designs, even_pairs, resolution_iv_scope
from verify.proving.proof import argued, uses
from verify.search.covers import Family

GIVEN = Given(LARGE, BELOW_HALF)


def cases(max_k: int) -> Iterator[Case]:
    for d in counted_designs(max_k):
        stated = d.design.is_even and is_best(d.design.complement(), Family.EVEN)
        yield d.case(is_best(d.design, Family.RESOLUTION_IV), stated)


def check(max_k: int) -> Finding:
    proof = (
        argued(
            r"For $n \le N/2$, any $n$ columns of odd weight have no word shorter than 4. So a minimum aberration "
            "design has none either.",
            (not any(design.wordlength_pattern(3)[1:]) for design in (pair.design for pair in even_pairs(LISTED_K))),
        ),
        uses("With $n > 5N/16$ it is then even.", "even-structure"),
        uses("Even designs rank as their complements do.", "lemma-ranking"),
    )
    statement = (
        f"For {GIVEN}, a regular design has minimum aberration exactly when it is even and its complement has minimum "
        "aberration among the even designs with $N/2 - n$ factors."
    )
    scope = f"{resolution_iv_scope(max_k)}, in that range"
    return Finding(statement, Evidence(scope, cases(max_k), proof, given=GIVEN))


CLAIM = Claim(
    "corollary-1",
    7.1,
    "Corollary 1: minimum aberration passes to the complement",
    check,
    rests_on=("theorem-1", "even-structure"),
)
