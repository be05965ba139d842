"""Numbered rows of WIDTH bytes, and arithmetic on whole rows. Each function does what its one line says, for every y.

The loops have a fixed length, and masks such as `& 255` change no value. Both let a compiler use vectors.
"""

from typing import TypeAlias

from ..optional_numba import Table, lean_kernel

WIDTH = 64
NEVER = 127  # the largest entry, so two add up within a byte, and eight make a positive 64-bit word

Rows: TypeAlias = tuple[Table, Table]
"""One buffer, as bytes and as 64-bit words."""


def new_rows(number: int) -> Rows:
    cells = memoryview(bytearray(number * WIDTH))
    return cells, cells.cast("q")  # type: ignore[return-value]


@lean_kernel
def start_of(row: int) -> int:
    return row * WIDTH & 0xFFFFFF


@lean_kernel
def entry(rows: Rows, row: int, y: int) -> int:
    """row[y], for this y."""
    return rows[0][start_of(row) + y]


@lean_kernel
def put(rows: Rows, row: int, y: int, value: int) -> None:
    """row[y] = value, for this y."""
    rows[0][start_of(row) + y] = value


@lean_kernel
def fill(rows: Rows, row: int, value: int) -> None:
    """row[y] = value."""
    for y in range(WIDTH):
        put(rows, row, y, value)


@lean_kernel
def copy_shifted(rows: Rows, row: int, other: int, shift: int) -> None:
    """row[y] = other[y ^ shift]. The high bits of the shift choose a word, and the low ones move its eight bytes."""
    words, target, source = rows[1], start_of(row) >> 3, start_of(other) >> 3
    for place in range(WIDTH // 8):
        word = words[source + ((place ^ shift >> 3) & 7)]
        if shift & 1:
            word = (word & 0x00FF00FF00FF00FF) << 8 | word >> 8 & 0x00FF00FF00FF00FF
        if shift & 2:
            word = (word & 0x0000FFFF0000FFFF) << 16 | word >> 16 & 0x0000FFFF0000FFFF
        if shift & 4:
            word = (word & 0x00000000FFFFFFFF) << 32 | word >> 32
        words[target + place] = word


@lean_kernel
def add(rows: Rows, row: int, other: int) -> None:
    """row[y] = min(row[y] + other[y], NEVER)."""
    for y in range(WIDTH):
        put(rows, row, y, min((entry(rows, row, y) + entry(rows, other, y)) & 255, NEVER))


@lean_kernel
def subtract(rows: Rows, row: int, other: int) -> None:
    """row[y] = row[y] - other[y], which must not be negative."""
    for y in range(WIDTH):
        put(rows, row, y, entry(rows, row, y) - entry(rows, other, y))


@lean_kernel
def keep_lower(rows: Rows, row: int, other: int) -> None:
    """row[y] = min(row[y], other[y])."""
    for y in range(WIDTH):
        put(rows, row, y, min(entry(rows, row, y), entry(rows, other, y)))


@lean_kernel
def mark_within(rows: Rows, row: int, other: int, limits: int) -> None:
    """row[y] = 1 if other[y] <= limits[y] else 0."""
    for y in range(WIDTH):
        put(rows, row, y, entry(rows, other, y) <= entry(rows, limits, y))


@lean_kernel
def least(rows: Rows, row: int) -> int:
    """min(row), by way of a maximum, which is the form that the compiler does with vectors."""
    most_below = 0
    for y in range(WIDTH):
        most_below = max(most_below & 255, (255 - entry(rows, row, y)) & 255)
    return 255 - most_below


@lean_kernel
def take_least(rows: Rows, row: int) -> int:
    """row[y] = row[y] - min(row). Returns that minimum."""
    lowest = least(rows, row)
    for y in range(WIDTH):
        put(rows, row, y, entry(rows, row, y) - lowest)
    return lowest


@lean_kernel
def total(rows: Rows, row: int) -> int:
    """sum(row)."""
    so_far = 0
    for y in range(WIDTH):
        so_far = (so_far + entry(rows, row, y)) & 0xFFFF
    return so_far


@lean_kernel
def common_marks(rows: Rows, row: int, other: int) -> int:
    """The number of y with row[y] = other[y] = 1, in rows of 0 and 1. Modulo 255, a word is the sum of its bytes."""
    words, marks = rows[1], 0
    for place in range(WIDTH // 8):
        marks += words[(start_of(row) >> 3) + place] & words[(start_of(other) >> 3) + place]
    return marks % 255
