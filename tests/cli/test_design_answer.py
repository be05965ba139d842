"""What `construct` and `inspect` say, and in which order."""

from pathlib import Path

import pytest


def said(answer):
    """The text with its wrapped lines joined."""
    assert answer.status == 0
    return answer.out.replace("\n  ", " ")


def test_the_plan_comes_first_and_the_proofs_take_two_lines(cli):
    plan, aliases, proofs, *_ = cli("construct --factors 7 --clear AB --blocks 4").out.split("\n\n")
    assert [line.partition(":")[0] for line in plan.splitlines()] == [
        "32 runs, 7 factors, resolution 4",
        "blocks",
        "generators",
    ]
    assert [line.partition(" (")[0] for line in aliases.splitlines()[:3]] == [
        "clear interactions",
        "lost to blocks",
        "alias sets of two-factor interactions",
    ]
    assert proofs.splitlines() == [
        "fewest runs at resolution 4: proved; best for the request: proved",
        "minimum aberration: proved, and rechecked independently",
    ]


@pytest.mark.parametrize("field", ["derivation:", "columns:", "basis:", "weak minimum", ", even", "A = BDE"])
def test_full_has_the_rest(cli, field):
    assert field not in cli("construct --factors 7").out
    assert field in cli("construct --factors 7 --full").out


@pytest.mark.parametrize(
    ("command", "warning"),
    [
        ("construct --runs 16 --factors 7 --clear AB", "only III, so some main effects"),
        ("construct --runs 16 --factors 7 --clear AB", "with --resolution IV"),
        ("construct --runs 16 --factors 9", "Resolution IV takes 32 runs"),
        ("inspect --generators D=AB", "only III"),
        ("inspect --generators D=AB,E=AB", "cannot be estimated apart: D = E"),
        ("inspect --generators FrF2(8,gen=7,blocks=list(c(1,2,3)))", "The blocks take the main effect of D"),
        ("construct --factors 5 --out runs.csv", "not randomised"),
        ("construct --factors 5 --runs 16 --replicates 2 --blocks 2", "--block-replicates in place of --blocks"),
        ("construct --factors 5 --runs 16 --replicates 3 --blocks 8", "--blocks 4 --block-replicates"),
    ],
)
def test_a_warning_is_in_the_opening_and_in_the_json(cli, command, warning):
    assert warning in said(cli(command)).split("\n\n")[0]
    assert warning in " ".join(cli(f"{command} --json").json["warnings"])


@pytest.mark.parametrize("options", ["", "--out plan.json", "--seed 0 --out runs.csv", "--blocks 2 --replicates 2"])
def test_a_sound_plan_has_no_warning(cli, options):
    assert cli(f"construct --factors 6 --runs 32 {options} --json").json["warnings"] == []


def test_a_bound_says_which_designs_it_holds_for(cli):
    text = said(cli("construct --runs 16 --factors 7 --clear AB --full"))
    assert "A4 among designs of resolution 4 or more: lower bound 7" in text
    assert "\nA4: lower bound 7" in said(cli("construct --runs 16 --factors 7 --full"))


def test_nothing_is_proved_of_a_folded_plan_that_holds_for_its_first_half(cli):
    command = "construct --factors 8 --clear AB --fold A"
    assert "proved" not in cli(command).out
    assert "fewest runs at resolution 4, for the first half: proved" in cli(f"{command} --full").out
    record = cli(f"{command} --json").json
    assert record["fold"]["factors"] == ["A"]
    assert all("first 32 runs" in record[key]["basis"] for key in ("limit", "search"))


def test_the_best_blocks_of_one_replicate_are_not_called_the_best_of_two(cli):
    command = "construct --factors 5 --runs 16 --blocks 2 --replicates 2"
    assert "request: proved, with the replicates of a run in one block\n" in cli(command).out
    assert "request: proved\n" in cli(f"{command} --block-replicates").out


@pytest.mark.parametrize(
    ("command", "standing"),
    [
        ("inspect --generators E=ABC", "no; the best known design of this size has resolution 5 and A5=1"),
        ("inspect --generators F=ABC,G=ABD", "no; the best known design of this size has resolution 4 and A4=1"),
        ("construct --runs 1024 --factors 200", "not known; no design of this size has A4 below"),
    ],
)
def test_a_design_that_is_not_proved_best_says_how_it_stands(cli, command, standing):
    assert f"minimum aberration: {standing}" in said(cli(command))


@pytest.mark.parametrize("options", ["--factors 3", "--factors 2 --blocks 2", "--runs 4 --factors 3 --fold all"])
def test_a_full_factorial_comes_from_no_search(cli, options):
    text = said(cli(f"construct {options} --full"))
    assert "a full factorial" in text
    assert "complement" not in text


@pytest.mark.parametrize(
    ("command", "tool"),
    [
        ("construct --runs 12 --factors 11", "take 8 or 16; ma-verify has no Plackett-Burman designs: see pb"),
        ("construct --runs 20", "pbdesign"),
        ("construct --runs 12 --generators D=ABC", "pbdesign"),
        ("construct --factors 7 --method Plackett-Burman", "pbdesign"),
        ("construct --factors 7 --plackett-burman", "pbdesign"),
        ("construct --runs 18 --factors 7", "oa.design"),
        ("construct --factors 3 --levels 3", "oa.design"),
        ("construct --factors 3 --levels 1,2,3 --out runs.csv", "oa.design"),
        ("construct --factors 3 --levels 1,2,3;a,b,c --out runs.csv", "oa.design"),
        ("construct --factors 2 --levels 1,2,3,4;a,b --out runs.csv", "oa.design"),
        ("construct --factor-file factors.csv", "oa.design"),
        ("construct --factors 3 --method ccd", "ccdesign"),
        ("construct --factors 5 --power 0.8", "skpr"),
        ("power --factors 5", "skpr"),
        ("analyze runs.csv", "statsmodels"),
        ("inspect runs.csv --response=height", "statsmodels"),
        ("inspect twelve.csv", "GWLP"),
        ("inspect nine.csv", "GWLP"),
    ],
)
def test_what_is_outside_is_refused_with_a_tool_for_it(cli, command, tool):
    signs = "++-+++---+-"
    rows = ["ABCDEFGHJKL", *(signs[i:] + signs[:i] for i in range(11)), "-" * 11]
    Path("twelve.csv").write_text("\n".join(map(",".join, rows)))
    Path("nine.csv").write_text(
        "A,B,C\n" + "\n".join(f"{a + 1},{b + 1},{(a + b) % 3 + 1}" for a in range(3) for b in range(3))
    )
    Path("factors.csv").write_text("name,low,middle,high\nheat,1,2,3\nsoak,1,,2\n")
    answer = cli(command)
    assert (answer.status, answer.out, answer.err.count("\n")) == (2, "", 1)
    assert tool in answer.err


def test_a_slip_of_the_pen_is_sent_nowhere_else(cli):
    assert ": see " not in cli("construct --factros 5").err + cli("construct --factors 5 --method fast").err
