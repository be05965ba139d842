"""The order of the rows of a run table: blocks, replicates, centre points and the shuffle."""

import hashlib
from collections.abc import Iterable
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
    """For each row of the table: its run, as a row of `is_high` or CENTRE, and its entry in each column of labels."""

    is_high: NDArray[np.bool_]
    order: list[int]
    labels: dict[str, list[int]]


def row_count(named: NamedDesign) -> int:
    return named.design.runs * named.replicates + named.centre_points


def schedule(named: NamedDesign, seed: float | str | None) -> Schedule:
    """Each block holds the replicates of its runs and then its centre points. A seed shuffles within blocks."""
    basis = named.stages if isinstance(named, Staged) and named.stages else named
    blocks = _blocks(basis)
    sets, spare = divmod(named.block_count, len(blocks))  # of blocks: each set holds whole replicates
    if named.partly_blocked or spare or named.replicates % sets or named.centre_points % named.block_count:
        raise InputError("cannot write this design: its blocks are not all alike")
    centres = [CENTRE] * (named.centre_points // named.block_count)
    standard = [run for block in blocks * sets for run in block * (named.replicates // sets) + centres]
    size = len(standard) // named.block_count
    places = list(range(len(standard)))
    labels = {}
    if seed is not None:
        places = [place for start in places[::size] for place in shuffled(range(start, start + size), seed)]
        labels = {"RunOrder": list(range(1, len(places) + 1)), "StdOrder": [place + 1 for place in places]}
    order = [standard[place] for place in places]
    if centres:
        labels["CenterPt"] = [int(run != CENTRE) for run in order]
    if named.block_count > 1:
        labels["Block"] = [place // size + 1 for place in places]
    return Schedule(basis.design.to_numpy() == np.array(basis.signs, dtype=np.int8), order, labels)


def shuffled(places: Iterable[int], seed: float | str) -> list[int]:
    """The places, from 0, sorted by SHA-256 of "seed:StdOrder": no library's random generator can change this order.

    >>> shuffled(range(8), seed=1)
    [6, 3, 7, 5, 4, 1, 2, 0]
    """
    return sorted(places, key=lambda place: hashlib.sha256(f"{seed}:{place + 1}".encode()).digest())


def _blocks(named: NamedDesign) -> list[list[int]]:
    """The runs of each block. Blocks are numbered as they first appear in standard order."""
    runs = np.arange(named.design.runs)
    keys = np.zeros_like(runs)
    for column in named.blocks:
        keys = 2 * keys + (np.bitwise_count(runs & column) & 1)
    return sorted(np.argsort(keys, kind="stable").reshape(1 << len(named.blocks), -1).tolist())
