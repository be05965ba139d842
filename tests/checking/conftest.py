"""Forgeries get new seals and hashes, so that only their contents can give them away."""

import hashlib
import json
import shutil
from itertools import permutations

import pytest

from verify import checker
from verify.certificates import sealed
from verify.checking.certificates.kinds import check_certificates
from verify.checking.common.column_sets import span
from verify.checking.common.facts import Facts


@pytest.fixture(scope="session")
def facts(proofs):
    found = Facts()
    check_certificates({path.name: path for path in (proofs / "certificates").iterdir()}, found)
    return found


@pytest.fixture(scope="session")
def lines_of(proofs):
    """The header and rows of a committed certificate."""
    return lambda name: list(checker.read_sealed(proofs / "certificates" / f"{name}.jsonl"))


@pytest.fixture(scope="session")
def answer_to(tmp_path_factory):
    """The checker's answer for certificates, each given as its lines, that lie in one folder."""
    folder = tmp_path_factory.mktemp("forged") / "certificates"

    def answer(*certificates):
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        for number, lines in enumerate(certificates):
            sealed.write(folder / f"{number}.jsonl", lines)
        return checker.recheck(folder)

    return answer


@pytest.fixture(scope="session")
def step_to():
    """A right step to a row with these columns, found by trying every basis."""

    def step(columns, place, parent, added):
        grown = {*parent, added}
        for basis in permutations(grown, max(columns).bit_length()):
            image = span(basis)
            if len(set(image)) == len(image) and {image[column] for column in columns} == grown:
                return [place, added, *basis]
        raise AssertionError("the two are not isomorphic")

    return step


class ReportCopy:
    def __init__(self, folder):
        self.folder = folder
        self.listed = set(json.loads((folder / "manifest.json").read_bytes())["files"])

    def text(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        self.listed.add(name)

    def replace(self, name, old, new):
        assert old in self.text(name)
        self.write(name, self.text(name).replace(old, new, 1))

    def edit_claims(self, edit, key="claims"):
        report = json.loads(self.text("report.json"))
        edit(report[key])
        self.write("report.json", json.dumps(report))

    def answer(self):
        hashes = {name: hashlib.sha256((self.folder / name).read_bytes()).hexdigest() for name in sorted(self.listed)}
        (self.folder / "manifest.json").write_text(json.dumps({"format": 1, "files": hashes}))
        return checker.recheck(self.folder)


@pytest.fixture(scope="session")
def partial_report(tmp_path_factory):
    """A report with case files on three claims that need no certificate. It has none, and so is checked at once."""
    import verify

    folder = tmp_path_factory.mktemp("partial") / "report"
    verify.prove(["family-k1", "family-k3", "appendix-minimum"], out=folder)
    report = ReportCopy(folder)
    report.listed = {name for name in report.listed if not name.startswith("certificates/")}
    for path in (folder / "certificates").iterdir():
        path.unlink()
    assert report.answer()["accepted"]
    return folder


@pytest.fixture
def forged(partial_report, tmp_path):
    return ReportCopy(shutil.copytree(partial_report, tmp_path / "report"))
