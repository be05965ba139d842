"""Generators as text: for people, for FrF2 and for pyDOE."""

import json
import math
import re
import textwrap
from collections.abc import Iterable, Sequence
from string import ascii_lowercase

from verify.arguments import type_checked
from verify.design import Design, gf2
from verify.errors import InputError
from verify.formats.messages import listed
from verify.formats.named import NamedDesign, WholePlots
from verify.formats.writing.basis import standardised, with_names

FRF2_SMALLEST_RUNS = 4
FRF2_LARGEST_RUNS = 4096
R_LINE_LENGTH = 4000  # R's console cuts pasted lines at about 4,096 bytes
BLOCKS, PLOTS, REPLICATES, CENTRES = "the blocks", "the whole plots", "the replicates", "the centre points"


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
    """The R call that builds the plan, with a comment on any part of it that FrF2 cannot build.

    FrF2 puts the base factors first, so it gets the names if that moves any.

    >>> frf2_call(Design([1, 2, 4, 8, 7, 11]))
    'FrF2(nruns=16, nfactors=6, generators=c(7, 11), randomize=FALSE)'
    >>> frf2_call(NamedDesign(Design([1, 2, 3, 4]), ("A", "B", "C", "D"), (1, 1, -1, 1)))
    'FrF2(nruns=8, nfactors=4, generators=c(-3), factor.names=c("A", "B", "D", "C"), randomize=FALSE)'
    """
    named = _exportable(design, "FrF2")
    runs, columns = named.design.runs, named.design.columns
    order = sorted(range(len(columns)), key=lambda factor: columns[factor].bit_count() > 1)
    if named.whole_plots and not named.design.resolution:  # without generators, the first factors make the plots
        hard = named.whole_plots.factors
        order.sort(key=lambda factor: factor not in hard)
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
    layout, left_out = _frf2_layout(named, order)
    call = f"{'FrF2Large' if large else 'FrF2'}({', '.join([*arguments, *layout])}, randomize=FALSE)"
    return _wrapped(call) + remark(left_out)


def remark(left_out: Sequence[str]) -> str:
    """A comment, in R as in Python."""
    return f"  # without {listed(left_out)}" if left_out else ""


def beyond_the_runs(named: NamedDesign) -> list[str]:
    """The parts of a plan that its generators do not give."""
    parts = {
        BLOCKS: named.block_count > 1,
        PLOTS: named.whole_plots,
        REPLICATES: named.replicates > 1,
        CENTRES: named.centre_points,
    }
    return [part for part, is_there in parts.items() if is_there]


def _frf2_layout(named: NamedDesign, order: list[int]) -> tuple[list[str], list[str]]:
    """The arguments for blocks, whole plots, replicates and centre points; and the parts that they leave out."""
    arguments, built = [], {REPLICATES}
    replicates, pieces = named.replicates, named.replicates
    sets, spare = divmod(named.block_count, 1 << len(named.blocks))
    # FrF2 drops a factor that is a block generator by itself.
    are_regular = not (named.partly_blocked or spare or replicates % sets or 1 in map(int.bit_count, named.blocks))
    if named.blocks and are_regular and not named.whole_plots:
        words = (_r_vector(base + 1 for base in gf2.bits(block)) for block in named.blocks)
        arguments += [f"blocks=list({', '.join(words)})", "alias.block.2fis=TRUE"]
        arguments += [
            f"{name}={count}" for name, count in (("bbreps", sets), ("wbreps", replicates // sets)) if count > 1
        ]
        pieces <<= len(named.blocks)
        built.add(BLOCKS)
    elif replicates > 1:
        arguments.append(f"replications={replicates}")
    if (plots := named.whole_plots) and _frf2_takes(named, plots):
        arguments += [f"WPs={1 << len(plots.columns)}", f"nfac.WP={len(plots.factors)}"]
        if named.design.resolution:
            arguments.append(f"WPfacs={_r_vector(sorted(order.index(factor) + 1 for factor in plots.factors))}")
        built.add(PLOTS)
    # FrF2 gives each replicate of each block the same number of centre points, and a split plot none.
    if named.centre_points and not named.centre_points % pieces and not named.whole_plots:
        arguments.append(f"ncenter={named.centre_points // pieces}")
        built.add(CENTRES)
    return arguments, [part for part in beyond_the_runs(named) if part not in built]


def _frf2_takes(named: NamedDesign, plots: WholePlots) -> bool:
    """Only plots that are the settings of the hard-to-change factors, once in each replicate."""
    settings = 1 << len(gf2.reduced(named.design.columns[factor] for factor in plots.factors))
    is_in_range = 2 * settings <= named.design.runs <= FRF2_LARGEST_RUNS
    return is_in_range and settings == 1 << len(plots.columns) and plots.count == settings * named.replicates


@type_checked
def pydoe_generators(design: Design | NamedDesign) -> str:
    """The argument of pyDOE's `fracfact`, with the factors in the design's order. It gives the runs, once each.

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
