"""The picture is read as a viewer would: by the place and the mark of each cell, never by its colour."""

import re
from itertools import combinations_with_replacement
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import verify
from verify.formats.named import NamedDesign, WholePlots, default_names
from verify.formats.writing.picture import CELL

SVG = "{http://www.w3.org/2000/svg}"


def marks(svg):
    """For each column and row of the triangle: dot, cross, stroke or the text; and whether the cell has a frame."""
    cells = [cell for cell in ElementTree.fromstring(svg).iter(f"{SVG}g") if cell.find(f"{SVG}title") is not None]
    places = np.array([re.findall(r"\d+", cell.get("transform")) for cell in cells], dtype=int)
    found = {}
    for place, cell in zip((places - places.min(axis=0)) // CELL, cells, strict=True):
        _, _, mark, *frame = cell
        shape = {0: "dot", 1: "stroke", 2: "cross"}[mark.get("d", "").count("M")]
        found[tuple(place.tolist())] = mark.text or shape, bool(frame)
    return found


@given(st.lists(st.integers(1, 31), min_size=1, max_size=10), st.integers(0, 31), st.booleans())
def test_each_cell_says_what_the_runs_show(columns, grouping, are_plots):
    design, names = verify.Design(columns, 32), default_names(len(columns))
    groups = (grouping,) if grouping else ()
    layout = {"whole_plots": WholePlots(2, (), groups)} if are_plots else {"blocks": groups}
    found = marks(verify.inspect(NamedDesign(design, names, (1,) * len(names), **layout)).to_svg())

    table, group = design.to_numpy(), verify.Design([grouping], 32).to_numpy()[:, 0]
    pairs = combinations_with_replacement(range(len(columns)), 2)
    contrasts = {(a, b): table[:, sorted({a, b})].prod(axis=1) for a, b in pairs}
    assert found.keys() == contrasts.keys()
    for cell, contrast in contrasts.items():
        aliases = [other for other in contrasts if abs(contrasts[other] @ contrast) == 32]
        factors = [names[a] for a, b in aliases if a == b]
        mark, has_frame = found[cell]
        is_with_groups = abs(contrast @ group) == 32
        if abs(contrast.sum()) == 32:
            assert (mark, has_frame) == ("I", False)
            continue
        assert has_frame == (is_with_groups and are_plots)
        if is_with_groups and not are_plots:
            assert mark == "cross"
        elif aliases == [cell]:
            assert mark == "dot"
        else:
            assert mark == factors[0] if factors else mark.isdecimal()
            assert [other for other in contrasts if found[other][0] == mark] == aliases


def test_an_interaction_that_blocks_touch_is_not_drawn_clear():
    named = NamedDesign(verify.Design([1, 2]), ("A", "B"), (1, 1), block_count=3, partly_blocked=(3,))
    assert marks(verify.inspect(named).to_svg())[0, 1] == ("stroke", False)


def test_names_stay_text_and_stay_apart():
    names = ("<script>x</script>", 'a&b"', "bell\a", *(f"{'long ' * 9}{n}{' name' * 9}" for n in "12"))
    found = verify.inspect(NamedDesign(verify.Design([1, 2, 4, 8, 15]), names, (1,) * 5))
    labels = [text.text for text in ElementTree.fromstring(found.to_svg()).iter(f"{SVG}text")][-10::2]
    assert labels[:3] == ["<script>x</script> (A)", 'a&b" (B)', "bell  (C)"]
    assert len(set(labels)) == 5
    assert "<script>" not in found._repr_html_()


def test_the_file_and_the_notebook_show_one_picture(cli):
    assert cli("construct --factors 6 --blocks 4 --out runs.csv --plot a.svg").out.endswith("runs.csv and a.svg.\n")
    assert cli("inspect runs.csv --plot b.svg --json").json["factors"] == 6
    plan = verify.construct(factors=6, blocks=4, plot="c.svg")
    assert {Path(name).read_text() for name in ("a.svg", "b.svg", "c.svg")} == {plan._repr_svg_()}
    assert plan.to_svg() in plan._repr_html_()
    assert plan.to_svg() in verify.inspect("runs.csv")._repr_html_()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--factors 6 --plot a.png", "must end in .svg"),
        ("--factors 129 --plot a.svg", "the limit is 128"),
        ("--runs 512 --resolution 4 --plot a.svg", "the limit is 128"),
        ("--factors 6 --plot mine.svg", "exists already"),
        ("--factors 6 --plot missing/a.svg", "no folder"),
        ("--factors 6 --plot a.svg --levels old,new --center-points 1", "levels are numbers"),
    ],
)
def test_a_refusal_writes_neither_file(cli, tmp_path, options, cause):
    Path("mine.svg").write_text("mine")
    answer = cli(f"construct {options} --out runs.csv")
    assert (answer.status, [file.read_text() for file in tmp_path.glob("*.*")]) == (2, ["mine"])
    assert cause in answer.err


@pytest.mark.parametrize("command", ["construct --factors 4", "inspect --generators D=ABC"])
def test_only_force_replaces_another_picture(cli, command):
    Path("a.svg").write_text("mine")
    assert [cli(f"{command} --plot a.svg {flag}").status for flag in ("", "--force", "")] == [2, 0, 0]
