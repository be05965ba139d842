"""Runs given as treatment labels: (1), a, b, ab name the factors that are high."""

import re
from dataclasses import replace

import numpy as np

from verify.formats.cells import Value
from verify.formats.tables.headings import GROUPINGS, hint_of, reserved_for
from verify.formats.tables.shape import FEWEST_RUNS
from verify.formats.tables.table import Table

ALL_LOW = ("(1)", 1.0, -1.0)  # a spreadsheet reads (1) as -1


def high_factors(label: Value) -> str | None:
    """The letters of a treatment label; None if it is none.

    >>> high_factors("abd"), high_factors("(1)"), high_factors("oak")
    ('abd', '', None)
    """
    if label in ALL_LOW:
        return ""
    is_label = isinstance(label, str) and re.fullmatch("[a-z]+", label) and list(label) == sorted(set(label))
    return str(label) if is_label else None


def spelled_out(table: Table) -> Table:
    """The table with a column for each letter, if one column of labels is all that it says about the factors."""
    labelled = []
    for column, role in enumerate(reserved_for(table.names)):
        codes = table.distinct[column]
        if len(codes) == 2 and not role and hint_of(table.names[column]) not in GROUPINGS:
            return table
        if len(codes) >= FEWEST_RUNS and all(high_factors(table.values[code]) is not None for code in codes):
            labelled.append(column)
    if len(labelled) != 1:
        return table
    labels = [high_factors(table.values[code]) or "" for code in table.columns[labelled[0]].tolist()]
    if max(map(len, labels)) < 2:
        return table
    letters = sorted(set("".join(labels)))
    levels = np.array([[letter in label for label in labels] for letter in letters], dtype=np.int32) + len(table.values)
    columns = np.concatenate((table.columns, levels))
    names = [*table.names, *map(str.upper, letters)]
    columns[labelled[0]], names[labelled[0]] = 0, ""
    return replace(
        table,
        names=names,
        columns=columns,
        values=[*table.values, "-", "+"],
        spellings=[*table.spellings, "-", "+"],
        notes=(*table.notes, "The runs were read as treatment labels, which name the factors that are high."),
    )
