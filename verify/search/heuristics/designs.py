"""Good designs where no proof reaches, and the starting ceiling where one does. Every search is seeded."""

import random
from collections.abc import Iterable, Iterator, Sequence

from verify.design import Design
from verify.design.affine import column_of
from verify.search.common.workers import Progress
from verify.search.heuristics.column_moves import swapped_columns
from verify.search.heuristics.groups import random_group
from verify.search.heuristics.records import Records
from verify.search.heuristics.symmetric import MAX_ORBITS, krawtchouk_table, symmetric_designs

ROUNDS = {8: 2, 9: 2, 10: 2, 11: 1, 12: 1}  # with fewer runs, doubles and their neighbours are already the best
GROUPS, SWAP_TRIES, MOVES = 10, 4, 10_000  # for each size in each round
FEW_FACTORS = 72  # below this every size is searched, and for longer
QUICK_WIDTH, GROWING_WIDTH = 16, 50
NEIGHBOURS = 6  # sizes
WORK = 4_000_000  # table entries read in the search of one group
LARGEST_ORDER = 130
LONGEST_SHORTEST_WORD = 6  # designs of higher resolution are so few that `Records.spread` finds the best


def lifted(columns: Sequence[int], k: int) -> Iterator[list[int]]:
    """Two designs in 2^(k + 1) runs from one in 2^k: its double, and its fold-over with the marker as a factor."""
    folded = [column | 1 << k for column in columns]
    yield [*columns, *folded]
    yield [1 << k, *folded]


def halved(columns: Sequence[int], branch: int) -> list[int]:
    """The design in the half of the runs where the column `branch` is constant, without that column."""
    low_bits = (1 << branch.bit_length() - 1) - 1
    reduced = (min(column, column ^ branch) for column in columns if column != branch)
    return [column & low_bits | column >> 1 & ~low_bits for column in reduced]


def explore(records: Records, starts: Iterable[Sequence[int]], progress: Progress | None = None) -> None:
    """The catalogue's search of a whole run size, which takes minutes."""
    for columns in starts:
        records.offer(columns)
    records.spread()
    generator = random.Random(records.k)
    # Neighbouring sizes improve each other, so the larger ones are searched only here and there.
    sizes = [size for size in records.by_size if size % (1 + (size // FEW_FACTORS) ** 2) == 0]
    for done, size in enumerate(sizes * ROUNDS.get(records.k, 0)):
        try_symmetries(records, size, GROUPS, generator)
        for _ in range(SWAP_TRIES if size < FEW_FACTORS else 1):
            try_swaps(records, size, MOVES, generator)
        if size == sizes[-1]:
            records.spread()
        if progress:
            progress(f"{1 << records.k} runs", done + 1, len(sizes) * ROUNDS[records.k])


def good_design(k: int, factors: int) -> Design:
    """A quick search for one size of at most 5N/16 factors."""
    if factors <= k:
        return Design((1 << i for i in range(factors)), 1 << k)
    records, generator = _by_lifting(k, 2 * factors), random.Random(factors)
    if records.by_size[factors][0].resolution == LONGEST_SHORTEST_WORD:
        # The lifted designs are even, and can crowd out the better ones that grow from the base factors.
        grown = Records(k, factors, GROWING_WIDTH)
        grown.spread()
        for rival in grown.by_size[factors][:1]:
            records.offer(rival.columns)
    _improve(records, factors, generator)
    return Design(records.by_size[factors][0].columns, 1 << k)


def good_design_among_neighbours(k: int, factors: int) -> Design:
    """A few times the work of `good_design`, since the best design is often part of a slightly larger one."""
    records, generator = _by_lifting(k, 2 * factors), random.Random(factors)
    for size in 2 * [size for size in range(factors, factors + NEIGHBOURS) if size in records.by_size]:
        _improve(records, size, generator)
        records.spread()
    return Design(records.by_size[factors][0].columns, 1 << k)


def _improve(records: Records, size: int, generator: random.Random) -> None:
    try_symmetries(records, size, GROUPS, generator)
    records.spread()
    for _ in range(SWAP_TRIES):
        try_swaps(records, size, MOVES, generator)


def _by_lifting(k: int, largest: int) -> Records:
    """The best that doubles and fold-overs give, with their neighbours, up to about `largest` columns."""
    records = Records(k, max(k, min(largest, 5 << k >> 4)), QUICK_WIDTH)
    if k > 4:
        for rivals in _by_lifting(k - 1, largest).by_size.values():
            for columns in lifted(rivals[0].columns, k - 1):
                records.offer(columns)
    if largest < 5 << k >> 4:  # an even design is sure to keep resolution IV
        records.offer(map(column_of, range(largest)))
    records.spread()
    return records


def try_symmetries(records: Records, target: int, groups: int, generator: random.Random) -> None:
    """Offer good unions of the orbits of random groups, with about `target` columns."""
    length = records.by_size[target][0].resolution
    if length > LONGEST_SHORTEST_WORD:
        return
    largest = target + min(target // 2, LARGEST_ORDER)
    krawtchouk, to_beat = krawtchouk_table(largest, length), _words_to_beat(records, length, largest)
    lowest = max(2, (1 << records.k) // MAX_ORBITS // 4)
    orders = range(lowest, max(lowest, min(target, LARGEST_ORDER)) + 1)
    for _ in range(groups):
        order = min(orders[generator.getrandbits(16) % len(orders)] for _ in range(2))
        group = random_group(records.k, order, generator)
        penalty = 2 + generator.getrandbits(16) % target
        for columns in symmetric_designs(group, krawtchouk, to_beat, target, penalty, WORK, generator.getrandbits(30)):
            records.offer(columns)


def try_swaps(records: Records, size: int, moves: int, generator: random.Random) -> None:
    """Offer what swaps make of one of the best designs of this size."""
    rivals = [record for record in records.by_size[size] if record.resolution == records.by_size[size][0].resolution]
    best = rivals[generator.getrandbits(16) % len(rivals)]
    if best.resolution <= LONGEST_SHORTEST_WORD:
        records.offer(swapped_columns(best.columns, records.k, best.resolution, moves, generator.getrandbits(30)))


def _words_to_beat(records: Records, length: int, largest: int) -> list[int]:
    """For each size the record's words of this length; where it has shorter words, what the last size suggests."""
    words = [0]
    for size in range(1, largest + 1):
        rivals = records.by_size.get(size)
        if rivals and rivals[0].resolution >= length:
            words.append(rivals[0].pattern[length])
        else:
            words.append(words[-1] * size // max(size - length, 1))
    return words
