"""A table that we wrote reads back as the same plan, whatever responses were added to it."""

import csv
import random
from contextlib import suppress
from functools import cache

import pytest
from openpyxl import load_workbook

import verify
from verify.design import gf2
from verify.formats import read_array
from verify.formats.writing.basis import standardised

NAMES = ["temp", "time", "dose", "feed rate", "tool", "salt", "acid", "pan", "batch", "n", "pH", "Größe"]
NUMBERS = [("-1", "1"), ("150", "200"), ("0.5", "1.5"), ("0", "1"), ("1", "2"), ("3", "5")]
WORDS = [("-", "+"), ("no", "yes"), ("low", "high"), ("glass", "steel"), ("8 hours", "2 days"), ("niedrig", "hoch")]
RESPONSE_NAMES = ["cracked", "y", "sticky", "holes", "height", "R1"]
SCALES = [[0, 1], [0, 0, 0, 1], ["no", "yes"], ["ja", "nein"], [0, 1, 2], range(6), ["good", "fair", "poor"]]


@cache
def plan_or_none(**request):
    with suppress(verify.InputError):
        return verify.construct(**request)


def any_plan(draw):
    k = draw.choice([3, 3, 3, 4, 4, 5])
    blocked = {"blocks": draw.choice([None, None, 2, 4]), "fold": draw.choice([None, None, None, "all", "A"])}
    split = {"hard_to_change": draw.choice(["A", "C", "A B"]), "whole_plots": draw.choice([None, None, 4, 8])}
    plan = plan_or_none(
        runs=1 << k,
        factors=draw.randint(k, min(2**k - 1, 9)),
        **draw.choice([blocked, blocked, split]),
        block_replicates=draw.random() < 0.2,
        replicates=draw.choice([1, 1, 1, 2, 3]),
        center_points=draw.choice([0, 0, 0, 1, 2, 3]),
    )
    return plan or any_plan(draw)


def any_factors(draw, plan):
    count = len(plan.names)
    names = draw.choice([plan.names, draw.sample(NAMES, count)])
    alike = [draw.choice(NUMBERS + WORDS)] * count
    levels = draw.choice([[NUMBERS[0]] * count, alike, draw.choices(NUMBERS + WORDS, k=count)])
    easy = [factor for factor in range(count) if not plan.whole_plots or factor not in plan.whole_plots.factors]
    if plan.centre_points and not {levels[factor] for factor in easy} & set(NUMBERS):
        levels[draw.choice(easy)] = draw.choice(NUMBERS)
    return [verify.Factor(name, *pair) for name, pair in zip(names, levels, strict=True)]


def any_response(draw, runs, factors):
    """Random values or a product of factors: complete, with gaps, or filled in up to some run."""
    if draw.random() < 0.3:
        scale, some = draw.choice([[0, 1], ["no", "yes"]]), draw.sample(range(len(factors)), draw.randint(1, 3))
        values = [scale[sum(str(run[i - len(factors)]) == factors[i].high for i in some) % 2] for run in runs]
    else:
        values = draw.choices(draw.choice([*SCALES, [draw.gauss(50, 9) for _ in range(99)]]), k=len(runs))
    gaps, stop = draw.choice([0, 0, 0, 0.1, 0.5]), draw.choice([len(runs)] * 3 + [draw.randrange(len(runs))])
    return [None if row >= stop or draw.random() < gaps else value for row, value in enumerate(values)]


def add_responses(path, draw, factors):
    names = draw.sample(RESPONSE_NAMES, draw.choice([0, 1, 1, 1, 2, 3]))
    if path.suffix == ".xlsx":
        workbook = load_workbook(path)
        runs = list(workbook.active.values)[1:]
        for column, name in enumerate(names, len(runs[0]) + 1):
            for row, value in enumerate([name, *any_response(draw, runs, factors)], 1):
                workbook.active.cell(row, column, value)
        workbook.save(path)
        return
    separator = "," if path.suffix == ".csv" else "\t"
    rows = list(csv.reader(path.read_text("utf-8-sig").splitlines(), delimiter=separator))
    responses = [[name, *any_response(draw, rows[1:], factors)] for name in names]
    with path.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream, delimiter=separator).writerows(
            [*row, *more] for row, *more in zip(rows, *responses, strict=True)
        )


def essence(plan):
    plan = standardised(plan)
    layout = gf2.reduced(plan.blocks), plan.block_count, plan.whole_plots
    return plan.design, plan.signs, layout, plan.centre_points, plan.replicates


@pytest.mark.parametrize("seed", range(8))
def test_a_written_table_reads_back_with_any_responses(tmp_path, seed):
    draw = random.Random(seed)
    for _ in range(50):
        plan = any_plan(draw)
        factors = any_factors(draw, plan)
        path = tmp_path / f"runs{draw.choice(['.csv', '.csv', '.tsv', '.xlsx'])}"
        verify.write_run_table(path, plan, factors, seed=draw.choice([None, 1, 2]), overwrite=True)
        add_responses(path, draw, factors)
        found = verify.inspect(path)
        if extra := [column for column in found.reading if column.role == "factor"][len(factors) :]:
            # The file is then also what a plan with one more factor is written as, so only a doubt can be right.
            # With -1 and 1 that takes names of the user's own, and so many runs that the fit is no chance.
            if {(factor.low, factor.high) for factor in factors} == {NUMBERS[0]}:
                assert factors[0].name != plan.names[0]
                assert plan.design.runs * plan.replicates > 8
            assert all(f"be a response (--ignore-columns {column.name})" in column.doubt for column in extra)
            found = verify.inspect(path, options=verify.TableOptions(ignore_columns=[each.name for each in extra]))
        assert found.names == tuple(factor.name for factor in factors)
        assert essence(found) == essence(plan)


@pytest.mark.parametrize(("names", "place"), [("A,B,C", 3), ("heat,soak,glue", 3), ("A,B,C", 0), ("heat,soak,glue", 2)])
def test_every_response_of_zeros_and_ones_in_eight_runs(names, place):
    """Away from the edge, a response that is a product of the factors is read as one more, with a doubt."""
    names, runs = names.split(","), verify.Design([1, 2, 4]).to_numpy().tolist()
    in_doubt = 0
    for bits in range(256):
        response = ["sticky", *(bits >> i & 1 for i in range(8))]
        rows = [[*row[:place], value, *row[place:]] for row, value in zip([names, *runs], response, strict=True)]
        reading = read_array(rows).reading
        assert [column.name for column in reading if column.role == "factor" and not column.doubt] == names
        in_doubt += reading[place].role == "factor"
    assert in_doubt == (0 if place == 3 else 8)


@pytest.mark.parametrize("name", ["Day", "Batch", "n", "Trial", "e", "dummy", "WP", "plot", "fold", "score"])
def test_a_name_alone_takes_no_factor_from_a_written_table(tmp_path, name):
    for place in range(4):
        names = ["heat", "soak", "glue"]
        names.insert(place, name)
        factors = list(map(verify.Factor, names))
        verify.write_run_table(tmp_path / "runs.csv", verify.Design([1, 2, 4, 3]), factors, overwrite=True)
        assert verify.inspect(tmp_path / "runs.csv").names == tuple(names)


def test_every_response_of_zeros_and_ones_in_two_replicates_of_four_runs():
    """With names of the user's own, one that a third factor could be written as is read as that, in doubt."""
    runs, gained = verify.Design([1, 2]).to_numpy().tolist() * 2, 0
    for bits in range(256):
        rows = [[*run, bits >> i & 1] for i, run in enumerate(runs)]
        assert read_array(rows, ["A", "B", "sticky"]).names == ("A", "B")
        response = read_array(rows, ["heat", "soak", "sticky"]).reading[2]
        assert response.role == "set-aside" or response.doubt
        gained += response.role == "factor"
    assert gained == 8
