import csv
import subprocess
import sys

import numpy as np
import pytest
from pydoe import fracfact

import verify


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("construct --runs 100 --factors 40", "power of two, not 100"),
        ("construct --runs 64 --factors 64", "63"),
        ("construct --factors 0", "at least 1"),
        ("construct --factors 600000", "at most 1048576"),
        ("construct --runs 8192 --factors 4000", "cover 4030 to 4096"),
        ("construct --runs 64 --factors 25 --method bch", "cover 26 to 32"),
        ("construct --factors 8 --method best", "auto or bch"),
        ("construct --factors 524288 --out big.csv", "1,048,576"),
        ("construct --factors 524288 --max-length all", "limit is 4096"),
        ("construct --factors 8 --max-length many", "--max-length"),
        ("construct --factors 8 --out nowhere/x.csv", "cannot write"),
        ("construct --factors 8 --seed 1", "--out"),
        ("construct --factors 8 --names a,b", "8"),
        ("construct --factors eight", "eight"),
        ("construct", "--factors"),
        ("prove theorem-9", "unknown claim"),
        ("prove --max-k 8", "too many classes"),
        ("prove --workers 0", "above 0"),
        ("prove --out a-file/report", "cannot write"),
        ("cases theorem-1", "there is no"),
        ("inspect", "give one design"),
        ("inspect absent.csv", "absent.csv"),
        ("inspect --generators E=ABC --sheet 2", "apply to a file"),
        ("bounds --runs 8192", "--factors"),
        ("bounds --runs 64 --factors 3", "cover 21 to 32"),
        ("enumerate --runs 256", "too many to list"),
        ("enumerate --runs 256 --factors 64", "classes to reach"),
        ("enumerate --runs 16 --factors 9", "0 to 8"),
        ("enumerate --runs 16 --workers 0", "above 0"),
        ("search --runs 512 --factors 60", "--time-limit"),
        ("search --runs 64 --factors 24 --out a-file", "exists already"),
        ("verify", "No such command"),
    ],
)
def test_bad_input_gets_one_line_and_status_2(cli, tmp_path, command, cause):
    (tmp_path / "a-file").write_text("mine")
    answer = cli(f"{command} --json")
    assert (answer.status, answer.out, answer.err.count("\n")) == (2, "", 1)
    assert cause in answer.err
    assert [path.name for path in tmp_path.iterdir()] == ["a-file"]


@pytest.mark.parametrize("command", ["construct --runs 64 --factors 24", "search --runs 64 --factors 24"])
def test_the_documented_json(cli, command):
    record = cli(f"{command} --json").json
    assert (record["runs"], record["factors"], record["resolution"], record["even"]) == (64, 24, 4, True)
    assert list(record["wlp"]) == ["4", "6", "8", "10"]
    assert record["wlp"]["4"] == record["optimality"]["a4_lower_bound"] == "365"
    assert record["optimality"]["minimum_aberration"] is record["optimality"]["weak_minimum_aberration"] is True
    whole = cli("inspect --json --max-length all --columns", " ".join(map(str, record["columns"]))).json
    assert sum(map(int, whole["wlp"].values())) == 2**18 - 1
    assert whole["optimality"]["minimum_aberration"] is True
    assert whole["complement"]["wlp"] == {"4": "1", "6": "2"}


def test_enumerate_and_bounds(cli):
    sizes = cli("enumerate --runs 16 --json").json["sizes"]
    assert sizes[4] == {"factors": 4, "classes": "2", "designs": "70"}
    assert [size["factors"] for size in sizes] == list(range(9))
    assert cli("enumerate --runs 64").out.splitlines()[-2].split() == ["all", "382", str(2**32)]
    assert cli("bounds --runs 64 --factors 21").out.splitlines()[2].split() == [
        "21",
        "195",
        "203",
        "203",
        "203",
        "204",
        "204",
        "MA",
    ]
    assert cli("bounds --runs 256 --factors 81 --json").json["sizes"][0]["bounds"]["search"] == "13253"
    assert "carried" in cli("bounds --runs 512 --factors 200 --json").json["sizes"][0]["bounds"]


def test_a_time_limit_ends_in_not_proved_with_a_design(cli, tmp_path):
    answer = cli("search --runs 256 --factors 81 --time-limit 0.01 --out c.jsonl --json")
    assert (answer.status, answer.json["factors"], answer.json["optimality"]["minimum_aberration"]) == (2, 81, None)
    assert "not proved" in answer.err
    assert not (tmp_path / "c.jsonl").exists()


@pytest.mark.parametrize("name", ["runs.csv", "runs.xlsx", "design.json"])
def test_what_construct_writes_inspect_reads(cli, name):
    built = cli(f"construct --factors 21 --out {name} --json", *(["--seed", 7] if "runs" in name else [])).json
    read = cli(f"inspect {name} --json").json
    assert (read["wlp"], read["optimality"]) == (built["wlp"], built["optimality"])


def test_names_levels_and_an_existing_table(cli, tmp_path):
    command = "construct --factors 4 --names temp,time,salt,pH --levels low,high --out runs.csv"
    assert "pH=temp*time*salt" in cli(command).out
    rows = list(csv.reader((tmp_path / "runs.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert rows[:2] == [["temp", "time", "salt", "pH"], ["low"] * 4]
    (tmp_path / "runs.csv").write_text("results")
    assert (cli(command).status, (tmp_path / "runs.csv").read_text()) == (2, "results")
    assert cli(f"{command} --force").status == 0


def test_the_real_pydoe_builds_the_same_design(cli):
    built = verify.inspect(fracfact(cli("construct --factors 21 --json").json["pydoe"]))
    assert (built.design.word_count(4), built.optimality.minimum_aberration) == (204, True)


def test_aliases_agree_with_the_products_of_the_run_table():
    found = verify.inspect(generators="E=-AB F=ACD")
    table = dict(zip(found.names, (np.asarray(found.design) * found.signs).T, strict=True))

    def column(label):
        return (np.prod([table[letter] for letter in label.lstrip("-")], axis=0) * (1 - 2 * label.count("-"))).tolist()

    assert all(column(label) == column(aliases[0]) for aliases in found.alias_sets for label in aliases)
    assert ["E", "-AB"] in found.alias_sets
    assert found.clear_interactions == ["BC", "BD", "BF", "CE", "DE", "EF"]


@pytest.mark.parametrize("columns", ["1 2 4", "1 2 3", "1 1 2", "1"])
def test_any_resolution_is_shown(cli, columns):
    assert "clear interactions" in cli("inspect --columns", columns).out


def test_the_python_api(tmp_path):
    best = verify.search_minimum(runs=128, factors=41)
    assert (best.design.word_count(4), np.asarray(best.design).shape) == (1648, (128, 41))
    assert "A4 = 1648" in best._repr_html_()
    assert verify.inspect(best.design).optimality.minimum_aberration
    assert verify.prove("corollary-2", max_k=3, out=tmp_path)["claims"][0]["verdict"] == "proved"
    assert verify.recheck(tmp_path)["confirmed"] == ["corollary-2"]
    assert all(getattr(verify, name).__doc__ for name in dir(verify))


@pytest.mark.parametrize(
    ("command", "slow"),
    [
        ("--help", "numpy rich"),
        ("construct --factors 500 --method bch", "rich"),
        ("bch --runs 1024", "rich"),
        ("inspect --generators E=ABC", "openpyxl"),
    ],
)
def test_quick_commands_import_nothing_slow(command, slow):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "verify", *command.split()],
        capture_output=True,
        text=True,
        check=True,
    )
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "typer" in imported
    assert not imported & {"galois", "numba", "sympy", "networkx", *slow.split()}


def test_help_sets_the_commands_for_maintainers_apart(cli):
    for_users, for_maintainers = cli("--help").out.split("Commands for maintainers:")
    assert ("  construct " in for_users, "catalogue " in for_users) == (True, False)
    assert ("  construct " in for_maintainers, "  catalogue " in for_maintainers) == (False, True)
