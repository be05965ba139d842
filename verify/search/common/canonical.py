"""An exact canonical form, with the order of the stabiliser, for sets of points over GF(2).

Call `canonical_forms`. An ordered basis drawn from a set fixes coordinates on its span, and so an image of the set.
The bases form a tree: each step takes one more point from a cell of equally coloured points. Colours depend on
nothing but the set and the points taken so far, so isomorphic sets have isomorphic trees, and the least leaf is a
canonical form. The colours are hashes; a collision makes the tree larger and never the answer wrong.

Two leaves with the same image differ by an automorphism. As in McKay's nauty, the search then leaves the subtree, skips
points in the orbit of one already tried on the first path, and gets the group's order as the product of the orbit
sizes along that path. So even a set with 10^20 automorphisms needs only a few dozen leaves.
"""

from dataclasses import dataclass
from math import prod

import numpy as np
from numpy.typing import NDArray

from verify.search.common.compiled import inner, kernel, wide
from verify.search.common.space import Sets, Space, distinct

Hashes = NDArray[np.uint32]
Keys = NDArray[np.int64]
Integers = NDArray[np.int32]

NO_CELL = 1 << 62
SHARED_CELL = 2 << 32  # a key is (size of the cell) * 2^32 + colour
TAKEN, FIRST, BEST = range(3)  # the paths that the search remembers


@dataclass(frozen=True)
class Canonical:
    """For each set: its form, the points that become the base factors, and the orbit sizes along the first path."""

    space: Space
    forms: Sets
    bases: NDArray[np.int16]  # padded with -1
    orbits: NDArray[np.int16]  # padded with 1

    def basis(self, row: int) -> list[int]:
        return [point for point in self.bases[row].tolist() if point >= 0]

    def stabiliser_order(self, row: int) -> int:
        within_span: int = prod(self.orbits[row].tolist())
        return within_span * self.space.pointwise_stabiliser(len(self.basis(row)))

    def orbit_sizes(self) -> NDArray[np.object_]:
        """How many sets each class has, as Python's integers. Sets whose stabilisers look alike share the work."""
        kinds = np.column_stack([self.orbits, (self.bases >= 0).sum(axis=1)])
        first, places = distinct(kinds)
        group = self.space.pointwise_stabiliser(0)
        return np.array([group // self.stabiliser_order(row) for row in first.tolist()], dtype=object)[places]


def canonical_forms(space: Space, sets: Sets) -> Canonical:
    """Two sets have the same form exactly when a map of the space carries one onto the other."""
    forms = np.zeros_like(sets, order="C")
    bases = np.full((len(sets), space.k), -1, dtype=np.int16)
    orbits = np.ones((len(sets), space.k), dtype=np.int16)
    _canonise_all(np.ascontiguousarray(sets), space.size, int(space.affine), forms, bases, orbits)
    return Canonical(space, forms, bases, orbits)


@inner
def read_points(words: Sets, points: Integers) -> int:
    """Write the points of a packed set into `points`, and return their number."""
    count = 0
    for index in range(len(words)):
        for bit in range(64):
            points[count] = 64 * index + bit
            count += int(words[index] >> np.uint64(bit) & np.uint64(1))
    return count


@inner
def mix(value: np.uint32) -> np.uint32:
    value = np.uint32(value * np.uint32(0x9E3779B1))
    value = np.uint32((value ^ value >> np.uint32(15)) * np.uint32(0x85EBCA77))
    return np.uint32(value ^ value >> np.uint32(13))


@inner
def _walsh(values: Hashes, spare: Hashes) -> tuple[Hashes, Hashes]:
    """The transform modulo 2^32, as (result, spare): the two arrays swap roles in every pass."""
    half = len(values) // 2
    passes = half
    while passes:
        upper = spare[half:]
        for i in range(half):
            spare[i] = values[2 * i] + values[2 * i + 1]
            upper[i] = values[2 * i] - values[2 * i + 1]
        values, spare = spare, values
        passes >>= 1
    return values, spare


@inner
def _refine(points: Integers, colours: Hashes, keys: Keys, affine: int, values: Hashes, spare: Hashes) -> int:
    """Recolour each point by the hyperplanes through it, and return a hash of the new colours.

    A translation only changes signs in the Walsh spectrum, so the hash applied there is an odd function.
    """
    for x in range(len(values)):
        values[x] = 0
    values[0] = 0 if affine else 0x51ED270B  # linear maps fix the origin
    for i in range(len(points)):
        values[points[i]] += colours[i]
    values, spare = _walsh(values, spare)
    for u in range(len(values)):
        values[u] *= mix(np.uint32(values[u] * values[u] + 1))
    values, spare = _walsh(values, spare)
    trace = 0
    for i in range(len(points)):
        colours[i] = mix(np.uint32(colours[i] + values[points[i]]))
        trace += int(colours[i])
    for i in range(len(points)):
        colour, cell_size = colours[i], 0
        for j in range(len(points)):
            cell_size += colours[j] == colour
        keys[i] = cell_size << 32 | int(colour)
    return trace


@inner
def _smallest_cell(keys: Keys, residues: Integers, count: int) -> int:
    cell = NO_CELL
    for i in range(count):
        cell = min(cell, keys[i] if residues[i] >> 16 else NO_CELL)
    return cell


@inner
def _eliminate(residues: Integers, reduced: Integers, count: int, chosen: int, depth: int) -> None:
    """A step of Gaussian elimination. Above bit 16 a residue holds what is left of a vector; below, coordinates."""
    row = residues[chosen] ^ 1 << depth
    left = row >> 16
    pivot = (left & -left) << 16
    for i in range(count):
        reduced[i] = residues[i] ^ (row if residues[i] & pivot else 0)


@inner
def _root(parents: Integers, i: int) -> int:
    while parents[i] != i:
        parents[i] = parents[parents[i]]
        i = parents[i]
    return i


@inner
def _compare(image: Sets, other: Sets) -> int:
    for word in range(len(image)):
        if image[word] != other[word]:
            return -1 if image[word] < other[word] else 1
    return 0


@inner
def _merge_orbits(parents: Integers, leaf: Integers, other_leaf: Integers, count: int, owners: Hashes) -> None:
    """Join the points that have the same coordinates in two leaves. The least point of an orbit is its root."""
    for i in range(count):
        owners[other_leaf[i]] = i
    for i in range(count):
        one, other = _root(parents, i), _root(parents, wide(owners[leaf[i]]))
        parents[max(one, other)] = min(one, other)


@kernel
def _canonise_all(
    sets: Sets, size: int, affine: int, forms: Sets, bases: NDArray[np.int16], orbits: NDArray[np.int16]
) -> None:
    levels = bases.shape[1] + 1
    every_point = np.empty(64 * sets.shape[1] + 1, np.int32)
    parents, owners = np.empty(size, np.int32), np.empty(2 * size, np.uint32)
    values, spare = np.empty(size, np.uint32), np.empty(size, np.uint32)
    colours, keys = np.empty((levels, size), np.uint32), np.empty((levels, size), np.int64)
    residues, leaves = np.empty((levels, size), np.int32), np.empty((3, size), np.int32)
    paths, traces = np.empty((3, levels), np.int64), np.empty((3, levels), np.int64)
    images = np.empty((3, sets.shape[1]), np.uint64)
    # For each depth: the row of colours in force, the cell to branch on, and how the trace compares so far.
    palette, cells = np.empty(levels, np.int64), np.empty(levels, np.int64)
    like_first, against_best = np.empty(levels, np.int64), np.empty(levels, np.int64)

    for row in range(len(sets)):
        count = read_points(sets[row], every_point)
        if count == 0:
            continue
        points = every_point[:count]
        for i in range(count):
            colours[0, i], parents[i] = 1, i
            residues[0, i] = (points[i] << affine | affine) << 16
        _refine(points, colours[0], keys[0], affine, values, spare)
        palette[0], cells[0] = 0, _smallest_cell(keys[0], residues[0], count)
        paths[TAKEN, 0], like_first[0], against_best[0] = -1, 1, 0
        depth = rank = 0  # the rank is known, and positive, from the first leaf on
        on_first_path = levels

        while depth >= 0:
            shade, chosen = palette[depth], paths[TAKEN, depth] + 1
            while chosen < count and not (
                keys[shade, chosen] == cells[depth]
                and residues[depth, chosen] >> 16
                and (depth > on_first_path or parents[chosen] == chosen)
            ):
                chosen += 1
            if chosen == count:
                if depth <= on_first_path and cells[depth] >= SHARED_CELL:
                    for i in range(count):
                        orbits[row, depth] += i != paths[FIRST, depth] and _root(parents, i) == paths[FIRST, depth]
                depth -= 1
                continue

            if rank:
                on_first_path = min(on_first_path, depth)
            paths[TAKEN, depth] = chosen
            below, trace = depth + 1, cells[depth]
            _eliminate(residues[depth], residues[below], count, chosen, depth)
            if cells[depth] >= SHARED_CELL:
                for i in range(count):
                    colours[below, i] = colours[shade, i]
                colours[below, chosen] = mix(np.uint32(colours[shade, chosen] + below))
                trace, shade = _refine(points, colours[below], keys[below], affine, values, spare), below
            traces[TAKEN, depth], like_first[below], against_best[below] = trace, 1, 0
            if rank:
                like_first[below] = like_first[depth] and trace == traces[FIRST, depth]
                against_best[below] = against_best[depth] or trace - traces[BEST, depth]
                if against_best[below] > 0 and not like_first[below]:
                    continue
            palette[below], cells[below] = shade, _smallest_cell(keys[shade], residues[below], count)
            if cells[below] != NO_CELL:
                depth, paths[TAKEN, below] = below, -1
                continue

            for word in range(images.shape[1]):
                images[TAKEN, word] = 0
            for i in range(count):
                point = residues[below, i] >> affine
                images[TAKEN, point >> 6] |= np.uint64(1) << np.uint64(point & 63)
            order = against_best[below] or _compare(images[TAKEN], images[BEST]) if rank else -1
            twin = BEST if order == 0 else TAKEN
            if rank and like_first[below] and _compare(images[TAKEN], images[FIRST]) == 0:
                twin = FIRST
            if twin != TAKEN:
                _merge_orbits(parents, residues[below], leaves[twin], count, owners)
                depth = 0
                while paths[TAKEN, depth] == paths[twin, depth]:
                    depth += 1
            elif order < 0:
                for kept in range(BEST if rank else FIRST, BEST + 1):
                    for level in range(below):
                        paths[kept, level], traces[kept, level] = paths[TAKEN, level], traces[TAKEN, level]
                        against_best[level] = 0
                    for i in range(count):
                        leaves[kept, i] = residues[below, i]
                    for word in range(images.shape[1]):
                        images[kept, word] = images[TAKEN, word]
                rank = below

        for word in range(images.shape[1]):
            forms[row, word] = images[BEST, word]
        for level in range(rank):
            bases[row, level] = points[paths[BEST, level]]
