import os
import subprocess
from pathlib import Path

import pytest
from filelock import FileLock

from tests.formal.gallina.evaluator import Evaluator
from tests.formal.ties import ALL_RANGES, ALL_SHORTCUTS
from verify.errors import InputError
from verify.proving import kernel
from verify.proving.formal import sources, statement_files

DUMP = Path(__file__).parent / "gallina" / "Dump.v"


@pytest.fixture(scope="session")
def make():
    """Runs make in a folder. Without Coq and its libraries the test skips, except in CI."""
    try:
        kernel.require_coq()
    except InputError as missing:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(missing))
    return lambda folder, *targets: subprocess.run(["make", "-C", folder, *targets], capture_output=True, text=True)


@pytest.fixture(scope="session")
def coqc(make, tmp_path_factory):
    """Builds the targets in a folder like proofs/formal, and then runs a text of Coq against them."""

    def run(folder, targets, text):
        (folder / "build").mkdir(exist_ok=True)
        with FileLock(folder / "build" / "lock"):
            built = make(folder, *targets)
        assert built.returncode == 0, built.stdout + built.stderr
        source = tmp_path_factory.mktemp("coq") / "Cases.v"
        source.write_text(text)
        return subprocess.run(["coqc", "-w", "none", "-Q", folder, "MaVerify", source], capture_output=True, text=True)

    return run


@pytest.fixture(scope="session")
def dump(coqc):
    """What Coq finds in statements/. No proof is built for that."""
    parts = [path.stem for path in statement_files()]
    asked = (f'Require MaVerify.statements.{part}. Elpi dump "MaVerify.statements.{part}".' for part in parts)
    ran = coqc(sources(), [f"statements/{part}.vo" for part in parts], "\n".join([DUMP.read_text(), *asked]))
    assert ran.returncode == 0, ran.stderr
    return ran.stdout


@pytest.fixture(scope="session")
def evaluator():
    return lambda dump: Evaluator(dump, {name: found.function for name, found in ALL_SHORTCUTS.items()}, ALL_RANGES)


@pytest.fixture(scope="session")
def coq(evaluator, dump):
    return evaluator(dump)
