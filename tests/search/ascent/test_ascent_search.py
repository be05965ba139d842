import random
from itertools import combinations

import pytest

from verify.design import Design
from verify.search.ascent import search, steps, tallies
from verify.search.ascent.search import Ascent, by_ascent
from verify.search.common.canonical import canonical_forms
from verify.search.common.growing import grow
from verify.search.common.space import Space
from verify.search.common.workers import Resources
from verify.search.covers import Family, class_list
from verify.search.heuristics.designs import good_design


def spanning_classes(family, k, factors):
    designs = (member.design for member in class_list(family, k))
    return [design for design in designs if (design.factors, design.rank) == (factors, k)]


@pytest.mark.parametrize("budget", [0, 3, 1000])
@pytest.mark.parametrize(
    ("family", "k", "length", "sizes"),
    [
        (Family.RESOLUTION_III, 4, 3, range(5, 15)),
        (Family.RESOLUTION_IV, 6, 4, range(7, 22)),
        (Family.RESOLUTION_IV, 6, 5, (7, 8)),
    ],
)
def test_every_ceiling_gives_exactly_the_classes_under_it(monkeypatch, family, k, length, sizes, budget):
    monkeypatch.setattr(search, "BUDGET", budget)
    space = Space(k, affine=False)
    for factors in sizes:
        designs = [design for design in spanning_classes(family, k, factors) if design.resolution >= length]
        counts = sorted({design.word_count(length) for design in designs})
        for ceiling in {counts[0], counts[len(counts) // 2], counts[-1]}:
            *_, found = grow(Ascent(space, factors, length, ceiling), Resources(workers=1))
            under = space.pack(design.columns for design in designs if design.word_count(length) <= ceiling)
            assert sorted(found.tolist()) == sorted(canonical_forms(space, under).forms.tolist())


def test_ties_left_unbroken_lose_no_class(monkeypatch):
    ascent = Ascent(Space(6, affine=False), 14, 4, 30)
    *_, expected = grow(ascent, Resources(workers=1))
    monkeypatch.setattr(tallies, "BITS", 12)
    assert steps.layout_for(14, 4).tie_width == 0
    *_, found = grow(ascent, Resources(workers=1))
    assert len(found) > 10
    assert found.tolist() == expected.tolist()


@pytest.mark.parametrize("factors", range(7, 21))
def test_the_worst_start_leads_to_the_best_design(factors):
    designs = spanning_classes(Family.RESOLUTION_IV, 6, factors)
    patterns = sorted(design.wordlength_pattern() for design in designs)
    found = by_ascent(max(designs, key=Design.wordlength_pattern), Resources(workers=1))
    assert (found.design.wordlength_pattern(), found.optimal_classes) == (patterns[0], patterns.count(patterns[0]))


def test_two_generators_agree_with_trying_all():
    base = [1 << i for i in range(9)]
    pairs = ((2**a - 1, 2**9 - 2**b) for a in range(2, 10) for b in range(8))
    best = min(Design([*base, *pair]).wordlength_pattern() for pair in pairs)
    assert by_ascent(good_design(9, 11), Resources()).design.wordlength_pattern() == best


def test_a_search_cut_short_keeps_its_start_and_counts_nothing():
    start = Design(random.Random(1).sample([c for c in range(256) if c.bit_count() % 2], 40), 256)
    found = by_ascent(start, Resources(seconds=0.01))
    assert (found.design, found.optimal_classes) == (start, None)
    assert "time limit" in found.stopped


def test_a_checkpoint_replays_the_search(tmp_path, monkeypatch):
    start = Design([1, 2, 4, 8, 16, 32, *(a | b | 32 for a, b in combinations((1, 2, 4, 8), 2))])
    first = by_ascent(start, Resources(checkpoint=tmp_path))
    monkeypatch.setattr(Ascent, "steps", None)
    assert by_ascent(start, Resources(checkpoint=tmp_path)).design == first.design
