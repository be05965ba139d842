from dataclasses import replace

import pytest

from verify import Design, checker
from verify.best import rechecked
from verify.best.lookup import best_design
from verify.certificates import entries, marking
from verify.errors import CheckError
from verify.search.common.workers import Resources
from verify.search.levels.search import LEVELS

SHIPPED = rechecked.read_record(rechecked.PATH)


def factors_of(sizes):
    return [size["factors"] for size in sizes]


@pytest.fixture
def interrupted_once(monkeypatch):
    """Ctrl-C comes at the first search for 3 factors."""

    def make(k, factors, resources, original=entries.entry_certificate):
        if factors == 3:
            monkeypatch.setattr(entries, "entry_certificate", original)
            raise KeyboardInterrupt
        return original(k, factors, resources)

    monkeypatch.setattr(entries, "entry_certificate", make)


def test_the_command_marks_what_it_confirms_as_the_shipped_record_does(cli, tmp_path):
    answer = cli("recheck-catalogue --runs 32 --out record.json --json").json
    assert answer["confirmed"] == [{"runs": 32, "factors": factors} for factors in range(1, 17)]
    assert (answer["resumed"], answer["not_rechecked"], len(answer["checker_seconds"])) == ([], [], 16)
    assert rechecked.read_record(tmp_path / "record.json") == {(5, n): SHIPPED[5, n] for n in range(1, 17)}


@pytest.mark.usefixtures("interrupted_once")
@pytest.mark.parametrize("option", ["--out record.json", "--out record.json --force", "--checkpoint kept", ""])
def test_a_run_that_is_interrupted_resumes(cli, tmp_path, option):
    command = f"recheck-catalogue --runs 16 --json {option}"
    assert cli(command).status == 130
    (record,) = tmp_path.rglob("*.json")
    assert list(rechecked.read_record(record)) == [(4, 1), (4, 2)]
    answer = cli(command).json
    assert (factors_of(answer["resumed"]), factors_of(answer["confirmed"])) == ([1, 2], [3, 4, 5, 6, 7, 8])
    assert len(rechecked.read_record(record) or ()) == (8 if option else 0)


def test_a_record_keeps_its_other_marks_and_a_stale_one_is_checked_again(cli, tmp_path):
    (tmp_path / "record.json").write_text(rechecked.record_text(SHIPPED | {(4, 5): SHIPPED[4, 6]}))
    assert factors_of(cli("recheck-catalogue --runs 16 --out record.json --json").json["confirmed"]) == [5]
    assert (tmp_path / "record.json").read_text() == rechecked.PATH.read_text()


@pytest.mark.parametrize("text", ["mine", "[]", '{"format": 1, "confirmed": {"4": {"1": "080a9ed42855"}}}'])
def test_a_file_that_is_no_record_is_replaced_only_by_force(cli, tmp_path, text):
    (tmp_path / "record.json").write_text(text)
    assert cli("recheck-catalogue --runs 4 --out record.json").status == 2
    assert (tmp_path / "record.json").read_text() == text
    assert len(cli("recheck-catalogue --runs 4 --out record.json --force --json").json["confirmed"]) == 2


def test_the_time_limit_ends_a_search_or_a_check_with_one_line(cli, monkeypatch):
    in_the_search = cli("recheck-catalogue --runs 64 --min-factors 21 --time-limit 1e-9")
    monkeypatch.setattr(entries, "_seconds_left", lambda _: 1e-9)
    for answer in (in_the_search, cli("recheck-catalogue --runs 64 --min-factors 21")):
        assert (answer.status, answer.out, answer.err.count("\n")) == (2, "", 1)
        assert "0 of 12 entries are confirmed" in answer.err


def test_progress_names_the_entry_and_the_step_of_the_checker(tmp_path):
    tasks = []
    resources = Resources(progress=lambda task, *_: tasks.append(task))
    marking.confirm_entries([(4, 6), (5, 7)], marking.Record(None, tmp_path, force=False), checker.recheck, resources)
    assert "entry 2 of 2, 7 factors in 32 runs: certificates" in tasks


def test_a_proved_entry_that_the_record_lacks_is_named(cli, monkeypatch):
    monkeypatch.setattr(rechecked, "is_rechecked", lambda *size: size != (8, 81))
    assert cli("recheck-catalogue --runs 4 --json").json["not_rechecked"] == [{"runs": 256, "factors": 81}]


def test_a_size_without_a_proof_cannot_be_rechecked(cli):
    answer = cli("recheck-catalogue --all --runs 512 --min-factors 100 --max-factors 100")
    assert (answer.status, "no such entry" in answer.err) == (2, True)


def test_the_record_names_only_proved_entries_as_they_now_are():
    assert all(rechecked.is_rechecked(*size) and best_design(*size).is_minimum for size in SHIPPED)
    assert not rechecked.is_rechecked(9, 100)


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
        entries.confirm_entry(5, 7, checker.recheck, Resources())


def test_a_true_certificate_of_another_statement_confirms_nothing(monkeypatch):
    true = list(entries.entry_certificate(5, 7, Resources()))
    even = LEVELS.run(LEVELS.start(5, 10), Resources())
    for factors, design, lines in (
        (7, Design([1, 2, 4, 8, 16, 7, 11]), true),
        (10, even.design, LEVELS.certificate(even)),
    ):
        monkeypatch.setattr(entries, "best_design", lambda *size, d=design: replace(best_design(*size), design=d))
        monkeypatch.setattr(entries, "entry_certificate", lambda *_, lines=lines: lines)
        with pytest.raises(CheckError, match="does not confirm"):
            entries.confirm_entry(5, factors, checker.recheck, Resources())
