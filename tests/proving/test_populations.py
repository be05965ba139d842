import json

import pytest

from verify.claims.appendix.blocked_designs import blocked_designs, one_by_one
from verify.design import Design
from verify.proving import populations


@pytest.mark.parametrize("k", [3, 4, 5])
def test_subsets_that_are_alike_are_one_class(k):
    """So a hypothesis that holds for the first of them holds for all."""
    alike = [pair for pair in populations.even_pairs(k, literal=True) if pair.design.k == k]
    orbits = {(pair.pattern, pair.complement_pattern): pair.parameters["orbit"] for pair in populations.class_pairs(k)}
    assert {(pair.pattern, pair.complement_pattern): len(pair.alike.masks) for pair in alike} == orbits
    assert sorted(mask for pair in alike for mask in pair.alike.masks) == list(range(1 << 2 ** (k - 1)))


def test_blocked_designs_that_are_alike_have_the_same_counts():
    for first in [*blocked_designs(3), *blocked_designs(4)[::16]]:
        members = list(one_by_one(first))
        assert members[0].design == first.design
        assert {(d.pattern, d.treatment, d.block) for d in members} == {(first.pattern, first.treatment, first.block)}


def test_each_subset_has_its_own_line_with_its_own_count(cli, tmp_path):
    assert cli("prove corollary-2 --max-k 4 --workers 1").status == 0
    lines = list(map(json.loads, (tmp_path / "report/cases/corollary-2.jsonl").read_text().splitlines()))
    designs = [Design(line["columns"], 1 << line["parameters"]["k"]) for line in lines]
    assert len(set(designs)) == len(lines) == 2**4 + 2**8
    assert [int(line["true"]) for line in lines] == [design.word_count(4) for design in designs]
