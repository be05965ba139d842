"""The last rule on roles: which of the remaining columns were added to the plan, and which are its factors.

Responses are added at the edge, so columns are taken off from the right up to the first factor. A member of the core is
a factor unless two signs say otherwise. Any other column is a response unless it resembles a factor; then it takes
a sign.
"""

from collections.abc import Iterator

import numpy as np

from verify.errors import InputError
from verify.formats.messages import listed, quoted, ranges
from verify.formats.tables.centre import has_midpoint, middle_rows
from verify.formats.tables.column import Column
from verify.formats.tables.evidence import Evidence
from verify.formats.tables.headings import GROUPINGS, Hint
from verify.formats.tables.table import MoreLevelsError
from verify.formats.tables.verdict import Other, Verdict, Verdicts

CHANCE_ROWS = 16  # in so few rows, a random response often comes within a slip or two of a factor


def responses_and_factors(evidence: Evidence) -> Verdicts:
    """A column with stray cells that cannot be let go is an error. One with wrong cells is named by the diagnosis."""
    verdicts = dict(_from_the_right(evidence, evidence.is_regular))
    if any(verdict.role == "factor" and column not in evidence.core.words for column, verdict in verdicts.items()):
        verdicts = dict(_from_the_right(evidence, False))  # the core was not the whole plan
    faulty = [column for column in evidence.columns if verdicts[column].role == "factor" and column.strays]
    refuse_strays(faulty, evidence)
    yield from verdicts.items()


def _from_the_right(evidence: Evidence, is_regular: bool) -> Verdicts:
    members, is_at_edge, is_in_doubt = evidence.members, True, True
    for column in reversed(evidence.columns):
        is_in_doubt &= is_at_edge or not evidence.has_usual_levels(column)
        verdict, signs = None, list(evidence.signs_of_response(column, members)) if is_in_doubt else []
        if column not in evidence.core.words:
            verdict = _misfit(column, evidence, len(signs) if is_regular else 0, is_in_doubt, is_regular)
        elif is_at_edge and len(signs) >= _signs_needed(column) and evidence.may_be_added(column):
            verdict = Verdict("set-aside", f"like a response, for {listed(signs)}", [Other.FACTOR])
            members = [member for member in members if member is not column]
        if verdict is None:
            is_in_doubt = bool(signs) and evidence.may_be_added(column)
            verdict, is_at_edge = _factor(column, evidence, is_in_doubt), False
        yield column, verdict


def _signs_needed(column: Column) -> int:
    """Two values such as 150 and 200 are settings, unless all else speaks against it."""
    return (
        2
        if column.is_coded or column.holds_answers or column.is_coarse or column.holds_words or column.has_loose_gaps
        else 3
    )


def _misfit(column: Column, evidence: Evidence, signs: int, is_at_edge: bool, is_regular: bool) -> Verdict | None:
    """The verdict on a column that is no member of the core; None if it is a faulty factor, or one with more levels."""
    is_inside = not is_at_edge and evidence.is_among_factors(column)
    if column in evidence.series and not column.holds_answers:
        signs = 0
    if evidence.is_planned(column):
        is_full_factor = evidence.core.is_crossed_with(column) and not np.ptp(column.tally[1])
        if evidence.is_counter(column) or (signs and not is_full_factor):
            others = [Other.BLOCKS, Other.MORE_LEVELS if column.strays else Other.FACTOR]
            return Verdict("set-aside", "a counter, or a response that is evenly spread", others)
        return None
    if evidence.is_near(column) or (column.strays and column.is_nearly_two_levels and not signs):
        is_chance = evidence.rows <= CHANCE_ROWS or not column.cells.all()
        if column in evidence.series or signs < (1 if is_chance else 2):
            return None
        return Verdict("set-aside", "like a response: the others form a regular design without it", [Other.FAULTY])
    if column.is_mostly_two_levels and (is_inside or (evidence.has_factor_levels(column) and not signs)):
        return None
    if has_midpoint(column.table, column.index) and not is_regular and not evidence.is_apart(column):
        return None
    if column.has_two_levels:
        if not is_regular and column.imbalance < max(4, evidence.rows / 8) and not evidence.stands_out(column):
            return None
        others = [Other.FAULTY] if evidence.has_factor_levels(column) else []
        return Verdict("set-aside", "two values, but far from any factor of this design, like a response", others)
    if len(column.values) == 2:
        return Verdict(
            "set-aside",
            "two values and gaps, like a response",
            [] if signs and not evidence.has_factor_levels(column) else [Other.FAULTY],
        )
    others = [Other.MORE_LEVELS] if has_midpoint(column.table, column.index) and not signs else []
    return Verdict("set-aside", "more than two values, like a response or a label", others)


def _factor(column: Column, evidence: Evidence, may_be_response: bool) -> Verdict:
    """Whatever is left is a factor. Its name or its levels may leave a doubt."""
    is_odd = column not in evidence.series and not evidence.shares_levels(column) and len(evidence.members) > 1
    may_count = is_odd and (column.is_counted or column.hint is Hint.COUNTER or evidence.stands_out(column))
    doubts = {
        Other.RESPONSE: may_be_response,
        Other.COUNTER: may_count and evidence.core.is_free(column),
        Other.BLOCKS: may_count or column.hint in GROUPINGS,
        Other.PLOTS: column.hint is Hint.PLOT,
        Other.UNUSED: column not in evidence.series and evidence.has_names and not any(map(str.isalpha, column.name)),
    }
    return Verdict("factor", "two levels", [other for other, applies in doubts.items() if applies])


def refuse_strays(factors: list[Column], evidence: Evidence) -> None:
    """Name what is wrong with factors that hold more than their two levels."""
    if planned := [column for column in factors if evidence.is_planned(column)]:
        raise MoreLevelsError(" ".join(_more_levels(planned, evidence)))
    if factors:
        raise InputError(_stray_cell(factors[0]))


def _more_levels(columns: list[Column], evidence: Evidence) -> Iterator[str]:
    first = columns[0]
    yield listed((column.label for column in columns), "" if first.name else "column")
    yield f"{'have' if columns[1:] else 'has'} more than two levels, so this is not a two-level design"
    if evidence.two_level:
        yield "(for a column that is no factor, pass --block-columns or --ignore-columns)"
    if not columns[1:] and (middle := middle_rows(first.table, first.index)) is not None:
        yield f"(if its middle level marks centre points, pass --ignore-rows {ranges(first.table.lines[middle])})"


def _stray_cell(column: Column) -> str:
    table, row = column.table, int(np.abs(column.signs).argmin())
    if column.strays > 1 and has_midpoint(table, column.index):
        return (
            f"column {column.label} has three evenly spaced levels, but the rows at the middle one are not the centre "
            "points of a balanced design; look for a missing run or a wrong cell, or pass --ignore-rows or "
            "--ignore-columns"
        )
    found = f"holds {quoted(table.spellings[column.cells[row]])}" if column.cells[row] else "is empty"
    more = f" ({column.strays} such cells)" if column.strays > 1 else ""
    levels = listed(quoted(table.spellings[level]) for level in table.low_and_high(column.pair))
    return (
        f"row {table.lines[row]}, column {column.label} {found}, but the column's levels are {levels}{more}; "
        "correct the cell, or pass --ignore-rows or --ignore-columns"
    )
