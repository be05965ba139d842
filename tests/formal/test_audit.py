"""`make` accepts nothing but whole proofs of statements that apply to something, and `prove --formal` runs it."""

import json
import re
import shutil

import pytest

import verify
from verify.errors import CheckError
from verify.proving import formal, kernel

STATEMENT = "(** [equation-19] Halves. *)\nDefinition half : Prop := forall n, n = 2 -> n + n = 4."
THEOREM = "Theorem half : half. Proof. intros n ->. reflexivity. Qed."
EXAMPLE = "Example half_example := half 2 eq_refl."
VACUOUS = STATEMENT.replace("n = 2", "n < 0")
FROM_NOTHING = "Theorem half : half. Proof. intros n less. inversion less. Qed."


def write(folder, statement=STATEMENT, theorem=THEOREM, example=EXAMPLE, definitions=""):
    (folder / "statements/S0_Terms.v").write_text(f"{definitions}\n")
    (folder / "statements/S1_Part.v").write_text(f"{statement}\n")
    (folder / "theorems/S1_Part.v").write_text(f"Require Import MaVerify.statements.S1_Part.\n{theorem}\n{example}\n")


@pytest.fixture(scope="module")
def template(make, tmp_path_factory):
    folder = tmp_path_factory.mktemp("template")
    for part in ("statements", "theorems", "audit"):
        (folder / part).mkdir()
    for name in ("Makefile", "_CoqProject", "audit/Audit.v"):
        shutil.copy(formal.sources() / name, folder / name)
    assert make(folder, "audit/Audit.vo").returncode == 0
    return folder


@pytest.fixture
def folder(template, tmp_path):
    """Like proofs/formal, with our Makefile and audit, and no statement yet."""
    (tmp_path / "proofs/certificates").mkdir(parents=True)
    return shutil.copytree(template, tmp_path / "proofs/formal", ignore=shutil.ignore_patterns("build"))


WRONG = {
    "admitted": ({"theorem": "Theorem half : half. Admitted."}, "Axioms:"),
    "axiom": ({"theorem": "Axiom given : half. Theorem half : half. Proof. exact given. Qed."}, "Axioms:"),
    "admitted, and no space before the colon": (
        {"statement": STATEMENT.replace(" : Prop", ": Prop"), "theorem": "Theorem half : half. Admitted."},
        "Axioms:",
    ),
    "no guard": ({"theorem": "#[bypass_check(guard)] Fixpoint f (n : nat) : False := f n. " + THEOREM}, "guarded"),
    "other statement": ({"theorem": "Theorem half : True. Proof. exact I. Qed.", "example": ""}, "another statement"),
    "no theorem": ({"theorem": "", "example": ""}, "half is missing"),
    "no example": ({"example": ""}, "half_example is missing"),
    "vacuous, with the old example": ({"statement": VACUOUS, "theorem": FROM_NOTHING}, "2 < 0"),
    "vacuous, with an example of something else": (
        {"statement": VACUOUS, "theorem": FROM_NOTHING, "example": "Example half_example : 1 = 1 := eq_refl."},
        "does not apply",
    ),
    "vacuous, with the hypothesis left open": (
        {"statement": VACUOUS, "theorem": FROM_NOTHING, "example": "Example half_example := half 2."},
        "does not apply",
    ),
    "vacuous inside a conjunction": (
        {
            "statement": "Definition half : Prop := True /\\ forall n, n < 0 -> n + n = 4.",
            "theorem": "Theorem half : half. Proof. split; [exact I | intros n less; inversion less]. Qed.",
            "example": "",
        },
        "inside a conjunction",
    ),
    "a statement among the definitions": ({"definitions": "Definition other : Prop := False."}, "S0_Terms"),
}


@pytest.mark.parametrize("name", WRONG)
def test_make_refuses(make, folder, name):
    parts, complaint = WRONG[name]
    write(folder, **parts)
    built = make(folder)
    assert built.returncode != 0
    assert complaint in " ".join((built.stdout + built.stderr).split())


def test_no_source_assumes_anything():
    """`make` sees only what the theorems and examples use."""
    sources = list(formal.sources().glob("*/**/*.v"))
    assert sources
    for source in sources:
        assert not re.search(r"\b(Admitted|admit|Axioms?|Parameters?|Conjectures?)\b", source.read_text()), source


@pytest.fixture
def small_proofs(folder, monkeypatch):
    for module in (formal, kernel):
        monkeypatch.setattr(module, "sources", lambda: folder)
    monkeypatch.setattr(formal, "theorems", formal.theorems.__wrapped__)
    return folder


def test_the_report_says_whether_the_kernel_ran(cli, tmp_path, small_proofs):
    write(small_proofs)
    before = sorted(small_proofs.rglob("*"))
    assert "kernel accepted" in cli("prove equation-19 --formal --max-k 3 --out with").out
    verify.prove("equation-19", max_k=3, out="without")
    assert sorted(small_proofs.rglob("*")) == before
    ran, not_run = (json.loads((tmp_path / out / "run.json").read_bytes())["formal"] for out in ("with", "without"))
    assert (ran["theorems"], ran["assumptions"], not_run) == (["half"], [], None)
    for page in ("README.md", "report.html", "claims/equation-19.md"):
        assert "kernel ran for" in (tmp_path / "with" / page).read_text()
        assert "kernel did not run" in (tmp_path / "without" / page).read_text()
    assert cli("recheck with").status == 0


def test_a_proof_that_coq_refuses_leaves_no_report(tmp_path, small_proofs):
    write(small_proofs, theorem="Theorem half : half. Admitted.")
    with pytest.raises(CheckError, match=r"Coq does not accept.*Axioms:"):
        verify.prove("equation-19", max_k=3, out=tmp_path / "report", formal=True)
    assert not (tmp_path / "report/report.json").exists()


def test_without_coq_only_formal_is_refused(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    answer = cli("prove equation-19 --formal")
    assert (answer.status, answer.out, answer.err.count("\n")) == (2, "", 1)
    assert "apt install" in answer.err
    assert not (tmp_path / "report").exists()
    assert cli("prove equation-19 --max-k 3").status == 0
