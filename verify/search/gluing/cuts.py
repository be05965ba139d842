"""The ways to cut a set along its most uneven hyperplane, and the shards of work that each cut makes."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from verify.search.common.canonical import canonical_forms
from verify.search.common.growing import shards_of
from verify.search.common.space import Sets, Space, distinct
from verify.search.gluing.halves import Numbers, describe, number_rows, profiles_of, spectra_of
from verify.search.gluing.maps import find_maps, groups_that_fit
from verify.search.gluing.rows import Table

FIRSTS_IN_A_SHARD, SECONDS_IN_A_SHARD = 2048, 256  # a few seconds' work


@dataclass(frozen=True)
class Cut:
    """Sets of `size` points with at most `ceiling` planes, whose most uneven hyperplane has this imbalance."""

    space: Space
    size: int
    ceiling: int
    imbalance: int

    @property
    def half_space(self) -> Space:
        return Space(self.space.k - 1)

    @property
    def half_sizes(self) -> tuple[int, int]:
        return (self.size + self.imbalance) // 2, (self.size - self.imbalance) // 2

    @property
    def room(self) -> int:
        """The most that 2 sum g^4 + 2 sum h^4 + 12 sum g(v)^2 h(Lv)^2 may be: the fourth moment, less two terms."""
        m = self.size
        return self.space.size * (24 * self.ceiling + 3 * m * m - 2 * m) - m**4 - self.imbalance**4

    @property
    def is_possible(self) -> bool:
        """Whether the other coefficients can have the sum of squares that Parseval demands, and fit the room."""
        others = self.space.size - 2
        squares = self.size * (self.space.size - self.size) - self.imbalance**2
        fits_a_half = self.half_sizes[0] <= self.half_space.size
        return fits_a_half and 0 <= squares <= others * self.imbalance**2 and squares**2 <= others * self.room


def cuts_of(space: Space, size: int, ceiling: int) -> list[Cut]:
    """The set is neither empty nor the whole space, so some hyperplane is uneven.

    >>> [cut.imbalance for cut in cuts_of(Space(8), 47, 1370)]
    [7, 9, 11, 13, 15]
    """
    cuts = (Cut(space, size, ceiling, imbalance) for imbalance in range(2 - size % 2, size + 1, 2))
    return [cut for cut in cuts if cut.is_possible]


@dataclass(frozen=True)
class Shard:
    cut: Cut
    name: str
    firsts: Sets
    seconds: Sets

    @property
    def given(self) -> Sets:
        return np.concatenate([self.firsts, self.seconds])

    def run(self) -> Sets:
        """The *finds*: rows of a canonical form, the two halves that give it, and the number of maps that do."""
        cut = self.cut
        halves = (describe(cut.half_space, self.firsts), describe(cut.half_space, self.seconds))
        maps = np.array(find_maps(*halves, cut.imbalance, cut.room), dtype=np.int64).reshape(-1, 4).view(np.uint64)
        firsts, seconds, moved = self.firsts[maps[:, 0]], self.seconds[maps[:, 1]], maps[:, 2:3]
        sets = np.hstack([firsts, moved]) if cut.space.words == 2 else firsts | moved << np.uint64(cut.half_space.size)
        finds = np.hstack([canonical_forms(cut.space, sets).forms, firsts, seconds])
        rows, places = distinct(finds)
        weights = np.zeros(len(rows), dtype=np.uint64)
        np.add.at(weights, places, maps[:, 3])
        return np.column_stack([finds[rows], weights])


def shards_for(cut: Cut, firsts: Sets, seconds: Sets) -> Iterator[Shard]:
    """Blocks of halves that between them hold every pair whose profiles fit."""
    firsts, first_groups, first_profiles = _by_group(cut, firsts)
    seconds, second_groups, second_profiles = _by_group(cut, seconds)
    fit = groups_that_fit(first_profiles, second_profiles, cut.imbalance, cut.room)
    has_partner = fit.sum(axis=1)[first_groups] > 0
    firsts, first_groups = firsts[has_partner], first_groups[has_partner]
    for start in range(0, len(firsts), FIRSTS_IN_A_SHARD):
        block = slice(start, start + FIRSTS_IN_A_SHARD)
        partners = seconds[fit[first_groups[block]].sum(axis=0)[second_groups] > 0]
        for other in range(0, len(partners), SECONDS_IN_A_SHARD):
            name = f"{cut.imbalance}-{start}-{other}"
            yield Shard(cut, name, firsts[block], partners[other : other + SECONDS_IN_A_SHARD])


def _by_group(cut: Cut, sets: Sets) -> tuple[Sets, Numbers, Table]:
    """The halves that are even enough for the cut, group by group; the group of each; the profile of each group."""
    kept, profiles = [], []
    for shard in shards_of(cut.half_space, sets).values():
        spectra = spectra_of(cut.half_space, shard)
        is_even_enough = np.abs(spectra[:, 1:]).max(axis=1) <= cut.imbalance
        kept.append(shard[is_even_enough])
        profiles.append(profiles_of(spectra[is_even_enough]))
    groups, different = number_rows(np.concatenate(profiles))
    order = np.argsort(groups, kind="stable")
    return np.concatenate(kept)[order], groups[order], different
