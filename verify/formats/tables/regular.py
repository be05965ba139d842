"""From the levels of a run table to its design.

With low as 1 and high as 0, a product of columns is their sum over GF(2). The table is regular when the base factors,
the first independent columns, go through all their combinations.
"""

import numpy as np

from verify.design import Design, gf2
from verify.errors import InputError
from verify.formats.named import NamedDesign
from verify.formats.tables.blocking import with_block_effects
from verify.formats.tables.diagnosis import as_integers, cause, harmless_replication, run_numbers
from verify.formats.tables.levels import Levels
from verify.formats.tables.whole_plots import with_whole_plots


def regular_design(levels: Levels) -> NamedDesign:
    first_run = levels.is_low[:, 0]
    base, columns = gf2.coordinates(as_integers(levels.is_low ^ first_run[:, None]))
    if 1 << len(base) > len(levels.lines):
        raise InputError(cause(levels, base))
    runs = run_numbers(levels, base)
    counts = np.bincount(runs, minlength=1 << len(base))
    notes = levels.notes
    if counts.min() < counts.max():
        if not harmless_replication(levels, counts):
            raise InputError(cause(levels, base))
        notes += (
            f"The {len(levels.lines)} rows hold {len(counts)} distinct runs, unequally replicated ({counts.min()} to "
            f"{counts.max()} times); each was counted once.",
        )
    elif counts[0] > 1:
        notes += (f"The {len(levels.lines)} rows are {counts[0]} replicates of {len(counts)} runs.",)
    low_in_first_run = sum(int(first_run[factor]) << i for i, factor in enumerate(base))
    signs = tuple(
        1 if (column & low_in_first_run).bit_count() & 1 == low else -1
        for column, low in zip(columns, first_run.tolist(), strict=True)
    )
    named = NamedDesign(
        Design(columns, len(counts)),
        levels.names,
        signs,
        notes,
        centre_points=levels.centre_points,
        replicates=int(counts.min()),
        reading=levels.reading,
    )
    if levels.blocking:
        named = with_block_effects(named, runs, levels.blocking)
    return with_whole_plots(named, runs, levels.plotting, levels.blocking) if levels.plotting else named
