import json
import re
import shutil
import subprocess
import xml.etree.ElementTree as ElementTree

import pytest

from verify.report import markup


def contents(folder):
    files = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return {name: (folder / name).read_bytes() for name in files if name.parts[0] not in ("run.json", "formal")}


def test_the_committed_proofs_are_what_prove_writes(cli, tmp_path, proofs):
    answer = cli("prove --no-cases --workers 2")
    fresh, committed = contents(tmp_path / "report"), contents(proofs)
    stale = sorted(str(name) for name in fresh.keys() | committed.keys() if fresh.get(name) != committed.get(name))
    assert not stale, "run: ma-verify prove --no-cases --out proofs"
    assert sum(map(len, committed.values())) < 5_000_000
    assert answer.status == 0
    assert len(answer.out.splitlines()) <= 24
    assert max(map(len, answer.out.splitlines())) <= 80


def test_every_case_is_recorded(cli, tmp_path):
    answer = cli("prove theorem-1 equation-9 --max-k 4 --json")
    assert answer.json == json.loads((tmp_path / "report/report.json").read_bytes())
    theorem, corollary = answer.json["claims"]
    lines = cli("cases theorem-1 --json").json["cases"]
    printed = [case for case in lines if case["statement"] == "printed"]
    assert (len(printed), len(lines), corollary["cases"]) == (int(theorem["cases"]), 2 * len(printed), str(2**4 + 2**8))
    assert sum(not case["holds"] for case in lines) == int(theorem["failures"]) > 0
    assert all(case["holds"] == (case["true"] == case["stated"]) for case in lines)
    assert json.loads(cli("cases corollary-2 --k 4 --factors 8").out)["true"] == "14"
    assert cli("recheck report --json").json["confirmed"] == ["theorem-1", "corollary-2"]


def test_a_report_replaces_only_its_own_files(cli, tmp_path):
    assert cli("prove equation-19 equation-16 --out r").status == 0
    (tmp_path / "r/claims/mine.md").write_text("mine")
    assert cli("prove equation-19 --out r").status == 0
    assert sorted(path.name for path in (tmp_path / "r/claims").iterdir()) == ["equation-19.md", "mine.md"]
    (tmp_path / "r/claims/equation-16.md").write_text("mine")
    before = contents(tmp_path / "r")
    answer = cli("prove equation-16 --out r")
    assert (answer.status, contents(tmp_path / "r")) == (2, before)
    assert "equation-16.md exists and is not from a report of ours" in answer.err


def test_a_folder_with_someone_elses_readme_is_refused(cli, tmp_path):
    (tmp_path / "README.md").write_text("mine")
    assert cli("prove --out .").status == 2
    assert [path.name for path in tmp_path.iterdir()] == ["README.md"]


def test_the_web_page_is_whole_in_itself(proofs, report):
    page = (proofs / "report.html").read_text(encoding="utf-8")
    assert not re.search(r"<script|<link|src=|https?://|\$|\\[a-z]|\[\[", re.sub(r"(?s)<pre.*</pre>", "", page))
    assert set(report) <= set(re.findall(r'href="#([^"]+)"', page)) <= set(re.findall(r' id="([^"]+)"', page))
    formulas = re.findall(r"<math.*?</math>", page)
    assert len([ElementTree.fromstring(formula) for formula in formulas]) > 100


def test_text_stays_text():
    text = ["<b> & 50% of x_1 \\input{a}"]
    assert markup.as_html(text, {}) == "<p>&lt;b&gt; &amp; 50% of x_1 \\input{a}</p>"
    assert r"\textless{}b\textgreater{} \& 50\% of x\_1 \textbackslash{}input\{a\}" in markup.latex(text)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
@pytest.mark.parametrize("name", ["errata", "tables"])
def test_the_latex_compiles(proofs, tmp_path, name):
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", proofs / f"{name}.tex"]
    subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    assert (tmp_path / f"{name}.pdf").stat().st_size > 0


def test_every_link_of_the_pages_leads_to_a_file(proofs):
    links = [(page, link) for page in proofs.rglob("*.md") for link in re.findall(r"\]\(([^)#]+)", page.read_text())]
    assert len(links) > 100
    assert all((page.parent / link).is_file() for page, link in links)


def test_the_errata_tell_faults_of_substance_from_the_rest(proofs):
    errata = (proofs / "errata.md").read_text()
    headings = re.findall(r"^###? ([^:\n]+)", errata, re.MULTILINE)
    expected = [
        *("Faults of substance", "Theorem 1", "Theorem 7", "Theorem 4"),
        *("Misprints and slips", "Equation (28)"),
        *("True in the paper's range", "Theorem 3", "Table 2", "A remark on Theorem 6"),
    ]
    assert [heading for heading in headings if heading in expected] == expected
    assert "Chen and Cheng 1999" in errata
    assert "It has $A_{6} = 0$, but (7) gives $14$" in errata
    assert not re.search(r"\(\d+(/\d+)?, ", errata), "a raw tuple"
    assert not re.search(r"\{\d+, \d+|Yates", errata), "a design as Yates numbers"


def test_the_errata_define_the_repaired_alpha_where_they_first_use_it(proofs):
    first = next(line for line in (proofs / "errata.md").read_text().splitlines() if r"\alpha^*" in line)
    assert first.startswith(r"\alpha^*_{r}(s) = ")


def test_faults_of_substance_are_counted_apart_from_misprints(proofs, report):
    errors = [claim["correction"] for claim in report.values() if (claim["correction"] or {}).get("kind") == "error"]
    faults = sum(error["of_substance"] and not error["inherited_from"] for error in errors)
    slips = sum(not error["of_substance"] for error in errors)
    assert (faults, slips, report["theorem-1"]["correction"]["inherited_from"]) == (4, 4, "theorem-7")
    for page in ("errata.md", "README.md", "report.html"):
        assert f"We found {faults} faults of substance, in 5 statements" in (proofs / page).read_text()
        assert f"a misprint or a slip in {slips} statements" in (proofs / page).read_text()
    readme = (proofs.parent / "README.md").read_text()
    assert f"{faults} faults of substance, and misprints or slips in {slips} more statements" in readme
    assert re.search(r"\]\((.*?)\)", readme)[1] == "proofs/correction.md"
    true, stated, page = re.search(r"\[(\d+) words of length 6, where Theorem 1 gives (-\d+)\]\((.*)#", readme).groups()
    assert f"$A_{{6}} = {true}$, but (7) gives ${stated}$" in (proofs.parent / page).read_text()


def test_only_what_passes_through_an_error_is_blamed(proofs):
    table = (proofs / "errata.md").read_text().split("What else the errors touch")[1].split("##")[0]
    assert len(re.findall(r"\| (yes|no) \|", table)) == 4
    assert "| Theorem 1 |" not in [line[:13] for line in table.splitlines()]
    assert (proofs / "report.html").read_text().count('class="arrow hit"') == 4
