import json
from dataclasses import replace

import pytest

from verify import Design, checker
from verify.best import rechecked
from verify.best.lookup import best_design
from verify.certificates import entries
from verify.errors import CheckError
from verify.search.common.workers import Resources


def test_the_command_confirms_what_the_shipped_record_says(cli, tmp_path):
    answer = cli("recheck-catalogue --runs 32 --out record.json --json").json
    assert answer["confirmed"] == [{"runs": 32, "factors": factors} for factors in range(1, 17)]
    assert answer["not_rechecked"] == []
    assert len(answer["checker_seconds"]) == 16
    assert (tmp_path / "record.json").read_text() == rechecked.PATH.read_text()


def test_a_run_that_stops_keeps_the_entries_that_it_confirmed(cli, tmp_path, monkeypatch):
    def fail_at_three(k, factors, resources, make=entries.entry_certificate):
        if factors == 3:
            raise CheckError("stopped")
        return make(k, factors, resources)

    monkeypatch.setattr(entries, "entry_certificate", fail_at_three)
    monkeypatch.setattr(rechecked, "is_rechecked", lambda *size: False)
    assert cli("recheck-catalogue --all --runs 16 --out record.json").status == 1
    assert list(json.loads((tmp_path / "record.json").read_text())["confirmed"]["16"]) == ["1", "2"]


def test_a_proved_entry_that_the_record_lacks_is_named(cli, monkeypatch):
    monkeypatch.setattr(rechecked, "is_rechecked", lambda *size: size != (8, 81))
    assert cli("recheck-catalogue --runs 4 --json").json["not_rechecked"] == [{"runs": 256, "factors": 81}]


def test_a_size_without_a_proof_cannot_be_rechecked(cli):
    answer = cli("recheck-catalogue --all --runs 256 --min-factors 60 --max-factors 60")
    assert (answer.status, "no such entry" in answer.err) == (2, True)


def test_the_record_names_only_proved_entries_as_they_now_are():
    confirmed = json.loads(rechecked.PATH.read_bytes())["confirmed"]
    sizes = [(int(runs).bit_length() - 1, int(factors)) for runs in confirmed for factors in confirmed[runs]]
    assert all(rechecked.is_rechecked(*size) and best_design(*size).is_minimum for size in sizes)
    assert not rechecked.is_rechecked(8, 60)


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"design": Design([1, 2, 4, 8, 16, 7, 11])}, "has less aberration"),
        ({"optimal_classes": 2}, "does not confirm"),
    ],
)
def test_a_wrong_entry_is_not_confirmed(monkeypatch, change, fault):
    monkeypatch.setattr(entries, "best_design", lambda *size: replace(best_design(*size), **change))
    with pytest.raises(CheckError, match=fault):
        entries.confirm_entries([(5, 7)], checker.recheck, Resources(), None)
