"""The blocks of a design that was read, with notes on what they cost."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

from verify.design import gf2
from verify.design.aliasing import effects_within
from verify.formats.messages import SHOWN_ITEMS, listed
from verify.formats.named import NamedDesign


def with_blocks(
    named: NamedDesign, generators: Sequence[int], source: str, count: int | None = None, name: str = "blocks"
) -> NamedDesign:
    """The design in the blocks that these Yates numbers generate. `source` says where they were read.

    >>> from verify.design import Design
    >>> with_blocks(NamedDesign(Design([1, 2, 4]), ("A", "B", "C"), (1, 1, 1)), [3], "AB").notes
    ('There are two blocks, from AB.', 'AB is confounded with blocks.')
    """
    basis = tuple(generators[i] for i in gf2.coordinates(generators)[0])
    count = count or 1 << len(basis)
    notes = [f"There are {'two' if count == 2 else count} blocks, from {source}."]
    if lost := list(islice(map(named.spell, effects_within(named.design, basis)), SHOWN_ITEMS + 1)):
        shown = listed([*lost[:SHOWN_ITEMS], "more"] if lost[SHOWN_ITEMS:] else lost)
        notes.append(f"{shown} {'are' if lost[1:] else 'is'} confounded with {name}.")
    if named.partly_blocked:
        notes.append(
            f"The blocks are not regular, or differ between replicates: {len(named.partly_blocked)} of the "
            f"{named.design.runs - 1} contrasts are partly confounded with them, and none of those is called clear."
        )
    return replace(named, blocks=basis, block_count=count).noted(*notes)
