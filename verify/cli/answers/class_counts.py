"""The answer of `enumerate`."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from verify.cli.answers.alignment import aligned
from verify.design import exponent_of
from verify.files import atomic_write
from verify.search.common.space import Space, unpack
from verify.search.enumeration import Classes


def as_record(runs: int, levels: Sequence[Classes]) -> dict[str, Any]:
    sizes = [
        {"factors": level.size, "classes": str(len(level.sets)), "designs": str(level.designs)} for level in levels
    ]
    return {"format": 1, "runs": runs, "sizes": sizes}


def as_text(record: dict[str, Any]) -> str:
    rows = [list(size.values()) for size in record["sizes"]]
    if len(rows) > 1:
        rows.append(["all", *(sum(int(row[column]) for row in rows) for column in (1, 2))])
    checks = "Each orbit sum equals binomial(N/2, factors), and each number of classes equals Burnside's count."
    return f"Even designs of {record['runs']} runs\n{aligned(('factors', 'classes', 'designs'), rows)}\n{checks}"


def write_representatives(path: Path, runs: int, levels: Sequence[Classes], *, overwrite: bool) -> None:
    space = Space(exponent_of(runs))
    with atomic_write(path, overwrite=overwrite) as stream:
        for level in levels:
            for row in level.sets:
                stream.write(json.dumps({"runs": runs, "columns": space.design(unpack(row)).columns}).encode() + b"\n")
