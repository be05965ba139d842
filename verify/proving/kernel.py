"""Has Coq's kernel check the proofs of proofs/formal. They are built in a temporary copy, from the sources alone."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from verify.errors import CheckError, InputError
from verify.proving.formal import Theorem, sources

INSTALL = "on Debian 12, apt install make coq libcoq-mathcomp-{field,algebra-tactics}"
LIBRARIES = "From mathcomp Require finfield ring zify. From elpi Require elpi.\n"
BUILT = ("build", "*.vo", "*.vo[ks]", "*.glob", ".*")
SHOWN_LINES = 5


def require_coq() -> None:
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "Probe.v").write_text(LIBRARIES, encoding="ascii")
        if not all(map(shutil.which, ("make", "coqc"))) or _run("coqc", "Probe.v", folder=Path(folder)).returncode:
            raise InputError(f"the formal proofs need make, Coq 8.16 and MathComp 1.15: {INSTALL}")


def accepted(theorems: list[Theorem], cores: int) -> dict[str, Any]:
    """The record for run.json. It raises unless the audit passes, and names each of these theorems."""
    parts = " ".join(dict.fromkeys(theorem.part for theorem in theorems))
    with tempfile.TemporaryDirectory(prefix="ma-verify-") as folder:
        copy = shutil.copytree(sources(), Path(folder) / "formal", ignore=shutil.ignore_patterns(*BUILT))
        shutil.copytree(sources().parent / "certificates", Path(folder) / "certificates")
        built = _run("make", "--silent", f"JOBS={cores}", f"PARTS={parts}", f"PYTHON={sys.executable}", folder=copy)
        if built.returncode:
            complaint = " ".join(" ".join(built.stdout.splitlines()[-SHOWN_LINES:]).split())
            raise CheckError(f"Coq does not accept the formal proofs: {complaint}")
        audited = (copy / "build" / "audit.txt").read_text(encoding="utf-8").splitlines()
        version = _run("coqc", "--print-version", folder=copy).stdout.split()[0]
    for theorem in theorems:
        if f"proved {theorem.name}" not in audited:
            raise CheckError(f"Coq finds no statement {theorem.name} in {theorem.part}.v")
    return {"coq": version, "theorems": [theorem.name for theorem in theorems], "assumptions": []}


def _run(*command: str, folder: Path) -> subprocess.CompletedProcess[str]:
    """All its output is in `stdout`. If we are stopped, so is every process that it has started."""
    with subprocess.Popen(
        command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, start_new_session=True
    ) as process:
        try:
            output, _ = process.communicate()
        except BaseException:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            raise
    return subprocess.CompletedProcess(command, process.returncode, output)
