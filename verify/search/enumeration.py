"""The isomorphism classes of even designs, each size checked by its orbit sum and by Burnside's count."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import comb

import numpy as np

from verify.design import exponent_of
from verify.errors import CheckError, InputError
from verify.search.burnside import class_counts
from verify.search.common.canonical import canonical_forms
from verify.search.common.growing import grow, shards_of
from verify.search.common.space import Sets, Space
from verify.search.common.workers import Resources
from verify.search.levels.growth import Growth

MAX_RUNS = 1024
MAX_CLASSES = 50_000_000
LARGEST_WHOLE_K = 7


@dataclass(frozen=True)
class Classes:
    """One set of each class of `size` points; `designs` is the sum of their orbit sizes."""

    size: int
    sets: Sets
    designs: int


def even_classes(runs: int, factors: int | None, resources: Resources) -> Iterator[Classes]:
    """The classes of one size, or of all sizes in the order N/2, 0, N/2 - 1, 1, ...

    Only sets of up to N/4 points are grown: the larger classes are their complements.
    """
    space = Space(exponent_of(runs, 2, MAX_RUNS))
    if factors is None and space.k > LARGEST_WHOLE_K:
        least = 2**space.size // space.pointwise_stabiliser(0)
        raise InputError(
            f"{runs} runs have more than 10^{len(str(least)) - 1} classes of even designs, too many to list; "
            f"give --factors near 0 or near {space.size}"
        )
    if factors is not None and not 0 <= factors <= space.size:
        raise InputError(f"an even design of {runs} runs has 0 to {space.size} factors, not {factors}")
    target = space.size // 2 if factors is None else min(factors, space.size - factors)
    expected = class_counts(space.k - 1, min(target, 32))
    if sum(expected) > MAX_CLASSES:
        raise InputError(f"{factors} factors in {runs} runs would take more than {MAX_CLASSES:,} classes to reach")

    whole = space.pack([range(space.size)])
    for size, level in enumerate(grow(Growth(space, target), resources)):
        designs = orbit_sum(space, level)
        confirm_complete(space, size, len(level), designs, expected[size])
        for wanted, sets in {space.size - size: level ^ whole, size: level}.items():
            if factors in (None, wanted):
                yield Classes(wanted, sets, designs)


def orbit_sum(space: Space, sets: Sets) -> int:
    group, total = space.pointwise_stabiliser(0), 0
    for shard in shards_of(space, sets).values():
        canonical = canonical_forms(space, shard)
        rigid = (canonical.orbits == 1).all(axis=1) & (canonical.bases[:, -1] >= 0)
        total += group * int(rigid.sum())
        total += sum(group // canonical.stabiliser_order(row) for row in np.flatnonzero(~rigid).tolist())
    return total


def confirm_complete(space: Space, size: int, classes: int, designs: int, burnside_count: int) -> None:
    where = f"size {size} at k = {space.k}"
    if designs != comb(space.size, size):
        raise CheckError(f"{where}: the orbits hold {designs} sets, not {comb(space.size, size)}")
    if classes != burnside_count:
        raise CheckError(f"{where}: {classes} classes were found, but Burnside's lemma counts {burnside_count}")
