"""A list of treatment labels, such as (1) ab ac bc, alone or block by block."""

import re
from contextlib import suppress

from verify.errors import InputError
from verify.formats.messages import quoted
from verify.formats.named import NamedDesign
from verify.formats.tables.grid import grid_of
from verify.formats.tables.overrides import AUTOMATIC
from verify.formats.tables.readings import is_sound, table_design
from verify.formats.tables.shape import FEWEST_RUNS
from verify.formats.tables.treatments import high_factors

CAPTION = re.compile(r"(?i)\b(?:block|blk) *(?:[0-9]+|[IVX]+)\b *:?")


def labelled_runs(text: str) -> list[tuple[int, str]]:
    """Each label with the number of its block; empty if the text holds anything else.

    >>> labelled_runs("Block 1: (1) ab; Block 2: a b")
    [(1, '(1)'), (1, 'ab'), (2, 'a'), (2, 'b')]
    """
    parts = [re.findall(r"""[^\s,;|{}\[\]"']+""", part) for part in CAPTION.split(text)]
    runs = [(block, label) for block, labels in enumerate(parts) for label in labels]
    if len(parts) > 2 and not any(parts[:-1]):  # the captions head columns
        runs = [(i % (len(parts) - 1), label) for i, label in enumerate(parts[-1])]
    if "(1)" in text:
        runs = [(block, label.lower()) for block, label in runs]
    others = [label for _, label in runs if label != "1" and high_factors(label) is None]
    if others and text.lstrip().startswith("(1)") and "\n" not in text.strip():
        raise InputError(f"{quoted(others[0])} is no treatment label; write (1), or letters in order, such as abd")
    ones = sum(label in ("1", "(1)") for _, label in runs)  # in a table of levels, (1) is an accountant's -1
    return runs if not others and len(runs) >= max(FEWEST_RUNS, 2 * ones) else []


def read_labels(runs: list[tuple[int, str]]) -> NamedDesign:
    """Messages call the place of a label in the list its row."""
    has_blocks = len({block for block, _ in runs}) > 1
    grid = grid_of(enumerate((run if has_blocks else run[1:] for run in runs), 1))
    return table_design(grid, AUTOMATIC, ["Block", ""] if has_blocks else [""])


def as_fraction(runs: list[tuple[int, str]]) -> NamedDesign | None:
    """The design of labels that might as well be words, if they are the runs of one, each once."""
    if runs and len(runs).bit_count() == 1:
        with suppress(InputError):
            named = read_labels(runs)
            if is_sound(named) and named.design.runs == len(runs):
                return named
    return None
