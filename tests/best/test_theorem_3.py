import json
import os
import shutil
import subprocess
from math import comb
from pathlib import Path

import galois
import numpy as np
import pytest
from latex2mathml.converter import convert

import verify
from verify import Design
from verify.cli.answers import bch as answer
from verify.codes.bch import binary_field
from verify.design.pattern import subset_sums

EVERY_K = range(5, 21)


@pytest.mark.parametrize("k", EVERY_K)
def test_the_matrices_belong_to_one_code(k):
    code = verify.bch(runs=2**k)
    checks, words = code.parity_check, code.generator_matrix
    assert type(checks) is type(words) is galois.GF2
    assert (checks.shape, words.shape) == ((k, code.length), (code.dimension, code.length))
    assert not (np.array(checks, int) @ np.array(words, int).T % 2).any()
    assert Design.from_matrix(words.T).rank == code.dimension
    assert all(np.array(checks).sum(axis=0) % 2)  # the counting of A4 relies on it
    assert code.distance == (6 if k > 6 else None)


@pytest.mark.parametrize("k", range(5, 13))
def test_a_reader_who_follows_the_steps_gets_the_matrix(cli, k):
    record, generator = cli(f"bch --runs {2**k} --json").json, verify.bch(runs=2**k).generator_polynomial
    assert generator == galois.Poly.Str(record["generator_polynomial"])
    field, length = binary_field(record["field"]["degree"]), record["cyclic_length"]

    def value(polynomial, x):
        return sum((x ** int(power) for power in polynomial.nonzero_degrees), field(0))

    root = next(x for x in field.units if value(galois.Poly.Str(record["field"]["polynomial"]), x) == 0)
    assert [i for i in range(1, length + 1) if root**i == 1] == [length]
    assert all(value(generator, root**power) == 0 for power in record["zeros"])
    columns = [int(galois.Poly.Int(1 << i) % generator) for i in range(length)]
    if k % 2 == 0:
        columns = [2 * column + 1 for column in (*columns, 0)]
    kept = Design(columns[i] for i in record["positions"]).standard_form()
    assert kept.columns == Design.from_matrix(record["parity_check"]).columns == tuple(record["columns"])


@pytest.mark.parametrize("k", range(5, 11))
def test_the_table_has_the_a4_of_the_designs_themselves(cli, k):
    code, rows = verify.bch(runs=2**k), cli(f"bch --runs {2**k} --json").json["designs"]
    half = 2 ** (k - 1)
    assert [row["factors"] for row in rows] == list(range(half - code.length, half + 1))
    for row in rows:
        n, design = row["factors"], code.design(row["factors"])
        counted = subset_sums(design.columns, k)[0][4] if k < 8 else design.word_count(4)
        assert int(row["a4"]) == counted == (comb(n, 4) - comb(half - n, 4)) // (half - 3)
    assert code.design(half - 4) == verify.construct(runs=2**k, factors=half - 4, method="bch").design


def test_a_count_that_differs_from_equation_12_is_a_failed_check(cli, monkeypatch):
    monkeypatch.setattr(answer, "a4_offset", lambda n, half: 25)
    assert cli("bch --runs 32") == (1, "", "ma-verify: the design with 12 factors has A4 = 38, but (12) gives 25\n")


@pytest.mark.parametrize("k", [*range(5, 17), 20])
def test_it_fits_one_screen(cli, k):
    lines = cli(f"bch --runs {2**k}").out.splitlines()
    assert len(lines) <= 36
    assert max(map(len, lines)) <= 80
    assert {"Field", "Zeros", "Generator", "Parity", "Distance", "Designs"} <= {line.split()[0] for line in lines}
    assert any("..." in line for line in lines) == (k > 8)


def test_the_files_hold_the_matrix_and_spare_what_is_there(cli):
    record = cli("bch --runs 256 --json --out code.CSV").json
    assert np.loadtxt("code.CSV", delimiter=",").tolist() == record["parity_check"]
    assert cli("bch --runs 128 --out code.CSV").status == 2
    assert cli("bch --runs 128 --out code.CSV --force").out.endswith("Wrote code.CSV.\n")
    cli("bch --runs 256 --out code.json")
    assert json.loads(Path("code.json").read_text()) == record


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--runs 16", "32 to 1048576 runs, not 16"),
        ("--runs 2097152", "32 to 1048576"),
        ("--runs 7", "power of two"),
        ("--runs 128 --out code.xlsx", ".g for GUAVA"),
        ("--runs 128 --out nowhere/code.g", "cannot write"),
    ],
)
def test_bad_input_gets_one_line(cli, arguments, cause):
    refused = cli(f"bch {arguments}")
    assert (refused.status, refused.out, refused.err.count("\n")) == (2, "", 1)
    assert cause in refused.err


@pytest.mark.parametrize(("factors", "cause"), [(54, "55 to 64"), (65, "55 to 64"), (0, "at least 1"), (60.0, "whole")])
def test_a_size_that_the_code_does_not_serve_is_refused(factors, cause):
    with pytest.raises(verify.InputError, match=cause):
        verify.bch(runs=128).design(factors)


@pytest.mark.parametrize("design", [Design([]), Design([], 8), Design([0, 3, 3], 16), Design([1, 2**70 + 5])])
def test_a_design_goes_to_its_matrix_and_back(design):
    matrix = design.to_matrix()
    assert (type(matrix), matrix.shape) == (galois.GF2, (design.k, design.factors))
    assert Design.from_matrix(matrix) == design


@pytest.mark.parametrize(("runs", "shown"), [(128, "x^{7} + x^{6}"), (2**20, r"\cdots")])
def test_a_notebook_typesets_it(runs, shown):
    latex = verify.bch(runs=runs)._repr_latex_()
    assert shown in latex
    assert "<mtable>" in convert(latex.strip("$"))


def test_guava_finds_the_same_length_dimension_and_distance(cli):
    if not shutil.which("gap"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("GAP is missing; Debian has it as gap-guava")
    ks = range(5, 15)
    records = [cli(f"bch --runs {2**k} --json --out {k}.g").json for k in ks]
    # MinimumDistance goes through the words, which is too slow for the larger codes; the weights come from the dual.
    script = f"""
        C := fail;;
        for k in {list(ks)} do
            Read(Concatenation(String(k), ".g"));
            if k <= 10 then d := MinimumDistance(C);
            else d := PositionProperty(WeightDistribution(C), IsPosInt, 1) - 1; fi;
            Print([WordLength(C), Dimension(C), d], "\\n");
        od;
    """
    done = subprocess.run(["gap", "-q", "-b"], input=script, capture_output=True, text=True, timeout=600)
    ours = [[record["length"], record["dimension"], record["distance"] or record["length"]] for record in records]
    assert done.stdout.splitlines() == ["[ {}, {}, {} ]".format(*parameters) for parameters in ours], done.stderr
