from collections.abc import Iterator

from verify.design import Design
from verify.design.ranges import in_range
from verify.proving.model import Case, Claim, Evidence, Finding
from verify.proving.populations import LISTED_K, counted_designs, even_pairs, resolution_iv_scope
from verify.proving.proof import argued, uses
from verify.search.covers import Family, least_aberration

STATEMENT = r"""For $5N/16 < n < N/2$, a regular design has minimum aberration exactly when it is even and its
complement has minimum aberration among the even designs with $N/2 - n$ factors."""


def is_best(design: Design, family: Family) -> bool:
    return design.wordlength_pattern() == least_aberration(family, design.k, design.factors).wordlength_pattern()


def cases(max_k: int) -> Iterator[Case]:
    for d in counted_designs(max_k):
        if in_range(d.design.k, d.n) and d.n < d.half:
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
    return Finding(STATEMENT, Evidence(f"{resolution_iv_scope(max_k)}, with 5N/16 < n < N/2", cases(max_k), proof))


CLAIM = Claim(
    "corollary-1",
    7.1,
    "Corollary 1: minimum aberration passes to the complement",
    check,
    rests_on=("theorem-1", "even-structure"),
)
