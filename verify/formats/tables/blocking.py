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
    blocks = numbered([labels_of(table, column)[cube] for column in markers] or [table.sections[cube]], cube.sum())
    if not blocks.any():
        return None
    source = listed(map(table.label, markers), "column") if markers else "the captions between the runs"
    name = table.names[markers[0]] if len(markers) == 1 else ""
    replicate = numbered([table.columns[column, cube].astype(np.intp) for column in replicates], cube.sum())
    return Blocking(blocks, replicate, source, name or "blocks")


def with_block_effects(named: NamedDesign, runs: Indices, blocking: Blocking) -> NamedDesign:
    """An effect is confounded if it is constant within every block, and partly so if its mean differs between blocks.

    Every row counts, also one that repeats a run. Bit i of a run is base factor i.
    """
    size = named.design.runs
    blocks = within_replicates(blocking.blocks, blocking.replicates, runs, size)
    generators, are_whole = constant_effects(blocks, runs, named.design.k)
    if not are_whole:
        count = int(blocks.max()) + 1
        check_limit(count * size, MAX_CELLS, "blocks times runs, where the blocks are not regular")
        members = np.zeros((count, size), dtype=np.int32)
        np.add.at(members, (blocks, runs), 1)
        sums = walsh_transform(members).astype(np.int64)  # entry 0 is the size of the block
        unbalanced = set(np.flatnonzero((sums * sums[0, 0] != sums[0] * sums[:, :1]).any(axis=0)).tolist())
        named = replace(named, partly_blocked=tuple(sorted(unbalanced.difference(gf2.span(generators)))))
    return with_blocks(named, generators, blocking.source, int(blocking.blocks.max()) + 1, blocking.name)


def within_replicates(groups: Indices, replicates: Indices, runs: Indices, size: int) -> Indices:
    """Each whole replicate may number its blocks or plots from 1 again."""
    are_whole = len(np.unique(replicates * size + runs)) == (replicates.max() + 1) * size
    return numbered([groups, replicates], len(runs)) if are_whole else groups


def constant_effects(groups: Indices, runs: Indices, k: int) -> tuple[list[int], bool]:
    """Generators of the effects that are constant within every group; and whether each group is a whole fraction
    by those, with all its runs equally often.
    """
    pairs, repeats = np.unique((groups << k) + runs, return_counts=True)
    group, run = np.divmod(pairs, 1 << k)
    sizes = np.bincount(group)
    first = (np.cumsum(sizes) - sizes)[group]
    differences = np.unique(run ^ run[first]).tolist()
    within = [differences[i] for i in gf2.coordinates(differences)[0]]
    return gf2.null_space(within, k), bool((sizes == 1 << len(within)).all() and (repeats == repeats[first]).all())


def labels_of(table: Table, column: int) -> Indices:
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


def numbered(columns: list[Indices], rows: int | np.integer) -> Indices:
    """The same number for rows that agree in all these columns."""
    numbers = np.zeros(rows, dtype=np.intp)
    for column in columns:
        numbers = np.unique(numbers * (int(column.max()) + 1) + column, return_inverse=True)[1]
    return numbers
