"""Each kind of column gets its role, and a doubt names an option that settles it."""

import random
import re
import shlex

import numpy as np
import pytest
from openpyxl import Workbook

import verify
from verify.design import Design
from verify.errors import InputError

NAMES = ("heat", "soak", "glue")
A, B, C = Design([1, 2, 4]).to_numpy().T.astype(int)
CODED = dict(zip(NAMES, (A, B, C), strict=True))
NATURAL = {"heat": 175 + 25 * A, "soak": 20 + 10 * B, "glue": np.where(C > 0, "steel", "glass")}


def pick(signs, low, high):
    return [high if sign > 0 else low for sign in signs]


def times(count, columns):
    return {name: np.tile(column, count) for name, column in columns.items()}


def rows_of(columns):
    return [list(columns), *zip(*(np.asarray(column).tolist() for column in columns.values()), strict=True)]


def as_text(columns, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows_of(columns))


PENS = np.concatenate((A * B, A * C, B * C))
KINDS = {
    "a counter": ({**times(2, CODED), "Trial": np.repeat([1, 2], 8)}, "Trial", "set-aside", True),
    "a counter in front": (
        {"Sample No.": np.repeat(["S1", "S2"], 8), **times(2, CODED)},
        "Sample No.",
        "set-aside",
        True,
    ),
    "an unknown counter": ({**times(2, CODED), "Wdh": np.repeat([1, 2], 8)}, "Wdh", "factor", True),
    "a counter in the factors' levels": (
        {"Piece": np.repeat([1, 2], 8), **times(2, {"A": pick(A, 1, 2), "B": pick(B, 1, 2), "C": pick(C, 1, 2)})},
        "Piece",
        "factor",
        True,
    ),
    "a response in front": ({"sticky": [1, 1, 1, 0, 1, 0, 1, 0], **CODED}, "sticky", "set-aside", True),
    "a specimen": ({"Probe": np.repeat([1, 2, 3], 8), **times(3, NATURAL)}, "Probe", "set-aside", True),
    "a lettered specimen": ({**times(4, NATURAL), "part_id": np.repeat(list("pqrs"), 8)}, "part_id", "set-aside", True),
    "two days": ({**CODED, "Day": pick(A * B * C, "Mon", "Tue")}, "Day", "block", True),
    "four days": ({"Day": 2 * A * B + A * C, **NATURAL}, "Day", "block", False),
    "a batch": ({**NATURAL, "Batch": pick(A * B * C, "p", "q")}, "Batch", "factor", True),
    "pens": ({"Rep": np.repeat([1, 2, 3], 8), **times(3, NATURAL), "Cage": pick(PENS, 1, 2)}, "Cage", "block", True),
    "pens in front": ({"Cage": pick(PENS, 1, 2), **times(3, CODED)}, "Cage", "block", True),
    "named whole plots": ({"Whole Plots": pick(A, 1, 2), **NATURAL}, "Whole Plots", "whole-plot", False),
    "two whole plots": ({"WP": pick(A, 1, 2), **NATURAL}, "WP", "whole-plot", True),
    "four whole plots": ({"Main plot": A + 2 * B, **CODED}, "Main plot", "whole-plot", False),
    "unknown whole plots": ({"Ofen": pick(A, 1, 2), **CODED}, "Ofen", "set-aside", True),
    "a splitting column": ({**times(2, CODED), "WP4": np.repeat([-1, 1], 8)}, "WP4", "whole-plot", True),
    "an error column": ({"heat": A, "soak": B, "e": A * B, "glue": C}, "e", "factor", True),
    "a dummy": ({**CODED, "dummy 1": A * C}, "dummy 1", "factor", True),
    "a numbered column": ({**CODED, "7": A * B * C}, "7", "factor", True),
    "a product as a response": ({**CODED, "sticky": pick(A * B * C, 0, 1)}, "sticky", "set-aside", True),
    "a response after another": (
        {**NATURAL, "y": range(8, 16), "wet": pick(A * B * C, 0, 1)},
        "wet",
        "set-aside",
        True,
    ),
    "a last factor of no and yes": ({**NATURAL, "wax": pick(A * B * C, "no", "yes")}, "wax", "factor", True),
    "a last factor at resolution III": ({**NATURAL, "wax": pick(A * B, 0, 1)}, "wax", "factor", True),
    "a numbered machine": ({**times(2, CODED), "Machine No": np.repeat([1, 2], 8)}, "Machine No", "factor", True),
    "a response that halves the replicates": (
        {**times(2, NATURAL), "wet": pick([*A, *-A], "no", "yes")},
        "wet",
        "factor",
        True,
    ),
    "a last factor in standard order": (
        {**times(2, NATURAL), "wax": np.repeat(["no", "yes"], 8)},
        "wax",
        "factor",
        False,
    ),
    "pens in front of natural units": (
        {"Rep": np.repeat([1, 2, 3], 8), "Cage": pick(PENS, 1, 2), **times(3, NATURAL)},
        "Cage",
        "block",
        True,
    ),
    "a day as a setting": ({**CODED, "Day": pick(A * B * C, 3, 7)}, "Day", "factor", True),
    "a week that is short or long": ({**CODED, "Week": pick(A * B * C, "short", "long")}, "Week", "factor", True),
    "an order of addition": ({**CODED, "order": pick(A * B * C, 1, 2)}, "order", "factor", True),
    "a factor named as a response": ({"Pass": A * B * C, **CODED}, "Pass", "set-aside", True),
    "marks for one level": ({**CODED, "wax": pick(A * B * C, "", "x")}, "wax", "set-aside", True),
    "an abbreviation": ({"pressure": A, "heat": B, "glue": C, "pH": A * B}, "pH", "factor", False),
    "the order": ({"i": range(1, 9), **CODED}, "i", "order", False),
}


@pytest.mark.parametrize("is_shuffled", [False, True])
@pytest.mark.parametrize("kind", KINDS)
def test_roles_and_doubts(kind, is_shuffled):
    columns, name, role, is_in_doubt = KINDS[kind]
    header, *runs = rows_of(columns)
    if is_shuffled:
        is_in_doubt &= kind != "a response that halves the replicates"  # only the order of the rows tells against it
        random.Random(1).shuffle(runs)
    reading = {column.name: column for column in verify.inspect([header, *runs]).reading}
    assert list(reading) == list(columns)
    assert (reading[name].role, bool(reading[name].doubt)) == (role, is_in_doubt)
    assert {(reading[each].role, reading[each].doubt) for each in (*NAMES, *"ABC") if each in reading} == {
        ("factor", None)
    }


@pytest.mark.parametrize("kind", [kind for kind, (*_, is_in_doubt) in KINDS.items() if is_in_doubt])
def test_each_option_in_a_doubt_settles_it(cli, tmp_path, kind):
    columns, name, *_ = KINDS[kind]
    (tmp_path / "runs.csv").write_text(as_text(columns))
    doubt = next(column["doubt"] for column in cli("inspect runs.csv --json").json["reading"] if column["name"] == name)
    assert f"doubt: {doubt}" in cli("inspect runs.csv").out
    options = [shlex.split(option) for option in re.findall(r"\((--[^()]*)\)", doubt)]
    assert len(options) > 1
    for flag, value in options:
        answer = cli("inspect runs.csv --json", flag, value)
        if flag == "--use-columns" and answer.status:
            assert name in answer.err  # as a factor it is faulty
            continue
        role = {"--use-columns": "factor", "--block-columns": "block", "--ignore-columns": "set-aside"}[flag]
        assert [(each["role"], each["doubt"]) for each in answer.json["reading"] if each["name"] == name] == [
            (role, None)
        ]


def test_the_options_of_several_doubts_add_up(cli, tmp_path):
    (tmp_path / "runs.csv").write_text(as_text({**CODED, "e1": A * B, "e2": A * C}))
    assert cli("inspect runs.csv --json --ignore-columns e1 --ignore-columns e2").json["names"] == list(NAMES)


def test_the_answer_opens_with_the_roles(cli, tmp_path):
    cli("construct --names heat,soak,glue --blocks 2 --center-points 1 --seed 1 --out runs.csv")
    lines = (tmp_path / "runs.csv").read_text().splitlines()
    (tmp_path / "runs.csv").write_text("".join(f"{line},{i * i or 'bond'}\n" for i, line in enumerate(lines)))
    assert cli("inspect runs.csv").out.split("\n\n")[0].splitlines() == [
        "read as factors: heat, soak, glue",
        "read as blocks: Block",
        "read as the order of the runs: RunOrder, StdOrder",
        "read as the mark of centre points: CenterPt",
        "set aside: bond (more than two values, like a response or a label)",
    ]
    assert cli("inspect --generators D=ABC --json").json["reading"] == []


LAST_LEVELS = [(0, 1), ("no", "yes"), (1, 2), (3, 5), ("old", "new"), (150, 200)]
SIXTEEN = {"wax": np.repeat([-1, 1], 8)}


@pytest.mark.parametrize("levels", LAST_LEVELS, ids=str)
@pytest.mark.parametrize(
    "others",
    [NATURAL, dict(zip("ABC", NATURAL.values(), strict=True)) | SIXTEEN, CODED | SIXTEEN],
    ids=["natural", "lettered", "coded"],
)
def test_a_last_factor_keeps_its_place_whatever_its_levels_and_generator(others, levels):
    rows = max(map(len, others.values()))
    others = {
        name.replace("wax", "D" if "A" in others else "wax"): np.resize(each, rows) for name, each in others.items()
    }
    for generator in (A * B, B * C, A * B * C):
        columns = {**others, "oil": pick(np.resize(generator, rows), *levels)}
        assert verify.inspect(rows_of(columns)).names == tuple(columns)


@pytest.mark.parametrize("repeated", [[0], [0, 7], [1, 6], [0, 3, 5]], ids=str)
def test_repeated_runs_cost_no_factor(repeated):
    columns = {name: np.array(pick(signs, "no", "yes"))[[*range(8), *repeated]] for name, signs in CODED.items()}
    assert verify.inspect(rows_of(columns)).names == NAMES


@pytest.mark.parametrize("levels", LAST_LEVELS, ids=str)
@pytest.mark.parametrize("is_gap", [False, True])
@pytest.mark.parametrize("others", [CODED, NATURAL], ids=["coded", "natural"])
def test_one_slip_in_a_last_factor_is_named_where_its_name_or_levels_are_no_response_s(others, is_gap, levels):
    last = pick(np.tile(A * B * C, 2), *levels)
    last[4] = "" if is_gap else levels[0]
    columns = [*times(2, others).values(), SIXTEEN["wax"], last]
    may_be_answers = levels in LAST_LEVELS[:2]
    for names in ["ABCDE"] if may_be_answers else ["ABCDE", [*NAMES, "wax", "oil"]]:
        with pytest.raises(InputError, match=f"row 6, column '{names[-1]}'"):
            verify.inspect(rows_of(dict(zip(names, columns, strict=True))))


THREE = np.repeat([1, 2, 3], 8)


@pytest.mark.parametrize(
    "columns",
    [
        {"D": THREE, **times(3, {"A": A, "B": B, "C": C})},
        {**times(3, {name: pick(signs, 1, 2) for name, signs in CODED.items()}), "oil": THREE},
        {"heat": np.tile(A, 3), "oil": THREE, **times(3, {"soak": B, "glue": C})},
    ],
    ids=["name", "levels", "place"],
)
def test_three_numbered_levels_that_go_with_the_factors_are_no_counter(columns):
    with pytest.raises(InputError, match="more than two levels"):
        verify.inspect(rows_of(columns))


@pytest.mark.parametrize("flag", ["", "--full"])
def test_what_is_proved_without_a_column_in_doubt_says_so(cli, tmp_path, flag):
    (tmp_path / "runs.csv").write_text(as_text({**times(3, CODED | {"wax": A * B * C}), "oil": THREE}))
    proviso = " (if column oil is no factor)"
    lines = cli(f"inspect runs.csv {flag}").out.splitlines()
    claims = [line for line in lines if line.startswith(("8 runs", "minimum aberration"))]
    assert [line.endswith(proviso) for line in claims] == [True, True]
    assert proviso not in cli(f"inspect runs.csv {flag} --ignore-columns oil").out


@pytest.mark.parametrize("separator", ["\t", ",", ";", "   "])
def test_a_bare_quotation_mark_is_a_ditto_mark(read, separator):
    named = read(as_text({name: dittoed(cells, '"') for name, cells in NATURAL.items()}, separator))
    assert (named.design, named.names) == (Design([1, 2, 4]), NAMES)


def dittoed(column, mark=""):
    return [mark if i and cell == column[i - 1] else cell for i, cell in enumerate(column)]


@pytest.mark.parametrize("mark", ["", "\u3003", "ditto"])
@pytest.mark.parametrize("factors", [CODED, NATURAL], ids=["coded", "natural"])
@pytest.mark.parametrize("order", [NAMES, NAMES[::-1]])
@pytest.mark.parametrize("sparse", [["glue"], ["soak"], ["soak", "glue"], ["wax"]], ids=str)
def test_a_gap_or_a_ditto_mark_repeats_the_level_above(read, mark, factors, order, sparse):
    columns = {name: factors[name] for name in order} | {"wax": factors["heat"][(A * B * C + 1) // 2]}
    clean = read(as_text(columns))
    named = read(as_text({name: dittoed(cells, mark) if name in sparse else cells for name, cells in columns.items()}))
    assert (named.design, named.names, named.signs) == (clean.design, (*order, "wax"), clean.signs)


@pytest.mark.parametrize("order", [NAMES, NAMES[::-1]])
@pytest.mark.parametrize("sparse", [["glue"], ["soak", "glue"]], ids=str)
@pytest.mark.parametrize("alignment", "<>")
def test_gaps_in_a_printed_table(read, order, sparse, alignment):
    columns = {name: dittoed(CODED[name]) if name in sparse else CODED[name] for name in order}
    rows = rows_of(columns | {"bond": range(41, 49)})
    named = read("".join("".join(f"{cell:{alignment}6}" for cell in row) + "\n" for row in rows))
    assert (named.design, named.names) == (Design([1, 2, 4]), order)


def test_gaps_that_make_no_factor_are_named(read):
    with pytest.raises(InputError, match="column 'soak' is empty"):
        read(as_text({**CODED, "soak": ["", -1, "", 1, "", -1, "", 1]}))


def test_merged_cells_hold_for_all_their_rows(tmp_path):
    workbook = Workbook()
    for row in rows_of({**CODED, "wax": pick(A * B * C, 40, 70)}):
        workbook.active.append(row)
    for cells in ("B2:B3", "C2:C5", "C6:C9", "D3:D4"):
        workbook.active.merge_cells(cells)
    workbook.save(tmp_path / "book.xlsx")
    assert verify.inspect(tmp_path / "book.xlsx").design == Design([1, 2, 4, 7])


@pytest.mark.parametrize(
    "levels",
    [
        ("$-$", "$+$"),
        ("(-)", "(+)"),
        ("**-1**", "**+1**"),
        ("8 hours", "48 hours"),
        ("hours-8", "hours-48"),
        ("T1_8h", "T1_48h"),
        ("30 min", "2 h"),
        ("500 mg", "1 g"),
        ("900 rpm", "1,000 rpm"),
        ("1/4", "1/2"),
        ("3/4 inch", "1 1/2 inch"),
        ("low heat", "high heat"),
        ("without wax", "with wax"),
        ("short", "long"),
        ("niedrig", "hoch"),
        ("nein", "ja"),
        ("bajo", "alto"),
        ("-20 C", "-5 C"),
    ],
    ids=str,
)
def test_levels_are_ordered_by_their_meaning(read, levels):
    named = read(as_text({**CODED, "wax": A * B * C, "heat": pick(A, *levels)}, ";"))
    assert named.signs == (1, 1, 1, 1)
    assert not any("alphabet" in note for note in named.notes)


def test_minus_one_in_brackets_is_no_treatment_label(read):
    named = read(as_text({name: pick(signs, "(1)", 1) for name, signs in zip("ABC", (A, B, A * B), strict=True)}))
    assert (named.design, named.signs) == (Design([1, 2, 3]), (1, 1, 1))


def test_every_row_counts_in_its_block():
    extra = np.concatenate((np.arange(8), np.flatnonzero(A * C > 0), np.arange(8), np.flatnonzero(A * C < 0)))
    columns = {name: cells[extra] for name, cells in CODED.items()}
    found = verify.inspect(rows_of({"Block": np.repeat([1, 2], 12), **columns}))
    assert (found.partly_confounded, found.clear_interactions) == (["heat*glue"], ["heat*soak", "soak*glue"])


def test_runs_repeated_alike_in_every_block_confound_nothing():
    columns = {name: cells[[*range(8), 0] * 2] for name, cells in CODED.items()}
    assert verify.inspect(rows_of({"Block": np.repeat([1, 2], 9), **columns})).partly_confounded == []


def test_an_unknown_block_column_is_not_blamed_on_plackett_and_burman():
    with pytest.raises(InputError, match=r"'Room'.*--block-columns") as caught:
        verify.inspect(rows_of({"Room": PENS, **times(3, CODED)}))
    assert "Plackett" not in str(caught.value)


@pytest.mark.parametrize("levels", [(-1, 1), (0, 1), (1, 2), ("no", "yes")])
def test_a_non_regular_array_is_not_cut_down_to_its_first_columns(levels):
    first = [1, 1, -1, 1, 1, 1, -1, -1, -1, 1, -1]
    columns = {name: pick([*np.roll(first, i), -1], *levels) for i, name in enumerate([*NAMES, "wax", "oil"])}
    with pytest.raises(InputError, match="Plackett"):
        verify.inspect(rows_of(columns))
