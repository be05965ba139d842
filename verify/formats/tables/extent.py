"""How many cells a text holds, counted piece by piece, so that a limit is met before the memory is taken."""

from collections.abc import Iterable

import numpy as np

from verify.formats.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, check_limit

NEWLINE, TAB, QUOTE, SPACE = b'\n\t" '


def check_marks(pieces: Iterable[str], *marks: str) -> None:
    """For markup that ignores lines, and has one of these marks for each cell."""
    lines = cells = 0
    for piece in pieces:
        lines, cells = lines + piece.count("\n"), cells + sum(map(piece.count, marks))
        check_limit(lines, MAX_ROWS, "rows")
        check_limit(cells, MAX_CELLS, "cells")


def check_lines(pieces: Iterable[str], separator: str, most_rows: int) -> None:
    """The rectangle around the lines that hold anything. With no separator, each character is a cell."""
    lines = rows = width = 0
    for piece in pieces:
        plain = piece.replace(separator, "\t") if separator.strip() else piece
        codes = np.frombuffer(f"\n{plain}".encode(errors="replace"), dtype=np.uint8)
        starts, is_text = np.flatnonzero(codes == NEWLINE), codes > SPACE
        if separator == " ":
            is_mark = is_text & ~np.roll(is_text, 1)
        elif separator:
            is_mark = codes == TAB
        else:
            is_mark = is_text.copy()
        if '"' in piece:  # a mark between quotation marks is none
            is_quoted = np.logical_xor.accumulate(codes == QUOTE) & (codes != QUOTE)
            is_mark &= is_quoted == np.repeat(is_quoted[starts], np.diff(starts, append=len(codes)))
        cells = np.add.reduceat(is_mark, starts, dtype=np.intp) + (separator not in ("", " "))
        is_filled = np.logical_or.reduceat(is_text, starts)
        lines, rows = lines + len(starts) - 1, rows + int(is_filled.sum())
        width = max(width, int(cells[is_filled].max(initial=0)))
        check_limit(int(cells.max()), MAX_COLUMNS, "columns")
        check_limit(lines, MAX_ROWS, "rows")
        check_limit(rows, most_rows, "rows")
        check_limit(rows * width, MAX_CELLS, "cells")
