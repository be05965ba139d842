"""Progress and the time limit. The clock is the test's own, so that nothing here depends on the machine's speed."""

import sys
from array import array
from itertools import count
from types import SimpleNamespace

import pytest

import verify
from verify import checker
from verify.checking.certificates.ascent import certificate as ascent
from verify.checking.certificates.ascent.dead_branches import has_live_step
from verify.checking.certificates.gluing.linear_maps import complete_all, new_work
from verify.checking.certificates.gluing.rows import NEVER, WIDTH
from verify.checking.certificates.levels import certificate as levels
from verify.checking.certificates.levels.dead_branches import has_live_branch
from verify.checking.certificates.optional_numba import compiled
from verify.checking.common import watch


@pytest.fixture(autouse=True)
def a_second_at_each_look(monkeypatch):
    monkeypatch.setattr(watch, "time", SimpleNamespace(monotonic=count().__next__))


def long_levels(fitted, monkeypatch):
    monkeypatch.setattr(levels, "patient_search", fitted(has_live_branch))
    levels.branch_finder(64, 23, ceiling=132)([1], [])


def long_ascent(fitted, monkeypatch):
    monkeypatch.setattr(ascent, "is_alive", fitted(has_live_step))
    ascent.branch_search(7, 30, 4, 334)([1 << i for i in range(7)], [])


def long_gluing(fitted, monkeypatch):
    costs = bytes([NEVER]) + bytes(WIDTH - 1)
    fitted(complete_all)(new_work(), WIDTH, array("i", [0]) * WIDTH, bytearray(costs), 0, b"", array("i", [0]))


@pytest.mark.parametrize("fitted", [lambda kernel: kernel, compiled], ids=["plain", "numba"])
@pytest.mark.parametrize("search", [long_levels, long_ascent, long_gluing])
def test_the_limit_stops_one_long_call_of_a_kernel(search, fitted, monkeypatch):
    with pytest.raises(watch.OutOfTime), watch.watched(20, None):
        search(fitted, monkeypatch)


def test_running_out_of_time_is_no_answer(cli, proofs):
    answer = cli("recheck --json --time-limit 100", proofs)
    assert (answer.status, answer.out, answer.err.count("\n")) == (2, "", 1)
    assert "nothing is accepted or rejected" in answer.err
    with pytest.raises(verify.InputError, match="the time limit was reached"):
        verify.recheck(proofs, time_limit=100)
    assert verify.recheck(proofs / "certificates" / "search-k6-m11.jsonl", time_limit=10**9)["accepted"]


@pytest.mark.parametrize("limit", ["--time-limit 0", "--time-limit -1", "--time-limit nan", "--workers 0"])
def test_a_limit_must_be_positive(cli, proofs, limit):
    answer = cli(f"recheck {limit}", proofs)
    assert (answer.status, answer.err.count("\n"), "must be above 0" in answer.err) == (2, 1, True)


def test_progress_names_the_step(proofs):
    seen = []
    checker.recheck(proofs / "certificates" / "search-k6-m11.jsonl", None, lambda *report: seen.append(report))
    assert ("certificates: steps to size 1", 0, 1) in seen
    assert any(0 < done < total for _, done, total in seen)


def test_progress_is_shown_on_a_terminal_and_then_wiped(cli, proofs, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    answer = cli("recheck", proofs / "certificates" / "search-k6-m11.jsonl")
    *_, last_shown, wiped, after = answer.err.split("\r")
    assert (answer.status, " done, " in last_shown, wiped.strip(), after) == (0, True, "", "")
