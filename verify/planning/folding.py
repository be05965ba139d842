"""The fold-over: the same runs again with some factors reversed, as further blocks."""

from collections.abc import Collection
from dataclasses import replace

from verify.design import Design
from verify.errors import InputError
from verify.formats import NamedDesign


def folded_over(named: NamedDesign, factors: Collection[int]) -> NamedDesign:
    """A new last base factor tells the halves apart, so the first half in standard order is the design itself.

    >>> both = folded_over(NamedDesign(Design([1, 2, 3]), ("A", "B", "C"), (1, 1, 1)), {0, 1, 2})
    >>> both.design.columns, both.signs, both.blocks
    ((5, 6, 7), (-1, -1, -1), (4,))
    """
    design = both_halves(named.design, factors)
    if design.rank == named.design.rank:
        advice = "fold on other factors, or use --replicates" if design.resolution else "use --replicates"
        raise InputError(f"this fold-over only repeats the same runs, and so separates no effects; {advice}")
    return replace(
        named,
        design=design,
        signs=tuple(-sign if factor in factors else sign for factor, sign in enumerate(named.signs)),
        blocks=(*named.blocks, named.design.runs),
        block_count=2 * named.block_count,
    )


def both_halves(design: Design, factors: Collection[int]) -> Design:
    return Design((c + design.runs * (factor in factors) for factor, c in enumerate(design.columns)), 2 * design.runs)
