import pytest

from verify.codes.few_words import best_even_design
from verify.search.common.growing import grow
from verify.search.common.space import Space, unpack
from verify.search.common.workers import Resources
from verify.search.enumeration import even_classes
from verify.search.heuristics.complements import good_set
from verify.search.levels.growth import Growth
from verify.search.levels.search import find_minimum


@pytest.mark.parametrize(("k", "size"), [(6, 9), (6, 11), (6, 15), (7, 13), (7, 16), (8, 14)])
def test_pruning_loses_no_class_under_any_ceiling(k, size):
    (every,) = even_classes(2**k, size, Resources())
    planes = {row.tobytes(): Space(k).design(unpack(row)).word_count(4) for row in every.sets}
    for ceiling in sorted(set(planes.values()))[:6]:
        for budget in (0, 3, 1000):
            *_, last = grow(Growth(Space(k), size, ceiling, budget), Resources())
            assert {row.tobytes() for row in last} == {form for form, count in planes.items() if count <= ceiling}


@pytest.mark.parametrize("k", range(6, 10))
@pytest.mark.parametrize("dimension", [1, 2, 3])
def test_the_engine_and_the_search_over_codes_agree(k, dimension):
    found = find_minimum(k, k + dimension, Resources())
    assert (
        found.design.complement().wordlength_pattern()
        == best_even_design(k + dimension, dimension).wordlength_pattern()
    )


def test_the_number_of_workers_changes_nothing():
    one, many = (find_minimum(8, 24, Resources(workers=workers)) for workers in (1, 5))
    assert [level.tobytes() for level in one.levels] == [level.tobytes() for level in many.levels]
    assert (one.design, one.design.complement().word_count(4)) == (many.design, 65)


@pytest.mark.parametrize("limit", [{"seconds": 1e-9}, {"gigabytes": 0.01}])
def test_a_limit_leaves_the_best_set_so_far(limit):
    found = find_minimum(8, 19, Resources(**limit))
    assert "limit was reached" in found.stopped
    assert (found.optimal_classes, found.design.factors) == (None, 128 - 19)


def test_symmetry_beats_swaps_alone_and_repeats_exactly():
    space = Space(9)
    symmetric = good_set(space, 60, groups=40, moves=2000)
    assert symmetric == good_set(space, 60, groups=40, moves=2000)
    assert len(set(symmetric.points)) == 60
    assert symmetric.planes < good_set(space, 60, groups=0, moves=2000).planes
