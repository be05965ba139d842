"""Every invertible linear map L for which the costs of the pairs (x, Lx) add up to no more than a slack.

At depth d the map is known on a subspace of dimension d. Each other coset of it is named by its member x that has only
`free` bits, and has a row of costs: at y, the least that the whole coset costs if x is sent to y. Every coset has one
image, and every coset of the image is taken once. So the least cost of each is certain to be paid, and is taken from
the costs and from the slack. The *options* are the pairs (x, y) that the rest of the slack can pay for. The search
tries all the options of one coset, or all that lead to one coset of the image, whichever are fewer.

A cost of NEVER is above the slack. It stays so, as no cost falls by more than the slack does.

A symmetry s of the second half turns a map L into a map sL of the same cost, which gives an isomorphic set. So if s
fixes the images so far, and sends y to a smaller image, the option y need not be tried.
"""

from array import array
from collections.abc import Sequence
from typing import NamedTuple

from ...common.watch import tick
from ..optional_numba import Table, kernel, lean_kernel
from .rows import (
    NEVER,
    WIDTH,
    Rows,
    add,
    common_marks,
    copy_shifted,
    entry,
    fill,
    keep_lower,
    least,
    mark_within,
    new_rows,
    put,
    subtract,
    take_least,
    total,
)

DEPTHS = 7
MOST_SYMMETRIES = 512
MOST_MAPS = 1 << 20  # a search gives up here; only halves of low rank fit in so many ways
MAP_LENGTH = 1 + 2 * DEPTHS  # a map found is the index of the first half, and the pairs (x, Lx) for a basis

# The rows. Each has an entry for every direction y of the second half.
COSTS = 0  # a row for each depth and x
TO_TRY = COSTS + DEPTHS * WIDTH  # a row for each depth: not 0 at the images that are tried there
TAKEN = TO_TRY + DEPTHS  # a row for each depth: NEVER in the span of the images so far and beyond the space, else 0
SOURCES = TAKEN + DEPTHS  # entry d is the x that was chosen at depth d
IMAGES = SOURCES + 1  # and this is its image
BY_IMAGE = IMAGES + 1  # a number for each coset of the image, while it is worked out
SLACK = BY_IMAGE + 1
SPARE = SLACK + 1
SYMMETRIES = SPARE + 1  # a row for each: the image of y


class Work(NamedTuple):
    rows: Rows
    fixing: Table  # MOST_SYMMETRIES places for each depth: the rows of the symmetries that fix the images so far


def new_work() -> Work:
    return Work(new_rows(SYMMETRIES + MOST_SYMMETRIES), array("q", [0]) * (DEPTHS * MOST_SYMMETRIES))


@lean_kernel
def costs_of(depth: int, x: int) -> int:
    return COSTS + depth * WIDTH + x


@lean_kernel
def next_coset(x: int, free: int) -> int:
    """From x = free, this runs down through all that have only free bits, and ends with 0."""
    return (x - 1) & free


@lean_kernel
def merge_cosets(rows: Rows, depth: int, free: int, source: int, image: int, slack: int) -> int:
    """Write the costs below the choice source -> image. Return the slack after the least cost of each coset.

    The cosets of x and x + source become one. If x goes to y, then x + source goes to y + image.
    """
    x = free
    while x and slack >= 0:
        copy_shifted(rows, costs_of(depth + 1, x), costs_of(depth, x ^ source), image)
        add(rows, costs_of(depth + 1, x), costs_of(depth, x))
        slack -= take_least(rows, costs_of(depth + 1, x))
        x = next_coset(x, free)
    return slack


@lean_kernel
def note_choice(rows: Rows, depth: int, source: int, image: int) -> None:
    put(rows, SOURCES, depth, source)
    put(rows, IMAGES, depth, image)
    copy_shifted(rows, TAKEN + depth + 1, TAKEN + depth, image)
    add(rows, TAKEN + depth + 1, TAKEN + depth)


@lean_kernel
def pay_for_images(rows: Rows, depth: int, free: int, slack: int) -> int:
    """Take the least cost of each coset of the image from the costs, and return the slack after them."""
    fill(rows, BY_IMAGE, NEVER)
    subtract(rows, BY_IMAGE, TAKEN + depth)  # what is taken is not paid for again
    x = free
    while x:
        keep_lower(rows, BY_IMAGE, costs_of(depth, x))
        x = next_coset(x, free)
    for earlier in range(depth):  # from each y to its whole coset
        copy_shifted(rows, SPARE, BY_IMAGE, entry(rows, IMAGES, earlier))
        keep_lower(rows, BY_IMAGE, SPARE)
    paid = total(rows, BY_IMAGE) >> depth  # a coset has 2^depth members
    x = free
    while x and 0 < paid <= slack:
        subtract(rows, costs_of(depth, x), BY_IMAGE)
        x = next_coset(x, free)
    return slack - paid


@lean_kernel
def mark_lowest(work: Work, depth: int, fixing: int) -> int:
    """Of the `fixing` symmetries of the depth above, keep those that fix the last image, and return their number.

    TO_TRY gets 1 at each y that none of them lowers.
    """
    rows, kept = work.rows, 0
    fill(rows, TO_TRY + depth, 1)
    image = entry(rows, IMAGES, depth - 1) if depth else 0
    for i in range(fixing):
        symmetry = work.fixing[(depth - 1) * MOST_SYMMETRIES + i] if depth else SYMMETRIES + i
        if entry(rows, symmetry, image) == image:
            work.fixing[depth * MOST_SYMMETRIES + kept] = symmetry
            kept += 1
            for y in range(WIDTH):
                put(rows, TO_TRY + depth, y, entry(rows, TO_TRY + depth, y) & (entry(rows, symmetry, y) >= y))
    return kept


@lean_kernel
def choose_options(rows: Rows, depth: int, free: int, slack: int) -> int:
    """The coset x with the fewest options to try, or 0 if a coset of the image has fewer. TO_TRY gets their images."""
    fill(rows, SLACK, slack)
    copy_shifted(rows, BY_IMAGE, TAKEN + depth, 0)  # it counts the options, and what is taken is never chosen
    x, fewest, choice = free, WIDTH, 0
    while x:
        mark_within(rows, SPARE, costs_of(depth, x), SLACK)
        add(rows, BY_IMAGE, SPARE)
        options = common_marks(rows, SPARE, TO_TRY + depth)
        if options < fewest:
            fewest, choice = options, x
        x = next_coset(x, free)
    for earlier in range(depth):  # from each y to its whole coset
        copy_shifted(rows, SPARE, BY_IMAGE, entry(rows, IMAGES, earlier))
        add(rows, BY_IMAGE, SPARE)
    fewest_by_image = least(rows, BY_IMAGE)
    if fewest <= fewest_by_image:
        mark_within(rows, SPARE, costs_of(depth, choice), SLACK)
        keep_lower(rows, TO_TRY + depth, SPARE)
        return choice
    image = 0
    while entry(rows, BY_IMAGE, image) != fewest_by_image:
        image += 1
    copy_shifted(rows, TO_TRY + depth, TAKEN + depth, image)
    return 0


@lean_kernel
def record_map(rows: Rows, half: int, found: Table) -> None:
    """found[0] counts the maps, even those for which `found` has no room."""
    found[0] += 1
    start = found[0] * MAP_LENGTH
    if start + MAP_LENGTH <= len(found):
        found[start] = half
        for depth in range(DEPTHS):
            found[start + 1 + 2 * depth] = entry(rows, SOURCES, depth)
            found[start + 2 + 2 * depth] = entry(rows, IMAGES, depth)


@lean_kernel
def complete_map(work: Work, depth: int, free: int, slack: int, fixing: int, half: int, found: Table) -> None:
    """Record every way to complete the map."""
    tick()
    rows = work.rows
    if found[0] >= MOST_MAPS:
        return
    if free == 0:
        record_map(rows, half, found)
        return
    slack = pay_for_images(rows, depth, free, slack)
    if slack < 0:
        return
    fixing = mark_lowest(work, depth, fixing)
    only = choose_options(rows, depth, free, slack)
    for y in range(WIDTH):
        x = (only or free) if entry(rows, TO_TRY + depth, y) else 0
        while x:
            still_free = free & ~(x & -x)  # the lowest bit of x names no coset any more
            left = merge_cosets(rows, depth, still_free, x, y, slack - entry(rows, costs_of(depth, x), y))
            if left >= 0:
                note_choice(rows, depth, x, y)
                complete_map(work, depth + 1, still_free, left, fixing, half, found)
            x = 0 if only else next_coset(x, free)


@kernel
def complete_all(
    work: Work,
    space: int,
    kinds: Sequence[int],
    costs: Sequence[int],
    slack: int,
    symmetries: Sequence[int],
    found: Table,
) -> None:
    """Search for each first half. Its direction x has the kind kinds[half * space + x], and that kind's costs."""
    rows = work.rows
    for i in range(len(symmetries) // WIDTH):
        for y in range(WIDTH):
            put(rows, SYMMETRIES + i, y, symmetries[i * WIDTH + y])
    for y in range(WIDTH):
        put(rows, TAKEN, y, 0 if 0 < y < space else NEVER)
    depth = min(space, 0)  # for a literal 0, numba would compile the whole search once more
    for half in range(len(kinds) // space):
        left = slack
        for x in range(1, space):
            given = kinds[half * space + x] * WIDTH & 0x7FFFFFFF  # the mask tells the compiler that it is not negative
            for y in range(WIDTH):
                put(rows, costs_of(depth, x), y, costs[given + y])
            left -= take_least(rows, costs_of(depth, x))
        complete_map(work, depth, space - 1, left, len(symmetries) // WIDTH, half, found)
