"""The fold-over whose two halves together have the least aberration.

They keep the words with an even number of reversed factors. A word is fixed by the generated factors in it, so the sets
of generated factors give all fold-overs (Li and Lin 2003). The spectrum of both halves is that of the design and that
of its columns with the reversed ones counted as -1. The sums of the 3rd, 4th, ... powers of the latter therefore rank
the fold-overs as A3, A4, ... do.
"""

from collections.abc import Iterator
from itertools import count, islice

import numpy as np
from numpy.typing import NDArray

from verify.best.optimality import judge
from verify.design import Design, gf2
from verify.design.pattern import Pattern, walsh_transform
from verify.design.relation import Word, shortest_words
from verify.planning.demands import LONGEST_WORD
from verify.planning.effort import OUT_OF_TIME, Effort
from verify.planning.folding import both_halves
from verify.planning.screening import tallies
from verify.planning.subspaces import Integers

EVERY_SET_GENERATORS, EVERY_SET_K = 26, 12
ENOUGH_WORDS, MOST_WORDS = 100, 30_000  # a signed count of the most fits into 16 bits
CELLS = 1 << 19
FLIP_WORK, FLIP_COST, FLIPS_PER_START = 12_000_000, 1_500, 200


def best_fold(design: Design, effort: Effort) -> tuple[set[int], bool, str]:
    """The factors to reverse, whether no others do better, and why. All factors, and then a single one, win a tie."""
    if not (generated := list(design.generators())):
        return set(), True, "a full factorial has no fold-over"
    everything = set(range(design.factors))
    plain = [everything, *({factor} for factor in range(min(design.factors, LONGEST_WORD)))]
    is_complete = len(generated) <= (EVERY_SET_GENERATORS if design.k <= EVERY_SET_K else 2 * EVERY_SET_K - design.k)
    found = _of_every_set(design, generated, effort) if is_complete else _by_flipping(design, effort)
    best = min([*plain, *found], key=lambda factors: _pattern(design, factors))
    if is_complete and not effort.is_spent:
        return best, True, "every fold-over of the first half was tried"
    if judge(both_halves(design, best)).minimum_aberration:
        return best, True, "the two halves together have minimum aberration"
    return best, False, OUT_OF_TIME if is_complete else "there are too many fold-overs to try them all"


def _pattern(design: Design, factors: set[int]) -> Pattern:
    return both_halves(design, factors).wordlength_pattern(min(design.factors, LONGEST_WORD))


def _of_every_set(design: Design, generated: list[int], effort: Effort) -> Iterator[set[int]]:
    """One set for each distribution of the spectrum that occurs among the sets which keep the fewest short words."""
    columns, seen = np.array(design.standard_form().columns), set()
    runs = np.arange(1 << design.rank)
    signs = 1 - 2 * (np.bitwise_count(columns[:, None] & runs) & 1).astype(np.int8)
    # What each choice among seven generated factors takes from the spectrum.
    changes = [
        (np.arange(1 << len(part))[:, None] >> np.arange(len(part)) & 1) @ (2 * signs[part])
        for part in (generated[start : start + 7] for start in range(0, len(generated), 7))
    ]
    for tied in _keeping_fewest_words(design, generated, effort):
        for sets in np.array_split(tied, 1 + len(tied) * len(runs) // CELLS):
            spectra = signs.sum(axis=0) - sum(change[sets >> 7 * i & 127] for i, change in enumerate(changes))
            spreads = tallies((design.factors - spectra) >> 1, design.factors + 1)
            while len(sets):
                if (spread := spreads[0].tobytes()) not in seen:
                    seen.add(spread)
                    yield {generated[i] for i in gf2.bits(int(sets[0]))}
                is_new = (spreads != spreads[0]).any(axis=1)
                sets, spreads = sets[is_new], spreads[is_new]


def _keeping_fewest_words(design: Design, generated: list[int], effort: Effort) -> Iterator[Integers]:
    """Sets of generated factors, as masks, among which are all that keep the fewest words of the shortest lengths.

    For one length, the Walsh transform of its words gives the kept less the dropped ones for all sets at once. It is
    taken in parts, each for some values of the high bits.
    """
    low, bit = len(generated) // 2, {factor: 1 << i for i, factor in enumerate(generated)}
    masks = [np.array([sum(bit.get(factor, 0) for factor in word) for word in words]) for words in _short_words(design)]
    highs, least = np.arange(1 << len(generated) - low), None
    parts = np.array_split(highs, 1 + (1 << len(generated)) // CELLS)
    for done, part in enumerate(parts):
        if effort.is_spent:
            return
        effort.report("the fold-overs", done, len(parts))
        tied, costs = np.arange(len(part) << low), list[int]()
        for of_length in masks:
            kept = _signed_counts(of_length, low, part).ravel()
            kept = kept[tied] if costs else kept
            costs.append(int(kept.min()))
            tied = tied[kept == costs[-1]]
            if least and costs > least:
                break
        else:
            least = costs
            yield part[tied % len(part)] << low | tied // len(part)


def _short_words(design: Design) -> Iterator[list[Word]]:
    """All words of each of the shortest lengths, as many as it takes to leave few ties."""
    total = 0
    for length, words in enumerate(design.wordlength_pattern()):
        if length and words:
            if total + words > MOST_WORDS or (total >= ENOUGH_WORDS and length > (design.resolution or 0) + 1):
                return
            found = shortest_words(design, total + words)[total:]
            if len(found) < words:
                return
            yield found
            total += words


def _signed_counts(words: Integers, low: int, highs: Integers) -> NDArray[np.int16]:
    """Entry [x, y] is the kept less the dropped words, for the set with low bits x and high bits highs[y]."""
    counts = np.zeros((1 << low, len(highs)), np.int16)
    signs = 1 - 2 * (np.bitwise_count(words[:, None] >> low & highs) & 1).astype(np.int16)
    np.add.at(counts, words & (1 << low) - 1, signs)
    for bit in range(low):
        pairs = counts.reshape(-1, 2, len(highs) << bit)
        pairs[:, 0], pairs[:, 1] = pairs[:, 0] + pairs[:, 1], pairs[:, 0] - pairs[:, 1]
    return counts


def _by_flipping(design: Design, effort: Effort) -> Iterator[set[int]]:
    """Seeded tabu searches, which flip one factor at a time and count words of length 3, 4 and 5 in that order."""
    columns, random = np.array(design.columns), np.random.RandomState(0)
    flips = FLIP_WORK // (design.runs + FLIP_COST)
    starts = max(1, flips // FLIPS_PER_START)
    for start in islice(count(), None if effort.seconds else starts):
        if effort.is_spent:
            return
        effort.report("the fold-overs", start % starts, starts)
        # Reversing every factor drops all odd words, so some searches start there.
        signs = -np.ones_like(columns) if start % 4 == 0 else 1 - 2 * random.randint(2, size=len(columns))
        frozen_until, best, least = np.zeros_like(columns), signs.copy(), None
        for step in range(min(flips, FLIPS_PER_START)):
            placed = np.zeros(design.runs, np.int64)
            np.add.at(placed, columns, signs)
            powers = walsh_transform(placed) ** np.array([[2], [3], [4]])
            sums = walsh_transform(powers) >> design.k  # the signed sums of 2, 3 and 4 columns, with repeats
            costs = (sums[:, columns] * signs).sum(axis=1).tolist()
            if least is None or costs < least:
                best, least = signs.copy(), costs
            gains = np.vstack((frozen_until <= step, sums[:, columns] * signs))
            factor = np.lexsort(gains[::-1])[-1]
            signs[factor], frozen_until[factor] = -signs[factor], step + 3 + random.randint(8)
        yield set(np.flatnonzero(best < 0).tolist())
