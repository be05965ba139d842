"""The answer of `bch`: one screen of text, its JSON, and the files of --out."""

import json
import textwrap
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from verify.algebra.complement import a4_offset
from verify.algebra.exact import to_text
from verify.best.theorem_3 import BchCode
from verify.cli.answers.alignment import aligned
from verify.codes.bch import Code, polynomial_text
from verify.design import gf2
from verify.errors import CheckError, InputError

Record = dict[str, Any]

WIDTH, MARGIN = 80, 14
MOST_ROWS, FIRST_ROWS = 12, 6  # of the matrix, which is shown whole or by its first rows
MOST_SIZES, FIRST_SIZES, LAST_SIZES = 13, 4, 2  # a longer table is shown by its ends
SHOWN_POSITIONS = 12


def as_record(found: BchCode) -> Record:
    code = found.code
    return {
        "format": 1,
        "runs": found.runs,
        "length": found.length,
        "dimension": found.dimension,
        "distance": found.distance,
        "field": {"degree": _degree(code), "polynomial": polynomial_text(code.minimal_polynomials[0])},
        "zeros": [-2, -1, 0, 1, 2] if code.design.k % 2 else [1, 2, 3, 4],
        "cyclic_length": code.cyclic_length,
        "generator_polynomial": code.generator_text,
        "positions": code.positions,
        "parity_check": _matrix(code),
        "columns": code.design.columns,
        "designs": [{"factors": n, "a4": to_text(a4), "equation_12": to_text(by_12)} for n, a4, by_12 in _sizes(found)],
    }


def _degree(code: Code) -> int:
    return code.minimal_polynomials[0].bit_length() - 1


def _matrix(code: Code) -> list[list[int]]:
    rows: list[list[int]] = gf2.bit_matrix(code.design.columns, code.design.k).tolist()
    return rows


def _sizes(found: BchCode) -> list[tuple[int, int, int]]:
    sizes = [(n, a4, a4_offset(n, found.runs // 2)) for n, a4 in found.a4.items()]
    for n, a4, by_12 in sizes:
        if a4 != by_12:
            raise CheckError(f"the design with {n} factors has A4 = {a4}, but (12) gives {by_12}")
    return sizes


def as_text(found: BchCode) -> str:
    code, sizes = found.code, _sizes(found)
    ends = [*sizes[:FIRST_SIZES], ("...",) * 3, *sizes[-LAST_SIZES:]]
    table = aligned(("n", "A4, counted", "(12)"), sizes if len(sizes) <= MOST_SIZES else ends)
    distance = (
        f"{found.distance}, measured: the fewest columns that add up to zero"
        if found.distance
        else "infinite: the columns are independent, so the only word is zero"
    )
    designs = (
        "The maximal even design less the first N/2 - n columns.\n"
        f"All {len(sizes)} meet (12), so they have weak minimum aberration."
    )
    lines = [
        f"Theorem 3 for {found.runs} runs (k = {code.design.k}): the code {found.parameters}",
        *(line for step in _steps(code) for line in _labelled(*step)),
        *(" " * MARGIN + line for line in _matrix_lines(_matrix(code))),
        *_labelled("Distance", distance),
        *_labelled("Designs", designs),
        *(" " * MARGIN + line for line in table.splitlines()),
    ]
    return "\n".join(lines)


def _steps(code: Code) -> Iterator[tuple[str, str]]:
    """For odd k the cyclic code is the code. For even k it is extended, and then shortened."""
    is_cyclic, length = code.design.k % 2 == 1, code.cyclic_length
    root, zeros = ("b", "b^-2, b^-1, 1, b and b^2") if is_cyclic else ("a", "a, a^2, a^3 and a^4")
    product = "".join(f"({polynomial_text(factor)})" for factor in code.minimal_polynomials)
    size = f"{code.design.k} by {code.design.factors}"
    modulus = polynomial_text(code.minimal_polynomials[0], root)
    yield "Field", f"GF(2^{_degree(code)}), from {root} of order {length}:\n{modulus} = 0"
    yield "Zeros", f"{zeros}, of a BCH code [{length}, {length - code.generator.bit_length() + 1}]"
    yield "Generator", f"g(x) = {product}\n= {code.generator_text}"
    if is_cyclic:
        yield "Parity check", f"{size}; column i is x^i mod g(x), from i = 0, with x^0 on top"
        return
    kept = " ".join(map(str, code.positions[:SHOWN_POSITIONS]))
    more = " ..." if len(code.positions) > SHOWN_POSITIONS else ""
    yield "Extension", f"Column i is x^i mod g(x). Add column {length}, all 0, and a row of 1s"
    yield "Shortening", f"Keep the fullest hyperplane, which saves one row:\ni = {kept}{more}"
    yield "Parity check", f"{size}, in the basis of the first independent columns"


def _labelled(label: str, text: str) -> list[str]:
    """A line of the text is joined to the next if the whole fits on one."""
    room = WIDTH - MARGIN
    parts = text.splitlines() if len(text) > room else [text]
    lines = [line for part in parts for line in textwrap.wrap(part, room, break_on_hyphens=False)]
    return [("" if index else label).ljust(MARGIN) + line for index, line in enumerate(lines)]


def _matrix_lines(rows: list[list[int]]) -> list[str]:
    room = WIDTH - MARGIN
    lines = [(" " if 2 * len(row) <= room else "").join(map(str, row)) for row in rows]
    if len(lines) <= MOST_ROWS and len(lines[0]) <= room:
        return lines
    return [*(f"{line[: room - 6]} ..." for line in lines[:FIRST_ROWS]), "... (--out and --json give all of it)"]


def _as_gap(record: Record) -> str:
    rows = ",\n".join(f"  [{','.join(map(str, row))}]" for row in record["parity_check"])
    return (
        f"# The code of Theorem 3 in Chen and Cheng (2009) for {record['runs']} runs, with its parity-check matrix.\n"
        'LoadPackage("guava");;\n'
        f"H := [\n{rows}\n] * Z(2);;\n"
        "C := CheckMatCode(H, GF(2));;\n"
    )


def _as_csv(record: Record) -> str:
    return "".join(",".join(map(str, row)) + "\n" for row in record["parity_check"])


WRITERS = {".g": _as_gap, ".gap": _as_gap, ".csv": _as_csv, ".json": lambda record: json.dumps(record) + "\n"}


def writer_for(path: Path) -> Callable[[Record], str]:
    if path.suffix.lower() not in WRITERS:
        raise InputError(f"cannot tell what to write to {path}; end its name with .g for GUAVA, .csv or .json")
    return WRITERS[path.suffix.lower()]
