"""What an experimenter should know of a design before running it."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import takewhile

from verify.design.aliasing import effects_within
from verify.formats.messages import listed
from verify.formats.named import NamedDesign


def of_resolution(named: NamedDesign) -> Iterator[str]:
    design = named.design
    if (design.resolution or 4) < 3:
        sharing = defaultdict(list, {0: ["I"]})
        for name, column in zip(named.names, design.columns, strict=True):
            sharing[column].append(name)
        same = listed(" = ".join(names[:3]) for names in sharing.values() if names[1:])
        yield f"The resolution is below III, so some main effects cannot be estimated apart: {same}."
    elif design.resolution == 3:
        runs = 2 << (design.factors - 1).bit_length()
        if runs > design.runs:
            remedy = f"Resolution IV takes {runs} runs."
        else:
            remedy = "Other designs of this size have IV; construct keeps to that with --resolution IV."
        yield f"The resolution is only III, so some main effects are aliased with two-factor interactions. {remedy}"


def of_blocks(named: NamedDesign) -> Iterator[str]:
    if named.blocks:
        effects = takewhile(lambda effect: len(effect) == 1, effects_within(named.design, named.blocks))
        if lost := list(map(named.spell, effects)):
            yield f"The blocks take the main effect of {listed(lost)}."


def of_too_few_plots(effects: list[str]) -> str:
    return (
        f"No degrees of freedom are left for the whole-plot error, so {listed(effects)} can be estimated but not "
        "tested. That takes more plots, by --whole-plots or --replicates."
    )


def of_replicates_within_blocks(named: NamedDesign) -> Iterator[str]:
    """For blocks that cost an interaction, where the replicates could have been kept apart at no cost."""
    if named.replicates > 1 and named.block_count == 1 << len(named.blocks):
        fewer = named.block_count >> named.replicates.bit_length() - 1
        options = f"--blocks {fewer} --block-replicates" if fewer > 1 else "--block-replicates in place of --blocks"
        yield (
            f"Each block holds its runs {named.replicates} times. With {options}, "
            "the blocks would be no larger, and would take fewer effects."
        )
