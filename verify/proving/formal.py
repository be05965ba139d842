"""The statements of proofs/formal, as text, with the claims that their comments credit them to. No Coq is needed.

A statement stands under a comment that opens with a tag, such as `[theorem-1, corrected]`. That these are all the
statements that Coq finds is a test.
"""

import re
from dataclasses import dataclass
from enum import Enum
from functools import cache
from pathlib import Path

TAGGED = re.compile(
    r"^\(\*\* \[(?P<claim>[\w-]+)(?:, (?P<role>\w+))?\]\s*(?P<comment>.*?)\s*\*\)\n"
    r"(?P<text>Definition (?P<name>[\w']+)\b.*?\.)$",
    re.MULTILINE | re.DOTALL,
)
NOT_COVERED = re.compile(r"\s*Not\s+covered:")


class Role(Enum):
    PRINTED = "printed"
    COUNTEREXAMPLE = "counterexample"
    CORRECTED = "corrected"
    RELATED = "related"


@dataclass(frozen=True)
class Theorem:
    """`left_out` is the part of the claim that Coq does not cover, and `part` the file in statements/."""

    name: str
    claim: str
    role: Role
    comment: str
    left_out: str
    text: str
    part: str


def sources() -> Path:
    """proofs/formal: inside the package if it came from a wheel, and beside it in the repository."""
    package = Path(__file__).parents[1]
    packaged = package / "proofs" / "formal"
    return packaged if packaged.is_dir() else package.parent / "proofs" / "formal"


def statement_files() -> list[Path]:
    """In the order of the paper."""
    return sorted((sources() / "statements").glob("*.v"))


def definition_files() -> list[Path]:
    return [path for path in statement_files() if path.name.startswith("S0_")]


@cache
def theorems() -> tuple[Theorem, ...]:
    return tuple(
        _theorem(found, path.stem)
        for path in statement_files()
        for found in TAGGED.finditer(path.read_text(encoding="utf-8"))
    )


def _theorem(found: re.Match[str], part: str) -> Theorem:
    comment, *left_out = NOT_COVERED.split(found["comment"], maxsplit=1)
    role = Role(found["role"] or Role.PRINTED.value)
    return Theorem(
        found["name"], found["claim"], role, comment, " ".join("".join(left_out).split()), found["text"], part
    )


def theorems_of(claim: str) -> list[Theorem]:
    return [theorem for theorem in theorems() if theorem.claim == claim]
