"""The costs with which the search for maps starts, for one pair of halves.

No map costs less than the pairing of the first half's large coefficients with the second's small ones. The duals of
that transport problem leave each pair of values a reduced cost of at least 0, and a map fits the allowance exactly
when its reduced costs add up to no more than the *slack*.

A map that sends v to y also sends the pairs {x, x ^ v} to the pairs {z, z ^ y}. At best the larger coefficient of one
pair meets the smaller of the other, so one line profile against the other, reversed, bounds the cost again. That
forbids about half of all (v, y) before the search starts, and depends on the two types alone.
"""

import numpy as np

from verify.search.common.compiled import inner, wide
from verify.search.gluing.halves import Numbers, Spectra
from verify.search.gluing.rows import FULL, LANES, Table, inlined


@inner
def allowance_of(first: Table, second: Table, room: int) -> int:
    """The most that a map between halves with these profiles may cost. See `Cut.room`."""
    for i in range(len(first)):
        room -= 2 * (wide(first[i]) ** 4 + wide(second[i]) ** 4)
    return room // 12


@inner
def slack_of(first: Table, second: Table, imbalance: int, allowance: int) -> int:
    """What the cheapest pairing of two profiles leaves of the allowance; negative if no map can fit."""
    for i in range(len(first)):
        g, h = wide(first[len(first) - 1 - i]), wide(second[i])
        if g + h > imbalance:
            return -1
        allowance -= (g * h) ** 2
    return allowance


@inner
def reduce_costs(first: Table, second: Table, imbalance: int, slack: int, duals: Numbers, reduced: Table) -> int:
    """Write the reduced cost of each pair of values, in a unit that makes the slack fit a byte, and return that slack.

    Costs are rounded down, so no map is lost. They are multiples of 16 as a rule, and then nothing is rounded.
    """
    unit = 1
    while slack // unit >= FULL:
        unit *= 2
    g, h = wide(first[-1]), wide(second[0])
    duals[0, g], duals[1, h] = 0, (g * h) ** 2
    for i in range(len(first)):
        g = wide(first[len(first) - 1 - i])
        duals[0, g] = (g * h) ** 2 - duals[1, h]
        h = wide(second[i])
        duals[1, h] = (g * h) ** 2 - duals[0, g]
    for g in range(first[0], first[-1] + 1, 2):  # the entries for values that do not occur are never read
        for h in range(second[0], second[-1] + 1, 2):
            cost = (g * h) ** 2 - duals[0, g] - duals[1, h]
            reduced[g, h] = FULL if g + h > imbalance or cost > slack else cost // unit
    return slack // unit


@inlined
def _lines_fit(line: Table, reversed_line: Table, imbalance: int, allowance: int) -> bool:
    cost, widest = np.int32(0), np.uint8(0)  # narrow types let LLVM use its vectors
    for i in range(LANES):
        product = np.int16(np.int16(line[i]) * np.int16(reversed_line[i]))
        cost = np.int32(cost + np.int32(product) * np.int32(product))
        widest = max(widest, np.uint8(line[i] + reversed_line[i]))
    return bool(cost <= allowance and widest <= imbalance)


@inner
def fill_row(
    row: Table, line: Table, costs: Table, spectrum: Spectra, reversed_lines: Table, imbalance: int, allowance: int
) -> None:
    """The cost of sending a direction with this line profile to each direction of the second half."""
    for y in range(LANES):
        row[y] = FULL
    for y in range(1, len(spectrum)):
        cost = costs[abs(spectrum[y])]
        if cost < FULL and _lines_fit(line, reversed_lines[y], imbalance, allowance):
            row[y] = cost
