import json
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from verify.design import Design
from verify.errors import InputError
from verify.formats import read_array, read_file

HALF = Design([1, 2, 4, 7])
RUNS = HALF.to_numpy().tolist()
YIELDS = [45.5, 71.2, 48.1, 65.9, 68.3, 60.4, 80.7, 65.1]


def table(row, header="", separator=",", runs=RUNS):
    """One line for each run: `row` makes its cells from the run's number and levels."""
    lines = [separator.join(map(str, row(number, run))) for number, run in enumerate(runs, 1)]
    return "\n".join([header, *lines] if header else lines) + "\n"


def coded(low, high):
    return lambda _, run: [high if level > 0 else low for level in run]


def natural(number, run):
    return [
        175 + 25 * run[0],
        1.5 + run[1] / 2,
        ["new", "old"][run[2] > 0],
        15 + 5 * run[3],
        YIELDS[number % 8] + number,
    ]


PLAIN = table(coded(-1, 1), "A,B,C,D")


@pytest.mark.parametrize("separator", [",", ";", "\t", " ", "|", ", ", "   "])
@pytest.mark.parametrize(
    "levels", [(-1, 1), ("-", "+"), (0, 1), (1, 2), ("Low", "high"), ("\u22121.0", "+1"), ("90C", "100C"), (9, 10)]
)
@pytest.mark.parametrize("header", ["ABCD", ""])
def test_levels_and_separators(read, separator, levels, header):
    named = read(table(coded(*levels), separator.join(header), separator))
    assert (named.design, named.names, named.signs) == (HALF, tuple("ABCD"), (1, 1, 1, 1))


CENTRE = [[0, 0, 0, 0]]
EXPORTS = {
    "write.csv": (table(lambda i, r: [f'"{i}"', *(f'"{x}"' for x in r)], '"","A","B","C","D"'), "column 1"),
    "write.table": (table(lambda i, r: [f'"{i}"', *r], '"A" "B" "C" "D"', " "), "row names"),
    "write.csv2": (table(lambda i, r: [f"{x + 2},5" for x in r], "A;B;C;D", ";"), "decimal commas"),
    "print": (
        table(lambda i, r: [i, *(f"{x:2}" for x in r)], "   A  B  C  D", " ") + "class=design, type= FrF2\n",
        "row 10",
    ),
    "print wrapped": (
        table(lambda i, r: [i, *r[:3]], "  A B C", " ") + table(lambda i, r: [i, r[3]], "  D", " "),
        "row names",
    ),
    "print matrix": (table(lambda i, r: [f"[{i},]", *r], "     [,1] [,2] [,3] [,4]", " "), "row names"),
    "FrF2": (
        table(lambda i, r: [i, i, f"{i}.1", *r, "NA"], "run.no.in.std.order,run.no,run.no.std.rp,A,B,C,D,y"),
        "'run.no.std.rp'",
    ),
    "Minitab": (
        table(
            lambda i, r: [i, i, abs(r[0]), 1 + (i > 8), *r, "*"],
            "C1\tC2\tC3\tC4\tC5\tC6\tC7\tC8\tC9\nStdOrder\tRunOrder\tCenterPt\tBlocks\tA\tB\tC\tD\tStrength",
            "\t",
            RUNS * 2 + CENTRE * 3,
        ),
        "centre points in rows 19, 20 and 21",
    ),
    "JMP": (table(lambda i, r: ["".join(coded("\u2212", "+")(i, r)), *r, "."], "Pattern,A,B,C,D,Y"), "'Pattern'"),
    "title": ("Trial 3, May\n\n,,,,\n" + table(lambda i, r: ["", *r], ",A,B,C,D") + ",,,,\nby me\n", "rows 1 "),
    "spaced title": ("Half fraction for the pilot plant\n" + table(coded(-1, 1), "A B C D", " "), "row 1 "),
    "aligned": (table(lambda i, r: [i, *r], "Run order   A   B   C   D", "   "), "'Run order'"),
    "units": (table(natural, "A,B,C,D,Strength\n(K),(h),(type),(g),(MPa)"), "alphabet"),
    "markdown": (table(lambda i, r: ["", *r, ""], "|A|B|C|D|\n|---|---|---|---|", "|"), ""),
    "separator hint": ("sep=:\n" + table(lambda i, r: [*r, i], "A:B:C:D:E", ":"), "'E'"),
    "savetxt": (table(lambda i, r: [f"{x:.18e}" for x in [*r, i]], "# A B C D E", " "), "'E'"),
    "numpy": (str(HALF.to_numpy().astype(float)), "No header"),
    "signs only": (table(coded("-", "+"), separator=""), "No header"),
    "centre point first": (table(lambda i, r: r, "A,B,C,D", runs=CENTRE + RUNS), "centre points in row 2"),
    "pseudo-centre": (table(natural, "A,B,C,D,Strength", runs=[*RUNS, [0, 0, -1, 0], [0, 0, 1, 0]]), "rows 10 and 11"),
    "one numeric factor": (
        table(lambda i, r: r, "A,B,C,D", runs=RUNS + [[0, *run[1:]] for run in RUNS]),
        "centre points",
    ),
    "replicates": (table(lambda i, r: [1 + (i > 8), *r], "Rep,A,B,C,D", runs=RUNS * 2), "2 replicates of 8"),
    "header twice": (PLAIN * 2, "row 10"),
    "one run repeated": (PLAIN + "1,1,1,1\n", "unequally"),
    "named binary response": (table(lambda i, r: [*r, int(r[0] > 0)], "A,B,C,D,Response"), "named for a response"),
    "uneven binary response": (table(lambda i, r: [*r, int(i < 3)], "A,B,C,D,Cracked"), "like a response"),
    "exact response": (table(lambda i, r: [*r, (r[0] + r[1]) // 2 + 1], "A,B,C,D,Score"), "more than two"),
    "outcomes": (table(lambda i, r: [*r, ["pass", "fail"][i % 2]], "A,B,C,D,Seal"), "outcomes"),
    "even binary response": (table(lambda i, r: [*r, int(i in (1, 2, 3, 5))], "A,B,C,D,Cracked"), "far from any"),
    "three days": (table(lambda i, r: [(i + 7) // 8, *r], "Day,A,B,C,D", runs=RUNS * 3), "3 replicates"),
    "dashes for units": (table(coded(-1, 1), "A,B,C,D\n-,-,-,-"), "row 2"),
    "centre among signs": (table(coded("-", "+"), "A,B,C,D") + "0,0,0,0\n", "centre points in row 10"),
    "constant": (table(lambda i, r: [*r, "Ann"], "A,B,C,D,Operator"), "only one value"),
}


@pytest.mark.parametrize("export", EXPORTS)
def test_tables_as_programs_and_people_save_them(read, export):
    text, note = EXPORTS[export]
    named = read(text)
    assert (named.design, named.names, named.signs) == (HALF, tuple("ABCD"), (1, 1, 1, 1))
    assert note in " ".join(named.notes)


@pytest.mark.parametrize("header", ["0,1,2,3", "1,2,3,4"])
def test_a_header_of_numbers_is_not_a_run(read, header):
    assert read(table(coded(0, 1), header)).names == tuple(header.split(","))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings(read, encoding, line_end):
    named = read(PLAIN.replace("A", "T \u00b0C").replace("\n", line_end).encode(encoding))
    assert named.names[0] == "T \u00b0C"
    assert bool(named.notes) == (encoding in ("utf-16-le", "utf-16-be", "cp1252"))


def test_options_override_each_choice(read):
    text = table(lambda i, r: [*r, i % 2], "\u6e29\u5ea6~B~C~Block~E", "~") + "1~1~1~-1~0\n"
    options = {"encoding": "shift_jis", "separator": "~", "ignore_rows": [10], "header_row": 1}
    for columns in (
        {"use_columns": "\u6e29\u5ea6, 2-3, block"},
        {"use_columns": [1, 2, 3, 4, 5], "ignore_columns": ["E"]},
    ):
        named = read(text.encode("shift_jis"), **options, **columns)
        assert (named.design, named.names) == (HALF, ("\u6e29\u5ea6", "B", "C", "Block"))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"use_columns": "A,Q"}, "no 'Q'"),
        ({"ignore_columns": [9]}, "from 1 to 4"),
        ({"ignore_rows": "1-999999999"}, "from 1 to 9"),
        ({"header_row": -1}, "--header-row"),
        ({"encoding": "klingon"}, "no text encoding"),
        ({"encoding": "utf-32"}, "not utf-32"),
        ({"separator": "ab"}, "one character"),
        ({"sheet": "x"}, "--sheet"),
    ],
)
def test_bad_options(read, options, message):
    with pytest.raises(InputError, match=message):
        read(PLAIN, **options)


def test_a_factor_with_other_levels_than_the_rest_is_pointed_out(read):
    named = read(table(lambda i, r: [*r, 1 + (i > 4)], "A,B,C,D,Batch"))
    assert named.design.columns == (1, 2, 4, 7, 4)
    assert "'Batch'" in named.notes[0]


def test_repeated_names_are_told_apart(read):
    assert read(table(coded(-1, 1), "A,A,,D")).names == ("A", "A_2", "F3", "D")


@given(st.data())
def test_any_shuffled_table_reads_back_with_its_signs(data):
    design = Design(data.draw(st.lists(st.integers(1, 63), min_size=1, max_size=12)), 64)
    signs = data.draw(st.lists(st.sampled_from([1, -1]), min_size=design.factors, max_size=design.factors))
    runs = np.unique(design.to_numpy() * signs, axis=0)
    named = read_array(data.draw(st.permutations(runs.tolist() * data.draw(st.integers(1, 3)))))
    assert named.design == Design(design.standard_form().columns)
    assert sorted((named.design.to_numpy() * named.signs).tolist()) == runs.tolist()


def test_data_frames_and_designs_are_arrays():
    class Frame:
        columns = ("p", "q", "r", "s", "y")

        def to_numpy(self):
            return np.column_stack((RUNS, [np.nan] * 8))

    assert read_array(Frame()).names == tuple("pqrs")
    assert read_array(HALF).names == tuple("ABCD")
    assert read_array(HALF.to_numpy() > 0, names=list("wxyz")).design == HALF


@pytest.mark.parametrize(("rows", "names"), [([1, 2], None), (5, None), ([], None), (RUNS, ["A"]), ([RUNS], None)])
def test_bad_arrays(rows, names):
    with pytest.raises(InputError):
        read_array(rows, names)


@pytest.mark.parametrize(
    "text",
    [
        "D=ABC",
        "My design\nI = ABCD\n",
        "# note\na b c abc\n",
        "1 2 4 7",
        "```text\nD=ABC\n```",
        '{"format": 1, "runs": 8, "columns": [1, 2, 4, 7]}',
    ],
)
def test_files_without_a_table(read, text):
    assert read(text).design == HALF


def test_json_names(read):
    assert read(json.dumps({"runs": 4, "columns": [1, 2], "names": ["p", "q"]})).names == ("p", "q")


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        ("", "empty"),
        ("A,B,C\n", "at least two rows"),
        ("a,b\n1,2\n3,4\n5,6\n7,8\n", "two levels"),
        (PLAIN.replace("\n1", '\n"1', 1), "row 3 opens a quotation mark"),
        (bytes(range(256)), "neither text"),
        (b"\xd0\xcf\x11\xe0", "save it as"),
        ("," * 20000 + "\n" + "," * 20000, "columns"),
        ("E=ABC\nF=ABF", "both sides"),
        ("hello world\nfoo bar\nbaz qux", "no run table"),
        ("{", "not valid JSON"),
        ('{"runs": 8, "columns": [' + "9" * 5000 + "]}", "not valid JSON"),
        ('{"format": 2}', "must be 1"),
        ('{"runs": 8, "columns": [1, true]}', "whole numbers"),
        ('{"runs": 4, "columns": [1, 2], "names": ["a", "a"]}', "different"),
    ],
    ids=range(14),
)
def test_bad_files(read, contents, message):
    with pytest.raises(InputError, match=message):
        read(contents, "design.csv")


def test_missing_and_oversized_files(tmp_path):
    with pytest.raises(InputError, match="cannot read"):
        read_file(tmp_path / "none.csv")
    with (path := tmp_path / "big.csv").open("wb") as stream:
        stream.truncate(2**28 + 1)
    with pytest.raises(InputError, match="bytes"):
        read_file(path)


def test_reading_text_imports_no_slow_package(tmp_path):
    (path := tmp_path / "design.csv").write_text(PLAIN)
    script = "import sys, pathlib, verify.formats as f; f.read_file(pathlib.Path(sys.argv[1])); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", script, path], text=True).split()
    assert not {"numba", "galois", "sympy", "pandas", "openpyxl"} & set(modules)
