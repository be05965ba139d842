"""One half fraction, printed and surrounded in many ways. The runs and their names must be found in each."""

import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st

from verify.design import Design
from verify.errors import InputError
from verify.formats import read_file

HALF = Design([1, 2, 4, 7])
RUNS = HALF.to_numpy().tolist()
NAMES = ("heat", "soak", "glue", "wax")
BOND = [41.2, 47.9, 39.5, 52.3, 44.8, 50.1, 38.7, 55.6]


def lines(pattern, runs=RUNS, start=1):
    """A line for each run, from its number i, its levels a to d, their signs p to s, and a response y."""
    return "".join(
        pattern.format(i=i, y=BOND[i % 8] + i // 8, **dict(zip("abcd", run, strict=True)), **signs(run)) + "\n"
        for i, run in enumerate(runs, start)
    )


def signs(run):
    return {key: "-0+"[level + 1] for key, level in zip("pqrs", run, strict=True)}


def marked(mark, text):
    return textwrap.indent(text, mark)


CSV = "heat,soak,glue,wax,bond\n" + lines("{a},{b},{c},{d},{y}")
PRINTED = "  heat soak glue wax bond\n" + lines("{i} {a:4} {b:4} {c:4} {d:3} {y:4.1f}")
PROSE = """Glue trial, second series: oak boards, 12 mm
Number of runs = 8
  Factor 1 = oven heat (2 levels: 40 and 70 C)
  Factor 2 = soak time (2 levels: 3 and 5 min)
  Factor 3 = glue mass (2 levels: 3 and 5 g)
  Factor 4 = wax coat  (2 levels: 40 and 70 g)
. . . . . . . . . . . . . . . . . .
 FACTOR  DEFINITION  ALIASES
   1         1       1 + 234
   2         2       2 + 134
   3         3       3 + 124
   4       123       4 + 123
  12                12 + 34
  13                13 + 24
  14                14 + 23
DEFINING RELATION =  I + 1234
To read it, say "skip 25; read y x1 to x4"
"""
ANOVA = """Source,DF,SS,MS,F
heat,1,212.2,212.2,88.4
soak,1,0.6,0.6,0.2
glue,1,8.6,8.6,3.6
wax,1,0.6,0.6,0.2
Error,3,7.2,2.4,
"""
LEGEND = "factor,low,high,unit\nheat,-1,1,C\nsoak,-1,1,min\nglue,-1,1,g\nwax,-1,1,g\n"
LAYOUTS = {
    "prose above spaces": PROSE + PRINTED,
    "prose around commas": PROSE + CSV + PROSE,
    "prose and signs": PROSE + "heat soak glue wax\n" + lines("{p} {q} {r} {s}"),
    "an open quotation mark in the prose": 'Oak boards,"glued\n' + CSV,
    "a header of two rows": PROSE + "  X1   X2   X3  X4    Y\n" + PRINTED,
    "a word above the header": "                  RUN\nheat soak glue wax  ORDER\n"
    + lines("{a:4} {b:4} {c:4} {d:3} {i:5}"),
    "a name with a space": "Run order heat soak glue wax\n" + lines("{i:9} {a:4} {b:4} {c:4} {d:3}"),
    "a unit in brackets": "heat soak glue wax bond (N)\n" + lines("{a} {b} {c} {d} {y}"),
    "an empty response": "run  heat  soak  glue  wax  bond strength\n" + lines("{i:3} {a:5} {b:5} {c:5} {d:4}"),
    "an unnamed last column": "run heat soak glue wax\n" + lines("{i} {a} {b} {c} {d} {y}"),
    "an unnamed last column after a response": "bond,heat,soak,glue,wax\n" + lines("{y},{a},{b},{c},{d},{i}"),
    "narrow and wide gaps": "heat soak  glue wax\n"
    + lines("{p}x {q}x  {r}x {s}x").replace("-x", "lo").replace("+x", "hi"),
    "row names and a name with a space": PRINTED.replace("bond", "bond strength"),
    "colours": PRINTED.replace("-1", "\x1b[31m-1\x1b[39m"),
    "a lost indent": PRINTED.lstrip(),
    "knitr": "```r\nplan\n```\n\n```\n" + marked("## ", PRINTED + "class=design, type= FrF2\n") + "```\n",
    "reprex": "plan <- FrF2(8, 4)\nplan\n" + marked("#> ", PRINTED),
    "a quoted mail": "Here it is:\n" + marked("> ", CSV),
    "a commented header": "# made by savetxt\n# " + CSV,
    "a tibble": "# A tibble: 8 x 4\n   heat  soak  glue   wax\n  <dbl> <dbl> <dbl> <dbl>\n"
    + lines("{i} {a:5} {b:5} {c:5} {d:5}"),
    "pandas": "   heat  soak  glue  wax\n" + lines("{i} {a:5} {b:5} {c:5} {d:4}", start=0) + "\n[8 rows x 4 columns]\n",
    "pandas with a named index": "     heat  soak  glue  wax\nrun\n" + lines("{i}   {a:5} {b:5} {c:5} {d:4}"),
    "pandas wrapped": "   heat  soak  \\\n"
    + lines("{i} {a:5} {b:5}", start=0)
    + "\n   glue  wax\n"
    + lines("{i} {c:5} {d:4}", start=0),
    "a summary of FrF2": "Factor settings (scale ends):\n  heat soak glue wax\n"
    "1   -1   -1   -1  -1\n2    1    1    1   1\n\n"
    "Design generating information:\n$generators\n[1] D=ABC\n\nThe design itself:\n" + PRINTED,
    "box drawing": "\u250c\u2500\u2500\u2500\u2510\n\u2502 heat \u2506 soak \u2506 glue \u2506 wax \u2502\n"
    "\u2502 --- \u2506 --- \u2506 --- \u2506 --- \u2502\n\u2502 i64 \u2506 i64 \u2506 i64 \u2506 i64 \u2502\n"
    + lines("\u2502 {a} \u2506 {b} \u2506 {c} \u2506 {d} \u2502"),
    "markdown of signs": "| heat | soak | glue | wax |\n|:-:|:-:|:-:|:-:|\n" + lines("| {p} | {q} | {r} | {s} |"),
    "reStructuredText": "==== ==== ==== ===\nheat soak glue wax\n==== ==== ==== ===\n"
    + lines("{p:4} {q:4} {r:4} {s:3}"),
    "booktabs": "\\begin{table}[h]\n\\caption{The runs, in order}\n\\begin{tabular}{@{}rcccc@{}} \\toprule\n"
    "& \\multicolumn{4}{c}{Factor} \\\\ \\cmidrule(lr){2-5}\n"
    "Run & \\textbf{heat} & $soak$ & glue & wax \\\\ \\midrule % names\n"
    + lines("{i} & ${a}$ & ${b}$ & ${c}$ & ${d}$ \\\\")
    + "\\bottomrule\n\\end{tabular}\n\\end{table}\n",
    "HTML": "<table>\n<tr><th>heat</th><th>soak</th>\n<th>glue</th><th>wax</th></tr>\n"
    + lines("<tr><td>{a}</td><td>{b}</td>\n<td><b>{c}</b></td><td>{d}</td></tr>").replace("-", "&minus;")
    + "</table>",
    "Design-Expert": ",,Factor 1,Factor 2,Factor 3,Factor 4,Response 1\n"
    "Std,Run,heat,soak,glue,wax,bond\n,,C,min,g,g,N\n" + lines("{i},{i},{a},{b},{c},{d},{y}"),
    "an analysis below": CSV + "\n" + ANOVA,
    "an analysis right below": CSV + ANOVA,
    "a legend above": LEGEND + CSV,
    "a table of means": CSV + "\nheat,soak,mean\n-1,-1,43.0\n1,-1,49.0\n-1,1,39.1\n1,1,53.9\n",
    "totals and effects": "run,heat,soak,glue,wax\n"
    + lines("{i},{a},{b},{c},{d}")
    + "Sum,0,0,0,0\nEffect,9.7,0.5,2.1,-0.3\n",
    "the same runs in other units": CSV + "\nheat,soak,glue,wax,bond\n" + lines("{p},{q},{r},{s},{y}"),
    "fitted values": CSV + "\nheat,soak,glue,fit\n" + lines("{a},{b},{c},{y}"),
    "in rows, with numbers and a response": "\n".join(
        map(
            ",".join,
            zip(
                *(
                    row.split(",")
                    for row in ("run,heat,soak,glue,wax,bond\n" + lines("{i},{a},{b},{c},{d},{y}")).split()
                ),
                strict=True,
            ),
        )
    ),
    "a listing with its table": "Factors: 4  Runs: 8\nDesign Generators: D = -ABC\nAlias Structure\nI - ABCD\nA - BCD\n"
    "Design Table\nRun  heat  soak  glue  wax\n" + lines("{i:3}  {p:4}  {q:4}  {r:4}  {s}"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_table_is_found(read, layout):
    named = read(LAYOUTS[layout])
    assert (named.design, named.names, named.signs) == (HALF, NAMES, (1, 1, 1, 1))
    assert (named.replicates, named.centre_points, named.block_count) == (1, 0, 1)


def test_prose_is_no_header(read):
    assert read("These are the runs of Monday\n" + lines("{a} {b} {c} {d}")).names == tuple("ABCD")


def test_halves_that_stand_apart_are_one_table(read):
    named = read(
        "heat soak glue wax\n"
        + lines("{a} {b} {c} {d}", RUNS[:4])
        + PROSE
        + "heat soak glue wax\n"
        + lines("{a} {b} {c} {d}", RUNS[4:])
    )
    assert named.design == HALF


def test_a_smaller_run_table_is_pointed_out(read):
    text = "p,q,r\n-1,-1,1\n1,-1,-1\n-1,1,-1\n1,1,1\n\n" + CSV
    assert "Rows 2-5 hold another run table, which --ignore-rows 8-15 would read." in read(text).notes
    assert read(text, ignore_rows="8-15").names == read(text, header_row=1).names == ("p", "q", "r")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CSV + "\np,q,r,s,t\n" + lines("{a},{b},{c},{a},{y}", RUNS[::-1][3:] + RUNS[::-1][:3]), "different run tables"),
        ("Design 1\n" + CSV + "Design 2\nheat,soak,glue,wax,bond\n" + lines("{a},{b},{c},{a},{y}"), "run tables"),
        ("A,B,C,A,B,C\n" + lines("{a},{b},{c},{d},{a},{c}"), "side by side"),
        ("   A  B  ...  Y  Z\n" + lines("{i} {a:2} {b:2}  ... {c:2} {d:2}"), "columns left out"),
        (PRINTED + "# i 2 more variables: E <dbl>, F <dbl>\n", "columns left out"),
        ("Std Order Run Order A B C\n" + lines("{i} {i} {a} {b} {c}"), "7 names for 5 columns"),
        (PROSE + PRINTED.replace("3   -1    1", "3   -1    7"), "row 21, column 'soak' holds '7'"),
        (PROSE + PRINTED[: PRINTED.index("\n8")], "is missing"),
    ],
    ids=range(8),
)
def test_what_cannot_be_told_is_refused(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@given(st.data())
def test_no_text_around_a_table_changes_it(tmp_path_factory, data):
    other_lines = st.lists(
        st.sampled_from([*PROSE.splitlines(), *ANOVA.splitlines(), "", "-----", "# 1, 2"]), max_size=12
    )
    above, below = ("".join(f"{line}\n" for line in data.draw(other_lines)) for _ in range(2))
    runs = data.draw(st.permutations(RUNS))
    separator = data.draw(st.sampled_from([",", " ", "\t", " | ", ";"]))
    table = separator.join(NAMES) + "\n" + lines(separator.join(["{a}", "{b}", "{c}", "{d}"]), runs)
    (path := tmp_path_factory.getbasetemp() / "surrounded.txt").write_text(above + table + below)
    named = read_file(path)
    assert (named.design, named.names, named.replicates) == (HALF, NAMES, 1)


@pytest.mark.parametrize("mark", ["# ", "#> ", "% ", "// ", "  "])
def test_a_header_that_lost_its_indent_under_any_mark(read, mark):
    assert read(marked(mark, PRINTED.lstrip())).names == NAMES


@pytest.mark.parametrize("low, high", [("|-|", "|+|"), ("|minus|", "|plus|")])
def test_substitutions_in_restructured_text(read, low, high):
    rule = "======= ======= ======= =======\n"
    runs = "".join(" ".join(f"{high if level > 0 else low:7}" for level in run) + "\n" for run in RUNS)
    named = read(rule + "heat    soak    glue    wax\n" + rule + runs + rule)
    assert (named.design, named.names, named.signs) == (HALF, NAMES, (1, 1, 1, 1))


@pytest.mark.parametrize("rule", ["-------\n", "\n"])
def test_names_written_downwards(read, rule):
    assert read("h s g w\ne o l a\na a u x\nt k e\n" + rule + lines("{p} {q} {r} {s}")).names == NAMES


@pytest.mark.parametrize("row", [1, 4, 8])
@pytest.mark.parametrize("separator", [" ", ","])
def test_a_ragged_row_is_named_and_does_not_turn_the_table(read, row, separator):
    signs = Design(range(1, 8)).to_numpy().tolist()
    rows = [["Trial", *"PQRSTUV"], *([f"t{i}", *("+" if x > 0 else "-" for x in run)] for i, run in enumerate(signs))]
    rows[row][1:1] = ["done", "twice"]
    with pytest.raises(InputError, match=f"row {row + 1} has 10 cells"):
        read("\n".join(map(separator.join, rows)))


def test_commas_in_prose_are_no_decimal_commas(read):
    assert not any("decimal" in note for note in read("Boards 12, 13 and 4,5 mm\n\n" + PRINTED).notes)
