"""What the release stored opens, whole."""

import json
import shutil
import tarfile
from pathlib import Path

import pytest

from verify.search.common.checkpoint import Checkpoint

CLAIMS = ["theorem-1", "corollary-2", "theorem-3"]


@pytest.fixture(autouse=True)
def stored(tmp_path):
    with tarfile.open(Path(__file__).with_name("stored.tar.xz")) as archive:
        archive.extractall(tmp_path, filter="data")


@pytest.fixture
def nothing_computed(monkeypatch):
    monkeypatch.setattr(Checkpoint, "save", lambda _, shard, *__: pytest.fail(f"{shard} was computed again"))


def test_the_report_is_accepted(cli):
    answer = cli("recheck report --json")
    assert (answer.status, answer.json["confirmed"]) == (0, CLAIMS)
    assert len(answer.json["certificates"]) == len(list(Path("report/certificates").iterdir()))


@pytest.mark.parametrize("claim", CLAIMS)
def test_every_case_of_the_report_is_read(cli, claim):
    lines = Path(f"report/cases/{claim}.jsonl").read_text().splitlines()
    assert cli(f"cases {claim} --json").json["cases"] == [json.loads(line) for line in lines] != []


def test_a_new_report_knows_the_old_one_and_keeps_it(cli):
    before = {path.relative_to("report"): path.read_bytes() for path in Path("report").rglob("*.*")}
    assert cli("prove corollary-2 --max-k 3").status == 0
    assert {name: Path("report/backup-1", name).read_bytes() for name in before} == before


@pytest.mark.parametrize(
    "path",
    [
        "search.jsonl.gz",
        "bounds.jsonl",
        "report/certificates/classes-even-k5.jsonl",
        "report/certificates/codes-theorem-3.jsonl",
    ],
)
def test_a_certificate_of_each_kind_is_accepted(cli, path):
    answer = cli(f"recheck {path} --json")
    assert (answer.status, answer.json["accepted"], len(answer.json["certificates"])) == (0, True, 1)


@pytest.mark.usefixtures("nothing_computed")
def test_a_search_resumes_from_its_checkpoints(cli):
    record = cli("search --runs 128 --factors 50 --checkpoint search --json").json
    assert (record["wlp"]["4"], record["optimal_classes"]) == ("3770", "3")


@pytest.mark.usefixtures("nothing_computed")
def test_checkpoints_are_found_in_the_old_cache_folder(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("platformdirs.user_cache_path", lambda *_, **__: tmp_path / "Library/Caches/ma-verify")
    shutil.copytree("enumerate", "cache/ma-verify")
    assert sum(int(size["classes"]) for size in cli("enumerate --runs 32 --json").json["sizes"]) == 32
    assert not list(Path("cache/ma-verify").iterdir())
