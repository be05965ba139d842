from collections.abc import Iterator

from verify.claims.core.families import FAMILY_KS, READING, against_all_classes
from verify.claims.core.lemmas import BY_THE_IDENTITY
from verify.claims.core.model import Case, Claim, Evidence, Finding
from verify.claims.core.proof import argued
from verify.design import Design

STATEMENT = (
    rf"For $m \le k$, an even design whose complement is $m$ independent columns has minimum aberration. {READING}"
)


def cases() -> Iterator[Case]:
    for k in FAMILY_KS:
        for m in range(k + 1):
            yield from against_all_classes(Design((1 << i for i in range(m)), 1 << k))


def check(max_k: int) -> Finding:
    proof = (
        argued("Independent columns have no defining word, so they are even and no complement has a smaller pattern."),
        BY_THE_IDENTITY,
        argued("By it, even designs rank as their complements do; see corollary-1."),
    )
    return Finding(
        Evidence(
            "every m for k = 4 to 6, against every class of even designs; above that a complement without words has "
            "no rival",
            cases(),
            proof,
        )
    )


CLAIM = Claim(
    "family-independent",
    23,
    "Section 5: complements of at most k factors",
    STATEMENT,
    check,
    ("corollary-1",),
    "the complement identity",
)
