import pytest

from verify import Design, construct, search_minimum
from verify.best import catalogue
from verify.best.lookup import best_design
from verify.best.optimality import judge
from verify.design.ranges import below_range
from verify.errors import InputError
from verify.search.covers import Family, class_list
from verify.search.methods import within_reach


@pytest.mark.parametrize("k", range(1, 8))
def test_every_size_up_to_128_runs_is_proved_and_rechecked(k):
    for factors in range(1, 2**k):
        design = best_design(k, factors).design
        verdict = judge(design)
        assert (design.runs, len(set(design.columns) - {0}), design.rank) == (2**k, factors, min(k, factors))
        assert (verdict.minimum_aberration, verdict.weak_minimum_aberration, verdict.rechecked) == (True, True, True)
        assert verdict.words_lower_bound == verdict.best_known_words


@pytest.mark.parametrize("k", range(2, 6))
def test_the_best_of_all_classes_is_the_one_we_give(k):
    for factors in range(1, 2**k):
        designs = (member.design for member in class_list(Family.RESOLUTION_III, k) if member.design.factors == factors)
        patterns = sorted(design.wordlength_pattern() for design in designs)
        best = best_design(k, factors)
        assert (best.design.wordlength_pattern(), best.optimal_classes) == (patterns[0], patterns.count(patterns[0]))


@pytest.mark.parametrize("k", range(4, 13))
def test_every_entry_below_the_range_is_a_design_of_resolution_iv(k):
    for factors in below_range(k):
        best = best_design(k, factors)
        assert (best.design.factors, best.design.wordlength_pattern(3)) == (factors, (1, 0, 0, 0))
        assert best.is_minimum == within_reach(k, factors) == (factors == catalogue.most_factors_proved(k, factors))


@pytest.mark.parametrize("k", range(8, 13))
def test_construct_serves_large_sizes_and_claims_only_what_is_proved(k):
    for factors in (k + 1, 2**k // 7, 2**k // 2 + 2**k // 9, 2**k - 9):
        best = construct(runs=2**k, factors=factors)
        design, verdict = best.design, best.optimality
        assert (design.factors, design.columns[:k]) == (factors, tuple(2**i for i in range(k)))
        assert verdict.minimum_aberration is (within_reach(k, factors) or None)
        assert verdict.words_lower_bound <= verdict.best_known_words == design.word_count(verdict.word_length)
        assert verdict.weak_minimum_aberration is (verdict.words_lower_bound == verdict.best_known_words or None)


def test_fewer_factors_than_base_factors_are_said_to_be_replicated():
    best = construct(runs=32, factors=3)
    assert best.design == Design([1, 2, 4], 32)
    assert "full factorial in 8 runs, run 4 times over" in best.derivation[0]
    assert judge(Design([1, 2, 3], 32)).minimum_aberration is False


def test_a_design_that_beats_ours_is_not_called_worse(monkeypatch):
    ours = best_design(9, 60)
    poor = Design([column for column in range(512) if column.bit_count() % 2][:60], 512)
    monkeypatch.setattr("verify.best.optimality.best_design", lambda *size: type(ours)(poor, "a guess", False))
    verdict = judge(ours.design)
    assert (verdict.minimum_aberration, verdict.weak_minimum_aberration) == (None, None)


@pytest.mark.parametrize(("runs", "factors"), [(2, 1), (8, 2), (16, 5), (32, 9), (32, 22), (64, 41), (256, 14)])
def test_the_search_agrees_with_the_catalogue(runs, factors):
    found, stored = search_minimum(runs=runs, factors=factors), construct(runs=runs, factors=factors)
    assert found.design.wordlength_pattern() == stored.design.wordlength_pattern()
    assert found.optimal_classes == stored.optimal_classes
    assert (found.optimality.minimum_aberration, found.optimality.rechecked) == (True, False)


@pytest.mark.parametrize(("runs", "factors", "is_weak"), [(256, 50, None), (512, 306, True)])
def test_a_search_that_is_cut_short_claims_no_minimum(runs, factors, is_weak):
    found = search_minimum(runs=runs, factors=factors, time_limit=0.01)
    assert (found.design.factors, found.optimal_classes) == (factors, None)
    assert (found.optimality.minimum_aberration, found.optimality.weak_minimum_aberration) == (None, is_weak)
    assert "Not proved" in found.optimality.basis


def test_too_many_factors_are_refused_with_the_runs_that_they_need():
    with pytest.raises(InputError, match="16 runs take 1 to 15 factors, not 16: that many need 32 runs"):
        construct(runs=16, factors=16)
