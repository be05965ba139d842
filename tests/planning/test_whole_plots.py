"""The table of a split plot, its two errors, and reading it back."""

import csv
import json
from hashlib import sha256
from itertools import combinations, groupby
from pathlib import Path

import numpy as np
import pytest

import verify

REQUESTS = [
    "--factors 3 --hard-to-change A",
    "--factors 3 --runs 16 --hard-to-change B --whole-plots 4",
    "--factors 4 --runs 16 --hard-to-change A,B --replicates 3",
    "--factors 5 --runs 16 --hard-to-change B,D --whole-plots 8 --center-points 2",
    "--factors 6 --runs 16 --hard-to-change A,B,C --whole-plots 4",
    "--factors 6 --hard-to-change A,B --replicates 2 --block-replicates --center-points 1",
    "--factors 7 --runs 32 --hard-to-change A,B --whole-plots 8 --clear AC",
]


def columns_of(name):
    rows = list(csv.DictReader(Path(name).read_text().splitlines()))
    return {key: np.array([int(row[key]) for row in rows]) for key in rows[0]}


def indicators(labels):
    return [labels == label for label in set(labels)]


def rank(columns):
    return np.linalg.matrix_rank(np.array(columns, dtype=float))


@pytest.mark.parametrize("options", REQUESTS)
def test_what_is_said_of_the_errors_is_true_of_the_table(cli, options):
    record = cli(f"construct {options} --seed 3 --out runs.csv --json").json
    said, table = record["whole_plots"], columns_of("runs.csv")
    plots = indicators(table["WholePlot"])
    assert len(plots) == len(list(groupby(table["WholePlot"]))) == said["count"]

    cube = table.get("CenterPt", np.ones_like(plots[0])) == 1
    effects = [*record["names"], *map("".join, combinations(record["names"], 2))]
    contrasts = {effect: np.prod([table[name] for name in effect], axis=0) for effect in effects}
    between = [name for name in effects if not any(np.ptp(contrasts[name][plot & cube]) for plot in plots)]
    assert said["effects"] == between
    assert said["factors"] == [name for name in record["names"] if not any(np.ptp(table[name][plot]) for plot in plots)]
    assert said["interactions"] == [name for name in between if not set(name) & set(said["factors"])]

    blocks = indicators(table.get("Block", np.ones_like(plots[0])))
    assert said["whole_plot_df"] == len(plots) - rank(
        [column[cube] for column in (*blocks, *map(contrasts.get, between))]
    )
    within = [contrasts[name] for name in effects if name not in between]
    assert said["subplot_df"] == len(cube) - rank([*plots, *within, cube])
    assert any("whole-plot error" in warning for warning in record["warnings"]) == (said["whole_plot_df"] == 0)


@pytest.mark.parametrize("options", REQUESTS)
@pytest.mark.parametrize("file", ["runs.xlsx", "plan.json"])
def test_it_reads_back(cli, options, file):
    written, read = cli(f"construct {options} --out {file} --json").json, cli(f"inspect {file} --json").json
    keys = ["whole_plots", "blocks", "columns", "replicates", "center_points", "frf2"]
    assert {key: read[key] for key in keys} == {key: written[key] for key in keys}


def test_a_seed_shuffles_the_plots_and_the_runs_within_them(cli):
    command = "construct --factors 5 --runs 32 --hard-to-change A,B --replicates 2"
    cli(f"{command} --out plain.csv")
    cli(f"{command} --out mixed.csv --seed 1")
    plain, mixed = columns_of("plain.csv"), columns_of("mixed.csv")
    assert all((mixed[name] == plain[name][mixed["StdOrder"] - 1]).all() for name in plain)
    assert plain["WholePlot"][::8].tolist() == [1, 2, 3, 4, 5, 6, 7, 8]
    assert mixed["WholePlot"][::8].tolist() == sorted(range(1, 9), key=lambda n: sha256(b"1:plot:%d" % n).digest())
    assert len({tuple(plot) for plot in mixed["StdOrder"].reshape(8, 8) % 8}) == 8


def test_the_answer_names_the_errors(cli):
    lines = cli("construct --factors 4 --runs 16 --hard-to-change A,B --replicates 2").out.splitlines()
    assert "whole plots: 8 of 4 rows, each at one setting of A and B" in lines
    assert "tested against the whole-plot error (3): A B AB" in lines
    assert "tested against the subplot error: C D, and the other interactions" in lines


def test_centre_points_need_a_subplot_factor_with_a_midpoint(cli):
    answer = cli("construct --factors 3 --hard-to-change A --levels 1,2;p,q;p,q --center-points 1 --out runs.csv")
    assert "not hard to change" in answer.err


def test_a_plot_cannot_lie_in_two_blocks(cli):
    answer = cli("construct --factors 3 --runs 32 --hard-to-change A --whole-plots 2 --block-replicates")
    assert (answer.status, "more --replicates" in answer.err) == (2, True)


def labelled(plots, **more):
    """A full factorial in four factors, A changing fastest, as often as it takes."""
    runs = np.tile(verify.Design([1, 2, 4, 8]).to_numpy(), (len(plots) // 16, 1)).tolist()
    rows = zip(plots, *more.values(), runs, strict=True)
    return verify.inspect([["Whole Plot", *more, *"ABCD"], *([*labels, *run] for *labels, run in rows)])


@pytest.mark.parametrize("name", ["Rep", "Block"])
def test_plots_may_be_numbered_from_one_again(name):
    plots = labelled(([1] * 8 + [2] * 8) * 2, **{name: [1] * 16 + [2] * 16}).whole_plots
    assert (plots.count, plots.factors) == (4, (3,))


@pytest.mark.parametrize(
    ("plots", "cause"),
    [
        ([1 + run.bit_count() % 2 for run in range(16)], "pass --block-columns"),
        (range(16), "no factor changes"),
        ([1] * 4 + [2] * 4 + [3] * 8, "differ in size"),
        ([None] + [1] * 7 + [2] * 8, "some runs have none"),
    ],
)
def test_plots_that_make_no_split_plot_get_a_note(plots, cause):
    found = labelled(plots)
    assert (found.names, found.whole_plots) == (tuple("ABCD"), None)
    assert cause in found.notes[-1]


@pytest.mark.parametrize(("file", "count"), [("whole-plot-two.csv", 2), ("whole-plot-dummy.csv", 4)])
def test_the_plots_of_other_programs(file, count):
    plots = verify.inspect(Path(__file__).parents[1] / "formats" / "inputs" / file).whole_plots
    assert (plots.count, plots.factors) == (count, (0,))


@pytest.mark.parametrize("plots", [3, {}, {"columns": [8]}, {"columns": [3]}, {"columns": [1], "count": 6}])
def test_wrong_plots_in_json_are_refused(cli, plots):
    Path("plan.json").write_text(json.dumps({"runs": 8, "columns": [1, 2, 4], "whole_plots": plots}))
    assert '"whole_plots" must' in cli("inspect plan.json").err
