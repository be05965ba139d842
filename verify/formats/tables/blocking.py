"""From the block that each run is in to the effects that are confounded with blocks."""

from dataclasses import dataclass, replace

import numpy as np

from verify.design import gf2
from verify.design.pattern import walsh_transform
from verify.errors import InputError
from verify.formats.blocks import with_blocks
from verify.formats.limits import MAX_CELLS, check_limit
from verify.formats.messages import listed
from verify.formats.named import NamedDesign
from verify.formats.tables.grid import Indices, Mask
from verify.formats.tables.table import Table


@dataclass(frozen=True)
class Blocking:
    """The block and the replicate of each run, numbered from 0, and what in the table gave the blocks."""

    blocks: Indices
    replicates: Indices
    source: str
    name: str


def blocking_of(table: Table, markers: list[int], replicates: list[int], cube: Mask) -> Blocking | None:
    """The blocks of the rows in the cube; None if they are all in one."""
    markers = [column for column in markers if table.columns[column].any()]
    blocks = _numbered([_filled_down(table, column)[cube] for column in markers] or [table.sections[cube]])
    if not blocks.any():
        return None
    source = listed(map(table.label, markers), "column") if markers else "the captions between the runs"
    name = table.names[markers[0]] if len(markers) == 1 else ""
    replicate = _numbered(
        [table.columns[column, cube].astype(np.intp) for column in replicates] or [np.zeros_like(blocks)]
    )
    return Blocking(blocks, replicate, source, name or "blocks")


def with_block_effects(named: NamedDesign, runs: Indices, blocking: Blocking) -> NamedDesign:
    """An effect is confounded if it is constant within every block, and partly so if its mean differs between blocks.

    Every row counts, also one that repeats a run. Bit i of a run is base factor i.
    """
    size, blocks = named.design.runs, blocking.blocks
    # Each replicate may number its blocks from 1 again.
    if len(np.unique(blocking.replicates * size + runs)) == (blocking.replicates.max() + 1) * size:
        blocks = _numbered([blocks, blocking.replicates])
    pairs, repeats = np.unique(blocks * size + runs, return_counts=True)
    block, run = np.divmod(pairs, size)
    sizes = np.bincount(block)
    first = (np.cumsum(sizes) - sizes)[block]
    differences = np.unique(run ^ run[first]).tolist()
    within = [differences[i] for i in gf2.coordinates(differences)[0]]
    generators = gf2.null_space(within, named.design.k)
    if (sizes < 1 << len(within)).any() or (repeats != repeats[first]).any():
        check_limit(len(sizes) * size, MAX_CELLS, "blocks times runs, where the blocks are not regular")
        members = np.zeros((len(sizes), size), dtype=np.int32)
        members[block, run] = repeats
        sums = walsh_transform(members).astype(np.int64)  # entry 0 is the size of the block
        unbalanced = set(np.flatnonzero((sums * sums[0, 0] != sums[0] * sums[:, :1]).any(axis=0)).tolist())
        named = replace(named, partly_blocked=tuple(sorted(unbalanced.difference(gf2.span(generators)))))
    return with_blocks(named, generators, blocking.source, int(blocking.blocks.max()) + 1, blocking.name)


def _filled_down(table: Table, column: int) -> Indices:
    """A label may stand only in the first row of its block, as it does in a merged cell."""
    cells: Indices = table.columns[column].astype(np.intp)
    filled = np.flatnonzero(cells)
    if len(filled) == len(cells):
        return cells
    if filled[0] or not np.diff(cells[filled]).all():
        raise InputError(
            f"row {table.lines[cells.argmin()]}, column {table.label(column)} is empty, so its block is unknown; "
            "fill it in, or pass --ignore-columns"
        )
    return np.repeat(cells[filled], np.diff(filled, append=len(cells)))


def _numbered(columns: list[Indices]) -> Indices:
    """The same number for rows that agree in all these columns."""
    numbers = np.zeros(len(columns[0]), dtype=np.intp)
    for column in columns:
        numbers = np.unique(numbers * (int(column.max()) + 1) + column, return_inverse=True)[1]
    return numbers
