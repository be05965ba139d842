"""Two tabu searches for sets with few planes. They are seeded and use only integers, and they prove nothing."""

import numpy as np
from numpy.typing import NDArray

from verify.search.common.canonical import Integers
from verify.search.common.compiled import Table, inner, kernel, unsigned, wide
from verify.search.common.planes import MEMBER, add_point, count_pairs

NEVER = 1 << 62
WINDOW = 2  # how far from the best degree a point may be and still be tried in a swap


@inner
def next_random(state: int) -> int:
    """Lehmer's generator: the same numbers on every platform and in every version."""
    return state * 48271 % 2147483647


@inner
def _remove_point(pairs: Integers, triples: Integers, points: Integers, size: int, place: int) -> None:
    x = wide(points[place])
    points[place] = points[size - 1]
    count_pairs(pairs, points, size - 1, x, -1)
    for y in range(len(pairs)):
        triples[y] -= pairs[unsigned(x ^ y)]
    triples[x] -= MEMBER


@kernel
def swap_search(start: Integers, space_size: int, best: Integers, moves: int, seed: int) -> int:
    """Grow or shrink `start` greedily to the size of `best`, then swap one point at a time. Returns the best count."""
    target = len(best)
    points, cheap = np.empty(space_size, np.int32), np.empty(space_size + 1, np.int32)
    pairs, triples = np.empty(space_size, np.int32), np.empty(space_size, np.int32)
    frozen_until = np.empty(space_size, np.int32)
    for x in range(space_size):
        pairs[x] = triples[x] = frozen_until[x] = 0
    planes, fewest, size, state, move = 0, NEVER, len(start), seed + 1, 0
    for i in range(size):
        planes += triples[start[i]]
        add_point(pairs, triples, triples, points, i, wide(start[i]))

    while True:
        if size == target:
            if planes < fewest:
                fewest = planes
                for i in range(size):
                    best[i] = points[i]
            move += 1
            if move > moves or planes == 0:
                return fewest
        lowest, highest, cheap_count = MEMBER, 0, 0
        for x in range(space_size):
            lowest = min(lowest, triples[x] if frozen_until[x] <= move else MEMBER)
        for x in range(space_size):
            cheap[cheap_count] = x
            cheap_count += (triples[x] <= lowest + WINDOW) & (frozen_until[x] <= move) & (triples[x] < MEMBER)
        for i in range(size):
            highest = max(highest, triples[points[i]] if frozen_until[points[i]] <= move else 0)

        least_change, leaving, joining = NEVER, -1, -1
        for i in range(size if size >= target else 1):
            member = points[i]
            if size >= target and (frozen_until[member] > move or triples[member] < highest - WINDOW):
                continue
            for j in range(cheap_count if size <= target else 1):
                x, state = cheap[j], next_random(state)
                change = (triples[x] if size <= target else 0) - (triples[member] if size >= target else 0)
                change = (change - (pairs[x ^ member] if size == target else 0)) * 1024 + (state & 1023)
                if change < least_change:
                    least_change, leaving, joining = change, i, x
        if leaving < 0:
            continue
        shrinks, grows, state = size >= target, size <= target, next_random(state)
        if shrinks:
            frozen_until[points[leaving]] = move + (3 + state % 12) * grows
            planes -= triples[points[leaving]] - MEMBER
            _remove_point(pairs, triples, points, size, leaving)
            size -= 1
        if grows:
            frozen_until[joining] = move + (2 + (state >> 8) % 4) * shrinks
            planes += triples[joining]
            add_point(pairs, triples, triples, points, size, wide(joining))
            size += 1


@kernel
def orbit_search(
    spectra: Table,
    repeats: Table,
    means: Table,
    target: int,
    moves: int,
    seed: int,
    best: NDArray[np.uint8],
    excess: Table,
) -> None:
    """Add and drop whole orbits of a group near the size `target`; keep the best union of each size in `best`.

    Row o of `spectra` is the Walsh spectrum of orbit o: its size, then the distinct other entries, each standing for
    `repeats` equal ones. At a given size, planes grow with the spread of the squared spectrum about its mean.
    """
    orbits, width = spectra.shape
    spectrum, frozen_until = np.zeros(width, np.int64), np.zeros(orbits, np.int64)
    signs, state = 1 - frozen_until, seed + 1
    for move in range(1, moves):
        least_cost, chosen = NEVER, -1
        for orbit in range(orbits):
            sign = signs[orbit]
            size = spectrum[0] + sign * spectra[orbit, 0]
            if size >= len(excess) or (sign > 0) == (spectrum[0] > target):
                continue
            spread = 0
            for u in range(1, width):
                value = spectrum[u] + sign * spectra[orbit, u]
                spread += repeats[u] * (value * value - means[size]) ** 2
            if spread < excess[size]:
                excess[size] = spread
                for other in range(orbits):
                    best[size, other] = (signs[other] < 0) != (other == orbit)
            state = next_random(state)
            cost = spread * 1024 // (means[size] + 1) ** 2 + (state & 7) if move > 2 else state
            if cost < least_cost and frozen_until[orbit] <= move:
                least_cost, chosen = cost, orbit
        if chosen >= 0:
            for u in range(width):
                spectrum[u] += signs[chosen] * spectra[chosen, u]
            signs[chosen], frozen_until[chosen] = -signs[chosen], move + 2 + state % 7
