import json
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import settings

from verify.cli import run

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


class Answer(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        record = json.loads(self.out)
        assert record["format"] == 1
        return record


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs a command in an empty folder. The first argument is split at spaces, and the others stay whole."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))

    def answer(command, *more):
        return Answer(run([*command.split(), *map(str, more)]), *capsys.readouterr())

    return answer


@pytest.fixture(scope="session")
def proofs():
    return Path(__file__).parent.parent / "proofs"


@pytest.fixture(scope="session")
def report(proofs):
    """The committed verdicts by claim. tests/report/test_proofs.py holds them to what `prove` writes today."""
    return {claim["id"]: claim for claim in json.loads((proofs / "report.json").read_bytes())["claims"]}
