import sys
from itertools import combinations, groupby

import pytest

from verify.checking.certificates import optional_numba
from verify.checking.certificates.levels import certificate as levels
from verify.checking.certificates.levels import dead_branches
from verify.checking.certificates.levels.certificate import branch_finder
from verify.checking.common.column_sets import Design, maximal_even_columns
from verify.search.common.growing import grow
from verify.search.common.space import Space, unpack
from verify.search.common.workers import Resources
from verify.search.levels.growth import Growth
from verify.search.levels.search import LEVELS, Grown


@pytest.fixture(params=["plain", "numba"])
def each_way(request, monkeypatch):
    """The search for dead branches runs as plain Python, and compiled."""
    function = dead_branches.has_live_branch
    if request.param == "numba":
        function = optional_numba.compiled(function)
        assert function is not dead_branches.has_live_branch
    monkeypatch.setattr(levels, "patient_search", function)


@pytest.mark.parametrize("k", [4, 5])
def test_the_steps_reach_the_true_minimum_of_every_size_and_nothing_below(facts, each_way, k):
    for size in range(4, 10 if k == 5 else 9):
        fewest = facts.least_a4("even", k, size)
        assert branch_finder(1 << k - 1, size, fewest)([1, 2, 4], [])
        assert not branch_finder(1 << k - 1, size, fewest - 1)([1, 2, 4], [])


def test_the_branches_that_are_alive_are_those_that_the_engine_found(lines_of, each_way):
    """A listed class is alive exactly if its steps lead on to the last size."""
    header, *rows = lines_of("search-k7-m19")
    is_alive = branch_finder(64, 19, ceiling=Design(7, header["complement"]).words(4))
    levels = [list(level) for _, level in groupby(rows, lambda row: len(row["columns"]))]
    alive = levels.pop()
    for level in reversed(levels[10:]):
        places = {step[0] for row in alive for step in row["steps"]}
        assert {place for place, row in enumerate(level) if is_alive(row["columns"], [])} == places
        alive = [level[place] for place in places]


def test_a_branch_with_a_step_is_not_searched(each_way):
    start = [1, 2, 4]
    others = sorted(maximal_even_columns(4).difference(start))
    for mapped in combinations(others, len(others) - 1):
        is_plane_left = 7 not in mapped
        assert branch_finder(8, 4, 0)(start, mapped) != is_plane_left


def test_a_search_that_hides_the_best_class_is_rejected(answer_to, each_way):
    space = Space(6)
    growth = Growth(space, 11, 10)
    levels = list(grow(growth, Resources()))
    by_pattern = sorted((space.design(unpack(row)).wordlength_pattern(), tuple(unpack(row))) for row in levels[-1])
    (best, _), (_, points) = by_pattern[:2]
    second = Grown(design=space.design(points).complement(), optimal_classes=1, levels=levels, growth=growth)
    lines = list(LEVELS.certificate(second))
    hidden = [line for line in lines if Design(6, line.get("columns", ())).pattern != best]
    assert len(hidden) == len(lines) - 1
    assert "has less aberration" in answer_to(lines)["fault"]
    assert "is missing" in answer_to(hidden)["fault"]


def test_a_true_search_is_accepted(lines_of, answer_to, each_way):
    assert answer_to(lines_of("search-k7-m19"), lines_of("search-k8-m13"))["accepted"]


def test_a_repeated_row_does_not_raise_the_number_of_optimal_classes(lines_of, answer_to):
    header, *rows = lines_of("search-k6-m7")
    assert "listed twice" in answer_to([header | {"optimal_classes": 100}, *rows, *[rows[-1]] * 99])["fault"]


def test_an_optimal_class_that_is_split_in_two_is_rejected(lines_of, answer_to, step_to):
    """The second row has other columns, and a right step of its own."""
    header, *rows, last = lines_of("search-k4-m5")
    other = [1, 2, 4, 7, 8]
    assert last["columns"] != other
    moved = last["steps"].pop()
    place, added = moved[:2]
    parent = [row["columns"] for row in rows if len(row["columns"]) == 4][place]
    twin = {"columns": other, "steps": [step_to(other, place, parent, added)]}
    fault = answer_to([header | {"optimal_classes": 2}, *rows, last, twin])["fault"]
    assert fault.endswith("an optimal class is listed twice")


def test_what_a_search_leans_on_is_disclosed(lines_of, answer_to):
    unchecked = " ".join(answer_to(lines_of("search-k7-m9"))["unchecked"])
    assert "Corollary 1" in unchecked and "structure theorem" in unchecked


def test_a_kernel_is_compiled_only_once_it_has_proved_slow(monkeypatch):
    compiled_for = []
    monkeypatch.setattr(optional_numba, "compiled", lambda entry: compiled_for.append(entry) or entry)
    fewest_planes = optional_numba.compiled_when_slow(dead_branches.fewest_planes)
    plain = fewest_planes(5, 1, 1, 8)
    assert not compiled_for
    monkeypatch.setattr(optional_numba, "PATIENCE", 0)
    assert fewest_planes(5, 1, 1, 8) == plain
    assert compiled_for


def test_without_numba_a_kernel_stays_plain(monkeypatch):
    monkeypatch.setitem(sys.modules, "numba", None)
    assert optional_numba.compiled(dead_branches.tie_break) is dead_branches.tie_break
