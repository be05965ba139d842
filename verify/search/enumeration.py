"""The isomorphism classes of even designs, and of all designs of resolution IV.

Each size of the even ones is checked by its orbit sum and by Burnside's count. `odd_designs.py` lists the others.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import comb

import numpy as np
from numpy.typing import NDArray

from verify.design import exponent_of
from verify.errors import CheckError, InputError
from verify.search.burnside import class_counts
from verify.search.common.canonical import canonical_forms
from verify.search.common.growing import grow, shards_of
from verify.search.common.space import Sets, Space
from verify.search.common.workers import Resources
from verify.search.levels.growth import Growth
from verify.search.odd_designs import odd_classes

MAX_RUNS = 1024
MAX_CLASSES = 50_000_000
LARGEST_WHOLE_K = 7


@dataclass(frozen=True)
class Classes:
    """One set of each class of `size` points of a space; `designs` is the sum of their orbit sizes."""

    space: Space
    size: int
    sets: Sets
    designs: int

    @property
    def spanning(self) -> NDArray[np.bool_]:
        """Which have rank k. Any other is a canonical form, and so lies in the first half of the space."""
        later_half = self.space.pack([range(self.space.size // 2, self.space.size)])
        return np.asarray((self.sets & later_half).any(axis=1))


def classes_of(family: str, runs: int, factors: int | None, resources: Resources) -> list[Classes]:
    """The classes of one size or of all, by size. A size of resolution IV has its even classes first."""
    listers = {"even": even_classes, "resolution-iv": resolution_iv_classes}
    if family not in listers:
        raise InputError(f"the family must be {' or '.join(listers)}, not {family!r}")
    return sorted(listers[family](runs, factors, resources), key=lambda classes: classes.size)


def resolution_iv_classes(runs: int, factors: int | None, resources: Resources) -> Iterator[Classes]:
    """The even classes and then the others. Here an orbit holds every isomorphic set of the N - 1 columns."""
    space = Space(exponent_of(runs, 2, MAX_RUNS), affine=False)
    if space.k > LARGEST_WHOLE_K:
        raise InputError(f"all designs of resolution IV can be listed up to {1 << LARGEST_WHOLE_K} runs, not {runs}")
    if factors is not None and not 0 <= factors <= runs // 2:
        raise InputError(f"a design of resolution IV in {runs} runs has 0 to {runs // 2} factors, not {factors}")
    for even in even_classes(runs, factors, resources):
        # A design of rank k lies in just one of the N - 1 maximal even designs. The few others are counted anew.
        others = even.sets[~even.spanning]
        as_columns = space.pack(design.columns for design in even.space.designs(others))
        designs = (runs - 1) * (even.designs - orbit_sum(even.space, others)) + orbit_sum(space, as_columns)
        yield replace(even, designs=designs)
    for size, sets, designs in odd_classes(space.k, resources):
        if factors in (None, size):
            yield Classes(space, size, sets, designs)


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
                yield Classes(space, wanted, sets, designs)


def orbit_sum(space: Space, sets: Sets) -> int:
    return sum(canonical_forms(space, shard).orbit_sizes().sum() for shard in shards_of(space, sets).values())


def confirm_complete(space: Space, size: int, classes: int, designs: int, burnside_count: int) -> None:
    where = f"size {size} at k = {space.k}"
    if designs != comb(space.size, size):
        raise CheckError(f"{where}: the orbits hold {designs} sets, not {comb(space.size, size)}")
    if classes != burnside_count:
        raise CheckError(f"{where}: {classes} classes were found, but Burnside's lemma counts {burnside_count}")
