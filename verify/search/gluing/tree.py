"""Every linear map whose costs stay within a slack, one basis vector at a time.

A node has mapped a subspace. Its table has a row for each coset c of that subspace, and entry y is the cost of sending
c's representative to y, and so the whole coset to a coset of the image. Sending e to y0 merges the rows in pairs:

    child[c][y] = table[c][y] + table[c ^ e][y ^ y0].

Each coset has one image and each coset of the image one source. So the least entry of each column of cosets, and then
of each row, can be taken from the table and from the slack; a node whose slack runs out is dead. The search branches
on the row or the column with the fewest entries that the slack can pay for.

A symmetry of the second half that fixes the image so far permutes the maps below a node. So in a row, one y of each
orbit is enough, and a map found stands for as many as the product of the sizes of its orbits.
"""

from typing import NamedTuple

import numpy as np

from verify.search.common.bits import count_bits, lowest_bit
from verify.search.common.compiled import inner, kernel, unsigned, wide
from verify.search.gluing import rows
from verify.search.gluing.halves import Numbers
from verify.search.gluing.rows import FULL, LANES, Row, Table, inlined

DEPTHS = 7  # a half has up to 6 dimensions
MOST_SYMMETRIES = 512  # longer lists cost more to read than they save

# The tables of depth 0, 1, 2, ... start at rows 0, 64, 96, ...; these rows follow them.
UNUSED = 2 * LANES  # FULL in lane 0 and in the lanes beyond the space, otherwise 0
SCRATCH = UNUSED + 1


class Tree(NamedTuple):
    """The state of a search, which is allocated once and used for many pairs of halves."""

    table: Table
    representatives: Numbers  # for each row of the table
    choices: Numbers  # for each row, a mask of the entries that the slack can pay for
    pending: Numbers  # a stack of steps: depth << 12 | row << 6 | y
    slacks: Numbers  # this and the rest are by depth
    sources: Numbers
    images: Numbers
    is_row_branch: Numbers
    orders: Numbers
    stabilisers: Numbers  # `orders[depth]` rows of `symmetries` fix the images so far
    symmetries: Table


@kernel
def new_tree(size: int) -> Tree:
    table = np.zeros((SCRATCH + 1, LANES), np.uint8)
    representatives, stabilisers = np.zeros(UNUSED, np.int64), np.zeros((DEPTHS, MOST_SYMMETRIES), np.int64)
    for y in range(LANES):
        table[UNUSED, y] = 0 if 0 < y < size else FULL
        representatives[y] = y
    for i in range(MOST_SYMMETRIES):
        stabilisers[0, i] = i
    return Tree(
        table,
        representatives,
        np.zeros(UNUSED, np.int64),
        np.zeros(DEPTHS * LANES, np.int64),
        np.zeros(DEPTHS, np.int64),
        np.zeros(DEPTHS, np.int64),
        np.zeros(DEPTHS, np.int64),
        np.zeros(DEPTHS, np.int64),
        np.zeros(DEPTHS, np.int64),
        stabilisers,
        np.zeros((MOST_SYMMETRIES, LANES), np.uint8),
    )


@inlined
def _start(depth: int) -> int:
    return 2 * LANES - (2 * LANES >> depth)


@inlined
def _no_minima(table: Table) -> Row:
    """Where the minima of the columns begin: at 0 for the columns that no coset is sent to."""
    return rows.minus(rows.filled(FULL), rows.load(table, UNUSED))


@inlined
def _kept_row(row: int, merged: int) -> int:
    """The parent's row that stands for the child's: the one of the pair that lacks the lowest bit of `merged`."""
    return row + (row & -(merged & -merged))


@inlined
def _merge(table: Table, depth: int, cosets: int, merged: int, y: int) -> Row:
    """Write the table of `depth` from its parent's, and return the least entry of each lane."""
    parent, child = _start(depth - 1), _start(depth)
    minima = _no_minima(table)
    for row in range(1, cosets):
        kept = _kept_row(row, merged)
        costs = rows.plus(rows.load(table, parent + kept), rows.load_shifted(table, parent + (kept ^ merged), y))
        rows.store(table, child + row, costs)
        minima = rows.lesser(minima, costs)
    return minima


@inlined
def _reduce(table: Table, images: Numbers, depth: int, cosets: int, minima: Row, slack: int) -> int:
    """Take the minima of the columns, then of the rows, from the table. Return the slack left, if any."""
    for i in range(depth):
        rows.store(table, SCRATCH, minima)
        minima = rows.lesser(minima, rows.load_shifted(table, SCRATCH, images[i]))
    slack -= wide(rows.total(minima)) >> depth
    start = _start(depth)
    for row in range(start + 1, start + cosets):
        if slack < 0:
            break
        costs = rows.minus(rows.load(table, row), minima)
        cheapest = rows.least(costs)
        rows.store(table, row, rows.minus(costs, rows.filled(cheapest)))
        slack -= wide(cheapest)
    return slack


@inlined
def _fix_image(tree: Tree, depth: int) -> None:
    """Keep the symmetries that fix the latest image."""
    y, order = unsigned(tree.images[depth - 1]), 0
    for i in range(tree.orders[depth - 1]):
        symmetry = tree.stabilisers[depth - 1, i]
        tree.stabilisers[depth, order] = symmetry
        order += tree.symmetries[unsigned(symmetry), y] == y
    tree.orders[depth] = order


@inlined
def _orbit_leaders(tree: Tree, depth: int) -> int:
    identity = lowest = rows.load(tree.symmetries, 0)
    for i in range(1, tree.orders[depth]):
        lowest = rows.lesser(lowest, rows.load(tree.symmetries, tree.stabilisers[depth, i]))
    return wide(rows.lanes_at_most(identity, lowest))


@inlined
def _push(pending: Numbers, top: int, depth: int, row: int, lanes: int) -> int:
    while lanes:
        pending[unsigned(top)] = depth << 12 | row << 6 | lowest_bit(lanes)
        lanes &= lanes - 1
        top += 1
    return top


@inlined
def _branch(tree: Tree, depth: int, cosets: int, top: int) -> int:
    """Push the steps of the row or the column that has the fewest, and return the new height of the stack."""
    table, start, slack = tree.table, _start(depth), rows.filled(tree.slacks[depth])
    leaders, in_column = _orbit_leaders(tree, depth), rows.load(table, UNUSED)
    best = FULL * LANES  # the number of steps, times LANES, plus the row
    for row in range(1, cosets):
        costs = rows.load(table, start + row)
        tree.choices[row] = choices = rows.lanes_at_most(costs, slack)
        in_column = rows.plus(in_column, rows.ones_where_at_most(costs, slack))
        best = min(best, count_bits(choices & leaders) * LANES + row)
    for i in range(depth):
        rows.store(table, SCRATCH, in_column)
        in_column = rows.plus(in_column, rows.load_shifted(table, SCRATCH, tree.images[i]))
    fewest = rows.least(in_column)
    tree.is_row_branch[depth] = best // LANES <= fewest
    if tree.is_row_branch[depth]:
        return _push(tree.pending, top, depth, best % LANES, tree.choices[best % LANES] & leaders)

    rows.store(table, SCRATCH, rows.filled(FULL))
    table[SCRATCH, lowest_bit(rows.lanes_at_most(in_column, rows.filled(fewest)))] = 0
    for i in range(depth):
        spread = rows.lesser(rows.load(table, SCRATCH), rows.load_shifted(table, SCRATCH, tree.images[i]))
        rows.store(table, SCRATCH, spread)
    column = rows.lanes_at_most(rows.load(table, SCRATCH), rows.filled(0))
    for row in range(1, cosets):
        top = _push(tree.pending, top, depth, row, tree.choices[row] & column)
    return top


@inner
def plant(tree: Tree, type_rows: Table, types: Numbers, slack: int) -> int:
    """Start a search in which direction x has the costs type_rows[types[x]]. Return the height of the stack."""
    minima = _no_minima(tree.table)
    for x in range(1, len(types)):
        costs = rows.load(type_rows, types[x])
        rows.store(tree.table, x, costs)
        minima = rows.lesser(minima, costs)
    tree.slacks[0] = _reduce(tree.table, tree.images, 0, len(types), minima, slack)
    return _branch(tree, 0, len(types), 0) if tree.slacks[0] >= 0 else 0


@inner
def next_map(tree: Tree, size: int, top: int) -> int:
    """Search on until `sources` and `images` hold a whole map. Return the height of the stack, or -1 at the end."""
    table = tree.table
    while top:
        top -= 1
        step = tree.pending[unsigned(top)]
        parent, merged, y = unsigned(step >> 12), step >> 6 & 63, step & 63
        start, depth = _start(wide(parent)), wide(parent) + 1
        cosets = size >> depth
        tree.sources[parent], tree.images[parent] = tree.representatives[unsigned(start + merged)], y
        if cosets == 1:
            tree.orders[depth] = 1
            return top
        slack = tree.slacks[parent] - table[unsigned(start + merged), unsigned(y)]
        slack = _reduce(table, tree.images, depth, cosets, _merge(table, depth, cosets, merged, y), slack)
        if slack >= 0:
            tree.slacks[depth] = slack
            for row in range(1, cosets):
                kept = unsigned(start + _kept_row(row, merged))
                tree.representatives[unsigned(_start(depth) + row)] = tree.representatives[kept]
            _fix_image(tree, depth)
            top = _branch(tree, depth, cosets, top)
    return -1


@inner
def read_map(tree: Tree, sources: Numbers, image: Numbers) -> int:
    """Write the image of every direction under the map just found, and return the number of maps it stands for."""
    weight, span, depth = 1, 1, 0
    while span < len(image):
        for i in range(span):
            sources[span + i] = sources[i] ^ tree.sources[depth]
            image[sources[span + i]] = image[sources[i]] ^ tree.images[depth]
        if tree.is_row_branch[depth]:
            weight *= tree.orders[depth] // tree.orders[depth + 1]
        span, depth = 2 * span, depth + 1
    return weight
