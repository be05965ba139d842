import csv
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import verify
from verify.cli.answers.design_record import inspection_record, plan_record
from verify.planning.terms import read_interactions

SAME = [
    "runs",
    "factors",
    "columns",
    "names",
    "signs",
    "generators",
    "wlp",
    "blocks",
    "center_points",
    "replicates",
    "defining_relation",
    "alias_chains",
    "clear_interactions",
    "frf2",
    "pydoe",
]
LEVELS = [("-1", "1"), ("0", "1"), ("1", "2"), ("1", "3"), ("150", "200"), ("0.1", "0.25"), ("new", "old")]


def rows_of(name):
    return list(csv.DictReader(Path(name).read_text().splitlines()))


@st.composite
def requests(draw):
    k = draw(st.integers(2, 5))
    factors = draw(st.integers(k, min(12, 2**k - 1)))
    request = {"runs": 2**k, "factors": factors, "blocks": 2 ** draw(st.integers(0, min(k - 1, 2)))}
    if draw(st.booleans()):
        added = st.lists(st.integers(3, 2**k - 1).filter(lambda c: c & c - 1), max_size=factors - k, unique=True)
        columns = [1 << i for i in range(k)] + [column * draw(st.sampled_from([1, -1])) for column in draw(added)]
        request |= {"generators": " ".join(map(str, columns)), "factors": len(columns)}
    elif 2 * factors <= 2**k:
        request["clear"] = draw(st.sampled_from([None, "AB", "AB BC"]))
    return request | {
        "fold": draw(st.sampled_from([None, None, "all", "A", "A B"])),
        "center_points": draw(st.integers(0, 3)),
        "replicates": draw(st.integers(1, 3)),
    }


@settings(max_examples=150)
@given(requests(), st.sampled_from([".csv", ".tsv", ".xlsx"]), st.sampled_from([None, 5]), st.randoms())
def test_every_table_reads_back_as_the_same_plan(tmp_path_factory, wishes, suffix, seed, random):
    path = tmp_path_factory.mktemp("runs") / f"runs{suffix}"
    try:
        plan = verify.construct(**wishes)
        verify.write_run_table(path, plan, [verify.Factor(n, *random.choice(LEVELS)) for n in plan.names], seed=seed)
    except verify.InputError:
        assume(False)
    written, read = plan_record(plan, 6), inspection_record(verify.inspect(path), 6)
    assert {key: read[key] for key in SAME} == {key: written[key] for key in SAME}


def test_the_json_reads_back_as_the_same_plan(cli):
    options = "--generators D=-AB,E=AC --fold A --center-points 2 --replicates 2 --names a,b,c,d,e"
    written, read = cli(f"construct {options} --out plan.json --json").json, cli("inspect plan.json --json").json
    assert {key: read[key] for key in SAME} == {key: written[key] for key in SAME}


@given(requests())
def test_what_is_said_of_a_plan_is_true_of_its_table(tmp_path_factory, wishes):
    try:
        plan = verify.construct(**wishes | {"center_points": 0})
    except verify.InputError:
        assume(False)
    verify.write_run_table(path := tmp_path_factory.mktemp("runs") / "runs.csv", plan, seed=3)
    rows = rows_of(path)
    blocks = np.array([row.get("Block", "1") for row in rows])

    def column(label):
        levels = [[int(row[name]) for name in label.lstrip("-").replace("I", "")] for row in rows]
        return np.prod(levels, axis=1) * (-1 if label.startswith("-") else 1)

    def block_means(label):
        return {abs(column(label)[blocks == block].mean()) for block in set(blocks)}

    assert all((column(word) == 1).all() for word in plan.defining_relation)
    assert all((column(label) == column(chain[0])).all() for chain in plan.alias_chains for label in chain)
    assert all(block_means(label) == {1} for label in plan.confounded + plan.block_generators)
    assert all(block_means(label) == {0} for label in [*plan.names, *plan.clear_interactions])
    assert len(set(blocks)) == plan.block_count


def test_a_seed_shuffles_within_blocks(cli):
    command = "construct --runs 16 --factors 6 --blocks 4 --replicates 2 --centre-points 1"
    assert "rows: 36, from 2 replicates of 16 runs and 4 centre points" in cli(f"{command} --out plain.csv").out
    cli(f"{command} --out mixed.csv --seed 1")
    plain, mixed = rows_of("plain.csv"), rows_of("mixed.csv")
    assert [row["Block"] for row in mixed] == sorted("1234" * 9)
    assert [row["StdOrder"] for row in mixed] != [row["RunOrder"] for row in mixed]
    assert all(plain[int(row["StdOrder"]) - 1].items() <= row.items() for row in mixed)
    assert Counter(row["Block"] for row in plain if row["A"] == row["CenterPt"] == "0") == Counter("1234")


def test_the_fold_over_follows_the_table_that_was_run_first(cli):
    cli("construct --runs 8 --factors 7 --seed 4 --out first.csv")
    record = cli("construct --runs 8 --factors 7 --seed 4 --out both.csv --fold all --json").json
    assert (record["runs"], record["resolution"], record["blocks"]["count"]) == (16, 4, 2)
    first, both = rows_of("first.csv"), rows_of("both.csv")
    assert [row | {"Block": "1"} for row in first] == both[:8]
    runs = {int(row["StdOrder"]): [int(row[name]) for name in "ABCDEFG"] for row in both}
    assert all(runs[place + 8] == [-level for level in runs[place]] for place in range(1, 9))


def test_centre_points_lie_midway_and_text_levels_take_turns(cli):
    cli("construct --names t,d,tool --center-points 2 --out runs.csv --levels", "150,200; 0.1,0.2; old,new")
    assert Path("runs.csv").read_text().splitlines()[-2:] == ["0,175,0.15,old", "0,175,0.15,new"]


def test_whole_replicates_become_blocks_first():
    plan = verify.construct(runs=16, factors=3, blocks=4)
    assert (plan.design.runs, plan.replicates, plan.block_count, plan.block_generators) == (8, 2, 4, ["ABC"])


@pytest.mark.parametrize(
    ("options", "runs", "factors"),
    [
        ("--factors 7 --resolution 3", 8, 7),
        ("--factors 9", 32, 9),
        ("--factors 8 --resolution V", 64, 8),
        ("--factors 12 --resolution 5", 256, 12),
        ("--factors 4 --resolution vi", 16, 4),
        ("--factors 6 --blocks 16", 32, 6),
        ("--runs 128 --resolution 5", 128, 11),
        ("--runs 64 --resolution IV", 64, 32),
        ("--runs 16 --resolution 3 --blocks 4", 16, 12),
    ],
)
def test_the_size_follows_from_the_resolution(cli, options, runs, factors):
    record = cli(f"construct {options} --json").json
    assert (record["runs"], record["factors"], record["limit"]["proved"]) == (runs, factors, True)


def test_a_limit_that_is_not_proved_says_so(cli):
    assert "most factors at resolution 5: not proved" in cli("construct --runs 4096 --resolution 5").out


def test_factors_alone_show_the_neighbouring_sizes(cli):
    lines = cli("construct --factors 6").out.splitlines()
    assert "in 8 runs: resolution 3; words: A3=4 A4=3; clear interactions: 0" in lines
    assert "in 32 runs: resolution 6; words: A6=1; clear interactions: 15" in lines
    assert "other_sizes" not in cli("construct --factors 6 --runs 16 --json").json


@pytest.mark.parametrize("clear", ["cure time*pH, pH:salt", "AC, CD", "PH x cure time; saltpH"])
def test_interactions_are_found_by_name(clear):
    plan = verify.construct(names="cure time, heat, pH, salt, oil, air", clear=clear)
    assert {"cure time*pH", "pH*salt"} <= set(plan.clear_interactions)


@pytest.mark.parametrize(
    ("clear", "meant"),
    [
        ("A*", "AB AC AD AE AF AG"),
        ("A* BC", "AB AC AD AE AF AG BC"),
        ("A* B", "AB"),
        ("a *, F*G", "AB AC AD AE AF AG FG"),
    ],
)
def test_a_star_stands_for_all_interactions_of_a_factor(clear, meant):
    assert read_interactions(clear, "ABCDEFG") == read_interactions(meant, "ABCDEFG")
    assert len(read_interactions("cure time*, pH* salt*", ["cure time", "pH", "salt", "oil"])) == 6


def test_names_that_the_generators_use_keep_their_meaning():
    plan = verify.construct(generators="speed=-temp*time", names="speed,time,temp")
    assert (plan.names, plan.generators) == (("speed", "time", "temp"), ["temp=-speed*time"])
    assert verify.construct(generators="E=ABC", names="D,C,B,A,E").generators == ["E=CBA"]
    assert verify.construct(generators="D=ABC", factors=5).design.runs == 16


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--runs 16", "give --factors"),
        ("--runs 16 --factors 9 --blocks 8", "the most blocks that fit is 4; 32 runs would do"),
        ("--runs 16 --factors 5 --resolution 5 --blocks 8", "the most blocks that fit is 4"),
        ("--factors 3 --blocks 8", "the most blocks that fit is 4"),
        ("--factors 6 --blocks 3", "power of two"),
        ("--factors 6 --blocks 0", "between 1 and"),
        ("--runs 16 --factors 9 --clear AB", "exists (with more than N/2 factors no interaction is clear); 32 runs"),
        ("--runs 32 --factors 7 --resolution 5", "64 runs would do, at resolution VII; 32 runs take 6 factors"),
        ("--factors 100 --resolution 5", "4096 runs"),
        ("--factors 6 --resolution 2", "from 3 to"),
        ("--factors 6 --clear AZ", "'AZ' is not one"),
        ("--factors 6 --clear ABC", "two different factors"),
        ("--generators D=ABC --most-clear", "chooses the design"),
        ("--runs 16 --factors 9 --most-clear", "32 runs would do"),
        ("--factors 6 --time-limit 0", "above 0"),
        ("--factors 6 --clear ,", "names no factor"),
        ("--names a,ab,b,bb --clear abb", "several ways"),
        ("--factors 8 --fold all", "repeats the same runs"),
        ("--factors 8 --fold Z", "'Z' is neither"),
        ("--generators D=ABC --clear AB", "does not keep AB clear"),
        ("--generators D=ABC --factors 3", "give 4 factors"),
        ("--generators D=ABC --resolution 5", "has resolution IV"),
        ("--generators D=AB,E=AC --blocks 4", "the most blocks that fit is 2"),
        ("--factors 4 --replicates 0", "between 1 and"),
        ("--factors 4 --center-points -1", "between 0 and"),
        ("--factors 4 --replicates 1000000 --out runs.csv", "limit"),
        ("--factors 4 --center-points 1 --levels old,new --out runs.csv", "two levels are numbers"),
    ],
)
def test_a_request_that_cannot_be_met_gets_one_line(cli, tmp_path, options, cause):
    answer = cli(f"construct {options}")
    assert (answer.status, answer.out, answer.err.count("\n"), list(tmp_path.iterdir())) == (2, "", 1, [])
    assert cause in answer.err
