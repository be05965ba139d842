from fractions import Fraction
from math import ceil

import pytest

from verify.best import catalogue
from verify.best.lookup import best_design
from verify.best.resolution import most_factors, ruled_out
from verify.best.shortest_words import counting_bound, shortest_words_bound
from verify.search.covers import Family, class_list


@pytest.mark.parametrize(("family", "k"), [(Family.RESOLUTION_III, 5), (Family.RESOLUTION_IV, 6)])
def test_no_class_is_below_a_counting_bound(family, k):
    for design in (member.design for member in class_list(family, k)):
        for length in range(3, (design.resolution or 0) + 1):
            assert counting_bound(k, design.factors, length).value <= design.word_count(length)


@pytest.mark.parametrize("k", range(8, 13))
def test_no_stored_design_is_below_its_bound(k):
    for factors in (*range(k + 1, 70), 5 * 2**k // 16):
        design = best_design(k, factors).design
        assert shortest_words_bound(k, factors, design.resolution).value <= design.word_count(design.resolution)


def test_a_proved_minimum_is_carried_to_more_factors():
    proved = catalogue.most_factors_proved(9, 80)
    words, bound = best_design(9, proved).design.word_count(4), shortest_words_bound(9, proved + 1, 4)
    assert (bound.name, bound.value) == ("carried", ceil(Fraction(words * (proved + 1), proved - 3)))


@pytest.mark.parametrize("k", range(1, 13))
def test_what_we_have_is_never_ruled_out(k):
    for resolution in range(3, 15):
        most = most_factors(k, resolution)
        assert (best_design(k, most).design.resolution or resolution) >= resolution
        assert ruled_out(k, most, resolution) is None


@pytest.mark.parametrize(
    ("resolution", "ks"),
    [(3, range(1, 13)), (4, range(1, 13)), (5, range(1, 10)), (6, range(1, 11)), (7, range(1, 12)), (8, range(1, 13))],
)
def test_one_more_factor_is_ruled_out(resolution, ks):
    assert all(ruled_out(k, most_factors(k, resolution) + 1, resolution) for k in ks)


def test_an_open_question_is_left_open():
    assert (most_factors(11, 5), most_factors(12, 5)) == (47, 65)
    assert ruled_out(11, 48, 5) is None
    assert "sphere-packing" in ruled_out(20, 2000, 5)
