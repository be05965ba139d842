from collections import Counter
from math import comb

import pytest

from verify.errors import CheckError
from verify.search.burnside import class_counts
from verify.search.common import growing
from verify.search.common.space import Space, unpack
from verify.search.common.workers import Resources
from verify.search.covers import Family, class_list
from verify.search.enumeration import even_classes
from verify.search.spectra import patterns_of

A000214 = {3: 5, 4: 10, 5: 32, 6: 382, 7: 15_768_919}


@pytest.mark.parametrize("k", A000214)
def test_burnside_gives_the_published_totals(k):
    assert sum(class_counts(k - 1, 2 ** (k - 1))) == A000214[k]


@pytest.mark.parametrize("k", range(3, 7))
def test_pruned_growth_and_trying_every_point_find_the_same_classes(k):
    found = list(even_classes(2**k, None, Resources()))
    assert {level.size: len(level.sets) for level in found} == Counter(
        c.design.factors for c in class_list(Family.EVEN, k)
    )
    assert sum(len(level.sets) for level in found) == A000214[k]
    assert sum(level.designs for level in found) == 2**2 ** (k - 1)


@pytest.mark.parametrize(("runs", "factors"), [(128, 50), (256, 13), (1024, 505)])
def test_one_size_of_a_larger_space(runs, factors):
    (level,) = even_classes(runs, factors, Resources())
    assert level.designs == comb(runs // 2, factors)
    assert {len(unpack(row)) for row in level.sets} == {factors}


def test_all_subsets_of_the_projective_space_are_covered():
    assert sum(member.designs for member in class_list(Family.RESOLUTION_III, 5)) == 2**31


def test_a_dropped_class_is_noticed(monkeypatch):
    children = growing.children
    monkeypatch.setattr(growing, "children", lambda job, parents: children(job, parents)[:3])
    with pytest.raises(CheckError, match="the orbits hold"):
        list(even_classes(64, None, Resources()))


def test_bulk_patterns_are_those_of_each_design():
    (level,) = even_classes(128, 53, Resources())
    numbers, patterns = patterns_of(Space(7), level.sets)
    assert [patterns[i] for i in numbers] == [Space(7).design(unpack(row)).wordlength_pattern() for row in level.sets]
