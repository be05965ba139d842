"""The proof that a family with two or three independent words is best for every k."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from verify.algebra.exact import Exact
from verify.algebra.terms import symbols
from verify.claims.section_5.family_cases import BY_THE_COMPLEMENT, FAMILY_KS, word_lengths
from verify.claims.section_5.possible_lengths import DIMENSIONS, is_unbeaten
from verify.design import Design
from verify.proving import phrases
from verify.proving.model import Step
from verify.proving.proof import argued, computed, vanish


def best_for_every_k(
    lengths: Callable[[Exact, int], Sequence[Exact]],
    remainders: Mapping[int, int],
    split: Callable[[int], tuple[int, int]],
    complement_for: Callable[[int], Design],
    reason: str,
) -> Iterator[Step]:
    """`split` gives the q and r of a k, and `lengths` the word lengths for those, as `reason` argues.

    With p generators, the complement has (2^p - 1) q + remainders[r] factors.
    """
    (q,) = symbols("q")
    excesses = {r: lengths(0, r) for r in remainders}
    words = len(excesses[0])
    slope = (words + 1) // 2

    def is_as_argued(k: int) -> bool:
        (q, r), complement = split(k), complement_for(k)
        has_its_size = complement.factors == words * q + remainders[r] and complement.rank == k
        return has_its_size and word_lengths(complement) == tuple(sorted(lengths(q, r))) and min(lengths(q, r)) >= 4

    yield BY_THE_COMPLEMENT
    yield argued(f"{reason} None is shorter than 4.", map(is_as_argued, FAMILY_KS))
    yield vanish(
        f"For every $q$ the lengths are ${slope}q$ plus: "
        + "; ".join(f"{phrases.listed(sorted(excesses[r]))} for $r = {r}$" for r in remainders)
        + ".",
        (length - slope * q - e for r in remainders for length, e in zip(lengths(q, r), excesses[r], strict=True)),
    )
    yield computed(
        "A rival's lengths must meet conditions that depend on $r$ alone. For each $r$, a complete search of the even "
        "lengths that meet them, with no shorter word, finds none with less aberration.",
        (words.bit_length() in DIMENSIONS and is_unbeaten(remainders[r], excesses[r]) for r in remainders),
        "lemma-possible-lengths",
    )
