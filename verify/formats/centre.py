"""Centre points: the rows in which the numeric factors lie between their two levels."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from verify.formats.cells import rank_of
from verify.formats.grid import Codes, Mask
from verify.formats.table import Table


def centre_rows(table: Table, candidates: Sequence[int], point_types: Sequence[int]) -> Mask:
    """The rows that several columns agree on. Categorical factors keep their two levels there."""
    sharing: defaultdict[bytes, list[int]] = defaultdict(list)
    two_level = []
    for column in candidates:
        codes = np.unique(table.columns[column]).tolist()
        if len(codes) == 2:
            two_level.append(column)
        elif (middle := _middle(table, codes)) is not None:
            sharing[(table.columns[column] == middle).tobytes()].append(column)
    declared = [np.array([table.values[code] == 0 for code in table.columns[c]]).tobytes() for c in point_types]
    most = max(map(len, sharing.values()), default=0)
    found = [
        rows
        for key, columns in sharing.items()
        if len(columns) == most
        for rows in [np.frombuffer(key, dtype=bool)]
        if most > 1
        or key in declared
        or _is_lone_numeric_factor(table.columns[columns[0]], rows, table.columns[two_level])
    ]
    return found[0] if len(found) == 1 else np.zeros(len(table.lines), dtype=bool)


def _middle(table: Table, codes: list[int]) -> int | None:
    if len(codes) != 3:
        return None
    ranked = {rank: code for code in codes if (rank := rank_of(table.values[code])) is not None}
    return ranked[sorted(ranked)[1]] if len(ranked) == 3 else None


def _is_lone_numeric_factor(column: Codes, centre: Mask, others: Codes) -> bool:
    """Unlike a typo or a response, it leaves itself and the other factors balanced when those rows go."""
    cube = np.vstack((column, others))[:, ~centre]
    if (2 * (cube == cube[:, :1]).sum(axis=1) != cube.shape[1]).any():
        return False
    return not len(others) or len({row.tobytes() for row in others.T}) == len({row.tobytes() for row in cube[1:].T})
