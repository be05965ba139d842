"""What can be told apart in a design: its defining relation, its aliases, and what its blocks cost."""

from collections import defaultdict
from dataclasses import dataclass, fields
from functools import cached_property
from itertools import combinations
from typing import Any

from verify import formats
from verify.design import gf2
from verify.design.aliasing import Effect, alias_chains, alias_classes
from verify.design.relation import shortest_words
from verify.formats import NamedDesign

MOST_WORDS = 255
THIRD_ORDER_FACTORS = 32  # with more, the interactions of three factors would swamp the chains


def named_fields(named: NamedDesign) -> dict[str, Any]:
    return {field.name: getattr(named, field.name) for field in fields(NamedDesign)}


@dataclass(frozen=True)
class Analysis(NamedDesign):
    """Effects are spelled with the factors' names. Within a chain or a set, signs are relative to the first effect."""

    @property
    def generators(self) -> list[str]:
        return formats.generator_equations(self)

    @property
    def defining_relation(self) -> list[str]:
        """The signed words, shortest first; at most 255."""
        return self._labels([(), *shortest_words(self.design, MOST_WORDS)])[1:]

    @property
    def alias_order(self) -> int:
        return 3 if self.design.factors <= THIRD_ORDER_FACTORS else 2

    @property
    def alias_chains(self) -> list[list[str]]:
        """Each main effect, then each other two-factor interaction, with its aliases up to `alias_order`."""
        return list(map(self._labels, alias_chains(self.design, self.alias_order)))

    @property
    def alias_sets(self) -> list[list[str]]:
        """Each two-factor interaction that has aliases of up to two factors, with them."""
        return [self._labels(effects) for effects in self._classes if len(effects) > 1]

    @property
    def clear_interactions(self) -> list[str]:
        """The two-factor interactions that are aliased with no main effect, no other of their kind, and no blocks."""
        lone = (effects[0] for effects in self._classes if len(effects) == 1)
        return [self.spell(effect) for effect in lone if self.is_free_of_blocks(effect)]

    @property
    def block_generators(self) -> list[str]:
        """Each of `blocks` as a product of base factors."""
        base, columns = gf2.coordinates([*self.design.columns, *self.blocks])
        return [self.spell(base[i] for i in gf2.bits(column)) for column in columns[self.design.factors :]]

    @property
    def confounded(self) -> list[str]:
        """The main effects and two-factor interactions that are constant within every block."""
        columns = self.design.columns
        cosets = defaultdict(list)
        for factor, column in enumerate(columns):
            cosets[gf2.remainder(column, self._block_basis)].append(factor)
        pairs = [(a, b) for coset in cosets.values() for a, b in combinations(coset, 2) if columns[a] != columns[b]]
        return [self.spell(effect) for effect in [*zip(cosets[0]), *sorted(pairs)]]

    @property
    def partly_confounded(self) -> list[str]:
        """The other main effects and two-factor interactions that some block does not balance."""
        sizes = (1, 2) if self.partly_blocked else ()
        effects = (effect for size in sizes for effect in combinations(range(self.design.factors), size))
        return [self.spell(effect) for effect in effects if self._column(effect) in self._uneven]

    def is_free_of_blocks(self, effect: Effect) -> bool:
        column = self._column(effect)
        return gf2.remainder(column, self._block_basis) != 0 and column not in self._uneven

    @cached_property
    def _classes(self) -> list[list[Effect]]:
        return alias_classes(self.design)

    @cached_property
    def _block_basis(self) -> tuple[int, ...]:
        return gf2.reduced(self.blocks)

    @cached_property
    def _uneven(self) -> frozenset[int]:
        return frozenset(self.partly_blocked)

    @cached_property
    def _has_negative_signs(self) -> bool:
        return -1 in self.signs

    def _column(self, effect: Effect) -> int:
        return gf2.total(self.design.columns[factor] for factor in effect)

    def _labels(self, effects: list[Effect]) -> list[str]:
        labels = list(map(self.spell, effects))
        if not self._has_negative_signs:
            return labels
        flips = [sum(self.signs[i] < 0 for i in effect) for effect in effects]
        return [f"-{label}" if (flip - flips[0]) % 2 else label for flip, label in zip(flips, labels, strict=True)]
