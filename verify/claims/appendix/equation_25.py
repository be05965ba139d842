from collections.abc import Iterator
from functools import cache

from verify.algebra.exact import Exact, binomial
from verify.algebra.terms import notation
from verify.claims.appendix.blocked_designs import split_pattern
from verify.claims.conditions import ANY_EVEN
from verify.design import Design
from verify.design.pattern import subset_sums
from verify.proving.formula import formula
from verify.proving.model import Case, Claim, Evidence, Finding
from verify.proving.populations import LISTED_K, TRIAL_K, even_pairs, even_scope
from verify.proving.proof import argued, so, uses


@cache
def _block_pattern(design: Design) -> list[int]:
    # In these coordinates the maximal even design is H ... N - 1, and the block columns are 1 ... H - 1.
    columns = [column >> 1 | design.runs // 2 for column in design.complement().columns]
    return split_pattern(columns, design.k, design.k - 1)[1]


@notation("A_{<s>,1}(D_R)", opaque=True)
def block_words(d: Exact, s: Exact) -> Exact:
    counts = _block_pattern(d.design)
    return counts[s] if s < len(counts) else 0


@formula()
def even_block_words(d: Exact, l: Exact) -> tuple[Exact, Exact]:
    return block_words(d, 2 * l), binomial(d.half - d.n, 2 * l) - d.complement_words(2 * l)


@formula()
def odd_block_words(d: Exact, l: Exact) -> tuple[Exact, Exact]:
    return block_words(d, 2 * l + 1), 0


def cases(max_k: int) -> Iterator[Case]:
    for d in even_pairs(max_k):
        for s in range(d.half - d.n + 1):
            statement = odd_block_words if s % 2 else even_block_words
            yield d.case(*statement.sides(d, s // 2), statement.relation, s=s)


def keeps_parity(design: Design) -> bool:
    sums = enumerate(subset_sums(design.columns, design.k))
    return all(total.bit_count() % 2 == s % 2 for total, counts in sums for s, count in enumerate(counts) if count)


def check(max_k: int) -> Finding:
    proof = (
        uses(
            r"Every column of $\tilde D$ has odd weight. The block columns are the other nonzero ones.",
            "lemma-even-columns",
        ),
        argued(
            r"The sum of $s$ columns of $\tilde D$ has a weight of the same parity as $s$.",
            (keeps_parity(d.design.complement()) for d in even_pairs(TRIAL_K)),
        ),
        so("So for odd $s$ it is never a block column.", odd_block_words),
        so("For even $s$ it is one unless it is zero.", even_block_words),
    )
    largest = min(max_k, LISTED_K)
    scope = f"every s, on {even_scope(largest)}"
    return Finding(
        rf"Suppose that {ANY_EVEN}, and let $D_R$ be $\tilde D$, blocked by the $N/2 - 1$ columns outside the maximal "
        f"even design. Its block defining words number {even_block_words} {odd_block_words}",
        Evidence(scope, cases(largest), proof, given=ANY_EVEN, formulas=[even_block_words, odd_block_words]),
    )


CLAIM = Claim("equation-25", 25, "Equation (25): the block defining words", check)
