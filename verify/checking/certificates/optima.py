"""How every search ends: its finalists are compared, and its result is recorded."""

from ..common.column_sets import Design
from ..common.facts import COROLLARY_1, STRUCTURE_THEOREM, Facts, counted
from ..common.rejection import Rejected, require
from .maps import Columns


def optimal_designs(best: Design, finalists: list[Columns]) -> list[Design]:
    """The finalists with the pattern of the best, which none may beat."""
    optimal = []
    for columns in finalists:
        rival = Design(best.k, columns)
        if rival.pattern < best.pattern:
            raise Rejected(f"the complement {list(columns)} has less aberration than the one in the header")
        if rival.pattern == best.pattern:
            optimal.append(rival)
    require(optimal, "the class of the complement in the header is missing")
    return optimal


def record_minimum(best: Design, optimal_classes: int, facts: Facts) -> None:
    """Note that no even set of its size has less aberration than `best`, whichever kind of search showed it."""
    facts.minima[best.k, best.n] = best
    factors, a4 = best.half - best.n, best.a4_of_complement
    size = f"{best.runs} runs, {counted(factors, 'factor')}"
    statement = f"{size}: the best even design has A4 = {a4:,}, with {counted(optimal_classes, 'optimal class')}"
    facts.show(statement, kind="search", runs=best.runs, factors=factors, a4=str(a4), optimal_classes=optimal_classes)
    facts.unchecked |= {COROLLARY_1, STRUCTURE_THEOREM}


def resolution(design: Design) -> int:
    """Of a design with a word."""
    return next(length for length, words in enumerate(design.pattern) if length and words)


def show_least(best: Design, kind: str, optimal_classes: int, facts: Facts) -> None:
    facts.least[best.k, best.n] = best
    words = f"A{resolution(best)} = {best.words(resolution(best)):,}" if best.rank < best.n else "no word"
    classes = f"{optimal_classes} optimal class{'' if optimal_classes == 1 else 'es'}"
    statement = f"{best.runs} runs, {best.n} factors: the best design has {words}, with {classes}"
    facts.show(statement, kind=kind, runs=best.runs, factors=best.n, optimal_classes=optimal_classes)
