"""Blocked designs for Theorem 7. The 2^r blocks come from the columns 1 ... 2^r - 1, which loses no generality."""

import random
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from verify.algebra.exact import Exact
from verify.algebra.terms import Notation, Term
from verify.claims.section_2.constants import SIZE
from verify.design import Design, gf2
from verify.design.pattern import Pattern, subset_sums
from verify.proving.model import Alike, Case, Value
from verify.proving.populations import rows_alike
from verify.proving.quantities import D, Indexed

EXHAUSTIVE_K, SAMPLE_SIZE, SEED = 4, 12, 2009


@dataclass(frozen=True)
class Blocked:
    """A design with its pattern, and the split pattern of its blocked residual design, padded to length n."""

    design: Design
    r: int
    pattern: Pattern
    treatment: Pattern
    block: Pattern
    alike: Alike | None = None

    @property
    def n(self) -> int:
        return self.design.factors

    @property
    def half(self) -> int:
        return self.design.runs // 2

    @property
    def size(self) -> int:
        return 1 << self.r

    @property
    def residual(self) -> list[int]:
        return [column for column in range(self.size, self.design.runs) if column not in self.design.columns]

    def words(self, length: int) -> int:
        return self.pattern[length]

    def case(self, true: Value, stated: Value, relation: str, **more: int) -> Case:
        parameters = {"k": self.design.k, "n": self.n, "r": self.r, **more}
        return Case(parameters, true, stated, relation, self.design, alike=self.alike)


class UnknownBlocked(Term):
    n, half, size = D.n, D.half, SIZE
    words = Notation("A_{<i>,0}(D_B)", ("i",))
    treatment = Indexed(Notation("A_{<s>,0}(D_R)", ("s",)))
    block = Indexed(Notation("A_{<s>,1}(D_R)", ("s",)))


D_B: Exact = UnknownBlocked("symbol", "D_B")


def split_pattern(columns: list[int], k: int, r: int) -> tuple[list[int], list[int]]:
    """A_s0 and A_s1: the numbers of s-subsets whose sum is zero, or is a column of the blocks."""
    sums = subset_sums(columns, k, 1 << r)
    return sums[0], [sum(counts) for counts in zip(*sums[1:], strict=True)]


@cache
def blocked_designs(k: int) -> list[Blocked]:
    """Designs of rank k for r = 1 ... k - 1, by n: all of them up to EXHAUSTIVE_K, and a seeded sample above."""
    found = [blocked for r in range(1, k) for blocked in (_every(k, r) if k <= EXHAUSTIVE_K else _sample(k, r))]
    return sorted((b for b in found if b.design.rank == k), key=lambda blocked: blocked.design.factors)


def one_by_one(d: Blocked) -> Iterator[Blocked]:
    """The designs that are alike, each with its own counts."""
    assert d.alike
    for mask in d.alike.masks:
        yield in_blocks(Design((d.alike.columns[i] for i in gf2.bits(mask)), d.design.runs), d.r)


def in_blocks(design: Design, r: int) -> Blocked:
    residual = [column for column in range(1 << r, design.runs) if column not in design.columns]
    return _blocked(design, r, subset_sums(design.columns, design.k, 1)[0], *split_pattern(residual, design.k, r))


def _blocked(design: Design, r: int, pattern: list[int], treatment: list[int], block: list[int]) -> Blocked:
    def padded(counts: list[int]) -> Pattern:
        return tuple((counts + [0] * design.factors)[: design.factors + 1])

    return Blocked(design, r, padded(pattern), padded(treatment), padded(block))


def _every(k: int, r: int) -> Iterator[Blocked]:
    """Counts subset sums as `subset_sums` does, for all sets at once. Those with the same counts are alike."""
    free, points = range(1 << r, 1 << k), np.arange(1 << k)
    sums = np.zeros((1, 1 << k, len(free) + 1), dtype=np.int32)
    sums[0, 0, 0] = 1
    for column in free:
        sums = np.concatenate((sums, sums + np.roll(sums[:, points ^ column], 1, axis=2)))
    # Read backwards, the sets are the residual designs.
    counts = np.stack([sums[:, 0], sums[::-1, 0], sums[::-1, 1 : 1 << r].sum(axis=1)], axis=1)
    for masks in rows_alike(counts.reshape(len(sums), -1)):
        design = Design((free[i] for i in gf2.bits(masks[0])), 1 << k)
        yield replace(_blocked(design, r, *counts[masks[0]].tolist()), alike=Alike(tuple(free), masks))


def _sample(k: int, r: int) -> Iterator[Blocked]:
    generator, free = random.Random(f"{SEED} {k} {r}"), range(1 << r, 1 << k)
    for index in range(SAMPLE_SIZE):  # from sparse to dense
        columns = [column for column in free if generator.getrandbits(16) % (SAMPLE_SIZE + 2) <= index + 1]
        yield in_blocks(Design(columns, 1 << k), r)
