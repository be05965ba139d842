import json
from collections import Counter

import pytest

import verify
from verify.checking.common.facts import Facts
from verify.checking.common.rejection import Rejected
from verify.checking.reports import case_rows, report_folder
from verify.checking.reports.case_files import check_case_file
from verify.checking.reports.case_rows import check_piece, pieces_of
from verify.checking.reports.claim_records import check_claim
from verify.checking.reports.rules import PAPER, RULES

FILE = "cases/appendix-minimum.jsonl"


@pytest.fixture(scope="module")
def short_report(tmp_path_factory):
    """Nearly every claim with its case file, on a short range. Those left out take long whatever the range."""
    slow = {"theorem-3", "theorem-3-widened", "bch-codes", "varshamov", "table-2", "theorem-1"}
    folder = tmp_path_factory.mktemp("short") / "report"
    claims = verify.prove(set(PAPER) - slow, max_k=3, out=folder)["claims"]
    return folder, {claim["id"]: claim for claim in claims}


def rows_checked(claim, path, facts):
    tallies = (check_piece(facts, 3, piece) for piece in pieces_of(claim["id"], path))
    return check_case_file(tallies, claim, check_claim(claim, RULES[claim["id"]], facts, 3))["rows"]


def test_the_rows_that_prove_writes_are_the_checkers_own(short_report, facts):
    folder, claims = short_report
    for name, claim in claims.items():
        assert rows_checked(claim, folder / "cases" / f"{name}.jsonl", facts) >= int(claim["cases"]) > 0


@pytest.mark.parametrize(
    ("name", "old", "new", "cause"),
    [
        ("theorem-2", '"orbit":6', '"orbit":7', "`orbit` is not that of a listed class"),
        ("corollary-2", '"columns":[1,2,4,7],"true":"1"', '"columns":[1,2,4,7],"true":"0"', "`true` should be"),
        ("corollary-2", '"columns":[1,2,4]', '"columns":[1,2,3]', "no case with these"),
        ("corollary-2", '"columns":[1,2,4]', '"columns":[1,2,2]', "no case with these"),
        # These repeat an earlier row in all but their columns.
        ("corollary-2", '"columns":[2,4,7]', '"columns":[2,4,6]', "no case with these"),
        ("corollary-2", '"columns":[2,4,7]', '"columns":[2,4]', "no case with these"),
        ("corollary-2", '"columns":[2,4,7]', '"columns":[2,4,07]', "it is not JSON"),
        ("corollary-2", '"columns":[2,4,7]', '"columns":[2,4,7.0]', "must be a list of whole numbers"),
        ("corollary-2", '"columns":[2,4,7]', '"columns":[4,1,2]', "is there twice for one design"),
        ("corollary-2", '"columns":[2,4,7]', '"columns":[2,4,7],"columns":[2,4,7]', "the same key twice"),
        ("corollary-2", '"statement":"printed"', '"statement":"corrected"', "no case with these"),
    ],
)
def test_a_row_is_recomputed_from_its_columns(short_report, facts, tmp_path, name, old, new, cause):
    folder, claims = short_report
    text = (folder / "cases" / f"{name}.jsonl").read_text()
    (tmp_path / "rows").write_text(text.replace(old, new, 1))
    with pytest.raises(Rejected, match=cause):
        rows_checked(claims[name], tmp_path / "rows", facts)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"true": "1"}, 'line 2: `true` should be "48400/31"'),
        ({"stated": "48400/31", "holds": True}, 'line 2: `stated` should be "4840/31"'),
        ({"holds": True}, "line 2: `holds` is wrong"),
        ({"statement": "corrected"}, "line 2: `stated` should be"),
        ({"statement": "other"}, 'line 2: the statement "other" is not known'),
        ({"columns": [1]}, "line 2: the statement has no case with these parameters and columns"),
        (
            {"parameters": {"k": 6, "n": 22, "group": 0, "classes": 5}},
            "line 2: only a row with k = 7 can stand for a group",
        ),
    ],
)
def test_a_wrong_row_is_rejected(forged, change, cause):
    rows = forged.text(FILE).splitlines()
    forged.replace(FILE, rows[1], json.dumps(json.loads(rows[1]) | change))
    assert forged.answer()["fault"].startswith(f"{FILE}: {cause}")


def test_a_row_that_is_missing_or_repeated_is_rejected(forged):
    first, second, *others = forged.text(FILE).splitlines(keepends=True)
    forged.write(FILE, "".join([first, *others]))
    assert forged.answer()["fault"] == f"{FILE}: a case with k = 6, n = 22 is missing"
    forged.write(FILE, "".join([first, first, *others]))
    assert forged.answer()["fault"] == f"{FILE}: a case with k = 6, n = 21 is there more often than in the range"
    forged.write(FILE, "".join([second, first, *others]))
    assert forged.answer()["accepted"]


def test_a_row_is_not_right_just_because_another_design_has_its_values(facts, tmp_path):
    row = '{"statement":"printed","parameters":{"k":4,"n":4},"columns":%s,"true":"1","relation":"==","stated":"1",'
    rows = [row % columns + '"holds":true}' for columns in ("[1,2,4,7]", "[1,2,8,11]", "[1,2,4,8]")]
    (tmp_path / "rows").write_text("\n".join(rows))
    with pytest.raises(Rejected, match='line 3: `true` should be "0"'):
        check_piece(facts, 6, *pieces_of("corollary-2", tmp_path / "rows"))


def test_the_answer_is_the_same_for_any_pieces_and_workers(forged, monkeypatch):
    def answers():
        yield forged.answer()
        with monkeypatch.context() as patch:
            patch.setattr(case_rows, "PIECE_BYTES", 400)
            patch.setattr(report_folder, "BYTES_FOR_A_WORKER", 1)
            yield from (verify.recheck(forged.folder, workers=workers) for workers in (1, 3))

    first, *others = answers()
    assert first["accepted"] and others == [first, first]
    rows = forged.text(FILE).splitlines()
    for row in (rows[20], rows[30]):
        forged.replace(FILE, row, row.replace('"true":"', '"true":"1'))
    first, *others = answers()
    assert first["fault"].startswith(f"{FILE}: line 21: `true` should be") and others == [first, first]


def test_a_case_file_cannot_hide_outside_the_manifest_or_the_claims(forged):
    forged.write("cases/theorem-1.jsonl", "")
    assert forged.answer()["fault"] == "cases/theorem-1.jsonl: it belongs to no claim of report.json"
    forged.listed -= {"cases/theorem-1.jsonl", FILE}
    assert forged.answer()["fault"] == f"{FILE}: it is not in the manifest"


def tally_of_a_group(tmp_path, claim, columns, **change):
    row = {
        "statement": "printed",
        "parameters": {"k": 7, "n": len(columns), "group": 0, "classes": 3},
        **{"columns": columns, "true": "0", "relation": "==", "stated": "0", "holds": True},
    }
    (tmp_path / "rows").write_text(json.dumps(row | change) + "\n")
    (piece,) = pieces_of(claim, tmp_path / "rows")
    return +check_piece(Facts(), 7, piece)["printed"].counts


def test_a_group_at_k_7_is_recomputed_unless_that_needs_a_list(tmp_path):
    not_even, large = [1, 2, 4, 8, 15], [column for column in range(100) if column.bit_count() % 2]
    assert tally_of_a_group(tmp_path, "equation-15", not_even) == {"rows": 1, "cases": 3}
    assert tally_of_a_group(tmp_path, "corollary-1", large) == {"rows": 1, "rows on trust": 1, "cases": 3}
    for claim, columns, change, cause in [
        ("equation-15", not_even, {"true": "1", "stated": "1"}, "`true` should be"),
        ("equation-13", not_even, {}, "has no case"),
        ("corollary-1", not_even, {}, "has no case"),
        ("corollary-1", large, {"true": False, "stated": True}, "`holds` is wrong"),
        ("corollary-1", large, {"parameters": {"k": 7, "n": 50}}, "it needs the certificate"),
    ]:
        with pytest.raises(Rejected, match=cause):
            tally_of_a_group(tmp_path, claim, columns, **change)


def test_rows_on_trust_are_named_and_do_not_count_as_recomputed(forged, monkeypatch):
    monkeypatch.setattr(report_folder, "check_case_file", lambda *_: Counter({"rows": 5, "rows on trust": 2}))
    answer = forged.answer()
    assert answer["case_rows"] == 3 * len(answer["claims"])
    assert any(line.startswith("2 rows of family-k1 at k = 7") for line in answer["unchecked"])
