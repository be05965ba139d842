"""Puts the Coq sources, and the certificates that they read, into the wheel. All else is in pyproject.toml."""

import shutil
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

SHIPPED = (
    "formal/statements/*.v",
    "formal/theorems/*.v",
    "formal/audit/*.v",
    "formal/lemmas/*/*.v",
    "formal/Makefile",
    "formal/_CoqProject",
    "formal/*.mk",
    "formal/*.py",
    "certificates/search-*.jsonl",
    "certificates/codes-*.jsonl",
)


class WithProofs(build_py):
    def run(self) -> None:
        super().run()
        source, target = Path("proofs"), Path(self.build_lib, "verify", "proofs")
        shutil.rmtree(target, ignore_errors=True)
        for path in (path for pattern in SHIPPED for path in source.glob(pattern)):
            copy = target / path.relative_to(source)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)


setup(cmdclass={"build_py": WithProofs})
