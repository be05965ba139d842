"""What a release stored opens, whole."""

import json
import shutil
import tarfile
from pathlib import Path

import pytest

from verify.search.common.checkpoint import Checkpoint

HERE = Path(__file__).parent
each_release = pytest.mark.parametrize("release", sorted(path.parent.name for path in HERE.glob("*/stored.tar.xz")))


@pytest.fixture(autouse=True)
def stored(release, tmp_path):
    with tarfile.open(HERE / release / "stored.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")


@pytest.fixture
def claims(tmp_path):
    return [claim["id"] for claim in json.loads((tmp_path / "report/report.json").read_bytes())["claims"]]


@pytest.fixture
def nothing_computed(monkeypatch):
    monkeypatch.setattr(Checkpoint, "save", lambda _, shard, *__: pytest.fail(f"{shard} was computed again"))


@each_release
def test_the_report_is_accepted(cli, claims):
    answer = cli("recheck report --json")
    assert (answer.status, answer.json["confirmed"]) == (0, claims)
    assert len(answer.json["certificates"]) == len(list(Path("report/certificates").iterdir()))


@each_release
def test_every_case_of_the_report_is_read(cli, claims):
    for claim in claims:
        lines = Path(f"report/cases/{claim}.jsonl").read_text().splitlines()
        assert cli(f"cases {claim} --json").json["cases"] == [json.loads(line) for line in lines] != []


@each_release
def test_a_new_report_knows_the_old_one_and_keeps_it(cli):
    before = {path.relative_to("report"): path.read_bytes() for path in Path("report").rglob("*.*")}
    assert cli("prove corollary-2 --max-k 3").status == 0
    assert {name: Path("report/backup-1", name).read_bytes() for name in before} == before


@each_release
def test_each_certificate_is_accepted_alone(cli):
    paths = [*Path().glob("*.jsonl*"), *Path("report/certificates").glob("codes-*")]
    assert len(paths) > 2
    for path in [*paths, "report/certificates/classes-even-k5.jsonl"]:
        answer = cli(f"recheck {path} --json")
        assert (answer.status, answer.json["accepted"], len(answer.json["certificates"])) == (0, True, 1), path


@pytest.mark.usefixtures("nothing_computed")
@pytest.mark.parametrize(
    ("release", "options", "a4", "classes"),
    [
        ("f9ca63e", "--runs 128 --factors 50 --checkpoint search", "3770", "3"),
        ("1dd82ad", "--runs 64 --factors 14 --checkpoint ascent", "22", "1"),
        ("1dd82ad", "--runs 128 --factors 49 --checkpoint gluing", "3466", "1"),
    ],
)
def test_a_search_resumes_from_its_checkpoints(cli, monkeypatch, options, a4, classes):
    monkeypatch.setattr("verify.search.gluing.search.K", 7)  # as it was recorded
    monkeypatch.setattr("verify.search.gluing.search.FACTORS", [49])
    record = cli(f"search {options} --json").json
    assert (record["wlp"]["4"], record["optimal_classes"]) == (a4, classes)


@pytest.mark.usefixtures("nothing_computed")
@pytest.mark.parametrize("release", ["f9ca63e"])
def test_checkpoints_are_found_in_the_old_cache_folder(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("platformdirs.user_cache_path", lambda *_, **__: tmp_path / "Library/Caches/ma-verify")
    shutil.copytree("enumerate", "cache/ma-verify")
    assert sum(int(size["classes"]) for size in cli("enumerate --runs 32 --json").json["sizes"]) == 32
    assert not list(Path("cache/ma-verify").iterdir())
