"""Where the factors stand in the centre points.

A factor with text levels has no midpoint. If its levels, or those of a pair of such factors, are not balanced over the
centre points, its effect or their interaction is read as curvature. So they go through a small design of their own.
"""

from collections.abc import Sequence
from decimal import Decimal
from itertools import combinations, islice

import numpy as np
from numpy.typing import NDArray

from verify.errors import InputError
from verify.formats.messages import SHOWN_ITEMS, listed, so_many
from verify.formats.named import NamedDesign
from verify.formats.writing.factors import PLAIN_NUMBER, Factor
from verify.formats.writing.schedule import CENTRE, Schedule, halves

LOW, MIDDLE, HIGH = -1, 0, 1


def midpoint(factor: Factor) -> str | None:
    """
    >>> midpoint(Factor("x", "0.1", "0.2")), midpoint(Factor("x")), midpoint(Factor("x", "old", "new"))
    ('0.15', '0', None)
    """
    low, high = str(factor.low), str(factor.high)
    if not (PLAIN_NUMBER.fullmatch(low) and PLAIN_NUMBER.fullmatch(high)):
        return None
    return f"{float((Decimal(low) + Decimal(high)) / 2):.13g}"


def centre_settings(named: NamedDesign, factors: Sequence[Factor], runs: Schedule) -> NDArray[np.int8]:
    """LOW, MIDDLE or HIGH for each centre point, in the order of the table, and each factor."""
    settings = np.full((named.centre_points, len(factors)), MIDDLE, dtype=np.int8)
    if not named.centre_points:
        return settings
    held, texts = _without_midpoint(named, factors)
    if len(held) + len(texts) == len(factors):
        kind = "a factor that is not hard to change, and" if held else "a factor"
        raise InputError(f"centre points need {kind} whose two levels are numbers")
    rows = np.arange(named.centre_points)
    for factor, column in zip(texts, _columns(len(texts), named.centre_points // halves(named)), strict=True):
        settings[:, factor] = np.where(np.bitwise_count(rows & column) & 1, HIGH, LOW)
    if held:
        plots = np.reshape(runs.order, (runs.groups, -1))
        a_run_of_the_plot = np.repeat(plots.max(axis=1), (plots == CENTRE).sum(axis=1))
        settings[:, held] = np.where(runs.is_high[:, held][a_run_of_the_plot], HIGH, LOW)
    return settings


def imbalance(named: NamedDesign, factors: Sequence[Factor], settings: NDArray[np.int8], groups: int) -> str | None:
    """A warning if some main effect or two-factor interaction would be read as curvature."""
    held, texts = _without_midpoint(named, factors)
    effects = [*zip(texts), *combinations(texts, 2), *(sorted((one, other)) for one in held for other in texts)]
    biased = (effect for effect in effects if settings[:, effect].prod(axis=1).sum())
    spelled = ["*".join(str(factors[factor].name) for factor in effect) for effect in islice(biased, SHOWN_ITEMS + 1)]
    if not spelled:
        return None
    groups //= halves(named)
    needed = 2 << (len(texts) - 1).bit_length() if held else 1 << len(texts).bit_length()
    enough = max(2 if held else 1, needed // (groups & -groups))
    shown = listed([*spelled[:SHOWN_ITEMS], "more"] if spelled[SHOWN_ITEMS:] else spelled)
    return (
        f"We cannot balance the text levels over {so_many(len(settings), 'centre point')}, so {shown} would be read "
        f"as curvature. They are balanced if --center-points is a multiple of {enough}."
    )


def _without_midpoint(named: NamedDesign, factors: Sequence[Factor]) -> tuple[list[int], list[int]]:
    """The hard-to-change factors, which keep the level of their plot; and the others that have text levels."""
    held = list(named.whole_plots.factors) if named.whole_plots else []
    return held, [index for index, factor in enumerate(factors) if index not in held and not midpoint(factor)]


def _columns(factors: int, rows: int) -> list[int]:
    """Yates numbers of a design that the rows go through. With an odd one, a factor changes in every other row.

    Only where the even ones are needed to balance every pair of factors are they taken.

    >>> _columns(3, 8), _columns(3, 4), _columns(3, 2)
    ([1, 3, 5], [1, 3, 2], [1, 3, 5])
    """
    size = rows & -rows
    if size <= factors:
        size = 2 << (factors - 1).bit_length()
    return sorted(range(1, size), key=lambda column: (column % 2 == 0, column.bit_count(), column))[:factors]
