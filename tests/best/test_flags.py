"""A changed entry of the catalogue loses its flags, and all that is said on their strength."""

import json
import sys

import pytest

from verify.best import catalogue, lookup, resolution
from verify.best.shortest_words import shortest_words_bound


@pytest.fixture
def change(tmp_path, monkeypatch):
    """Puts a copy of the catalogue in its place, with one entry edited."""

    def forget():
        for name, module in list(sys.modules.items()):
            for value in vars(module).values() if name.startswith(("verify.best", "verify.planning")) else ():
                if hasattr(value, "cache_clear"):
                    value.cache_clear()

    def edit(runs, factors, edited):
        stored = json.loads(catalogue.PATH.read_bytes())
        for section in catalogue.SECTIONS:
            stored[section] = [
                edited(e) if (e["runs"], e["factors"]) == (runs, factors) else e for e in stored[section]
            ]
        monkeypatch.setattr(catalogue, "PATH", tmp_path / "changed.json")
        catalogue.PATH.write_text(json.dumps(stored))
        forget()

    yield edit
    forget()


def flags(cli, runs, factors):
    record = cli(f"construct --runs {runs} --factors {factors} --json").json
    return record["optimality"]["minimum_aberration"], record["optimality"]["rechecked"], record["optimal_classes"]


def worse_columns(entry):
    return entry | {"columns": catalogue.pack_columns([1, 2, 4, 8, 16, 32, 7, 11, 13, 14])}


def test_every_shipped_entry_has_its_seal():
    assert [size for size, entry in catalogue.entries() if entry["method"] == catalogue.CHANGED] == []


@pytest.mark.parametrize(
    ("runs", "factors", "edited"),
    [
        (256, 88, lambda entry: entry | {"optimal_classes": 7}),
        (256, 88, lambda entry: entry | {"complement": "f" * 10}),
        (256, 88, lambda entry: entry | {"a4": "1"}),
        (256, 88, lambda entry: {key: value for key, value in entry.items() if key != "seal"}),
        (64, 10, lambda entry: entry | {"optimal_classes": 7}),
        (64, 10, worse_columns),
        (512, 200, lambda entry: entry | {"proved": catalogue.MINIMUM_ABERRATION}),
        (512, 200, lambda entry: entry | {"optimal_classes": 1}),
        (512, 100, lambda entry: entry | {"optimal_classes": 1}),
    ],
)
def test_a_changed_entry_is_neither_proved_nor_rechecked(cli, change, runs, factors, edited):
    change(runs, factors, edited)
    assert flags(cli, runs, factors) == flags(cli, 2 * runs, runs + factors) == (None, False, None)
    answer = cli(f"recheck-catalogue --runs {runs}")
    assert (answer.status, f"{factors} factors in {runs} runs was changed" in answer.err) == (1, True)


@pytest.mark.parametrize("edited", [lambda entry: entry | {"optimal_classes": 7}, worse_columns])
def test_a_new_seal_does_not_bring_back_the_mark_of_the_checker(cli, change, edited):
    assert flags(cli, 64, 10) == (True, True, "1")
    change(64, 10, lambda entry: catalogue.sealed(edited(entry)))
    assert flags(cli, 64, 10)[1] is False
    assert cli("recheck-catalogue --all --runs 64 --min-factors 10 --max-factors 10").status == 1


def test_no_bound_rests_on_a_changed_entry(change):
    least = lookup.best_design(6, 10).design.word_count(4)
    change(64, 10, worse_columns)
    assert shortest_words_bound(6, 10, 4).value <= least < lookup.best_design(6, 10).design.word_count(4)


def test_no_resolution_is_ruled_out_by_a_changed_entry(change):
    assert "a complete search" in resolution.ruled_out(8, 18, 5)
    change(256, 18, lambda entry: entry | {"optimal_classes": 7})
    change(512, 19, lambda entry: entry | {"optimal_classes": 7})
    assert resolution.ruled_out(8, 18, 5) is None


def test_keeping_a_changed_entry_searches_for_it_again(cli, change, tmp_path):
    shipped = catalogue.load()
    change(64, 10, lambda entry: entry | {"optimal_classes": 7})
    change(64, 23, lambda entry: entry | {"optimal_classes": 7})
    assert cli("catalogue --keep --max-runs 64 --out c.json").status == 0
    rebuilt = json.loads((tmp_path / "c.json").read_bytes())
    for section in catalogue.SECTIONS:
        assert rebuilt[section] == [entry for entry in shipped[section] if entry["runs"] <= 64]
