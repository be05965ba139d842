"""What a search shows, and how every search ends: its finalists are compared, and its result is recorded."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from ..common import fields
from ..common.column_sets import Design
from ..common.facts import COROLLARY_1, STRUCTURE_THEOREM, Facts, counted
from ..common.fields import Record
from ..common.isomorphism import are_all_different, are_isomorphic, invariant
from ..common.rejection import Rejected, require
from .maps import Columns


class Optimum(NamedTuple):
    """Nothing of its size has less aberration than `best`, and exactly `classes` classes have as little.

    With `among_even`, only even sets were compared, and `best` is the complement of the design that is meant.
    """

    best: Design
    classes: int
    among_even: bool = False


def optimal_designs(best: Design, finalists: Iterable[Columns]) -> list[Design]:
    """The finalists with the pattern of the best, which none may beat."""
    optimal = []
    for columns in finalists:
        rival = Design(best.k, columns)
        if rival.pattern < best.pattern:
            raise Rejected(f"{list(columns)} has less aberration than the columns in the header")
        if rival.pattern == best.pattern:
            optimal.append(rival)
    require(optimal, "the class of the columns in the header is missing")
    return optimal


def class_count(header: Record, optimal: list[Design]) -> int:
    """The header's number of optimal classes. There must be as many of these designs, and no two isomorphic."""
    require(are_all_different(optimal), "an optimal class is listed twice")
    stated = fields.field(header, "optimal_classes")
    require(type(stated) is int and stated == len(optimal), f"the number of optimal classes is {len(optimal)}")
    return len(optimal)


def listed_classes(header: Record, best: Design, rows: Iterable[Record]) -> list[Design]:
    """The rows of a certificate that lists nothing but one design of each optimal class."""
    optimal = [Design(best.k, fields.integers(row, "columns")) for row in rows]
    require(all(listed.pattern == best.pattern for listed in optimal), "a listed class has another pattern")
    require(any(are_isomorphic(best, listed) for listed in optimal), "the class of the header's columns is missing")
    class_count(header, optimal)
    return optimal


def confirm_listed(optimal: list[Design], rivals: Iterable[Design]) -> None:
    """The rivals come from the checker's own search. None may be better, and those as good must be the listed ones."""
    pattern, met, alike = optimal[0].pattern, set(), defaultdict(list)
    for listed in optimal:
        alike[invariant(listed)].append(listed)
    for rival in rivals:
        if rival.pattern < pattern:
            raise Rejected(f"{list(rival.columns)} has less aberration than the columns in the header")
        if rival.pattern == pattern:
            twin = next((listed for listed in alike[invariant(rival)] if are_isomorphic(rival, listed)), None)
            require(twin, f"the optimal class of {list(rival.columns)} is missing")
            met.add(twin)
    require(len(met) == len(optimal), "the checker's own search did not meet every listed class")


def record(optimum: Optimum, kind: str, facts: Facts) -> None:
    """Every statement about a best design is worded here, from one optimum and nothing else."""
    best, classes = optimum.best, optimum.classes
    if optimum.among_even:
        factors, a4 = best.half - best.n, best.a4_of_complement
        finding = f"the best even design has A4 = {a4:,}"
        details = {"kind": "search", "a4": str(a4), "complement": list(best.columns)}  # whichever search it was
        facts.minima[best.k, best.n] = best
        facts.unchecked |= {COROLLARY_1, STRUCTURE_THEOREM}
    else:
        factors = best.n
        words = f"A{best.resolution} = {best.words(best.resolution):,}" if best.rank < best.n else "no word"
        finding = f"the best design has {words}"
        details = {"kind": kind, "columns": list(best.columns)}
    facts.note_best(best)
    size = f"{best.runs} runs, {counted(factors, 'factor')}"
    statement = f"{size}: {finding}, with {counted(classes, 'optimal class')}"
    facts.show(statement, runs=best.runs, factors=factors, optimal_classes=classes, **details)
