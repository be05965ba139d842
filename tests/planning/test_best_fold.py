import random
from itertools import combinations

import pytest

import verify
from verify.design import Design
from verify.planning import best_fold


def kept_words(design, reversed_):
    lengths = [len(word) for word in design.defining_relation() if len(reversed_.intersection(word)) % 2 == 0]
    return tuple(lengths.count(length) for length in range(1, design.factors + 1))


@pytest.mark.parametrize("seed", range(12))
def test_it_is_the_best_of_all_sets_of_factors(monkeypatch, seed):
    monkeypatch.setattr(best_fold, "CELLS", 8)  # so that the sets come in several parts
    generator = random.Random(seed)
    k = generator.randint(3, 5)
    added = generator.sample([c for c in range(1, 1 << k) if c & c - 1], generator.randint(1, 4 if k < 4 else 5))
    design = Design([*(1 << i for i in range(k)), *added])
    plan = verify.construct(generators=" ".join(map(str, design.columns)), fold="best")
    sets = (set(chosen) for size in range(design.factors + 1) for chosen in combinations(range(design.factors), size))
    assert plan.design.wordlength_pattern()[1:] == min(kept_words(design, chosen) for chosen in sets)
    assert plan.design.wordlength_pattern()[1:] == kept_words(design, set(plan.folded))
    assert plan.fold_search.proved_best


def test_the_flips_find_what_the_complete_search_finds(monkeypatch):
    exact = verify.construct(runs=64, factors=18, fold="best")
    monkeypatch.setattr(best_fold, "EVERY_SET_GENERATORS", 0)
    monkeypatch.setattr(best_fold, "FLIP_WORK", best_fold.FLIP_WORK // 5)
    found = verify.construct(runs=64, factors=18, fold="best")
    assert found.design.word_count(4) == exact.design.word_count(4)
    assert (exact.fold_search.proved_best, found.fold_search.proved_best) == (True, False)


def test_every_factor_is_reversed_where_that_is_as_good():
    assert verify.construct(runs=8, factors=7, fold="best").folded == tuple(range(7))


def test_a_factor_named_best_keeps_its_meaning():
    plan = verify.construct(runs=8, names="a,b,c,d,best", fold="best")
    assert (plan.folded, plan.fold_search) == ((4,), None)


def test_a_full_factorial_has_no_best_fold_over():
    with pytest.raises(verify.InputError, match="repeats the same runs"):
        verify.construct(factors=3, fold="best")
