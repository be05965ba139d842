from dataclasses import replace

import pytest

from verify.best.from_scratch import search_size
from verify.checking.certificates import optional_numba
from verify.checking.certificates.ascent import certificate as ascent
from verify.checking.certificates.ascent import dead_branches
from verify.checking.common.rejection import Rejected
from verify.design import Design
from verify.search.ascent.search import ASCENT, by_ascent
from verify.search.common.workers import Resources
from verify.search.levels.search import LEVELS

POOR = Design([1, 2, 4, 8, 16, 32, 7, 11, 21, 41, 62])


@pytest.fixture(params=["plain", "numba"])
def has_live_step(request, monkeypatch):
    function = dead_branches.has_live_step
    if request.param == "numba":
        function = optional_numba.compiled(function)
    monkeypatch.setattr(ascent, "is_alive", function)
    return function


def lines_for(k, factors):
    return list(search_size(k, factors, Resources()).certificate())


@pytest.mark.parametrize(
    ("family", "k", "length", "sizes"), [("resolution-iii", 4, 3, range(9, 13)), ("resolution-iv", 6, 4, range(9, 14))]
)
def test_the_steps_reach_the_true_minimum_and_nothing_below(facts, has_live_step, family, k, length, sizes):
    base = [1 << i for i in range(k)]
    for size in sizes:
        fewest = facts.best(family, k, size).words(length)
        assert ascent.branch_search(k, size, length, fewest)(base, [])
        assert not ascent.branch_search(k, size, length, fewest - 1)(base, [])


def test_a_design_with_a_shorter_word_leads_nowhere_and_spoils_no_later_one(has_live_step):
    base = [1, 2, 4, 8, 16, 32]
    leads_on = ascent.branch_search(6, 10, 4, 20)
    designs = ([*base, 63], [*base, 63, 62], [*base, 63], [*base, 3], [*base, 63, 7], base)
    assert [leads_on(design, []) for design in designs] == [True, False, True, False, True, True]


def test_digits_too_wide_for_64_bits_give_the_same_answers(facts, monkeypatch):
    monkeypatch.setattr(ascent, "digit_width", lambda *_: 40)
    monkeypatch.setattr(ascent, "is_alive", None)
    fewest = facts.best("resolution-iv", 6, 11).words(4)
    answers = [ascent.branch_search(6, 11, 4, ceiling)([1, 2, 4, 8, 16, 32], []) for ceiling in (fewest, fewest - 1)]
    assert answers == [True, False]


@pytest.mark.parametrize(
    ("k", "factors"), [(1, 1), (3, 2), (4, 5), (6, 14), (8, 13), (2, 3), (5, 22), (5, 21), (6, 63)]
)
def test_a_true_search_is_accepted(answer_to, k, factors):
    answer = answer_to(lines_for(k, factors))
    assert (answer["fault"], answer["shown"][-1]["runs"], answer["shown"][-1]["factors"]) == (None, 1 << k, factors)


def test_a_design_too_large_for_the_tables_is_rejected_before_they_are_made():
    with pytest.raises(Rejected, match="too large"):
        ascent.branch_search(13, 3300, 3, 1250)


def test_a_design_that_is_not_the_best_is_rejected(answer_to):
    lines = ASCENT.certificate(replace(by_ascent(POOR, Resources()), design=POOR))
    assert "has less aberration" in answer_to(lines)["fault"]


def test_a_search_that_hides_the_better_classes_is_rejected(answer_to, has_live_step):
    header, *rows = ASCENT.certificate(replace(by_ascent(POOR, Resources()), design=POOR))
    pattern = POOR.wordlength_pattern()
    hidden = [
        r for r in rows if len(r["columns"]) < POOR.factors or Design(r["columns"]).wordlength_pattern() >= pattern
    ]
    assert "is missing" in answer_to([header, *hidden])["fault"]


@pytest.mark.parametrize(
    ("forge", "fault"),
    [
        (lambda header, rows: [header | {"optimal_classes": 2}, *rows], "the number of optimal classes is 1"),
        (lambda header, rows: [header], "size 1 are missing"),
        (lambda header, rows: [header, *rows[:7]], "missing"),
        (lambda header, rows: [header | {"columns": header["columns"][:-1]}, *rows], "rejected"),
        (lambda header, rows: [header | {"columns": [1, 2, 3]}], "could be a full factorial"),
        (lambda header, rows: [header, rows[0] | {"columns": [2], "steps": [[0, 2, 1, 2]]}], "rejected"),
    ],
)
def test_a_forgery_is_rejected(answer_to, forge, fault):
    header, *rows = lines_for(6, 12)
    assert fault in f"rejected: {answer_to(forge(header, rows))['fault']}".replace("rejected: None", "")


def test_a_large_design_must_reduce_to_the_one_that_was_searched(answer_to):
    header, *rest = lines_for(5, 21)
    odd = [column for column in range(32) if column.bit_count() % 2]
    assert "does not have minimum" in answer_to([header | {"columns": [*odd, 3, 5, 6, 9, 17]}, *rest])["fault"]
    assert "holds no maximal even" in answer_to([header | {"columns": [*range(1, 21), 31]}, *rest])["fault"]
    assert "another size" in answer_to([header, *lines_for(4, 4)])["fault"]
    assert not answer_to([header])["accepted"]


def test_a_count_of_even_designs_is_not_taken_for_that_of_all(answer_to):
    """19 factors in 64 runs have one best class, which is not even, and two best even ones."""
    header, *ascent = lines_for(7, 83)
    even = list(LEVELS.certificate(LEVELS.run(LEVELS.start(6, 19), Resources())))
    assert (ascent[0]["optimal_classes"], even[0]["optimal_classes"]) == (1, 2)
    assert answer_to([header, *ascent])["shown"][-1]["optimal_classes"] == 1
    answer = answer_to(ascent, [header, *even])
    assert "the best even design need not be the best" in answer["fault"]
    assert [shown["certificate"] for shown in answer["shown"]] == ["0.jsonl"]


def test_nothing_is_shown_by_a_certificate_that_is_rejected_after_its_result(answer_to):
    answer = answer_to([*lines_for(3, 2), {"columns": [1]}])
    assert ("more rows" in answer["fault"], answer["shown"]) == (True, [])
