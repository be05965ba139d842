"""Replicates as blocks, and centre points, judged from the table that is written."""

import csv
import re
from collections import Counter
from itertools import combinations
from math import prod
from pathlib import Path

import pytest

import verify


def rows_of(name):
    return list(csv.DictReader(Path(name).read_text().splitlines()))


@pytest.mark.parametrize(
    ("options", "blocks", "lost"),
    [
        ("--factors 3 --blocks 3 --replicates 3", 3, []),
        ("--factors 3 --blocks 3 --replicates 3 --block-replicates", 3, []),
        ("--factors 3 --blocks 6 --replicates 6", 6, []),
        ("--factors 3 --runs 32 --block-replicates", 4, []),
        ("--factors 5 --runs 16 --replicates 2 --block-replicates", 2, []),
        ("--factors 5 --runs 16 --replicates 3 --blocks 2 --block-replicates", 6, ["AB"]),
        ("--factors 5 --runs 16 --replicates 3 --blocks 6", 6, ["AB"]),
    ],
)
def test_each_replicate_has_blocks_of_its_own(cli, options, blocks, lost):
    record = cli(f"construct {options} --seed 2 --out runs.csv --json").json
    assert (record["blocks"]["count"], record["blocks"]["confounded"]) == (blocks, lost)
    rows, size = rows_of("runs.csv"), record["runs"]
    runs = [tuple(row[name] for name in record["names"]) for row in rows]
    assert all(len(set(runs[start : start + size])) == size for start in range(0, len(rows), size))
    assert [int(row["Block"]) for row in rows] == [1 + place * blocks // len(rows) for place in range(len(rows))]
    assert cli("inspect runs.csv --json").json["blocks"] == record["blocks"]


@pytest.mark.parametrize(
    "options", ["--blocks 3", "--blocks 6 --replicates 2", "--blocks 3 --replicates 6 --block-replicates"]
)
def test_blocks_that_the_replicates_do_not_make_are_refused(cli, options):
    assert "power of two, or that times the replicates" in cli(f"construct --factors 4 {options}").err


@pytest.mark.parametrize(
    "options", ["--replicates 2 --block-replicates", "--center-points 2 --levels 1,2;1,2;p,q;p,q;p,q"]
)
def test_the_fold_over_still_comes_after_the_table_that_was_run_first(cli, options):
    cli(f"construct --runs 8 --factors 5 {options} --seed 4 --out first.csv")
    cli(f"construct --runs 8 --factors 5 {options} --seed 4 --out both.csv --fold all")
    first, both = rows_of("first.csv"), rows_of("both.csv")
    assert len(both) == 2 * len(first)
    assert all(row.items() <= later.items() for row, later in zip(first, both, strict=False))


def read_as_curvature(name, texts):
    """The effects of text factors, and their interactions with A, whose mean differs between cube and centre."""
    signs = {"new": 1, "old": -1, "-1": -1, "0": 0, "1": 1}
    totals = Counter()
    for row in rows_of(name):
        for effect in [*texts, *map("".join, combinations(["A", *texts], 2))]:
            totals[effect] += prod(signs[row[factor]] for factor in effect) * (row["CenterPt"] == "0")
    return {effect for effect, total in totals.items() if total}


@pytest.mark.parametrize("layout", ["", "--blocks 2", "--blocks 3 --replicates 3", "--hard-to-change A"])
@pytest.mark.parametrize("texts", ["C", "CD", "CDE", "CDEF"])
def test_centre_points_are_balanced_or_the_answer_says_what_would_be(cli, layout, texts):
    levels = ";".join("old,new" if name in texts else "-1,1" for name in "ABCDEF")

    def warning(count):
        command = f"construct --factors 6 {layout} --levels={levels} --center-points {count} --seed 1"
        warnings = cli(f"{command} --out runs.csv --force --json").json["warnings"]
        return next((text for text in warnings if "curvature" in text), None)

    for count in (1, 2, 3, 4):
        said, biased = warning(count), read_as_curvature("runs.csv", texts)
        assert bool(said) == bool(biased)
        if said:
            assert {effect.replace("*", "") for effect in re.findall(r"\b[A-F](?:\*[A-F])?\b", said)} <= biased
            assert warning(3 * int(re.search(r"multiple of (\d+)", said)[1])) is None
            assert not read_as_curvature("runs.csv", texts)


def test_four_centre_points_take_every_setting_of_two_text_factors(cli):
    cli("construct --factors 3 --levels 1,3;p,q;r,s --center-points 4 --out runs.csv")
    assert [row["B"] + row["C"] for row in rows_of("runs.csv")[8:]] == ["pr", "qs", "ps", "qr"]


def test_python_is_warned_too(tmp_path, caplog):
    factors = [verify.Factor("A"), verify.Factor("B", "old", "new")]
    verify.write_run_table(tmp_path / "runs.csv", verify.construct(factors=2, center_points=3), factors)
    assert "B would be read as curvature" in caplog.text
