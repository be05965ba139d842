"""The one step that gives every column its role.

The options and the reserved names come first. Then each rule in RULES looks at the evidence on the columns that are
still open, and gives some of them a verdict. The last rule gives one to all. A rule that could be wrong says what else
the column may be; a column that is almost surely a faulty factor, or one with more levels, is an error.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from verify.errors import InputError
from verify.formats.cells import WORD_RANKS
from verify.formats.named import Role
from verify.formats.tables.column import Column
from verify.formats.tables.evidence import Evidence
from verify.formats.tables.grid import Indices
from verify.formats.tables.headings import (
    BLOCKS,
    COUNTERS,
    GROUPINGS,
    POINT_TYPE,
    REPLICATES,
    RESPONSE,
    RUN_ORDER,
    WHOLE_PLOTS,
    Hint,
    key_of,
    names_a_block,
)
from verify.formats.tables.overrides import TableOptions, selected
from verify.formats.tables.products import products
from verify.formats.tables.responses import refuse_strays, responses_and_factors
from verify.formats.tables.verdict import Other, Verdict, Verdicts

RESERVED_ROLES: dict[str, Role] = {
    RUN_ORDER: "order",
    BLOCKS: "block",
    WHOLE_PLOTS: "whole-plot",
    POINT_TYPE: "centre",
}
AS_ASKED = "as asked"
HINTED = {
    **dict.fromkeys(GROUPINGS, Verdict("block", "named for groups of runs")),
    **dict.fromkeys((Hint.PLOT, Hint.SPLIT), Verdict("whole-plot", f"named for {WHOLE_PLOTS}")),
    **dict.fromkeys(COUNTERS, Verdict("set-aside", "a counter", [Other.BLOCKS])),
}
OUTCOMES = ({"pass", "fail"}, {"passed", "failed"}, {"success", "failure"}, {"ok", "nok"}, {"ok", "fail"})


def by_options_and_names(
    names: Sequence[str], reserved: Sequence[str | None], options: TableOptions
) -> dict[int, Verdict]:
    """The verdicts that need no look at the cells."""
    used, ignored, markers = (
        {number - 1 for number in selected(selection, len(names), flag, names)}
        for selection, flag in (
            (options.use_columns, "--use-columns"),
            (options.ignore_columns, "--ignore-columns"),
            (options.block_columns, "--block-columns"),
        )
    )
    verdicts = {}
    for index, use in enumerate(reserved):
        if index in markers:
            verdicts[index] = Verdict("block", AS_ASKED)
        elif index in ignored or (used and index not in used and not use):
            verdicts[index] = Verdict("set-aside", AS_ASKED)
        elif index in used:
            verdicts[index] = Verdict("factor", AS_ASKED)
        elif use:
            verdicts[index] = Verdict(RESERVED_ROLES.get(use, "set-aside"), f"named for {use}")
    return verdicts


def decide(columns: Sequence[Column], given: dict[int, Verdict]) -> dict[Column, Verdict]:
    """A verdict on each column. One whose gaps were filled in from above stays so only if that makes it fit."""

    def named_for(*uses: str) -> list[Column]:
        reasons = [f"named for {use}" for use in uses]
        return [columns[index] for index, verdict in given.items() if verdict.reason in reasons]

    is_chosen = any(verdict.role == "factor" for verdict in given.values())
    candidates = [each for each in columns if each.index not in given or given[each.index].role == "factor"]
    standard = [each for each in named_for(RUN_ORDER) if key_of(each.name).startswith(("std", "standard"))]
    evidence = Evidence(
        candidates,
        _standard_places(standard[0]) if standard else np.arange(len(columns[0].cells)),
        [each.index for each in columns if not each.pair] + [each.index for each in named_for(RESPONSE)],
        bool(named_for(REPLICATES)),
        bool(named_for(WHOLE_PLOTS)),
    )
    evidence = replace(evidence, columns=[each if _fits(each, evidence) else each.as_written() for each in candidates])

    verdicts = {columns[index]: verdict for index, verdict in given.items() if verdict.role != "factor"}
    for column in named_for(RESPONSE, RUN_ORDER, REPLICATES):
        if column.is_coded and not column.imbalance:
            verdicts[column] = replace(verdicts[column], others=[Other.FACTOR])
    for rule in (_chosen,) if is_chosen else RULES:
        if found := dict(rule(evidence)):
            verdicts |= found
            evidence = replace(evidence, columns=[each for each in evidence.columns if each not in found])
    return dict(sorted(verdicts.items(), key=lambda item: item[0].index))


def _standard_places(column: Column) -> Indices:
    values = (column.table.values[code] for code in column.cells.tolist())
    return np.argsort([value if isinstance(value, float) else 0 for value in values], kind="stable").argsort()


def _fits(column: Column, evidence: Evidence) -> bool:
    if column.written is None:
        return True
    if column in evidence.core.words:
        return not column.imbalance
    return evidence.is_planned(column) and not column.has_loose_gaps


def _chosen(evidence: Evidence) -> Verdicts:
    """The user has named the factors, so each must be one."""
    for column in evidence.columns:
        if len(column.pair) < 2:
            raise InputError(f"--use-columns: column {column.label} does not hold two levels")
        yield column, Verdict("factor", AS_ASKED)
    refuse_strays([column for column in evidence.columns if column.strays], evidence)


def _without_levels(evidence: Evidence) -> Verdicts:
    for column in evidence.columns:
        if not column.pair:
            yield column, Verdict("set-aside", "empty")
        elif len(column.pair) == 1:
            is_half = 2 * np.count_nonzero(column.cells) == evidence.rows
            yield column, Verdict("set-aside", "only one value", [Other.FAULTY] if is_half else [])
        elif len(column.values) == evidence.rows > 2 and column.is_counted:
            yield column, Verdict("order", "it numbers the rows")


def _named_products(evidence: Evidence) -> Verdicts:
    by_index = {column.index: column for column in evidence.columns}
    for index in products(evidence.columns[0].table, list(by_index)) if by_index else ():
        reason = "named for a product of other columns, and equal to it; see --use-columns"
        yield by_index[index], Verdict("set-aside", reason)


def _telling_values(evidence: Evidence) -> Verdicts:
    for column in evidence.columns:
        others = [Other.FACTOR] if column in evidence.core.words else []
        if all(names_a_block(column.table.spellings[code]) for code in column.pair):
            yield column, Verdict("block", "its values name blocks")
        elif column.values in OUTCOMES and column not in evidence.series:
            yield column, Verdict("set-aside", "outcomes, not levels", others)


def _hinted_names(evidence: Evidence) -> Verdicts:
    """A name such as Day, n or WP gives the role only if the values agree: a factor may be given any of these names."""
    for column in evidence.columns:
        if column.hint in HINTED and column not in evidence.series and _bears_out_its_name(column, evidence):
            verdict = HINTED[column.hint]
            yield column, replace(verdict, others=[Other.FACTOR, *verdict.others]) if not column.strays else verdict


def _bears_out_its_name(column: Column, evidence: Evidence) -> bool:
    core = evidence.core
    if column not in core.words:
        return column.hint is Hint.PLOT or evidence.is_planned(column)
    match column.hint:
        case Hint.FOLD:
            return column.is_counted and not evidence.shares_levels(column)
        case Hint.OCCASION:
            return evidence.stands_out(column) and column.holds_labels
        case Hint.COUNTER:
            return evidence.stands_out(column) and column.is_counted and core.is_free(column)
        case Hint.PLOT:
            return list(core.words.values()).count(core.words[column]) > 1
    return column.hint is Hint.SPLIT


def _unnamed_blocks(evidence: Evidence) -> Verdicts:
    """The halves of a fold-over, or numbered groups that the factors are balanced in but not crossed with."""
    half, core = evidence.rows // 2, evidence.core
    changes = ((each.cells[:half] != each.cells[half : 2 * half]).all() for each in evidence.two_level)
    is_mirrored = len(evidence.two_level) > 3 and half >= 4 and all(changes)
    for column in evidence.columns:
        is_odd = column not in evidence.series and not evidence.shares_levels(column)
        if is_mirrored and not np.ptp(column.cells[:half]):
            is_alone = column.is_counted or len({each.pair for each in evidence.two_level}) == 2
            if column.hint in GROUPINGS or (is_odd and is_alone):
                yield column, Verdict("block", "it tells the halves of a fold-over apart", [Other.FACTOR])
        elif is_odd and evidence.members and evidence.is_planned(column) and not core.is_crossed_with(column):
            is_in_front = evidence.stands_out(column) and not evidence.is_among_factors(column)
            if column.is_counted and (is_in_front or evidence.has_replicates):
                others = [Other.MORE_LEVELS if column.strays else Other.FACTOR]
                yield column, Verdict("block", "it numbers groups in which the factors are balanced", others)


def _second_codings(evidence: Evidence) -> Verdicts:
    """Two factors that change together are a grave fault of a design, so it takes more to set one aside: one of the two
    is in coded levels, or their names start alike, or every factor comes twice."""
    first_with: dict[bytes, Column] = {}
    twins = {
        column: first
        for column in evidence.two_level
        if (first := first_with.setdefault((column.cells == column.cells[0]).tobytes(), column)) is not column
    }
    all_twice = set(twins.values()) == set(first_with.values()) and len(first_with) > 1
    for column, first in twins.items():
        if column.pair == first.pair or column.hint in GROUPINGS or first.hint in GROUPINGS:
            continue
        stems = {re.split(r"[\W_]", each.name.casefold())[0] for each in (column, first)}
        if all_twice or len(stems - {""}) == 1:
            yield column, Verdict("set-aside", f"a second coding of column {first.label}; see --use-columns")
        elif _is_in_codes(column) or _is_in_codes(first):
            if first.is_counted and column.is_coded and not evidence.shares_levels(first):
                column, first = first, column
            yield column, Verdict("set-aside", f"it changes just when column {first.label} does", [Other.FACTOR])


def _is_in_codes(column: Column) -> bool:
    is_low_and_high = column.values <= WORD_RANKS.keys() and bool(column.values & {"low", "lo", "l"})
    return column.is_coded or column.values == {0.0, 1.0} or is_low_and_high


RULES: tuple[Callable[[Evidence], Verdicts], ...] = (
    _without_levels,
    _named_products,
    _telling_values,
    _hinted_names,
    _unnamed_blocks,
    _second_codings,
    responses_and_factors,
)
