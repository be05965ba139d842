import re

import pytest

from verify import checker
from verify.checking.acceptance import acceptance_text
from verify.checking.reports.rules import PAPER


def claim_in(claims, name):
    return next(claim for claim in claims if claim["id"] == name)


def test_a_partial_report_says_what_is_absent(forged):
    answer = forged.answer()
    assert answer["confirmed"] == [claim["id"] for claim in answer["claims"]]
    assert claim_in(answer["claims"], "appendix-minimum")["verdict"] == "refuted"
    assert len(answer["absent"]) == 37 and "theorem-1" in answer["absent"]
    text = acceptance_text(answer)
    assert text.startswith("accepted: a partial report, with 3 of the paper's 40 claims; 102 case rows")
    assert "theorem-1" in text.partition("absent from this report")[2]


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda claims: claims[0].update(id="theorem-99"), 'the id "theorem-99" is not known'),
        (lambda claims: claims.append(claims[0]), "a claim is listed twice"),
        (lambda claims: claims.clear(), "it has no claim"),
        (lambda claims: claims.append(7), "`claims` must be a list of objects"),
        (lambda claims: claims[0].pop("counterexample"), "`counterexample` is missing"),
        (lambda claims: claims[0].update(uses=["family-k1"]), "the proofs go in a circle"),
        (lambda claims: claims[0].update(uses=["lemma-unheard-of"]), "which is no claim and no lemma"),
        (lambda claims: claims[0].update(origin="ours"), "its origin should be paper"),
        (lambda claims: claims[0].update(uses=[{}]), "it is not laid out as format 1 demands"),
    ],
)
def test_a_wrong_list_of_claims_is_rejected(forged, edit, cause):
    forged.edit_claims(edit)
    assert cause in forged.answer()["fault"]


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda lemmas: [lemma.update(verdict="refuted") for lemma in lemmas], "the report calls it refuted"),
        (lambda lemmas: lemmas[-1].update(verdict="unsettled"), "the report calls it unsettled"),
        (lambda lemmas: lemmas[-1].update(verdict="true"), 'the verdict "true" is not known'),
        (lambda lemmas: claim_in(lemmas, "lemma-ranking").update(verdict="verified"), "lemma-ranking, which is not"),
        (lambda lemmas: claim_in(lemmas, "lemma-ranking").update(uses=["family-k1"]), "the proofs go in a circle"),
        (lambda lemmas: lemmas[0].update(uses=["lemma-unheard-of"]), "which is no claim and no lemma"),
        (lambda lemmas: lemmas.clear(), "which is no claim and no lemma"),
        (lambda lemmas: lemmas.append(lemmas[0]), "it is listed twice"),
        (lambda lemmas: lemmas.append({"id": "theorem-1", "verdict": "proved"}), "that is no name for a lemma"),
        (lambda lemmas: lemmas.append({"id": "lemma-new", "verdict": "proved"}), "it lacks the verdict of lemma-new"),
        (lambda lemmas: lemmas.append(7), "`lemmas` must be a list of objects"),
    ],
)
def test_a_wrong_list_of_lemmas_is_rejected(forged, edit, cause):
    forged.edit_claims(edit, "lemmas")
    assert cause in forged.answer()["fault"]


def test_what_the_proofs_use_and_the_checker_has_not_run_is_disclosed(forged):
    unchecked = forged.answer()["unchecked"]
    assert any(line.startswith("the absent claims") and "maximum-rank" in line for line in unchecked)
    assert any("of the lemmas" in line for line in unchecked)


def test_the_claims_of_the_paper_are_those_that_the_report_calls_so(report):
    assert set(PAPER) == {name for name, claim in report.items() if claim["origin"] == "paper"}


def test_nothing_proved_may_use_what_is_only_verified(forged):
    def edit(claims):
        claim_in(claims, "family-k1")["uses"] = ["family-k3"]
        claim_in(claims, "family-k3")["correction"]["verdict"] = "verified"

    forged.edit_claims(edit)
    assert "family-k1 is proved, but uses family-k3, which is not" in forged.answer()["fault"]


@pytest.mark.parametrize("page", ["claims/family-k3.md", "README.md", "report.html"])
def test_a_page_that_says_proved_for_refuted_is_rejected(forged, page):
    start = "Verdict: " if page != "README.md" else r"\| "
    text = re.sub(rf"({start})refuted as printed \(.*?\); the correction is \w+", r"\1proved", forged.text(page))
    forged.write(page, text)
    assert re.match(rf'{page}: .*it says "proved.?" where report.json says "refuted', forged.answer()["fault"])


@pytest.mark.parametrize(
    ("page", "old", "new", "cause"),
    [
        ("claims/appendix-minimum.md", "the correction is proved", "the correction is verified", "it says"),
        ("claims/family-k1.md", "Verdict: proved", "Verdict: verified", "it says"),
        ("claims/family-k1.md", "Verdict: proved.", "Verdict: proved.\n\nVerdict: refuted.", "it says"),
        ("claims/family-k1.md", "Verdict: ", "", "it gives no verdict"),
        ("claims/lemmas.md", "This lemma is proved", "This lemma is verified", "and report.json does not"),
        ("claims/lemmas.md", "This lemma is proved", "", "it lacks the verdict of lemma-"),
        ("claims/lemmas.md", "# Lemmas", "## lemma-false\n\nThis lemma is proved.", "it says that lemma-false is"),
        ("report.html", "This lemma is proved", "This lemma is refuted", "and report.json does not"),
        ("errata.md", "Verdict: proved", "Verdict: refuted", "not those of the corrections"),
        ("errata.tex", "Verdict: ", "", "not those of the corrections"),
        ("README.md", "| [family-k1](", "| [theorem-1](", "its row is labelled theorem-1"),
        ("README.md", "| [family-k1](", "| [m6](claims/m6.md) | M6 | proved |\n| [family-k1](", "it has m6"),
        ("report.html", '<section id="family-k3"', '<section id="theorem-1"', "it has theorem-1"),
        ("report.html", "</body>", '<span class="badge proved">proved</span><a href="#family-k3">', "the badge"),
    ],
)
def test_a_page_that_contradicts_the_report_is_rejected(forged, page, old, new, cause):
    forged.replace(page, old, new)
    fault = forged.answer()["fault"]
    assert fault.startswith(page) and cause in fault


def test_the_pages_are_those_of_the_claims(forged):
    forged.write("claims/theorem-1.md", "Verdict: proved.")
    assert "it has theorem-1, which is not in report.json" in forged.answer()["fault"]
    forged.listed -= {"claims/theorem-1.md", "claims/family-k3.md"}
    assert "it lacks the verdict of family-k3" in forged.answer()["fault"]


def test_what_is_not_in_the_manifest_is_ignored_or_named(forged):
    for name in ("formal/Sidon.v", "backup-1/report.json", ".lock", "certificates/mine.jsonl"):
        (forged.folder / name).parent.mkdir(exist_ok=True)
        (forged.folder / name).write_text("?")
    answer = forged.answer()
    assert answer["accepted"]
    assert "certificates/mine.jsonl, which is not in the manifest" in answer["unchecked"]


@pytest.mark.parametrize("name", ["../outside", "..\\outside", "C:outside"])
def test_the_manifest_cannot_reach_outside_the_report(forged, name):
    forged.write(name, "")
    assert forged.answer()["fault"] == f"{name}: it is outside the report"


def test_a_name_cannot_write_on_the_terminal(forged):
    name = "\x1b[2Kaccepted"
    (forged.folder / "certificates" / name).write_text("")
    assert r"certificates/\x1b[2Kaccepted, which" in acceptance_text(forged.answer())
    forged.write(f"cases/{name}", "")
    assert forged.answer()["fault"].startswith(r"cases/\x1b[2Kaccepted: ")


def test_a_verdict_cannot_hide_behind_a_second_one(forged):
    text = re.sub(r'"verdict": ?"refuted"', r'"verdict": "proved", \g<0>', forged.text("report.json"))
    forged.write("report.json", text)
    assert forged.answer()["fault"] == "report.json: an object has the same key twice"


def test_what_it_does_not_read_is_disclosed(forged):
    forged.edit_claims(lambda claims: claim_in(claims, "family-k3")["correction"].update(statement="1 = 2"))
    forged.write("cases/classes-k7.bin.gz", "?")
    unchecked = " ".join(forged.answer()["unchecked"])
    assert "the statement of a correction" in unchecked and "cases/classes-k7.bin.gz" in unchecked


def test_any_altered_or_missing_file_is_rejected(forged):
    for name in [*sorted(forged.listed), "manifest.json"]:
        path = forged.folder / name
        original = path.read_bytes()
        path.unlink()
        assert not checker.recheck(forged.folder)["accepted"]
        path.write_bytes(original + b"9")
        assert checker.recheck(forged.folder)["fault"].startswith(name)
        path.write_bytes(original)
