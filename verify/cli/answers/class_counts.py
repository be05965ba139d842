"""The answer of `enumerate`."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from verify.cli.answers.alignment import aligned
from verify.files import atomic_write
from verify.search.common.space import membership
from verify.search.enumeration import Classes

ROWS_AT_ONCE = 1 << 12
TITLES = {"even": "Even designs of {} runs", "resolution-iv": "Designs of resolution IV or more in {} runs"}
CHECKS = {
    "even": "Each orbit sum equals binomial(N/2, factors), and each number of classes equals Burnside's count.",
    "resolution-iv": "The even classes agree with Burnside's count, and the others pass a double count of each size.",
}


def as_record(family: str, runs: int, found: Sequence[Classes]) -> dict[str, Any]:
    sizes = []
    for size, group in groupby(found, lambda classes: classes.size):
        parts = list(group)
        counts = {"classes": sum(len(part.sets) for part in parts), "designs": sum(part.designs for part in parts)}
        if family == "resolution-iv":
            counts["full_rank_classes"] = sum(int(part.spanning.sum()) for part in parts)
        sizes.append({"factors": size, **{name: str(count) for name, count in counts.items()}})
    return {"format": 1, "runs": runs, "family": family, "sizes": sizes}


def as_text(record: dict[str, Any]) -> str:
    header = [name.replace("_", " ") for name in record["sizes"][0]]
    rows = [list(size.values()) for size in record["sizes"]]
    if len(rows) > 1:
        rows.append(["all", *(sum(int(row[column]) for row in rows) for column in range(1, len(header)))])
    family = record["family"]
    return f"{TITLES[family].format(record['runs'])}\n{aligned(header, rows)}\n{CHECKS[family]}"


def write_representatives(path: Path, found: Sequence[Classes], *, overwrite: bool) -> None:
    with atomic_write(path, overwrite=overwrite) as stream:
        for classes in found:
            stream.writelines(_json_lines(classes))


def _json_lines(classes: Classes) -> Iterator[bytes]:
    """Many lines at a time. Each is laid out in cells of eight bytes, whose padding is then dropped."""
    space, size = classes.space, classes.size
    columns = space.design(range(space.size)).columns
    cells = np.array([f", {column}" for column in columns], dtype="S8").view(np.uint64)
    first_cells = np.array([str(column) for column in columns], dtype="S8").view(np.uint64)
    opening = np.array([f'{{"runs": {1 << space.k}, "columns": ['], dtype="S32").view(np.uint64)
    closing = np.array(["]}\n"], dtype="S8").view(np.uint64)
    for start in range(0, len(classes.sets), ROWS_AT_ONCE):
        members = membership(classes.sets[start : start + ROWS_AT_ONCE], space.size).view(np.bool_)
        points = (np.flatnonzero(members) & space.size - 1).reshape(len(members), size)
        before, after = (np.broadcast_to(text, (len(points), len(text))) for text in (opening, closing))
        lines = np.hstack([before, first_cells[points[:, :1]], cells[points[:, 1:]], after])
        yield lines.tobytes().translate(None, b"\0")
