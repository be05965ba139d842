"""All the ways to glue one list of halves to another."""

import numpy as np

from verify.search.common.compiled import inner, kernel, wide
from verify.search.gluing.costs import allowance_of, fill_row, reduce_costs, slack_of
from verify.search.gluing.halves import Halves, Numbers, Spectra, even_shifts, list_symmetries
from verify.search.gluing.rows import LANES, Table
from verify.search.gluing.tree import new_tree, next_map, plant, read_map


@kernel
def groups_that_fit(firsts: Table, seconds: Table, imbalance: int, room: int) -> Table:
    """For each two profiles, whether any pairing of their coefficients is cheap enough."""
    fit = np.zeros((len(firsts), len(seconds)), np.uint8)
    for i in range(len(firsts)):
        for j in range(len(seconds)):
            fit[i, j] = slack_of(firsts[i], seconds[j], imbalance, allowance_of(firsts[i], seconds[j], room)) >= 0
    return fit


@inner
def _cost(first: Spectra, second: Spectra, image: Numbers) -> int:
    cost = 0
    for v in range(1, len(first)):
        cost += (wide(first[v]) * wide(second[image[v]])) ** 2
    return cost


@inner
def _moved_half(spectrum: Spectra, image: Numbers, even: Numbers) -> int:
    """The mask of the set whose coefficient at v is spectrum[image[v]], by the inverse transform."""
    mask = 0
    for point in range(len(image)):
        value = 0
        for v in range(len(image)):
            value += spectrum[image[v]] if even[v] >> point & 1 else -spectrum[image[v]]
        mask |= (value != 0) << point
    return mask


@kernel
def find_maps(firsts: Halves, seconds: Halves, imbalance: int, room: int) -> list[tuple[int, int, int, int]]:
    """Each map that fits: the rows of its two halves, the second half as moved, and how many maps it stands for."""
    size = firsts.spectra.shape[1]
    tree, even = new_tree(size), even_shifts(size)
    duals, reduced = np.zeros((2, LANES + 1), np.int64), np.zeros((LANES + 1, LANES + 1), np.uint8)
    type_rows = np.empty((len(firsts.line_profiles), LANES), np.uint8)
    filled_for = np.full(len(type_rows), -1)  # a type belongs to one group, so its row lasts as long as the second half
    reversed_lines = np.zeros((size, LANES), np.uint8)
    sources, image = np.zeros(size, np.int64), np.zeros(size, np.int64)
    found = []

    for second in range(len(seconds.spectra)):
        spectrum, profile = seconds.spectra[second], seconds.profiles[seconds.groups[second]]
        tree.orders[0] = list_symmetries(spectrum, seconds.types[second], even, tree.symmetries)
        for y in range(1, size):
            for i in range(size - 1):
                reversed_lines[y, i] = seconds.line_profiles[seconds.types[second, y], size - 2 - i]
        group, slack, allowance = -1, -1, 0
        for first in range(len(firsts.spectra)):
            if firsts.groups[first] != group:
                group = firsts.groups[first]
                allowance = allowance_of(firsts.profiles[group], profile, room)
                slack = slack_of(firsts.profiles[group], profile, imbalance, allowance)
                if slack >= 0:
                    slack = reduce_costs(firsts.profiles[group], profile, imbalance, slack, duals, reduced)
            if slack < 0:
                continue
            types = firsts.types[first]
            for x in range(1, size):
                if filled_for[types[x]] != second:
                    filled_for[types[x]] = second
                    line, costs = firsts.line_profiles[types[x]], reduced[abs(firsts.spectra[first, x])]
                    fill_row(type_rows[types[x]], line, costs, spectrum, reversed_lines, imbalance, allowance)
            top = next_map(tree, size, plant(tree, type_rows, types, slack))
            while top >= 0:
                weight = read_map(tree, sources, image)
                if _cost(firsts.spectra[first], spectrum, image) <= allowance:
                    found.append((first, second, _moved_half(spectrum, image, even), weight))
                top = next_map(tree, size, top)
    return found
