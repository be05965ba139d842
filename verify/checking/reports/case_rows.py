"""The rows of a file cases/ID.jsonl. Each is recomputed from its columns, and needs no other row for that."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from io import BytesIO
from pathlib import Path
from typing import NamedTuple

from ..common import fields
from ..common.facts import EVEN, Facts, NoList
from ..common.fields import Record
from ..common.rejection import MALFORMED, Rejected, require, within
from ..common.watch import tick
from .rules import RULES
from .rules.domains import LARGEST_K, LISTED_K
from .rules.rule import Case, unlisted_ks
from .stored_cases import Comparison, Recomputer

PIECE_BYTES = 1 << 20
MOST_CLASSES = 1 << 32
SMALL_COLUMNS = {b"%d" % column: column for column in range(1, 1 << LARGEST_K)}

SortedColumns = tuple[int, ...]


class Piece(NamedTuple):
    """Whole lines of the file of one claim."""

    claim: str
    path: Path
    start: int
    length: int
    first_line: int


@dataclass
class Tally:
    """The rows of one statement, printed or corrected."""

    counts: Counter[str] = field(default_factory=Counter)  # of rows, rows on trust, cases and failures
    designs: dict[Comparison, list[SortedColumns]] = field(default_factory=dict)  # at the k that the checker lists


class Alike(NamedTuple):
    """Accepted rows that differ in their columns alone."""

    statement: str
    k: int
    case: Case
    group: int | None  # the number of classes that each stands for, if it stands for a group
    designs: list[SortedColumns]
    is_on_trust: bool = False


def pieces_of(claim: str, path: Path) -> Iterator[Piece]:
    start, line = 0, 1
    with path.open("rb") as stream:
        while lines := stream.read(PIECE_BYTES) + stream.readline():
            tick()
            yield Piece(claim, path, start, len(lines), line)
            start, line = start + len(lines), line + lines.count(b"\n")


def check_piece(facts: Facts, max_k: int, piece: Piece) -> dict[str, Tally]:
    """Whether the rows are those of the range is left to `case_files`, which sees them all."""
    rule = RULES[piece.claim]
    statements = {"printed": rule.printed, "corrected": rule.corrected}
    recomputers = {name: Recomputer(statement, facts, max(max_k, LISTED_K)) for name, statement in statements.items()}
    unlisted = {name: unlisted_ks(statement, max_k) for name, statement in statements.items()}
    tallies: dict[str, Tally] = defaultdict(Tally)
    for statement, k, case, group, designs, is_on_trust in accepted_rows(piece, recomputers, facts):
        tally, cases = tallies[statement], (group or 1) * len(designs)
        tally.counts["rows"] += len(designs)
        tally.counts["rows on trust"] += len(designs) if is_on_trust else 0
        tally.counts["cases"] += cases
        tally.counts["failures"] += 0 if case.holds else cases
        if group:
            require(k in unlisted[statement], "a row stands for several classes, where the checker lists each")
        elif k == LARGEST_K or k not in unlisted[statement]:  # at that k, only groups lie beyond the checker's range
            tally.designs.setdefault(Comparison.of(case), []).extend(designs)
    return tallies


def accepted_rows(piece: Piece, recomputers: dict[str, Recomputer], facts: Facts) -> list[Alike]:
    """Most rows are an earlier row, byte for byte, with other columns. They are right if those give that case too."""
    accepted: list[Alike] = []
    by_other_bytes: dict[tuple[bytes, bytes], Alike] = {}
    with piece.path.open("rb") as stream:
        stream.seek(piece.start)
        lines = BytesIO(stream.read(piece.length))
    for number, line in enumerate(lines, piece.first_line):
        try:
            before, has_columns, rest = line.partition(b'"columns":[')
            listed, _, after = rest.partition(b"]")
            alike, columns = by_other_bytes.get((before, after)), read_columns(listed)
            if alike and columns and alike.case in recomputers[alike.statement].cases_on("columns", alike.k, columns):
                alike.designs.append(columns)
                continue
            row = fields.parse_record(line, "it")
            has_orbit = take_orbit(row, facts)
            accepted.append(accepted_row(row, recomputers))
            if has_columns and not has_orbit:
                by_other_bytes[before, after] = accepted[-1]
        except (Rejected, *MALFORMED):
            with within(f"line {number}"):  # entered only now, as there are many lines
                raise
    return accepted


@lru_cache(maxsize=1)
def read_columns(listed: bytes) -> SortedColumns | None:
    """None unless they are small, and written in the shortest way.

    >>> read_columns(b"4,1,2"), read_columns(b"4,1,2.0")
    ((1, 2, 4), None)
    """
    try:
        return tuple(sorted(map(SMALL_COLUMNS.__getitem__, listed.split(b","))))
    except KeyError:
        return None


def accepted_row(row: Record, recomputers: dict[str, Recomputer]) -> Alike:
    tick()
    statement, holds = fields.choice(row, "statement", recomputers), fields.field(row, "holds")
    del row["statement"], row["holds"]
    group = take_group(fields.part(row, "parameters"))
    try:
        case, is_on_trust = recomputers[statement].confirmed(row), False
    except NoList:
        if not group:
            raise
        case, is_on_trust = as_it_stands(row), True
    require(holds is case.holds, "`holds` is wrong")
    columns = tuple(sorted(row.get("columns") or row.get("complement", ())))
    return Alike(statement, case.parameters.get("k", 0), case, group, [columns], is_on_trust)


def as_it_stands(row: Record) -> Case:
    """For a row that measures a group against the best of all at k = 7. Each such statement is an equation."""
    require(fields.field(row, "relation") == "==", "`relation` is not that of the statement")
    return Case(row["parameters"], fields.field(row, "true"), fields.field(row, "stated"))


def take_orbit(row: Record, facts: Facts) -> bool:
    """Check and remove the size of the row's class. Returns whether it had one."""
    parameters = fields.part(row, "parameters")
    if "orbit" not in parameters:
        return False
    members = frozenset(fields.integers(row, "columns"))
    listed = facts.class_list(EVEN, parameters["k"])
    orbit = next((orbit for design, orbit in listed if design.members == members), None)
    require(orbit and orbit == parameters.pop("orbit"), "`orbit` is not that of a listed class")
    return True


def take_group(parameters: Record) -> int | None:
    """Remove the parameters that say what a row stands for. Returns its number of classes, if it has a group."""
    if "group" not in parameters:
        return None
    require(parameters.get("k") == LARGEST_K, f"only a row with k = {LARGEST_K} can stand for a group")
    fields.integer(parameters, "group", 0, MOST_CLASSES)
    classes = fields.integer(parameters, "classes", 1, MOST_CLASSES)
    del parameters["group"], parameters["classes"]
    return classes
