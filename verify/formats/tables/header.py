"""Which row names the columns, and which name belongs to which column."""

import re

import numpy as np

from verify.errors import InputError
from verify.formats.tables.grid import Grid, Indices, Mask
from verify.formats.tables.headings import BLOCKS, COUNTERS, RESPONSE, RUN_ORDER, hint_of, reserved_for
from verify.formats.tables.shape import HEADER_ROWS

UNIT = re.compile(
    r"[(\[<][^,]*|%|\u00b0.|deg ?[cf]?|mins?|sec|hrs?|hours|[mck]m|[mk]g|m[lL]|psi|bar|rpm|[kM]Pa|[if]\d\d|str"
)
PROSE = re.compile(r"(?i)(=|<-|>+|the|of|for|and|is|are|with|this|to|from|on|\S{2,}[:,])(\s|$)")


def header_row(grid: Grid, runs: Indices, allowed: Mask) -> int | None:
    """Of the rows just above the runs, the nearest one that best covers their columns with different names."""
    used = np.count_nonzero(grid.cells[runs], axis=0) > 0
    length = int(grid.lengths[runs].max())
    best, best_score, settled = None, 0, False
    for row in np.flatnonzero(allowed[: runs[0]])[::-1][: 2 * HEADER_ROWS].tolist():
        if settled and grid.lines[row + 1] - grid.lines[row] > 1:
            break
        texts = grid.row(row)
        cells = [text for text, inside in zip(texts, used.tolist(), strict=True) if inside and text]
        is_prose = grid.printed and any(map(PROSE.match, texts))
        if is_prose or 2 * len(cells) < used.sum() or len(cells) < min(2, used.sum()):
            continue
        # A header may name empty response columns, but a title cut at its spaces is only longer than the runs.
        flaws = len(cells) - len(set(cells)) + sum(bool(UNIT.fullmatch(text)) for text in cells)
        flaws += max(0, grid.lengths[row] - length)
        if grid.printed and not flaws and len(cells) >= used.sum() - 1:
            return int(row)
        score = len(cells) - min(flaws, (len(cells) - 1) // 2)
        if score > best_score:
            best, best_score, settled = row, score, not flaws
    return best


def column_names(grid: Grid, header: int, runs: Indices) -> tuple[list[str], list[str]]:
    """The name of each column, and notes if the header has fewer or more cells than the runs."""
    names = grid.row(header)
    cells, length = int(grid.lengths[header]), int(grid.lengths[runs].max())
    variety = [len(np.unique(column)) for column in grid.columns[:length, runs]] if cells != length else []
    if names[0] and (grid.lengths[runs] == cells + 1).all() and grid.cells[runs, cells].any():
        if _has_row_names(grid, names[0], runs, variety):
            return ["", *names[:-1]], ["The header is one cell short, so the first column was read as row names."]
        return names, ["The header is one cell short, so the last column was read as having no name."]
    if any(names[length:]):
        roles = reserved_for(names)
        if BLOCKS in roles[length:] or any(
            (role in (RUN_ORDER, RESPONSE) and count == 2) or (role == BLOCKS and count == len(runs))
            for role, count in zip(roles, variety, strict=False)
        ):
            raise InputError(
                f"row {grid.lines[header]} has {cells} names for {length} columns, and they do not fit in order; put "
                "names that hold spaces in quotation marks, or pass --header-row 0"
            )
        return names, [f"The header has {cells} names for {length} columns; they were given out from the left."]
    return names, []


def _has_row_names(grid: Grid, first_name: str, runs: Indices, variety: list[int]) -> bool:
    """R writes no header cell above the row names. The other reading is that the last column has no name."""
    if variety[0] < len(runs):
        return False
    if reserved_for([first_name])[0] in (RUN_ORDER, RESPONSE) or hint_of(first_name) in COUNTERS:
        return variety[1] > 3
    numbers = [value for code in grid.columns[0, runs] if isinstance(value := grid.values[code], float)]
    is_count = numbers == sorted(numbers) or max(numbers) - min(numbers) == len(runs) - 1
    return is_count or variety[-1] <= 3
