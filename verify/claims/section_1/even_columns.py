from collections.abc import Iterator

from verify.design.pattern import run_weights
from verify.proving.model import Case, Evidence, Finding, lemma
from verify.proving.populations import LISTED_K, listed_ks, resolution_iv_designs, resolution_iv_scope
from verify.proving.proof import argued
from verify.proving.quantities import Counted
from verify.search.common.space import Space

STATEMENT = """A design is even exactly when it has a run of all ones. After a change of basis its columns are then
among the $N/2$ columns of odd weight, the maximal even design. That design has one run of all zeros and one of all
ones, and each of its other runs has weight $N/4$."""


def maximal_weights(k: int) -> list[int]:
    space = Space(k)
    return sorted(run_weights(space.design(range(space.size)).columns, k).tolist())


def cases() -> Iterator[Case]:
    for d in map(Counted, resolution_iv_designs(LISTED_K)):
        yield d.case(not any(d.pattern[1::2]), d.runs(d.n) > 0)


def check(max_k: int) -> Finding:
    even = [design for design in resolution_iv_designs(LISTED_K) if design.is_even]
    proof = (
        argued(
            "A run is a linear function on the columns, and a run of all ones allows no odd word. Conversely, take a "
            "basis of the span from the columns of an even design, and extend it to one of $GF(2)^k$. "
            "Each column forms an even word with its base factors, so it "
            "has odd weight in that basis, and the sum of the coordinates is a run of all ones.",
            (all(column.bit_count() % 2 for column in design.standard_form().columns) for design in even),
        ),
        argued(
            "The columns of odd weight are an affine hyperplane. Only the zero function and the sum of the coordinates "
            "are constant on it; any other linear function is 1 on exactly half of it.",
            (maximal_weights(k) == [0, *[2**k // 4] * (2**k - 2), 2**k // 2] for k in listed_ks(LISTED_K)),
        ),
    )
    return Finding(STATEMENT, Evidence(resolution_iv_scope(LISTED_K), cases(), proof))


CLAIM = lemma("lemma-even-columns", -1, "The columns and runs of an even design", check)
