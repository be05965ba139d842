"""From the whole plot that each run is in to the factors that are hard to change, and the effects among the plots."""

from dataclasses import dataclass, replace

import numpy as np

from verify.design import gf2
from verify.errors import InputError
from verify.formats.messages import listed
from verify.formats.named import NamedDesign, WholePlots
from verify.formats.tables.blocking import Blocking, constant_effects, labels_of, numbered, within_replicates
from verify.formats.tables.grid import Indices, Mask
from verify.formats.tables.headings import Hint, hint_of
from verify.formats.tables.table import Table


@dataclass(frozen=True)
class Plotting:
    """The whole plot and the replicate of each run, numbered from 0, and the columns that gave the plots."""

    plots: Indices | None
    replicates: Indices
    source: str


def plotting_of(
    table: Table, markers: list[int], factors: list[int], replicates: list[int], cube: Mask
) -> Plotting | None:
    """The plots of the rows in the cube, which are unknown if a column has gaps; None if no column marks them."""
    markers = [column for column in markers if table.columns[column].any()]
    if not markers:
        return None
    source = listed(map(table.label, markers), "column")
    # FrF2 puts a column such as WP2 after the whole-plot factors, and it only splits their settings further.
    splitting = [column for column in markers if hint_of(table.names[column]) is Hint.SPLIT]
    split = [factor for factor in factors if splitting and factor < splitting[0]]
    replicate = numbered([table.columns[column, cube].astype(np.intp) for column in replicates], cube.sum())
    try:
        plots = numbered([labels_of(table, column)[cube] for column in (*markers, *split)], cube.sum())
    except InputError:  # the design can be read all the same
        return Plotting(None, replicate, source)
    return Plotting(plots, replicate, source)


def with_whole_plots(named: NamedDesign, runs: Indices, plotting: Plotting, blocking: Blocking | None) -> NamedDesign:
    """Plots that make no regular split plot leave the design as it is, with a note. Bit i of a run is base factor i."""
    problem = "some runs have none"
    if plotting.plots is not None:
        plots = within_replicates(plotting.plots, plotting.replicates, runs, named.design.runs)
        if blocking:  # each block may number its plots from 1 again
            plots = numbered([plots, blocking.blocks], len(runs))
        generators, are_whole = constant_effects(plots, runs, named.design.k)
        basis, sizes = gf2.reduced(generators), np.bincount(plots)
        hard = [factor for factor, column in enumerate(named.design.columns) if not gf2.remainder(column, basis)]
        if not hard:
            problem = "every factor changes within them; if they are blocks, pass --block-columns"
        elif len(hard) == named.design.factors:
            problem = "no factor changes within them"
        elif not are_whole or np.ptp(sizes) or len(runs) != named.design.runs * named.replicates:
            problem = "they differ in size, or are not regular fractions"
        else:
            return replace(named, whole_plots=WholePlots(len(sizes), tuple(hard), basis))
    return named.noted(f"The whole plots of {plotting.source} are not analysed: {problem}.")
