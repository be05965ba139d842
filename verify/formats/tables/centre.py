"""Centre and star points: the rows in which numeric factors are not at their two levels."""

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from verify.errors import InputError
from verify.formats.cells import ranks_of
from verify.formats.elsewhere import JUDGING
from verify.formats.messages import ranges
from verify.formats.tables.grid import Codes, Mask
from verify.formats.tables.table import MoreLevelsError, Table

SMALLEST_CUBE = 4


def centre_rows(table: Table, candidates: Sequence[int], point_types: Sequence[int]) -> Mask:
    """The rows that several columns agree on. Categorical factors keep their two levels there."""
    sharing: defaultdict[bytes, list[int]] = defaultdict(list)
    two_level = []
    for column in candidates:
        if len(table.distinct[column]) == 2:
            two_level.append(column)
        elif (middle := middle_rows(table, column)) is not None:
            sharing[middle.tobytes()].append(column)
    declared = [np.array([table.values[code] == 0 for code in table.columns[c]]).tobytes() for c in point_types]
    most = max(map(len, sharing.values()), default=0)
    found = []
    for key, columns in sharing.items():
        rows = np.frombuffer(key, dtype=bool)
        if key in declared:
            return rows
        if len(columns) == most and (~rows).sum() >= SMALLEST_CUBE:
            cube = table.columns[columns][:, ~rows]
            several = len({pattern.tobytes() for pattern in cube == cube[:, :1]}) > 1  # not one factor in two codings
            is_chance = _may_be_responses(table, columns, two_level) and not _is_balanced(cube)
            if (several and not is_chance) or _is_lone_numeric_factor(table, columns[0], rows, two_level):
                found.append(rows)
    return found[0] if len(found) == 1 else np.zeros(len(table.lines), dtype=bool)


def refuse_star_points(table: Table, candidates: Sequence[int]) -> None:
    """In a central composite design, a row has all the factors off their centre, or one of them, or none."""
    off_centre, columns = {}, []
    for column in candidates:
        cells, codes = table.columns[column], table.distinct[column]
        middle = _middle(table, codes) if len(codes) in (3, 5) else None
        if middle is not None and (cells == middle).sum() > 1:
            _, first_rows, groups = np.unique(cells, return_index=True, return_inverse=True)
            off_centre[first_rows[groups].tobytes()] = cells != middle  # a second coding counts once
            columns.append(column)
    moved, factors = np.sum(list(off_centre.values()), axis=0), len(off_centre)
    if factors > 1 and np.isin(moved, (0, 1, factors)).all():
        star, most_levels = moved == 1, max(len(table.distinct[column]) for column in columns)
        if min(star.sum(), (moved == factors).sum()) >= SMALLEST_CUBE:
            raise MoreLevelsError(
                f"the factors have {'five' if most_levels == 5 else 'three'} levels (a central composite design); "
                f"--ignore-rows {ranges(table.lines[star])} leaves the cube; {JUDGING}"
            )


def refuse_outlying(table: Table, centre: Mask, pairs: dict[int, list[int]]) -> None:
    """In a centre point, no factor lies outside its two levels."""
    for column, pair in pairs.items():
        codes = [code for code in np.unique(table.columns[column, centre]).tolist() if code not in pair]
        ranks = {code: ranks_of([table.values[each] for each in (pair[0], code, pair[1])]) for code in codes}
        if outside := [
            code for code, rank in ranks.items() if None not in rank and _middle(table, [code, *pair]) != code
        ]:
            raise InputError(
                f"column {table.label(column)} has more than two levels: it lies beyond them in star points; "
                f"--ignore-rows {ranges(table.lines[np.isin(table.columns[column], outside)])} leaves the cube"
            )


def has_midpoint(table: Table, column: int) -> bool:
    """Whether a column holds just two numbers and their midpoint. A count does not qualify."""
    codes = table.distinct[column]
    if len(codes) != 3 or _middle(table, codes) is None:
        return False
    low, middle, high = sorted(rank or 0 for rank in ranks_of([table.values[code] for code in codes]))
    return math.isclose(middle - low, high - middle, rel_tol=0.1) and not (low >= 0 and middle == low + 1)


def middle_rows(table: Table, column: int) -> Mask | None:
    """Where a column of three ordered values holds the middle one."""
    codes = table.distinct[column]
    middle = _middle(table, codes) if len(codes) == 3 else None
    return None if middle is None else table.columns[column] == middle


def _middle(table: Table, codes: list[int]) -> int | None:
    """The median of an odd number of ordered values. Among signs and letters for the star points, it is the zero."""
    ranks = ranks_of([table.values[code] for code in codes])
    ranked = {rank: code for code, rank in zip(codes, ranks, strict=True) if rank is not None}
    if len(ranked) == len(codes):
        return ranked[sorted(ranked)[len(codes) // 2]]
    return ranked.get(0) if len(codes) > 3 else None


def _may_be_responses(table: Table, columns: list[int], two_level: list[int]) -> bool:
    """Whether columns follow the factors, and so may agree by chance: those are two or more, or these hold counts."""
    before = [column for column in two_level if column < columns[0] and _is_balanced(table.columns[[column]])]
    are_counts = all(table.values[code] in range(10) for column in columns for code in table.distinct[column])
    return len(before) + are_counts > 1


def _is_balanced(columns: Codes) -> bool:
    return bool((2 * (columns == columns[:, :1]).sum(axis=1) == columns.shape[1]).all())


def _is_lone_numeric_factor(table: Table, column: int, centre: Mask, two_level: list[int]) -> bool:
    """Unlike a typo or a response, without those rows it leaves the table balanced and loses no setting.

    A middle level that is as frequent as the others may well be a third level, unless it meets far fewer settings.
    """
    cells = table.columns[column]
    at_middle, at_end = (_settings(table.columns[two_level][:, rows]) for rows in (centre, cells == cells[~centre][0]))
    if 3 * centre.sum() == len(centre) and 2 * at_middle > at_end:
        return False
    balanced = [each for each in two_level if _is_balanced(table.columns[[each]][:, ~centre])]
    two_level = balanced if 2 * len(balanced) > len(two_level) else two_level  # the others may be responses
    cube = table.columns[[column, *two_level]][:, ~centre]
    if not has_midpoint(table, column) or not _is_balanced(cube):
        return False
    return _settings(table.columns[two_level]) == _settings(cube[1:])


def _settings(columns: Codes) -> int:
    return len({row.tobytes() for row in columns.T})
