"""Generators as text: for people, for FrF2 and for pyDOE."""

import json
import math
import re
import textwrap
from collections.abc import Iterable
from string import ascii_lowercase

from verify.arguments import type_checked
from verify.design import Design, gf2
from verify.errors import InputError
from verify.formats.named import NamedDesign
from verify.formats.writing.basis import standardised, with_names

FRF2_SMALLEST_RUNS = 4
FRF2_LARGEST_RUNS = 4096
R_LINE_LENGTH = 4000  # R's console cuts pasted lines at about 4,096 bytes


def generator_equations(named: NamedDesign) -> list[str]:
    """One equation for each added factor.

    >>> generator_equations(NamedDesign(Design([1, 2, 3]), ("A", "B", "C"), (1, 1, -1)))
    ['C=-AB']
    """
    equations = []
    for factor, base in named.design.generators().items():
        sign = "-" if math.prod(named.signs[i] for i in (factor, *base)) < 0 else ""
        equations.append(f"{named.names[factor]}={sign}{named.spell(base)}")
    return equations


@type_checked
def frf2_call(design: Design | NamedDesign) -> str:
    """The R call that builds the design. FrF2 puts the base factors first, so it gets the names if that moves any.

    >>> frf2_call(Design([1, 2, 4, 8, 7, 11]))
    'FrF2(nruns=16, nfactors=6, generators=c(7, 11), randomize=FALSE)'
    >>> frf2_call(NamedDesign(Design([1, 2, 3, 4]), ("A", "B", "C", "D"), (1, 1, -1, 1)))
    'FrF2(nruns=8, nfactors=4, generators=c(-3), factor.names=c("A", "B", "D", "C"), randomize=FALSE)'
    """
    named = _exportable(design, "FrF2")
    runs, columns = named.design.runs, named.design.columns
    order = sorted(range(len(columns)), key=lambda factor: columns[factor].bit_count() > 1)
    added = [named.signs[factor] * columns[factor] for factor in order[named.design.k :]]
    large = runs > FRF2_LARGEST_RUNS
    if runs < FRF2_SMALLEST_RUNS or (large and not added):
        raise InputError(f"FrF2 builds no full factorial of {runs} runs")
    if large and named.blocks:
        raise InputError(f"FrF2 takes no blocks above {FRF2_LARGEST_RUNS} runs")
    arguments = [f"nruns={runs}", f"nfactors={len(columns)}"]
    if added:
        arguments.append(f"generators={_r_vector(added)}")
    if isinstance(design, NamedDesign) and order != sorted(order):
        names = (json.dumps(named.names[factor], ensure_ascii=False) for factor in order)
        arguments.append(f"factor.names={_r_vector(names)}")
    if named.blocks:
        words = (_r_vector(base + 1 for base in gf2.bits(block)) for block in named.blocks)
        arguments += [f"blocks=list({', '.join(words)})", "alias.block.2fis=TRUE"]
    return _wrapped(f"{'FrF2Large' if large else 'FrF2'}({', '.join(arguments)}, randomize=FALSE)")


@type_checked
def pydoe_generators(design: Design | NamedDesign) -> str:
    """The argument of pyDOE's `fracfact`, with the factors in the design's order. It has no place for blocks.

    >>> pydoe_generators(NamedDesign(Design([1, 2, 4, 7]), ("A", "B", "C", "D"), (1, 1, 1, -1)))
    'a b c -abc'
    """
    named = _exportable(design, "pyDOE")
    if named.design.k > len(ascii_lowercase):
        raise InputError(f"pyDOE takes at most {len(ascii_lowercase)} base factors, not {named.design.k}")
    return " ".join(
        ("-" if sign < 0 else "") + "".join(ascii_lowercase[i] for i in gf2.bits(column))
        for sign, column in zip(named.signs, named.design.columns, strict=True)
    )


def _exportable(given: Design | NamedDesign, package: str) -> NamedDesign:
    named = with_names(given)
    design = named.design
    if 0 in design.columns or len(set(design.columns)) < design.factors:
        raise InputError(f"{package} takes no design of resolution below III")
    if design.rank < design.k:
        raise InputError(f"{package} takes no generators for a design that repeats its runs")
    return standardised(named)


def _r_vector(items: Iterable[object]) -> str:
    return f"c({', '.join(map(str, items))})"


def _wrapped(call: str) -> str:
    """Lines break only between arguments, never at a space within a quoted name."""
    guarded = re.sub(r'"(?:[^"\\]|\\.)*"', lambda name: name[0].replace(" ", "\0"), call)
    return textwrap.fill(guarded, R_LINE_LENGTH, break_on_hyphens=False).replace("\0", " ")
