"""A user's design, read and analysed."""

from dataclasses import dataclass, replace
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

from verify import formats
from verify.arguments import type_checked
from verify.best.optimality import Optimality, judge
from verify.design import Design, gf2
from verify.errors import InputError
from verify.formats import NamedDesign, TableOptions
from verify.formats.limits import MAX_FACTORS, check_limit
from verify.formats.tables.overrides import AUTOMATIC
from verify.formats.writing.basis import with_names
from verify.formats.writing.picture import write_plot
from verify.planning.analysis import Analysis, named_fields


@dataclass(frozen=True)
class Inspection(Analysis):
    """A design with its factors' names and signs, the notes on how it was read, and what follows from it."""

    @cached_property
    def optimality(self) -> Optimality:
        return judge(self.design)

    def _repr_html_(self) -> str:
        return self._as_html((self.optimality.basis, *self.notes))


@type_checked
def inspect(
    source: Any = None,
    *,
    generators: str | None = None,
    columns: str | None = None,
    runs: int | None = None,
    options: TableOptions = AUTOMATIC,
    plot: str | PathLike[str] | None = None,
    force: bool = False,
) -> Inspection:
    """Analyse a file, a run table as an array or data frame, a Design, a plan, generators, or Yates numbers.

    `plot` names an SVG file for the picture of the aliases; `force` lets it replace another file.

    >>> found = inspect(generators="E=ABC F=-ABD")
    >>> found.design.resolution, found.alias_sets[0], found.optimality.minimum_aberration
    (4, ['AB', 'CE', '-DF'], True)
    """
    if sum(given is not None for given in (source, generators, columns)) != 1:
        raise InputError("give one design: a file, or --generators, or --columns")
    if options != AUTOMATIC and (source is None or isinstance(source, Design | NamedDesign)):
        raise InputError("the options for columns, rows, sheets and encodings apply to a file or a table")
    if generators is not None:
        named = formats.read_generators(generators, runs)
    elif columns is not None:
        named = formats.read_columns(columns, runs)
    elif isinstance(source, Design | NamedDesign):
        named = with_names(source)
        check_limit(named.design.factors, MAX_FACTORS, "factors")
    elif isinstance(source, str | PathLike):
        named = formats.read_file(Path(source), options)
    else:
        named = formats.read_array(source, options=options)
    if runs not in (None, named.design.runs):
        raise InputError(f"the design has {named.design.runs} distinct runs, not {runs}")
    if plot is not None:
        write_plot(plot, named, force)
    plots = named.whole_plots and replace(named.whole_plots, columns=gf2.reduced(named.whole_plots.columns))
    return Inspection(**named_fields(replace(named, blocks=gf2.reduced(named.blocks), whole_plots=plots)))
