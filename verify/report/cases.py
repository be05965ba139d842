"""The files that hold every case, and reading them back."""

import gzip
import json
import re
import shlex
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from itertools import groupby
from operator import attrgetter
from pathlib import Path
from typing import TYPE_CHECKING, Any, TextIO

import numpy as np

from verify.design import Design
from verify.errors import InputError
from verify.proving.model import Case
from verify.proving.verdict import Recorder
from verify.report.records import case_record
from verify.search.common.space import Space, unpack

if TYPE_CHECKING:
    from verify.proving.groups import Groups

CHUNK, BUFFER = 1 << 16, 1 << 20
NO_COLUMNS = Design([])
MOST_NAMED = 6  # a hint that would name more claims asks for the whole paper

_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


def _classes_path(folder: Path, space: Space) -> Path:
    return folder / "cases" / f"classes-k{space.k}{'' if space.affine else '-not-even'}.bin.gz"


def _class_record(space: Space) -> np.dtype[Any]:
    return np.dtype([("points", "<u8", (space.words,)), ("group", "<u4")])


def _written(stream: TextIO, statement: str, cases: Iterable[Case]) -> Iterator[Case]:
    """Pass the cases on, and write a line for each. Designs that are alike differ in nothing but their columns."""
    for alike, run in groupby(cases, attrgetter("alike")):
        if alike:
            shared = list(run)
            lines = "".join(_line(statement, case._replace(design=NO_COLUMNS)) for case in shared)
            around_columns, texts = re.split(r'(?<="columns":\[)', lines), _column_texts(alike.columns)
            stream.writelines(texts[mask].join(around_columns) for mask in alike.masks)
            yield from shared
        else:
            for case in run:
                stream.write(_line(statement, case))
                yield case


def _line(statement: str, case: Case) -> str:
    return _encode({"statement": statement, **case_record(case), "holds": case.holds}) + "\n"


@cache
def _column_texts(columns: tuple[int, ...]) -> list[str]:
    """Every subset, by its mask.

    >>> _column_texts((4, 7))
    ['', '4', '7', '4,7']
    """
    texts = [""]
    for column in map(str, columns):
        texts += [column, *(f"{text},{column}" for text in texts[1:])]
    return texts


@contextmanager
def case_file(folder: Path, claim: str) -> Iterator[Recorder]:
    with (folder / "cases" / f"{claim}.jsonl").open("w", BUFFER, encoding="utf-8", newline="\n") as stream:
        yield partial(_written, stream)


def write_classes(folder: Path, groups: "Groups") -> None:
    """A record for each class: its points, and the group whose lines in the case files hold its values."""
    with _classes_path(folder, groups.space).open("wb") as file, gzip.GzipFile("", "wb", 1, file, mtime=0) as stream:
        for sets, numbers in zip(groups.sets, groups.numbers, strict=True):
            records = np.empty(len(sets), _class_record(groups.space))
            records["points"], records["group"] = sets, numbers
            stream.write(records.tobytes())


def read_cases(folder: Path, claim: str, k: int | None, factors: int | None) -> Iterator[dict[str, Any]]:
    """The claim's cases. A line that stands for a group comes back once for each class of the group."""
    path = folder / "cases" / f"{claim}.jsonl"
    if not path.is_file():
        from verify.claims import select  # slow to import, and needed only for another name or an unknown one

        path = path.with_name(f"{select([claim])[0].id}.jsonl")
    if not path.is_file():
        raise InputError(f"there is no {path}; `{_command_that_adds(path.stem, folder)}` writes it")
    return _read(folder, path, k, factors)


def _command_that_adds(claim: str, folder: Path) -> str:
    """A new report replaces the old one, so the command asks again for all that the folder has."""
    from verify.claims import claim_ids

    try:
        report = json.loads((folder / "report.json").read_bytes())
        present, depth = {entry["id"] for entry in report["claims"]}, ["--max-k", str(int(report["max_k"]))]
    except (OSError, ValueError, KeyError, TypeError):
        present, depth = set(), []
    wanted = [name for name in claim_ids() if name in present or name == claim]
    names = wanted if len(wanted) <= MOST_NAMED else []
    return shlex.join(["ma-verify", "prove", *names, *depth, "--out", str(folder)])


def _read(folder: Path, path: Path, k: int | None, factors: int | None) -> Iterator[dict[str, Any]]:
    grouped: dict[Space, dict[int, list[bytes]]] = {}
    try:
        with path.open("rb") as stream:
            for line in stream:
                case = json.loads(line)
                parameters = case["parameters"]
                if k not in (None, parameters.get("k")) or factors not in (None, parameters.get("n")):
                    continue
                if "group" in parameters:
                    is_even = Design(case[_role(case)]).is_even
                    grouped.setdefault(Space(parameters["k"], is_even), {}).setdefault(parameters["group"], []).append(
                        line
                    )
                else:
                    yield case
        for space, lines in grouped.items():
            yield from _each_class(_classes_path(folder, space), space, lines)
    except (OSError, EOFError, ValueError, KeyError, TypeError, AttributeError, zlib.error) as error:
        raise InputError(f"cannot read the cases of {path.stem} in {folder}: {error}") from error


def _role(case: dict[str, Any]) -> str:
    return "complement" if "complement" in case else "columns"


def _each_class(path: Path, space: Space, grouped: dict[int, list[bytes]]) -> Iterator[dict[str, Any]]:
    wanted, record = np.array(list(grouped)), _class_record(space)
    with gzip.open(path) as stream:
        while data := stream.read(CHUNK * record.itemsize):
            records = np.frombuffer(data, record)
            for points, group in records[np.isin(records["group"], wanted)].tolist():
                columns = space.design(unpack(points)).columns
                for case in map(json.loads, grouped[group]):
                    del case["parameters"]["classes"]
                    yield case | {_role(case): list(columns)}
