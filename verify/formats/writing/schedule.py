"""The order of the rows of a run table: blocks, whole plots, replicates, centre points and the shuffle."""

import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from verify.errors import InputError
from verify.formats.named import NamedDesign

CENTRE = -1


@dataclass(frozen=True)
class Staged(NamedDesign):
    """`stages` is the same design in the basis whose standard order is written: a fraction, then its fold-over."""

    stages: NamedDesign | None = field(default=None, repr=False)


@dataclass(frozen=True)
class Schedule:
    """For each row of the table: its run, as a row of `is_high` or CENTRE, and its entry in each column of labels.

    The rows come in so many equal `groups`: the whole plots, or else the blocks.
    """

    is_high: NDArray[np.bool_]
    order: list[int]
    labels: dict[str, list[int]]
    groups: int


def row_count(named: NamedDesign) -> int:
    return named.design.runs * named.replicates + named.centre_points


def halves(named: NamedDesign) -> int:
    return 2 if isinstance(named, Staged) and named.stages else 1


def schedule(named: NamedDesign, seed: float | str | None) -> Schedule:
    """Each block, or each whole plot in it, holds the replicates of its runs and then its centre points.

    A seed shuffles the plots within each block, and the rows within each plot or block.
    """
    basis = named.stages if isinstance(named, Staged) and named.stages else named
    count = named.whole_plots.count if named.whole_plots else named.block_count
    groups = _groups(named, basis, count)
    copies, spare = divmod(named.design.runs * named.replicates, sum(map(len, groups)) or 1)
    if named.partly_blocked or spare or len(groups) != count or named.centre_points % count:
        kind = "whole plots" if named.whole_plots else "blocks"
        raise InputError(f"cannot write this design: its {kind} are not all alike")
    centres = [CENTRE] * (named.centre_points // count)
    standard = [run for group in groups for run in group * copies + centres]
    size, in_block = len(standard) // count, count // named.block_count
    places = list(range(len(standard)))
    labels = {}
    if seed is not None:
        blocks = (range(first, first + in_block) for first in range(0, count, in_block))
        starts = [group * size for block in blocks for group in shuffled(block, f"{seed}:plot")]
        places = [place for start in starts for place in shuffled(range(start, start + size), seed)]
        labels = {"RunOrder": list(range(1, len(places) + 1)), "StdOrder": [place + 1 for place in places]}
    order = [standard[place] for place in places]
    if centres:
        labels["CenterPt"] = [int(run != CENTRE) for run in order]
    if named.block_count > 1:
        labels["Block"] = [place // (size * in_block) + 1 for place in places]
    if named.whole_plots:
        labels["WholePlot"] = [place // size + 1 for place in places]
    return Schedule(basis.design.to_numpy() == np.array(basis.signs, dtype=np.int8), order, labels, count)


def shuffled(places: Iterable[int], seed: float | str) -> list[int]:
    """The places, from 0, sorted by SHA-256 of "seed:StdOrder": no library's random generator can change this order.

    >>> shuffled(range(8), seed=1)
    [6, 3, 7, 5, 4, 1, 2, 0]
    """
    return sorted(places, key=lambda place: hashlib.sha256(f"{seed}:{place + 1}".encode()).digest())


def _groups(named: NamedDesign, basis: NamedDesign, count: int) -> list[list[int]]:
    """The distinct runs of each whole plot, or else of each block. The fold-over comes after all the replicates."""
    blocks = _classes(np.arange(basis.design.runs), basis.blocks)
    size, sets = len(blocks) // halves(named), named.block_count // len(blocks)
    blocks = [block for start in range(0, len(blocks), size) for block in blocks[start : start + size] * sets]
    if basis.whole_plots is None:
        return blocks
    plots = [_classes(np.array(block), basis.whole_plots.columns) for block in blocks]
    return [plot for block in plots for plot in block * (count // len(plots) // len(block))]


def _classes(runs: NDArray[np.int_], columns: Sequence[int]) -> list[list[int]]:
    """The runs that agree in these columns. Classes are numbered as they first appear in standard order."""
    keys = np.zeros_like(runs)
    for column in columns:
        keys = 2 * keys + (np.bitwise_count(runs & column) & 1)
    return sorted(runs[np.argsort(keys, kind="stable")].reshape(len(np.unique(keys)), -1).tolist())
