"""What can be told apart in a design: its defining relation, its aliases, and what blocks and plots cost."""

import html
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from itertools import combinations
from typing import Any

from verify import formats
from verify.design import gf2
from verify.design.aliasing import Effect, alias_chains, alias_classes, effects_within
from verify.design.relation import shortest_words
from verify.formats import NamedDesign
from verify.formats.writing.picture import picture
from verify.formats.writing.schedule import row_count
from verify.planning import cautions

MOST_WORDS = 255
THIRD_ORDER_FACTORS = 32  # with more, the interactions of three factors would swamp the chains
NOTEBOOK_FACTORS = 64  # a picture of more would add a megabyte to the notebook


def named_fields(named: NamedDesign) -> dict[str, Any]:
    return {field.name: getattr(named, field.name) for field in fields(NamedDesign)}


@dataclass(frozen=True)
class Strata:
    """The two errors of a split plot.

    `effects` are the main effects and two-factor interactions that are tested against the whole-plot error, and
    `interactions` those among them of two subplot factors. The degrees of freedom are those left by a model with the
    blocks, curvature if there are centre points, and every main effect and two-factor interaction.
    """

    effects: list[str]
    interactions: list[str]
    whole_plot_df: int
    subplot_df: int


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
        return list(map(self.spell, self._effects_in(self.blocks)))

    @property
    def partly_confounded(self) -> list[str]:
        """The other main effects and two-factor interactions that some block does not balance."""
        sizes = (1, 2) if self.partly_blocked else ()
        effects = (effect for size in sizes for effect in combinations(range(self.design.factors), size))
        return [self.spell(effect) for effect in effects if self._column(effect) in self._uneven]

    @cached_property
    def strata(self) -> Strata | None:
        if not (plots := self.whole_plots):
            return None
        constant = self._effects_in(plots.columns)
        effects = [effect for effect in constant if gf2.remainder(self._column(effect), self._block_basis)]
        columns = [0, *self.design.columns]
        fitted = {one ^ other for one, other in combinations(columns, 2)} - {0, *map(self._column, constant)}
        return Strata(
            list(map(self.spell, effects)),
            [self.spell(effect) for effect in effects if set(effect).isdisjoint(plots.factors)],
            whole_plot_df=plots.count - self.block_count - len(set(map(self._column, effects))),
            subplot_df=row_count(self) - plots.count - len(fitted) - bool(self.centre_points),
        )

    @property
    def warnings(self) -> list[str]:
        found = [*cautions.of_resolution(self), *cautions.of_blocks(self)]
        if self.strata and not self.strata.whole_plot_df:
            found.append(cautions.of_too_few_plots(self.strata.effects))
        return found

    def to_svg(self) -> str:
        """The picture of which interactions are clear, aliased or lost."""
        return picture(self)

    def _repr_svg_(self) -> str | None:
        return self.to_svg() if self.design.factors <= NOTEBOOK_FACTORS else None

    def _as_html(self, remarks: Iterable[str]) -> str:
        """For a notebook, which shows HTML in preference to a picture."""
        svg = self._repr_svg_()
        opening = [f"Generators: {', '.join(self.generators)}"] if svg and self.generators else []
        opening += [f"Warning: {warning}" for warning in self.warnings]
        before, after = ("".join(f"<p>{html.escape(text)}</p>" for text in texts) for texts in (opening, remarks))
        figure = f'<div style="overflow-x: auto">{svg}</div>' if svg else ""
        return self.design._repr_html_() + before + figure + after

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

    def _effects_in(self, generators: Sequence[int]) -> list[Effect]:
        return sorted(effects_within(self.design, generators), key=lambda effect: (len(effect), effect))

    def _column(self, effect: Effect) -> int:
        return gf2.total(self.design.columns[factor] for factor in effect)

    def _labels(self, effects: list[Effect]) -> list[str]:
        labels = list(map(self.spell, effects))
        if not self._has_negative_signs:
            return labels
        flips = [sum(self.signs[i] < 0 for i in effect) for effect in effects]
        return [f"-{label}" if (flip - flips[0]) % 2 else label for flip, label in zip(flips, labels, strict=True)]
