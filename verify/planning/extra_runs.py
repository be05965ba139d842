"""Replicates and centre points, and how they are shared among blocks and whole plots."""

from dataclasses import replace
from math import gcd

from verify.errors import InputError
from verify.formats.writing.basis import Named


def split_blocks(blocks: int, replicates: int, block_replicates: bool) -> tuple[int, int]:
    """The blocks of one replicate, a power of two; and how many sets of those blocks the replicates make.

    A number of blocks that is no power of two can only be the total.

    >>> split_blocks(2, 2, False), split_blocks(2, 3, True), split_blocks(3, 3, False), split_blocks(6, 3, False)
    ((2, 1), (2, 3), (1, 3), (2, 3))
    """
    if not blocks & blocks - 1:
        return blocks, replicates if block_replicates else 1
    sets = replicates if block_replicates else gcd(blocks, replicates)
    each, spare = divmod(blocks, sets)
    if spare or each & each - 1:
        raise InputError(
            f"--blocks must be a power of two, or that times the replicates, not {blocks}; "
            f"--replicates {blocks} would make each block a whole replicate"
        )
    return each, sets


def with_extra_runs(plan: Named, centre_points: int, replicates: int, sets: int) -> Named:
    """Each replicate has whole plots of its own, since a plot that is only made longer tells nothing of its error."""
    plots = plan.whole_plots and replace(plan.whole_plots, count=plan.whole_plots.count * replicates)
    blocks = plan.block_count * sets
    if plots and plots.count % (blocks << len(plots.columns) - len(plan.blocks)):
        raise InputError("these whole plots hold several replicates each; ask for fewer --runs and more --replicates")
    return replace(
        plan,
        block_count=blocks,
        whole_plots=plots,
        centre_points=centre_points * (plots.count if plots else blocks),
        replicates=plan.replicates * replicates,
    )
