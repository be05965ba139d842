"""Turn a certificate into Coq data: `python3 certificate_data.py CERTIFICATE.jsonl > Data.v`.

Nothing here is trusted. The kernel checks the data, so a fault here can only make a proof fail.
"""

import json
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

Record = dict[str, Any]


def listed(kind: str, terms: Iterable[str]) -> str:
    """Coq reads a list fastest with its type written out."""
    opened = [f"(@cons {kind} {term} " for term in terms]
    return f"{''.join(opened)}(@nil {kind}){')' * len(opened)}"


def numbers(values: Iterable[int]) -> str:
    return listed("nat", (f"n{value}" for value in values))


def completed(images: list[int], k: int) -> list[int]:
    """A step maps only the span of its row. Unit vectors make that a bijection that keeps the weights odd."""
    span, basis = {0}, []
    for column in (*images, *(1 << place for place in range(k))):
        if column not in span:
            basis.append(column)
            span |= {column ^ other for other in span}
    return basis


def search_data(header: Record, rows: list[Record]) -> Iterator[str]:
    """The file lists a step under the row that it leads to, and the checker wants it under the row that it leaves."""
    k, best = header["k"], header["complement"]
    levels: list[list[Record]] = [[{"columns": [], "steps": []}], *([] for _ in best)]
    steps = defaultdict(list)
    for row in rows:
        size = len(row["columns"])
        for parent, added, *images in row["steps"]:
            steps[size - 1, parent].append(f"(Step n{added} n{len(levels[size])} {numbers(completed(images, k))})")
        levels[size].append(row)
    yield "From MaVerify Require Import Certificate."
    # A numeral would be stored in unary, each time that it is used.
    yield "Definition n0 := 0."
    for number in range(max(1 << k, *map(len, levels))):
        yield f"Definition n{number + 1} := S n{number}."
    for size, level in enumerate(levels[:-1]):
        terms = (f"(Row {numbers(row['columns'])} {listed('step', steps[size, i])})" for i, row in enumerate(level))
        yield f"Definition size{size} := {listed('row', terms)}."
    finalists = listed("(list nat)", (numbers(row["columns"]) for row in levels[-1]))
    smaller = listed("(list row)", (f"size{size}" for size in reversed(range(len(best)))))
    yield f"Definition data := Certificate {numbers(best)} {finalists} {smaller}."


def codes_data(rows: list[Record]) -> Iterator[str]:
    """A list of (k, columns). These columns are too large for unary numbers, so each is the list of its digits."""

    def digits(column: int) -> str:
        return listed("bool", ("true" if column >> place & 1 else "false" for place in range(column.bit_length())))

    codes = (f"({row['k']}, {listed('(list bool)', map(digits, row['columns']))})" for row in rows)
    yield f"Definition data := {listed('(nat * list (list bool))', codes)}."


def main(path: Path) -> None:
    header, *rows, _seal = map(json.loads, path.read_text(encoding="utf-8").splitlines())
    print(*(codes_data(rows) if header["kind"] == "codes" else search_data(header, rows)), sep="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
