"""The list of 128 runs is too slow to rebuild here. Its code is tried at 64 runs, where every class is at hand."""

import io
import random
from itertools import combinations

import numpy as np
import pytest

from verify.best.lookup import best_design
from verify.design import Design
from verify.design.aliasing import clear_pairs
from verify.planning import candidates, listing
from verify.planning.demands import Demands
from verify.planning.fitting import Fit
from verify.planning.matching import Wanted
from verify.planning.screening import by_aberration, screened
from verify.search.common.canonical import canonical_forms
from verify.search.common.space import Space
from verify.search.common.workers import Resources


def test_the_stored_list_is_what_the_command_writes(cli, tmp_path):
    assert cli("candidates --out list.json").status == 0
    assert (tmp_path / "list.json").read_text() == candidates.PATH.read_text()


def test_the_counts_are_those_of_chen_sun_and_wu():
    assert [len(candidates.designs(4, n)) for n in range(5, 16)] == [3, 4, 5, 6, 5, 4, 3, 2, 1, 1, 1]
    assert [len(candidates.designs(5, n)) for n in (6, 10, 16, 22)] == [4, 46, 145, 34]
    assert [len(candidates.designs(6, n)) for n in (7, 10, 14, 20, 32)] == [4, 24, 49, 24, 1]


def forms(k, table):
    space = Space(k, affine=False)
    return [form.tobytes() for form in canonical_forms(space, space.pack(table.tolist())).forms]


def test_the_list_of_128_runs_has_each_class_that_is_not_even_once():
    with np.load(candidates.PATH_128) as stored:
        assert sum(len(stored[f"columns-{n}"]) for n in range(1, 65)) - 7 == 297_117  # the base factors apart
    for factors in (12, 14, 30):
        table = candidates.table(7, factors)
        assert len(set(forms(7, table))) == len(table)
        assert all(Design(columns).resolution >= 4 for columns in table.tolist())


@pytest.mark.parametrize("factors", [7, 9, 15, 26, 33, 40, 41, 52, 64, 70, 100])
def test_the_list_of_128_runs_starts_with_the_best_design(factors):
    first = Design(candidates.table(7, factors)[0].tolist())
    assert first.wordlength_pattern() == best_design(7, factors).design.wordlength_pattern()


@pytest.fixture(scope="module")
def short_list():
    with np.load(io.BytesIO(listing.large_list(6, Resources(workers=1)))) as stored:
        return {n: by_aberration(candidates.unpacked(stored, n), 6) for n in range(6, 33)}


def best_rank(table, demands):
    choice = Fit(demands).of(Design(columns, 64) for columns in table.tolist())
    return choice and demands.to_beat(choice)


@pytest.mark.parametrize("factors", [7, 10, 13, 16, 19, 22, 26])
def test_the_even_winners_do_for_all_even_classes(short_list, factors):
    for p in range(1, 6):
        for hard in range(min(factors, (1 << p - 1) + 1)):
            demands = Demands(factors, 4, p, Wanted(hard=tuple(range(hard))))
            assert best_rank(short_list[factors], demands) == best_rank(candidates.table(6, factors), demands)


@pytest.mark.parametrize("factors", range(7, 18))
def test_an_even_design_with_a_clear_interaction_is_a_relative_of_a_better_one(short_list, factors):
    parents, better = short_list[factors], set()
    relatives, rows = candidates.even_relatives(parents, 6)
    for form, relative, parent in zip(forms(6, relatives), relatives.tolist(), parents[rows].tolist(), strict=True):
        relative, parent = Design(relative, 64), Design(parent, 64)
        assert (relative.is_even, relative.resolution > 3) == (True, True)
        if parent.word_count(4) < relative.word_count(4) and set(clear_pairs(relative)) <= set(clear_pairs(parent)):
            better.add(form)
    designs = zip(candidates.designs(6, factors), forms(6, candidates.table(6, factors)), strict=True)
    needed = {form for design, form in designs if design.is_even and design.resolution == 4 and clear_pairs(design)}
    assert needed <= better
    assert needed


@pytest.mark.parametrize("factors", [9, 12, 14])
def test_the_screening_drops_no_design_that_fits(factors):
    generator, table, dropped = random.Random(factors), candidates.table(6, factors), 0
    for _ in range(20):
        pairs = generator.sample(list(combinations(range(factors), 2)), generator.randint(1, 14))
        demands = Demands(factors, 4, 0, Wanted(tuple(pairs)))
        kept = screened(table, 6, demands).tolist()
        others = [Design(columns, 64) for columns in table.tolist() if columns not in kept]
        assert Fit(demands).of(others) is None
        dropped += len(others)
    assert dropped
