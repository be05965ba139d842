"""The candidates that a symmetry of the state sends one candidate to.

Each of the 256 vectors gets a label that says what it is to the state. A symmetry is a linear map that keeps every
label. Colours are hashes that only guide the search for one, and that search may give up: any part of an orbit will do.
"""

import numpy as np

from verify.search.common.bits import lowest_bit
from verify.search.common.canonical import mix
from verify.search.common.compiled import inner, unsigned
from verify.search.sections.section import POINTS, SIDE, Record
from verify.search.sections.walsh import walsh

VECTORS = 2 * POINTS  # the hyperplane, and then the outer points
ORIGIN, MISSING = 16, 32  # labels; the others are below 16
PATIENCE = 2000  # partial maps, for one image of the candidate

_ROWS = ("label", "colour", "spread", "rarity", "source", "image")
SYMMETRY = np.dtype([*((name, np.uint32, VECTORS) for name in _ROWS), ("tried", np.int64, VECTORS + 1)])


@inner
def orbit_of(section: Record, state: Record, work: Record, side: int, x: int) -> int:
    _write_colours(section, state, work)
    offset, alike = POINTS + SIDE * side, 0
    for y in range(SIDE):
        alike |= (work.colour[offset + y] == work.colour[offset + x]) << y
    orbit = 1 << x
    alike &= state.candidates[side] & ~orbit
    if alike:
        _write_source(work, offset + x)
    while alike:
        if _finds_map(work, offset + lowest_bit(alike)):
            for place in range(VECTORS):
                y = work.source[place] - offset
                if 0 <= y < SIDE and orbit >> y & 1:
                    orbit |= 1 << work.image[place] - offset
        alike &= alike - 1 & ~orbit
    return orbit


@inner
def _write_colours(section: Record, state: Record, work: Record) -> None:
    for quarter in range(4):
        if quarter < 2:
            one, other = section.columns[quarter], state.banned if quarter == 0 else 0
        else:
            one, other = state.chosen[quarter - 2], state.candidates[quarter - 2]
        for x in range(SIDE):
            label = 4 * quarter + 2 * (one >> x & 1) + (other >> x & 1)
            work.label[SIDE * quarter + x] = label if x < section.side_points else MISSING
    work.label[0] = ORIGIN
    for i in range(VECTORS):
        work.colour[i] = work.spread[i] = mix(np.uint32(work.label[i] + 1))
    walsh(work.spread)
    for i in range(VECTORS):
        work.spread[i] = mix(np.uint32(work.spread[i] + 1))
    walsh(work.spread)
    for i in range(VECTORS):
        work.colour[i] = mix(np.uint32(work.colour[i] + work.spread[i]))


@inner
def _write_source(work: Record, first: int) -> None:
    """All vectors, in the order of their coordinates in a basis that starts with `first` and prefers rare colours."""
    for i in range(VECTORS):
        work.spread[i] = 0
    for i in range(VECTORS):
        work.spread[work.colour[i] >> 24] += 1
    for i in range(VECTORS):
        work.rarity[i] = work.spread[work.colour[i] >> 24] * VECTORS + i
    spanned = np.uint32(0xFFFFFFFF)
    work.source[0], work.image[0], work.rarity[0] = 0, 0, spanned
    size, vector = 1, first
    while size < VECTORS:
        for i in range(size):
            work.source[unsigned(size + i)] = work.source[i] ^ vector
            work.rarity[unsigned(work.source[i] ^ vector)] = spanned
        rarest = spanned
        for i in range(VECTORS):
            rarest = min(rarest, work.rarity[i])
        size, vector = 2 * size, int(rarest) % VECTORS


@inner
def _extends(work: Record, size: int, vector: int) -> bool:
    """Send the next vector of the basis to this one. The origin's own label keeps the map one to one."""
    for i in range(size):
        source, image = work.source[unsigned(size + i)], unsigned(work.image[i] ^ vector)
        if work.colour[source] != work.colour[image] or work.label[source] != work.label[image]:
            return False
        work.image[unsigned(size + i)] = image
    return True


@inner
def _finds_map(work: Record, first: int) -> bool:
    """Whether it found a symmetry that sends the first vector of the basis to this one, and left it in `image`."""
    if not _extends(work, 1, first):
        return False
    size, work.tried[2] = 2, 0
    for _ in range(PATIENCE):
        wanted, vector = work.colour[work.source[size]], work.tried[size] + 1
        while vector < VECTORS and work.colour[unsigned(vector)] != wanted:
            vector += 1
        work.tried[size] = vector
        if vector == VECTORS:
            size //= 2
        elif _extends(work, size, vector):
            size *= 2
            work.tried[size] = 0
        if size == 1 or size == VECTORS:
            break
    return size == VECTORS
