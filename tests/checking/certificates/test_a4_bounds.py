import pytest

from verify import checker
from verify.best.lookup import best_design
from verify.search.ascent.search import ASCENT
from verify.search.common.workers import Resources


def bounds(k, *rows):
    return [{"format": 1, "kind": "bounds", "k": k}, *rows]


def from_search(name, factors, value, size, planes):
    return {"factors": factors, "name": name, "value": str(value), "size": size, "planes": planes}


def test_the_bounds_of_the_command_are_accepted_and_no_other_value(cli, tmp_path, answer_to):
    assert cli("bounds --runs 256 --out b.jsonl").status == 0
    header, *rows = checker.read_sealed(tmp_path / "b.jsonl")
    assert answer_to([header, *rows])["accepted"]
    one_of_each = {row["name"]: row for row in reversed(rows)}
    assert {"theorem-2", "theorem-5", "integer-weights", "convexity", "search"} <= set(one_of_each)
    for row in one_of_each.values():
        assert "its value should be" in answer_to([header, row | {"value": row["value"] + "1"}])["fault"]


def test_a_bound_for_even_designs_is_not_accepted_where_others_beat_it(answer_to):
    assert answer_to(bounds(5, {"factors": 11, "name": "theorem-2", "value": "25"}))["accepted"]
    assert not answer_to(bounds(5, {"factors": 10, "name": "theorem-2", "value": "15"}))["accepted"]


def test_a_search_bound_of_a_million_is_rejected_even_alone(answer_to):
    assert not answer_to(bounds(7, from_search("search", 41, 1_001_515, 23, 1_000_000)))["accepted"]
    assert "the average set" in answer_to(bounds(7, from_search("search", 41, 2515, 23, 1000)))["fault"]


@pytest.mark.parametrize("row", [from_search("search", 21, 204, 11, 9), from_search("carried", 21, 203, 10, 5)])
def test_a_bound_is_conditional_until_its_search_is_at_hand(lines_of, answer_to, row):
    alone = answer_to(bounds(6, row))
    assert alone["accepted"]
    assert alone["conditional"][0].startswith("64 runs, 21 factors: the bound from a search holds if A4 >= ")
    together = answer_to(bounds(6, row), lines_of(f"search-k6-m{row['size']}"))
    assert together["accepted"] and not together["conditional"]


@pytest.mark.parametrize("row", [from_search("search", 21, 205, 11, 10), from_search("carried", 21, 205, 10, 6)])
@pytest.mark.parametrize("search", ["its own", "search-k6-m11"])
def test_a_bound_that_a_search_at_hand_contradicts_is_rejected(lines_of, answer_to, row, search):
    assert answer_to(bounds(6, row))["conditional"]
    beside = lines_of(f"search-k6-m{row['size']}" if search == "its own" else search)
    assert "search" in answer_to(bounds(6, row), beside)["fault"].partition("21 factors: ")[2]


def test_every_kind_of_certificate_at_hand_settles_a_conditional_bound(lines_of, answer_to):
    false = bounds(6, from_search("search", 21, 205, 11, 10))
    ascent = list(ASCENT.certificate(ASCENT.run(best_design(6, 21).design, Resources())))
    for beside in (ascent, lines_of("classes-even-k6"), lines_of("classes-resolution-iv-k6")):
        assert "a design with A4 = 204" in answer_to(false, beside)["fault"]
        assert not answer_to(bounds(6, from_search("search", 21, 204, 11, 9)), beside)["conditional"]


def test_a_condition_that_a_certificate_of_another_size_refutes_is_rejected(lines_of, answer_to):
    row = from_search("carried", 24, 366, 7, 1)
    assert answer_to(bounds(6, row))["conditional"]
    code = [{"format": 1, "kind": "codes"}, {"k": 6, "columns": [1, 2, 4, 8, 16, 32, 31], "a4": "435"}]
    assert "7 points with only 0 planes" in answer_to(bounds(6, row), code)["fault"]
    row = from_search("search", 22, 251, 10, 6)
    assert "11 points with only 9 planes" in answer_to(bounds(6, row), lines_of("search-k6-m11"))["fault"]


def test_it_names_only_the_sizes_that_have_a_bound_and_counts_each_bound_once(answer_to):
    first, last = ({"factors": n, "name": "theorem-2", "value": value} for n, value in ((11, "25"), (16, "140")))
    (shown,) = answer_to(bounds(5, first, last, last))["shown"]
    assert shown["statement"].startswith("32 runs, 11, 16 factors") and shown["confirmed"] == 2
