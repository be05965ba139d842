import ast
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from verify import checker
from verify.checking.acceptance import acceptance_text

ENTRY = Path(checker.__file__)


def test_it_runs_alone_on_the_standard_library_and_confirms_every_claim(proofs, report, tmp_path):
    script = shutil.copy(ENTRY, tmp_path)
    shutil.copytree(ENTRY.with_name("checking"), tmp_path / "checking")
    done = subprocess.run([sys.executable, "-I", "-S", script, "--json", proofs], capture_output=True, check=True)
    answer = json.loads(done.stdout)
    assert {claim["id"]: claim["verdict"] for claim in answer["claims"]} == {i: c["verdict"] for i, c in report.items()}
    assert not (answer["absent"] or answer["not_confirmed"] or answer["conditional"])
    assert any("Theorem 1" in line and "u > 12" in line for line in answer["unchecked"])
    assert any("the table of theorem-3-widened" in line for line in answer["unchecked"])
    assert acceptance_text(answer).startswith("accepted: a report with all 40 of the paper's claims; ")
    searches = {
        (shown["runs"], shown["factors"]): shown["a4"] for shown in answer["shown"] if shown["kind"] == "search"
    }
    assert searches[128, 41] == "1648"


def test_it_imports_nothing_but_itself_the_standard_library_and_numba():
    imported = set()
    for path in [ENTRY, *ENTRY.with_name("checking").rglob("*.py")]:
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                imported |= {alias.name.partition(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and node.level == 0:
                imported.add(node.module.partition(".")[0])
    assert imported - sys.stdlib_module_names == {"checking", "numba"}


def test_the_manual_says_of_every_file_what_rests_on_it(proofs):
    manual = (proofs.parent / "docs" / "checker.md").read_text(encoding="utf-8")
    section = manual.partition("## What you must trust")[2].partition("\n## ")[0]
    root = ENTRY.with_name("checking")
    named = [root / name for name in re.findall(r"`([\w/]+(?:\.py|/))`", section)]
    assert all(path.exists() for path in named)
    files = [path for path in root.rglob("*.py") if path.name != "__init__.py"]
    assert [path for path in files if path not in named and path.parent not in named] == []


def test_a_fault_of_its_own_is_no_rejection(monkeypatch, capsys):
    monkeypatch.setattr(checker, "main", lambda arguments: 1 / 0)
    assert checker.run_as_script() == 2 and "ZeroDivisionError" in capsys.readouterr().err


def test_exit_statuses(cli, tmp_path):
    (tmp_path / "empty").mkdir()
    (tmp_path / "noise").write_bytes(b"\xff[")
    answers = [cli("recheck", name) for name in ("empty", "noise", "absent", "x" * 300)]
    assert [(answer.status, answer.err.count("\n")) for answer in answers] == [(1, 1), (1, 1), (2, 1), (2, 1)]


def test_an_answer_that_cannot_be_written_is_no_rejection(proofs):
    command = [sys.executable, "-S", ENTRY, proofs / "certificates" / "search-k3-m3.jsonl"]
    reading, writing = os.pipe()
    os.close(reading)
    closed = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (closed.returncode, closed.stderr) == (141, b"")
    with ENTRY.open("rb") as read_only:
        unwritable = subprocess.run(command, stdout=read_only, stderr=subprocess.PIPE)
    assert (unwritable.returncode, unwritable.stderr.count(b"\n")) == (2, 1)


def test_a_search_from_the_command_is_accepted(cli):
    assert cli("search --runs 256 --factors 112 --out s.jsonl.gz").status == 0
    answer = cli("recheck s.jsonl.gz")
    assert answer.status == 0
    assert "256 runs, 112 factors: the best even design has A4 = " in answer.out
