"""The code of k = 7, run at k = 6, where the classes one by one give the answer; and on a part of k = 7."""

from collections import Counter
from itertools import takewhile

import pytest

from verify.claims import all_claims
from verify.design import Design
from verify.proving import groups, populations
from verify.proving.groups import Lists, listing
from verify.proving.verdict import examine
from verify.report import cases
from verify.search.common.space import Space
from verify.search.common.workers import Resources
from verify.search.covers import Family, class_list
from verify.search.spectra import patterns_of, planes_of

SAME_CASES = [
    *("corollary-1", "corollary-2", "theorem-2-attainment", "theorem-4", "maximum-rank", "family-independent"),
    *(f"equation-{number}" for number in (15, 16, 17, 19, 20, 21, 26)),
]


@pytest.fixture(scope="module")
def lists():
    return Lists(Resources(), 6)


@pytest.mark.parametrize("name", SAME_CASES)
def test_groups_give_the_counts_of_the_classes_one_by_one(lists, report, name):
    with listing(lists):
        printed = examine(all_claims()[name], 6).printed
    assert (str(printed.cases), str(printed.failures)) == (report[name]["cases"], report[name]["failures"])


@pytest.mark.parametrize("family", [Family.EVEN, Family.RESOLUTION_IV])
def test_the_best_group_has_the_best_pattern(lists, family):
    one_by_one = [d.design.wordlength_pattern() for d in populations.best_of_each_size(family, 6)]
    with listing(lists):
        assert [d.design.wordlength_pattern() for d in populations.best_of_each_size(family, 6)] == one_by_one


@pytest.mark.parametrize(("name", "made"), [("equation-28", 0), ("theorem-2", 1), ("equation-15", 2)])
def test_a_list_is_made_only_for_a_claim_that_needs_it(name, made):
    with listing(Lists(Resources(), 5)) as own:
        examine(all_claims()[name], 5)
    assert len(own.made) == made


def test_a_class_that_broke_equation_15_would_have_its_own_group(lists, monkeypatch):
    monkeypatch.setattr(groups, "planes_of", lambda space, sets, pool: range(len(sets)))
    assert len(lists.even().pairs) < len(Lists(Resources(), 6).even().pairs) == 382


@pytest.mark.parametrize("space", [Space(7), Space(7, affine=False)])
def test_patterns_and_planes_in_bulk_are_those_of_the_designs(space):
    points = [range(1, 65, 2), [1, 2, 4, 8, 15], range(space.size - 63, space.size), range(30, space.size, 3), []]
    sets = space.pack(points)
    (numbers, patterns), designs = patterns_of(space, sets), space.designs(sets)
    assert [patterns[number] for number in numbers] == [design.wordlength_pattern() for design in designs]
    assert planes_of(space, sets).tolist() == [design.word_count(4) for design in designs]


def test_grouped_cases_come_back_one_for_each_class(lists, tmp_path):
    (tmp_path / "cases").mkdir()
    with cases.case_file(tmp_path, "pattern") as record:
        for part in lists.of(Family.RESOLUTION_IV):
            cases.write_classes(tmp_path, part)
            list(record("printed", (pair.case(pair.pattern, ()) for pair in part.pairs)))
    found = list(cases.read_cases(tmp_path, "pattern", None, None))
    patterns = [Design(case["columns"], 64).wordlength_pattern() for case in found]
    assert [tuple(map(int, case["true"])) for case in found] == patterns
    assert len({tuple(case["columns"]) for case in found}) == len(found)
    assert Counter(patterns) == Counter(c.design.wordlength_pattern() for c in class_list(Family.RESOLUTION_IV, 6))


@pytest.fixture
def the_ends_of_k_7(monkeypatch):
    """Only up to 10 factors, and from 54."""
    even, odd = groups.even_classes, groups.odd_classes
    monkeypatch.setattr(groups, "even_classes", lambda *given: takewhile(lambda c: c.size != 53, even(*given)))
    monkeypatch.setattr(groups, "odd_classes", lambda *given: takewhile(lambda c: c[0] <= 10, odd(*given)))


def test_the_checker_accepts_k_7_and_says_what_it_took_on_trust(cli, the_ends_of_k_7, report):
    names = [*SAME_CASES, "even-structure", "theorem-3", "families-overall", "equation-18"]
    claims = cli("prove --max-k 7 --json", *names).json["claims"]
    for claim in claims:
        assert claim["verdict"] == report[claim["id"]]["verdict"]
        assert int(claim["cases"]) > int(report[claim["id"]]["cases"])
    answer = cli("recheck report --json").json
    assert answer["fault"] is None
    on_trust = {name for name in names for line in answer["unchecked"] if f" of {name} at k = 7" in line}
    assert {"corollary-1", "theorem-3", "equation-26"} <= on_trust
    assert not on_trust & {"corollary-2", "equation-15", "equation-19"}
