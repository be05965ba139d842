"""A design with its names, signs and blocks, in the basis that other packages and the reader use."""

import math
from dataclasses import replace
from typing import TypeVar

from verify.design import Design, gf2
from verify.formats.named import NamedDesign, default_names

Named = TypeVar("Named", bound=NamedDesign)


def with_names(design: Design | NamedDesign) -> NamedDesign:
    if isinstance(design, NamedDesign):
        return design
    return NamedDesign(design, default_names(design.factors), (1,) * design.factors)


def standardised(named: Named) -> Named:
    """The same runs, blocks and plots, with the first independent factors as 1, 2, 4, ... and of positive sign.

    >>> plain = standardised(NamedDesign(Design([3, 1, 2]), ("A", "B", "C"), (-1, 1, 1)))
    >>> plain.design.columns, plain.signs
    ((1, 2, 3), (1, 1, -1))
    """
    factors, blocks = named.design.factors, len(named.blocks)
    plots, plots_start = named.whole_plots, factors + blocks + len(named.partly_blocked)
    base, columns = gf2.coordinates(
        [*named.design.columns, *named.blocks, *named.partly_blocked, *(plots.columns if plots else ())]
    )
    signs = [
        sign * math.prod(named.signs[base[i]] for i in gf2.bits(column))
        for sign, column in zip(named.signs, columns, strict=False)
    ]
    return replace(
        named,
        design=Design(columns[:factors], named.design.runs),
        signs=tuple(signs),
        blocks=tuple(columns[factors : factors + blocks]),
        partly_blocked=tuple(columns[factors + blocks : plots_start]),
        whole_plots=plots and replace(plots, columns=gf2.reduced(columns[plots_start:])),
    )
