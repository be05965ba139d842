"""Whatever is exported is the same design, signs included."""

import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydoe import fracfact

import verify
from verify.cli.answers.design_record import inspection_record
from verify.formats import NamedDesign


@st.composite
def signed_columns(draw):
    """Any order and any basis, so that the base factors need be neither first nor positive."""
    k = draw(st.integers(2, 6))
    columns = draw(st.lists(st.integers(1, 2**k - 1), min_size=2, max_size=12, unique=True))
    return [column * draw(st.sampled_from([1, -1])) for column in columns]


def runs_of(numbers):
    table = verify.Design(map(abs, numbers)).to_numpy() * np.sign(numbers)
    return set(map(tuple, table.tolist()))


def exported(numbers):
    return inspection_record(verify.inspect(columns=" ".join(map(str, numbers))), 4)


@given(signed_columns())
def test_the_real_pydoe_builds_the_same_runs(numbers):
    assert set(map(tuple, fracfact(exported(numbers)["pydoe"]).tolist())) == runs_of(numbers)


@given(signed_columns())
def test_the_frf2_call_gives_the_same_runs_as_its_manual_reads_it(numbers):
    record = exported(numbers)
    arguments = {name: items.split(", ") for name, items in re.findall(r"([\w.]+)=c\((.*?)\)", record["frf2"])}
    columns = [1 << i for i in range(record["runs"].bit_length() - 1)] + list(map(int, arguments.get("generators", [])))
    names = [name.strip('"') for name in arguments.get("factor.names", record["names"])]
    assert runs_of([columns[names.index(name)] for name in record["names"]]) == runs_of(numbers)


@given(signed_columns(), st.sampled_from([".csv", ".xlsx"]))
def test_a_run_table_holds_the_same_runs(tmp_path_factory, numbers, suffix):
    path = tmp_path_factory.mktemp("runs") / f"runs{suffix}"
    verify.write_run_table(path, verify.inspect(columns=" ".join(map(str, numbers))))
    read = verify.inspect(path)
    assert runs_of(np.multiply(read.design.columns, read.signs).tolist()) == runs_of(numbers)


def test_the_other_half_fraction_keeps_its_sign(cli):
    record = cli("inspect --json --generators I=-ABCE").json
    assert record["frf2"] == "FrF2(nruns=16, nfactors=5, generators=c(-7), randomize=FALSE)"
    assert record["pydoe"] == "a b c d -abc"


@pytest.mark.parametrize("name", ["a b", 'say "x"', "back\\slash"])
def test_names_stay_whole_in_a_long_call(name):
    names = tuple(f"{name} {number}" for number in range(1023))
    named = NamedDesign(verify.Design(range(1, 1024)), names, (1,) * 1023)
    lines = verify.frf2_call(named).splitlines()
    assert len(lines) > 2
    assert all(line.endswith(",") for line in lines[:-1])


@pytest.mark.parametrize(
    ("options", "left_out"),
    [
        ("--factors 6 --blocks 4 --center-points 2", ""),
        ("--factors 6 --blocks 2 --replicates 2 --center-points 2", ""),
        ("--factors 6 --blocks 6 --replicates 3 --center-points 1", ""),
        ("--factors 7 --runs 8 --fold all --replicates 3", ""),
        ("--factors 6 --hard-to-change C,F --replicates 2", ""),
        ("--factors 4 --runs 16 --hard-to-change B,D", ""),
        ("--factors 3 --runs 16 --blocks 2", "the blocks"),
        ("--factors 6 --replicates 2 --center-points 3", "the centre points"),
        ("--factors 6 --hard-to-change A --center-points 1", "the centre points"),
        ("--factors 6 --hard-to-change A --whole-plots 4", "the whole plots"),
    ],
)
def test_the_frf2_call_is_the_same_plan_or_says_what_it_leaves_out(cli, options, left_out):
    def parts(record):
        blocks, plots = record["blocks"], record["whole_plots"]
        return {
            "the runs": (record["runs"], record["wlp"], record["replicates"]),
            "the blocks": blocks and (blocks["count"], blocks["confounded"]),
            "the whole plots": plots and (plots["count"], sorted(map(sorted, plots["effects"]))),
            "the centre points": record["center_points"],
        }

    plan = cli(f"construct {options} --json").json
    planned, built = parts(plan), parts(cli("inspect --json --generators", plan["frf2"]).json)
    assert plan["frf2"].partition("  # without ")[2] == left_out
    assert "".join(part for part in planned if built[part] != planned[part]) == left_out


def test_the_calls_say_what_else_they_leave_out(cli):
    lines = cli("construct --names x,z,w --levels 1,2 --replicates 2 --seed 1 --out runs.csv").out.splitlines()
    assert lines[-5:-2] == [
        "FrF2:  FrF2(nruns=8, nfactors=3, replications=2, randomize=FALSE)",
        'pyDOE: fracfact("a b c")  # without the replicates',
        "These calls leave out the names, the levels and the random order.",
    ]
    record = cli("construct --names w,x,z,v --generators C=AB --json").json
    assert ("factor.names" in record["frf2"], record["calls_leave_out"]) == (True, [])
    assert record["pydoe_leaves_out"] == ["the names"]
