import subprocess
import sys
import time
from pathlib import Path

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from openpyxl import load_workbook

from verify.design import Design
from verify.errors import InputError
from verify.formats import (
    Factor,
    TableOptions,
    check_run_table_size,
    default_names,
    read_factors,
    read_file,
    write_run_table,
)

SMALL = Design([1, 2, 3])
FACTORS = (Factor("temp", "150", "200"), Factor("dose", "0.5", "1.5"), Factor("tool", "old", "new"))
RISKY = (Factor("=cmd", "-2.5", "+3"), Factor("@b", "=1+1", "-x"), Factor("c, d", "007", "#REF!"))


def test_the_default_table_is_names_and_standard_order(tmp_path):
    write_run_table(path := tmp_path / "runs.csv", SMALL)
    assert path.read_text() == "A,B,C\n-1,-1,1\n1,-1,-1\n-1,1,-1\n1,1,1\n"


def test_a_seed_fixes_the_order(tmp_path):
    write_run_table(path := tmp_path / "runs.tsv", SMALL, FACTORS, seed=1)
    assert [line.split("\t") for line in path.read_text().splitlines()] == [
        ["RunOrder", "StdOrder", "temp", "dose", "tool"],
        ["1", "4", "200", "1.5", "new"],
        ["2", "2", "200", "0.5", "old"],
        ["3", "3", "150", "1.5", "old"],
        ["4", "1", "150", "0.5", "new"],
    ]


@pytest.mark.parametrize("suffix", [".csv", ".tsv", ".XLSX"])
@pytest.mark.parametrize("seed", [None, 7])
@pytest.mark.parametrize("columns", [[1], [1, 1], [1, 2], range(1, 25), range(1, 32)], ids=len)
def test_tables_read_back(tmp_path, suffix, seed, columns):
    write_run_table(path := tmp_path / f"runs{suffix}", Design(columns), seed=seed)
    named = read_file(path)
    assert (named.design, named.names) == (Design(columns), default_names(len(columns)))
    assert set(named.signs) == {1}


@given(
    st.lists(st.text("aAb\u00e9019 ,;.=-+\"'#|{[(", min_size=1, max_size=4), min_size=9, max_size=9),
    st.sampled_from([".csv", ".tsv", ".xlsx"]),
    st.sampled_from([None, 3]),
)
def test_any_names_and_levels_that_are_written_read_back(tmp_path_factory, texts, suffix, seed):
    factors = [Factor("abc"[i] + texts[i], texts[3 + i], texts[6 + i]) for i in range(3)]
    path = tmp_path_factory.mktemp("runs") / f"runs{suffix}"
    try:
        write_run_table(path, SMALL, factors, seed=seed)
    except InputError:
        assume(False)
    assert read_file(path).design == SMALL


def test_text_is_never_a_formula_in_csv(tmp_path):
    write_run_table(path := tmp_path / "runs.csv", SMALL, RISKY)
    assert path.read_text().splitlines()[:3] == ["'=cmd,'@b,\"c, d\"", '-2.5,\'=1+1,"#REF!"', "+3,'=1+1,007"]
    assert read_file(path).names == ("=cmd", "@b", "c, d")


def test_text_is_never_a_formula_in_xlsx(tmp_path):
    write_run_table(path := tmp_path / "runs.xlsx", SMALL, RISKY)
    cells = [cell for row in load_workbook(path).active.iter_rows(max_row=3) for cell in row]
    assert [cell.value for cell in cells] == ["=cmd", "@b", "c, d", -2.5, "=1+1", "#REF!", 3, "=1+1", "007"]
    assert "".join(cell.data_type for cell in cells) == "sssnssnss"


def test_an_existing_table_is_kept_unless_told(tmp_path):
    (path := tmp_path / "runs.csv").write_text("results")
    with pytest.raises(InputError, match="exists"):
        write_run_table(path, SMALL)
    assert path.read_text() == "results"
    write_run_table(path, SMALL, overwrite=True)
    assert read_file(path).design == SMALL


@pytest.mark.parametrize("name", ["runs.csv", "runs.xlsx"])
def test_the_same_table_can_be_written_twice(tmp_path, monkeypatch, name):
    write_run_table(tmp_path / name, SMALL, FACTORS, seed=1)
    monkeypatch.setattr(time, "time", lambda: 2e9)
    write_run_table(tmp_path / name, SMALL, FACTORS, seed=1)
    with pytest.raises(InputError, match="exists"):
        write_run_table(tmp_path / name, SMALL, FACTORS, seed=2)


@pytest.mark.parametrize("name", ["runs.csv", "runs.xlsx"])
def test_a_limit_on_file_size_gives_one_line(tmp_path, name):
    command = ["sh", "-c", 'ulimit -f 20; exec "$@"', "sh", sys.executable, "-B", "-m", "verify", "construct"]
    done = subprocess.run([*command, "--factors", "128", "--out", tmp_path / name], capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("\n"), list(tmp_path.iterdir())) == (2, 1, [])
    assert "File too large" in done.stderr


def test_markup_stays_text_in_xlsx(tmp_path):
    factors = [Factor("a<b>&c", "x_x0041_", "</t>"), *FACTORS[1:]]
    write_run_table(path := tmp_path / "runs.xlsx", SMALL, factors)
    assert [row[0] for row in load_workbook(path).active.values][:3] == ["a<b>&c", "x_x0041_", "</t>"]


@pytest.mark.parametrize(
    ("name", "runs", "factors", "message"),
    [
        ("runs.csv", 2**20, 1024, "1,073,741,824 cells"),
        ("runs.xlsx", 2**20, 2, "1,048,576 rows"),
        ("runs.xlsx", 4096, 4095, "8,388,608"),
        ("runs.csv", 2**21, 2, "1,048,576 runs"),
        ("runs.pdf", 8, 4, "must end in"),
    ],
)
def test_tables_too_large_are_refused(name, runs, factors, message):
    with pytest.raises(InputError, match=message):
        check_run_table_size(Path(name), runs, factors)


def test_long_levels_count_towards_the_size(tmp_path):
    with pytest.raises(InputError, match="bytes"):
        write_run_table(tmp_path / "runs.csv", Design(range(1, 2049)), read_factors(2048, levels="a" * 99 + ",b"))


def test_factors_from_lists():
    assert read_factors(3, "temp, dose, tool", "150,200; 0.5,1.5; old,new") == FACTORS
    assert read_factors(2, levels="off,on") == (Factor("A", "off", "on"), Factor("B", "off", "on"))
    assert read_factors(2, '"a, b", c') == (Factor("a, b"), Factor("c"))


@pytest.mark.parametrize(
    "text",
    [
        "temp,150,200\ndose,0.5,1.5\ntool,old,new",
        "name low high\ntemp 150 200\ndose 0.5 1.5\ntool old new",
        "Pilot, May\n\n;Factor;Unit;High;Low\n;temp;K;200;150\n;dose;g;1,5;0,5\n;tool;;new;old\n;;;;\n",
        '"name" "low" "high"\n"1" "temp" 150 200\n"2" "dose" 0.5 1.5\n"3" "tool" "old" "new"',
        "Faktor\tniedrig\thoch\ntemp\t150\t200\ndose\t0,5\t1,5\ntool\told\tnew",
    ],
)
def test_factors_from_a_table(tmp_path, text):
    (path := tmp_path / "factors.csv").write_text(text, encoding="utf-16")
    assert read_factors(3, None, None, path) == FACTORS


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,low,high\na,1,2\nb,1,\n", "row 3"),
        ("a,1,2,3\nb,1,2,3", "'a' has more than two levels"),
        ("a,1,2", "1 factors"),
        ("", "a row"),
    ],
)
def test_bad_factor_tables(tmp_path, text, message):
    (path := tmp_path / "factors.csv").write_text(text)
    with pytest.raises(InputError, match=message):
        read_factors(2, None, None, path)


@pytest.mark.parametrize(
    ("names", "levels", "message"),
    [
        ("a", None, "1 names for 2"),
        ("a,a", None, "two factors"),
        ("a,Block", None, "read as blocks"),
        ("a,12", None, "a number"),
        ("a,b\x07", None, "character"),
        ("a,b", "a,b", "both the name"),
        (None, "1,2,3", "3 levels"),
        (None, "1,1.0", "two different levels"),
        (None, "1,NA", "two different levels"),
    ],
)
def test_bad_names_and_levels(tmp_path, names, levels, message):
    with pytest.raises(InputError, match=message):
        write_run_table(tmp_path / "runs.csv", Design([1, 2]), read_factors(2, names, levels))


def test_only_a_run_table_rules_out_the_name_of_a_response(cli):
    assert cli("construct --json --names Pass,speed,feed").json["names"] == ["Pass", "speed", "feed"]
    assert "in a run table, the name 'Pass'" in cli("construct --names Pass,speed,feed --out runs.csv").err


@pytest.mark.parametrize(
    "text",
    [
        "name,low,mid,high\nsoak,5,,9\nheat,150,175,200",
        "Factor;Level 1;Level 2;Level 3;Unit\nsoak;5;9;-;min\nheat;150;160;200;K",
        "name,low,high\nsoak,5,9\nheat,150,175,200",
        "Faktor,Stufe 1,Stufe 2,Stufe 3\nsoak,5,9,\nheat,kalt,lau,warm",
        "soak 5 9\nheat 150 175 200",
    ],
)
def test_a_third_level_is_refused(tmp_path, text):
    (path := tmp_path / "factors.csv").write_text(text)
    with pytest.raises(InputError, match="'heat' has more than two levels"):
        read_factors(2, None, None, path)


def test_other_columns_of_a_factor_file_are_no_levels(tmp_path):
    (path := tmp_path / "factors.csv").write_text("name,low,centre,high,step,level 3\na,1,2,3,1,,a remark\nb,5,7,9,2,")
    assert read_factors(2, None, None, path) == (Factor("a", "1", "3"), Factor("b", "5", "9"))


def test_a_factor_file_gives_the_count_unless_its_first_row_is_in_doubt(tmp_path):
    (path := tmp_path / "factors.csv").write_text("temp,150,200\ndose,0.5,1.5\ntool,old,new")
    assert read_factors(None, None, None, path) == FACTORS
    path.write_text("tool,old,new\ntemp,150,200\ndose,0.5,1.5")
    with pytest.raises(InputError, match="header or a factor; give --factors"):
        read_factors(None, None, None, path)


def test_a_factor_file_in_a_code_page(tmp_path):
    (path := tmp_path / "factors.csv").write_text("Gr\u00f6\u00dfe,1,2\nb,1,2", encoding="cp1252")
    assert read_factors(2, None, None, path)[0].name == "Gr\u00f6\u00dfe"
    path.write_text("\u0434\u043e\u0437\u0430,1,2\nb,1,2", encoding="cp1251")
    with pytest.raises(InputError, match="--encoding"):
        read_factors(2, None, None, path)
    assert read_factors(2, None, None, path, TableOptions(encoding="cp1251"))[0].name == "\u0434\u043e\u0437\u0430"
