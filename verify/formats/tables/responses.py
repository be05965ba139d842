"""The last rule on roles: which of the remaining columns were added to the plan, and which are its factors.

Responses are added at the edge, so columns are taken off from the right up to the first factor. A member of the core is
a factor unless several signs say otherwise. Any other column is a response unless it resembles a factor; then it takes
a sign.
"""

from collections.abc import Iterator

import numpy as np

from verify.errors import InputError
from verify.formats.elsewhere import JUDGING
from verify.formats.messages import listed, quoted, ranges
from verify.formats.tables.centre import has_midpoint, middle_rows
from verify.formats.tables.column import Column
from verify.formats.tables.evidence import SURE_SIGNS, Evidence
from verify.formats.tables.headings import COUNTERS, GROUPINGS, Hint
from verify.formats.tables.table import MoreLevelsError
from verify.formats.tables.verdict import Other, Verdict, Verdicts


def responses_and_factors(evidence: Evidence) -> Verdicts:
    """A column with stray cells that cannot be let go is an error. One with wrong cells is named by the diagnosis."""
    verdicts = dict(_from_the_right(evidence, evidence.is_regular))
    if any(verdict.role == "factor" and column not in evidence.core.words for column, verdict in verdicts.items()):
        verdicts = dict(_from_the_right(evidence, False))  # the core was not the whole plan
    faulty = [column for column in evidence.columns if verdicts[column].role == "factor" and column.strays]
    refuse_strays(faulty, evidence)
    yield from verdicts.items()


def _from_the_right(evidence: Evidence, is_regular: bool) -> Verdicts:
    """The edge ends at the first factor. It may go on past factors that are in doubt."""
    is_at_edge = may_be_edge = True
    for column in reversed(evidence.columns):
        may_be_edge &= is_at_edge or not evidence.has_usual_levels(column)
        verdict, signs = None, list(evidence.signs_of_response(column))
        is_likely = _is_likely_response(column, evidence, signs)
        if column not in evidence.core.words:
            has_sign = is_regular and len(signs) > (0 if may_be_edge else 1)
            verdict = _misfit(column, evidence, has_sign, may_be_edge, is_regular)
        elif is_at_edge and is_likely and evidence.may_be_added(column, signs):
            verdict = Verdict("set-aside", f"like a response, for {listed(signs)}", [Other.FACTOR])
        if verdict is None:
            is_spare = evidence.may_be_added(column, signs) or evidence.leaves_standard_order(column)
            may_be_edge &= bool(signs) and is_spare
            verdict, is_at_edge = _factor(column, evidence, may_be_edge or is_likely), False
        yield column, verdict


def _is_likely_response(column: Column, evidence: Evidence, signs: list[str]) -> bool:
    """Two values such as 150 and 200 are settings, and a fit that is beyond chance outweighs a sign."""
    if len(signs) < 2 or not (column.may_hold_outcomes or column.written is not None):
        return False
    return len(signs) >= SURE_SIGNS or evidence.may_fit_by_chance(column)


def _misfit(column: Column, evidence: Evidence, has_sign: bool, is_at_edge: bool, is_regular: bool) -> Verdict | None:
    """The verdict on a column that is no member of the core; None if it is a faulty factor, or one with more levels."""
    is_inside = not is_at_edge and evidence.is_among_factors(column)
    has_sign &= column not in evidence.series
    if evidence.is_planned(column):
        is_full_factor = evidence.core.is_crossed_with(column)
        if evidence.members and (evidence.is_counter(column, is_inside) or (has_sign and not is_full_factor)):
            others = [Other.BLOCKS, Other.MORE_LEVELS if column.strays else Other.FACTOR]
            return Verdict("set-aside", "a counter, or a response that is evenly spread", others)
        return None
    if evidence.resembles_a_factor(column, is_inside, is_regular):
        reason = "like a response: the others form a regular design without it"
        return Verdict("set-aside", reason, [Other.FAULTY]) if has_sign else None
    doubts = {
        Other.FAULTY: column.is_mostly_two_levels and not has_sign,
        Other.MORE_LEVELS: has_midpoint(column.table, column.index) and not has_sign,
    }
    values = "two values, but far from any factor" if len(column.values) == 2 else "more than two values"
    return Verdict("set-aside", f"{values}, like a response or a label", [each for each in doubts if doubts[each]])


def _factor(column: Column, evidence: Evidence, may_be_response: bool) -> Verdict:
    """Whatever is left is a factor. Its name or its levels may leave a doubt."""
    is_outside = column not in evidence.series
    is_odd = is_outside and (bool(evidence.series) or not evidence.shares_levels(column))
    is_label = (column.is_counted and not column.holds_answers) or evidence.stands_out(column)
    may_count = (is_odd and is_label) or (is_outside and column.hint in COUNTERS and not column.is_coded)
    is_number = evidence.has_names and not any(map(str.isalpha, column.name))
    doubts = {
        Other.RESPONSE: may_be_response,
        Other.COUNTER: may_count and evidence.core.is_free(column),
        Other.BLOCKS: may_count or column.hint in GROUPINGS,
        Other.PLOTS: column.hint is Hint.PLOT,
        Other.UNUSED: is_outside and (column.hint is Hint.UNUSED or is_number),
    }
    return Verdict("factor", "two levels", [each for each in doubts if doubts[each]])


def refuse_strays(factors: list[Column], evidence: Evidence) -> None:
    """Name what is wrong with factors that hold more than their two levels."""
    if planned := [column for column in factors if evidence.is_planned(column)]:
        raise MoreLevelsError(f"{' '.join(_more_levels(planned, evidence))}; {JUDGING}")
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
