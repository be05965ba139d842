"""Tables printed with spaces. A line with too few or too many words is cut by where its words stand."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

# A unit in brackets stays with its name, and the number of a block with that word.
WORD = re.compile(r'"[^"]*"|Block [0-9]+(?!\S)|\S+(?: \((?![0-9]*\))[^\s()]+\))?')
PHRASE = re.compile(r"\S+(?: \S+)*")
FIRST_ROW_NAME = re.compile(r"\s*([01]|\[1,\])\s")
Span = tuple[int, int]


def printed_rows(lines: list[str], runs: list[str]) -> Iterator[list[str]]:
    """The cells of each line. `runs` holds some lines of the table itself.

    >>> list(printed_rows(["   Y  A", "41.2 -1  4"], ["41.2 -1  4"]))
    [['Y', 'A', ''], ['41.2', '-1', '4']]
    """
    if joined := _unwrapped(lines):
        yield from map(_words, joined)
        return
    wide_gaps = _has_spaces_in_cells(runs)
    cell = PHRASE if wide_gaps else WORD
    spans = [[found.span() for found in cell.finditer(line)] for line in runs]
    width = Counter(map(len, spans)).most_common(1)[0][0] if spans else 0
    columns = _columns([row for row in spans if len(row) == width])
    if len(widest := _covering(spans)) > width and widest[width - 1][1] < max(
        row[-1][1] for row in spans if len(row) == width
    ):
        width, columns = len(widest), widest  # most runs leave a cell blank, and not just their last
    yield from (_cells(line, width, columns, wide_gaps) for line in lines)


def _cells(line: str, width: int, columns: list[Span], wide_gaps: bool) -> list[str]:
    words = _words(line)
    # Above row names, a name of two words makes up the number.
    if columns and len(words) == width and line[: columns[0][1] + 1].isspace():
        placed = _placed(line, columns)
        if placed and all(placed[1:]):
            return placed
    phrases = PHRASE.findall(line) if wide_gaps or len(words) != width else words
    if len(phrases) == width:
        return phrases
    if len(words) == width:
        return words
    return _placed(line, columns) or (phrases if wide_gaps and len(phrases) > 1 else words)


def _has_spaces_in_cells(runs: list[str]) -> bool:
    """Whether wider gaps cut every run alike, and the words that they leave together make one level or one label."""
    rows = [PHRASE.findall(line) for line in runs]
    if len(set(map(len, rows))) != 1 or len(rows[0]) < 2 or any(re.search(r'"|[\d+-] [\d+-]', line) for line in runs):
        return False
    for cells in zip(*rows, strict=True):
        words = [cell.split() for cell in cells]
        varying = sum(len(set(place)) > 1 for place in zip(*words, strict=False))
        if varying > 1 and len(set(cells)) > 3 and len(set(map(len, words))) == 1:
            return False
    return True


def _words(line: str) -> list[str]:
    is_plain = '"' not in line and "(" not in line and "Block" not in line
    return line.split() if is_plain else [word.strip('"') for word in WORD.findall(line)]


def _columns(rows: list[list[Span]]) -> list[Span]:
    """Where the columns start and end; empty if they are not aligned."""
    columns = [(min(start for start, _ in cells), max(end for _, end in cells)) for cells in zip(*rows, strict=True)]
    return columns if all(left[1] < right[0] for left, right in pairwise(columns)) else []


def _covering(rows: list[list[Span]]) -> list[Span]:
    """The columns of the longest rows, if the cells of all the others start or end with one of them."""
    longest = max(map(len, rows), default=0)
    full = [row for row in rows if len(row) == longest]
    starts, ends = ({span[side] for row in full for span in row} for side in (0, 1))
    return _columns(full) if all(start in starts or end in ends for row in rows for start, end in row) else []


def _placed(line: str, columns: list[Span]) -> list[str] | None:
    """Each word in the column nearest to it; None if the line is not laid out over the columns."""
    words = list(WORD.finditer(line))
    if not columns or len(words) > 4 * len(columns) or not _is_laid_out(line, words, columns):
        return None
    cells = [""] * len(columns)
    column, previous_end = 0, -2
    for word in words:
        distances = [max(start - word.end(), word.start() - end) for start, end in columns[column : column + 8]]
        if sum(distance < 0 for distance in distances) > 1:
            return None
        column += min(range(len(distances)), key=lambda i: (distances[i], -i))
        if not cells[column]:
            cells[column] = word[0].strip('"')
        elif word.start() == previous_end + 1 and len(words) >= len(columns):
            cells[column if column + 1 < len(columns) else -1] += " " + word[0]
        elif word.start() > columns[-1][1]:
            cells.append(word[0])  # the name of a column that is still empty
        else:
            return None
        previous_end = word.end()
    return cells


def _is_laid_out(line: str, words: list[re.Match[str]], columns: list[Span]) -> bool:
    if len(words) == len(columns) - 1 > 0:  # such a header may have lost its indent in pasting, and be flush by chance
        places = [
            [i for i, span in enumerate(columns) if word.start() == span[0] or word.end() == span[1]] for word in words
        ]
        is_shifted = words[0].start() > columns[0][0] or places[-1] == [len(words)]
        return words[0].start() >= columns[0][1] or (all(places) and is_shifted)
    is_flush = any({span[side] for span in columns} <= {word.span()[side] for word in words} for side in (0, 1))
    return is_flush or line.startswith(" ") or "  " in line.strip()


def _unwrapped(lines: list[str]) -> list[str] | None:
    """R and pandas print a wide table in pieces, each with an indented header and the same row names. Join them."""
    starts = [
        i for i in range(1, len(lines)) if FIRST_ROW_NAME.match(lines[i]) and re.match(r"\s+[^\s\d+-]", lines[i - 1])
    ]
    if len(starts) < 2:
        return None
    height = sum(bool(line.strip()) for line in lines[starts[0] : starts[1] - 1])
    pieces = [[line.removesuffix("\\").split() for line in lines[start : start + height]] for start in starts]
    names = [name for start in starts for name in lines[start - 1].removesuffix("\\").split()]
    row_names = {tuple(tuple(row[:1]) for row in piece) for piece in pieces}
    if len(row_names) > 1 or len(set(names)) < len(names) or height < 2:
        return None
    rows = [
        " ".join([*parts[0], *(cell for part in parts[1:] for cell in part[1:])]) for parts in zip(*pieces, strict=True)
    ]
    return [*lines[: starts[0] - 1], " ".join(names), *rows]
