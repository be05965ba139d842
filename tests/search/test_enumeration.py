import json
from collections import Counter
from math import comb

import pytest

from verify.design import Design
from verify.errors import CheckError
from verify.search import odd_designs
from verify.search.burnside import class_counts
from verify.search.common import growing
from verify.search.common.canonical import canonical_forms
from verify.search.common.space import Space, unpack
from verify.search.common.workers import Resources
from verify.search.covers import Family, class_list
from verify.search.enumeration import classes_of, even_classes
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


@pytest.mark.parametrize("k", range(2, 7))
def test_the_list_of_resolution_iv_is_that_from_trying_every_column(k):
    space, expected = Space(k, affine=False), class_list(Family.RESOLUTION_IV, k)
    found = classes_of("resolution-iv", 2**k, None, Resources())
    designs = [design for classes in found for design in classes.space.designs(classes.sets)]
    forms = [
        canonical_forms(space, space.pack(d.columns for d in ds)).forms
        for ds in (designs, [c.design for c in expected])
    ]
    assert sorted(map(bytes, forms[0])) == sorted(map(bytes, forms[1]))
    assert [bool(flag) for classes in found for flag in classes.spanning] == [design.rank == k for design in designs]
    for size in range(2 ** (k - 1) + 1):
        orbits = sum(member.designs for member in expected if member.design.factors == size)
        assert sum(classes.designs for classes in found if classes.size == size) == orbits


@pytest.mark.parametrize("size", [5, 7, 12, 20])
def test_a_dropped_class_that_is_not_even_is_noticed(monkeypatch, size):
    def with_a_loss(job, resources):
        return (level[1:] if at == size else level for at, level in enumerate(growing.grow(job, resources)))

    monkeypatch.setattr(odd_designs, "grow", with_a_loss)
    with pytest.raises(CheckError, match="fail their double count"):
        list(odd_designs.odd_classes(6, Resources()))


@pytest.mark.parametrize("family", [Family.EVEN, Family.RESOLUTION_IV])
def test_the_file_of_classes_has_a_line_of_json_for_each(cli, tmp_path, family):
    sizes = cli(f"enumerate --runs 64 --family {family} --out classes.jsonl --json").json["sizes"]
    lines = (tmp_path / "classes.jsonl").read_text().splitlines()
    records = [json.loads(line) for line in lines]
    assert lines == [json.dumps(record) for record in records]
    patterns = Counter(Design(record["columns"], record["runs"]).wordlength_pattern() for record in records)
    assert patterns == Counter(member.design.wordlength_pattern() for member in class_list(family, 6))
    assert sum(int(size["classes"]) for size in sizes) == len(lines)
    assert sum(int(size.get("full_rank_classes", 0)) for size in sizes) == (0 if family == Family.EVEN else 500)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--runs 256 --family resolution-iv", "up to 128 runs"),
        ("--runs 32 --factors 17 --family resolution-iv", "0 to 16 factors"),
        ("--runs 32 --family odd", "even or resolution-iv"),
    ],
)
def test_a_list_out_of_reach_is_refused(cli, arguments, cause):
    answer = cli(f"enumerate {arguments}")
    assert (answer.status, answer.err.count("\n")) == (2, 1)
    assert cause in answer.err
