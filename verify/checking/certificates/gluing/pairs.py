"""Every way to glue two groups of halves within an allowance for the sum of g(v)^2 h(Lv)^2.

Two bounds cut the options before any map is tried. Both are the rearrangement inequality.

- There are numbers a(g) and b(h) with g^2 h^2 >= a(g) + b(h), which is checked for each pair. Their sum over v is the
  same for every L, so it is taken from the allowance and from the costs.
- If L sends v to y, it sends the pairs {x, x + v} to the pairs {z, z + y}. Two pairs cost least when the larger
  coefficient of each meets the smaller of the other. So the cost is at least that of the *line* of v (the smaller
  coefficients in rising order, the one at v, the larger in rising order) against the line of y read backwards.
  The largest g + h is at least as large as there, too.
"""

from array import array
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice

from ...common.column_sets import has_odd_weight, span
from ...common.rejection import require
from ...common.watch import tick
from ..optional_numba import Table, kernel
from .halves import SET_BYTES, fitted, magnitudes_and_profiles, pieces
from .linear_maps import MAP_LENGTH, MOST_MAPS, MOST_SYMMETRIES, complete_all, new_work
from .rows import NEVER, WIDTH


@kernel
def write_lines(space: int, magnitudes: Sequence[int], lines: Table) -> None:
    """`space` bytes for each half and each v != 0: the line of v, and a 0."""
    for half in range(len(magnitudes) // space):
        values = [magnitudes[half * space + x] for x in range(space)]
        limit = max(values) + 1
        counts = [0] * (2 * limit)  # of the smaller coefficients, and then of the larger
        for v in range(1, space):
            for x in range(1, space):
                if x < x ^ v:
                    counts[min(values[x], values[x ^ v])] += 1
                    counts[max(values[x], values[x ^ v]) + limit] += 1
            place = (half * space + v) * space
            for entry in range(2 * limit):
                if entry == limit:
                    lines[place] = values[v]
                    place += 1
                for _ in range(counts[entry]):
                    lines[place] = entry % limit
                    place += 1
                counts[entry] = 0


@kernel
def write_costs(
    space: int,
    lines: Sequence[int],
    second_lines: Sequence[int],
    costs: Sequence[int],
    imbalance: int,
    allowance: int,
    rows: Table,
) -> None:
    """For each of the lines, a row with the cost of sending it to each direction y of the second half."""
    middle = space // 2 - 1
    for kind in range(len(lines) // space):
        line = lines[kind * space : (kind + 1) * space - 1]
        for y in range(WIDTH):
            rows[kind * WIDTH + y] = NEVER
        for y in range(1, space):
            other = second_lines[y * space : (y + 1) * space - 1]
            cost = costs[line[middle] * (imbalance + 1) + other[middle]]
            if cost < NEVER:
                least, widest = 0, 0
                for i in range(space - 1):
                    g, h = line[i], other[space - 2 - i]
                    least += g * g * h * h
                    widest = max(widest, g + h)
                if least <= allowance and widest <= imbalance:
                    rows[kind * WIDTH + y] = cost


def points_of(half: bytes) -> list[int]:
    mask = int.from_bytes(half, "little")
    return [point for point in range(8 * SET_BYTES) if mask >> point & 1]


def lines_of(space: int, sets: bytes) -> bytes:
    magnitudes, _ = magnitudes_and_profiles(space, sets)
    lines = bytearray(len(magnitudes) * space)
    fitted(write_lines, space)(space, magnitudes, lines)
    return bytes(lines)


class FirstHalves:
    """Halves with one profile. Directions with the same line are of one kind, and share their options."""

    def __init__(self, space: int, sets: bytes) -> None:
        self.members = pieces(sets, SET_BYTES)
        numbers: dict[bytes, int] = {}
        self.kinds = array("i")
        for batch in pieces(sets, 32 * SET_BYTES):
            tick()
            self.kinds.extend(
                [numbers.setdefault(line, len(numbers)) for line in pieces(lines_of(space, batch), space)]
            )
        self.lines = b"".join(numbers)
        self.rows = bytearray(len(numbers) * WIDTH)


class SecondHalf:
    def __init__(self, space: int, half: bytes) -> None:
        self.space = space
        self.points = points_of(half)
        self.lines = lines_of(space, half)

    @cached_property
    def symmetries(self) -> bytes:
        """Some linear maps s, other than the identity, for which h(sv) is the spectrum of a translate of this half."""
        space, lines = self.space, pieces(self.lines, self.space)
        sign = [-1 if has_odd_weight(product) else 1 for product in range(space)]
        h = [sum(sign[v & point] for point in self.points) for v in range(space)]

        def extensions(images: list[int], shifts: list[int]) -> Iterator[list[int]]:
            """`images` is the map on the first few vectors; moving the half by any of `shifts` agrees with it there."""
            tick()
            if len(images) == space:
                yield images
                return
            for y in range(1, space):
                if lines[y] == lines[len(images)] and y not in images:
                    more, agreeing = [image ^ y for image in images], shifts
                    for v, image in enumerate(more, len(images)):
                        agreeing = [shift for shift in agreeing if h[image] == sign[v & shift] * h[v]]
                    if agreeing:
                        yield from extensions(images + more, agreeing)

        others = islice(extensions([0], list(range(space))), 1, MOST_SYMMETRIES)
        return b"".join(bytes(images) + bytes(range(space, WIDTH)) for images in others)

    def moved(self, basis: Sequence[int]) -> list[int]:
        """The set with the spectrum h(Lv), where `basis` is x, Lx, x', Lx', ...: the image under the transpose of L."""
        image = dict(zip(span(basis[0::2]), span(basis[1::2]), strict=True))
        units = [1 << bit for bit in range(self.space.bit_length() - 1)]
        return [sum(unit for unit in units if has_odd_weight(image[unit] & point)) for point in self.points]


def can_meet(first: bytes, second: bytes, imbalance: int, allowance: int) -> bool:
    """Whether two profiles fit when the large coefficients of one meet the small ones of the other."""
    pairs = list(zip(reversed(first), second, strict=True)) if allowance >= 0 else []
    return sum((g * h) ** 2 for g, h in pairs) <= allowance and all(g + h <= imbalance for g, h in pairs)


class Pairing:
    """The costs for halves with two given profiles."""

    def __init__(self, first: bytes, second: bytes, imbalance: int, allowance: int) -> None:
        self.imbalance, self.allowance = imbalance, allowance
        a = {first[-1]: 0}
        b: dict[int, int] = {}
        for g, h in zip(reversed(first), second, strict=True):
            if g not in a:
                a[g] = (g * max(b)) ** 2 - b[max(b)]
            b.setdefault(h, (g * h) ** 2 - a[g])
        slack = allowance - sum(a[g] for g in first) - sum(b[h] for h in second)
        require(slack >= 0, "the profiles do not fit")
        # Rounding the costs down loses no map. It seldom lets in more, as they are multiples of 16 as a rule.
        unit = 1 << (slack // NEVER).bit_length()
        self.slack = slack // unit
        self.costs = bytearray([NEVER]) * (imbalance + 1) ** 2
        for g in a:
            for h in b:
                cost = (g * h) ** 2 - a[g] - b[h]
                require(cost >= 0, "a reduced cost is negative")
                if g + h <= imbalance and cost <= slack:
                    self.costs[g * (imbalance + 1) + h] = cost // unit
        self.work = new_work()

    def glued_sets(self, firsts: FirstHalves, second: SecondHalf) -> Iterator[list[int]]:
        """Up to isomorphism, every set that these halves make within the allowance, and perhaps some more."""
        space = second.space
        tick()
        find_costs, find_maps = fitted(write_costs, space), fitted(complete_all, space)
        find_costs(space, firsts.lines, second.lines, self.costs, self.imbalance, self.allowance, firsts.rows)
        read, capacity = 0, 256
        while True:
            found = array("i", [0]) * ((capacity + 1) * MAP_LENGTH)
            find_maps(self.work, space, firsts.kinds, firsts.rows, self.slack, second.symmetries, found)
            require(found[0] < MOST_MAPS, "two halves fit in too many ways for a certificate of this kind")
            for number in range(read + 1, min(found[0], capacity) + 1):
                half, *basis = found[number * MAP_LENGTH : (number + 1) * MAP_LENGTH]
                moved = second.moved(basis[: 2 * (space.bit_length() - 1)])
                yield points_of(firsts.members[half]) + [space + point for point in moved]
            if found[0] <= capacity:
                return
            read, capacity = capacity, found[0]
