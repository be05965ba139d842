"""Every invertible linear map L for which the costs of the pairs (x, Lx) add up to no more than a slack.

At depth d the map is known on a subspace of dimension d. Each other coset of it is named by its member x that has only
`free` bits, and has a row of costs: at y, the least that the whole coset costs if x is sent to y. Every coset has one
image, and every coset of the image is taken once. So the least cost of each is certain to be paid, and is taken from
the costs and from the slack. The *options* are the pairs (x, y) that the rest of the slack can pay for. The search
tries all the options of one coset, or all that lead to one coset of the image, whichever are fewer.

A cost of NEVER is above the slack. It stays so, as no cost falls by more than the slack does.

A symmetry s of the second half turns a map L into a map sL of the same cost, which gives an isomorphic set. So if s
fixes the images so far, and sends y to a smaller image, the option y need not be tried.

The loops over a row have a fixed length, and masks such as `& 255` change no value. Both let a compiler use vectors.
"""

from collections.abc import Sequence
from typing import TypeAlias

from ...common.watch import tick
from ..optional_numba import Table, kernel, lean_kernel

WIDTH = 64  # the most directions
DEPTHS = 7
NEVER = 127  # so two costs add up within a byte, and eight make a positive 64-bit word
MOST_SYMMETRIES = 512
MOST_MAPS = 1 << 20  # a search gives up here; only halves of low rank fit in so many ways
MAP_LENGTH = 1 + 2 * DEPTHS  # a map found is the index of the first half, and the pairs (x, Lx) for a basis

Work: TypeAlias = tuple[Table, Table]
"""One buffer, as bytes and as 64-bit words. It has rows of WIDTH bytes, in these parts:"""

COSTS = 0  # a row for each depth and x
TO_TRY = COSTS + DEPTHS * WIDTH  # a row for each depth; 1 at y if no symmetry that fixes the images so far lowers y
IS_TAKEN = TO_TRY + DEPTHS  # likewise; 1 at y if it is in the span of the images so far, or beyond the space
PATH = IS_TAKEN + DEPTHS  # x, Lx, x', Lx', ...
BY_IMAGE = PATH + 1  # room for a number at each y
SLACK = BY_IMAGE + 1  # the slack at each y
SPARE = SLACK + 1
SYMMETRIES = SPARE + 1  # a row for each; at y its image
FIXING = SYMMETRIES + MOST_SYMMETRIES  # word d of row i is the row of the i-th symmetry that fixes the first d images
ROWS = FIXING + MOST_SYMMETRIES


def new_work() -> Work:
    cells = memoryview(bytearray(ROWS * WIDTH))
    return cells, cells.cast("q")  # type: ignore[return-value]


@lean_kernel
def start_of(row: int) -> int:
    return row * WIDTH & 0xFFFFFF


@lean_kernel
def shift_row(work: Work, row: int, shift: int, target: int) -> None:
    """Entry y of the target becomes entry y ^ shift of the row, eight at a time."""
    words, source, start = work[1], start_of(row) >> 3, start_of(target) >> 3
    for place in range(WIDTH // 8):
        word = words[source + ((place ^ shift >> 3) & 7)]
        if shift & 1:
            word = (word & 0x00FF00FF00FF00FF) << 8 | word >> 8 & 0x00FF00FF00FF00FF
        if shift & 2:
            word = (word & 0x0000FFFF0000FFFF) << 16 | word >> 16 & 0x0000FFFF0000FFFF
        if shift & 4:
            word = (word & 0x00000000FFFFFFFF) << 32 | word >> 32
        words[start + place] = word


@lean_kernel
def least_in(work: Work, row: int) -> int:
    """By way of a maximum, which is the form that the compiler does with vectors."""
    cells, start = work[0], start_of(row)
    most_below = 0
    for y in range(WIDTH):
        most_below = max(most_below & 255, (255 - cells[start + y]) & 255)
    return 255 - most_below


@lean_kernel
def pay_for_coset(work: Work, row: int) -> int:
    """Take the least cost from the row, and return it."""
    least = least_in(work, row)
    for y in range(WIDTH):
        work[0][start_of(row) + y] -= least
    return least


@lean_kernel
def merge_cosets(work: Work, depth: int, free: int, source: int, image: int, slack: int) -> int:
    """Write the costs below the choice source -> image. Return the slack after the least cost of each coset."""
    cells, x = work[0], free
    while x and slack >= 0:
        row = COSTS + depth * WIDTH + x
        shift_row(work, COSTS + depth * WIDTH + (x ^ source), image, row + WIDTH)
        parent = start_of(row)
        child = parent + WIDTH * WIDTH
        for y in range(WIDTH):
            cells[child + y] = min((cells[child + y] + cells[parent + y]) & 255, NEVER)
        slack -= pay_for_coset(work, row + WIDTH)
        x = (x - 1) & free
    return slack


@lean_kernel
def note_choice(work: Work, depth: int, source: int, image: int) -> None:
    cells, parent = work[0], start_of(IS_TAKEN + depth)
    cells[start_of(PATH) + 2 * depth], cells[start_of(PATH) + 2 * depth + 1] = source, image
    shift_row(work, IS_TAKEN + depth, image, IS_TAKEN + depth + 1)
    for y in range(WIDTH):
        cells[parent + WIDTH + y] |= cells[parent + y]


@lean_kernel
def pay_for_images(work: Work, depth: int, free: int, slack: int) -> int:
    """Take the least cost of each coset of the image from the rows, and return the slack after them."""
    cells, least, spare = work[0], start_of(BY_IMAGE), start_of(SPARE)
    for y in range(WIDTH):
        cells[least + y] = NEVER * (1 - cells[start_of(IS_TAKEN + depth) + y])
    x = free
    while x:
        row = start_of(COSTS + depth * WIDTH + x)
        for y in range(WIDTH):
            cells[least + y] = min(cells[least + y], cells[row + y])
        x = (x - 1) & free
    for earlier in range(depth):
        shift_row(work, BY_IMAGE, cells[start_of(PATH) + 2 * earlier + 1], SPARE)
        for y in range(WIDTH):
            cells[least + y] = min(cells[least + y], cells[spare + y])
    total = 0
    for y in range(WIDTH):
        total = (total + cells[least + y]) & 0xFFFF
    slack -= total >> depth  # a coset has 2^depth members
    x = free
    while x and total and slack >= 0:
        row = start_of(COSTS + depth * WIDTH + x)
        for y in range(WIDTH):
            cells[row + y] -= cells[least + y]
        x = (x - 1) & free
    return slack


@lean_kernel
def mark_lowest(work: Work, depth: int, fixing: int) -> int:
    """Of the first `fixing` symmetries of the depth above, keep those that fix the last image. Return their number."""
    cells, words = work
    to_try, kept = start_of(TO_TRY + depth), 0
    for y in range(WIDTH):
        cells[to_try + y] = 1
    image = cells[start_of(PATH) + 2 * depth - 1] if depth else 0
    for i in range(fixing):
        symmetry = words[(start_of(FIXING + i) >> 3) + depth - 1] if depth else SYMMETRIES + i
        if cells[start_of(symmetry) + image] == image:
            words[(start_of(FIXING + kept) >> 3) + depth] = symmetry
            kept += 1
            for y in range(WIDTH):
                cells[to_try + y] &= cells[start_of(symmetry) + y] >= y
    return kept


@lean_kernel
def mark_options(work: Work, row: int) -> None:
    """SPARE gets 1 where the row is within SLACK."""
    cells = work[0]
    for y in range(WIDTH):
        cells[start_of(SPARE) + y] = cells[start_of(row) + y] <= cells[start_of(SLACK) + y]


@lean_kernel
def choose_options(work: Work, depth: int, free: int, slack: int) -> int:
    """The coset x with the fewest options to try, or 0 if a coset of the image has fewer. TO_TRY gets their images."""
    cells, words = work
    to_try, counts, spare = start_of(TO_TRY + depth), start_of(BY_IMAGE), start_of(SPARE)
    for y in range(WIDTH):
        cells[counts + y] = WIDTH * cells[start_of(IS_TAKEN + depth) + y]
        cells[start_of(SLACK) + y] = slack
    x, fewest, choice = free, WIDTH, 0
    while x:
        mark_options(work, COSTS + depth * WIDTH + x)
        for y in range(WIDTH):
            cells[counts + y] += cells[spare + y]
        count = 0
        for place in range(WIDTH // 8):
            count += words[(spare >> 3) + place] & words[(to_try >> 3) + place]
        if count % 255 < fewest:  # the sum of its bytes
            fewest, choice = count % 255, x
        x = (x - 1) & free
    for earlier in range(depth):
        shift_row(work, BY_IMAGE, cells[start_of(PATH) + 2 * earlier + 1], SPARE)
        for y in range(WIDTH):
            cells[counts + y] = min((cells[counts + y] + cells[spare + y]) & 255, NEVER)
    least = least_in(work, BY_IMAGE)
    if fewest <= least:
        mark_options(work, COSTS + depth * WIDTH + choice)
        for y in range(WIDTH):
            cells[to_try + y] &= cells[spare + y]
        return choice
    image = 0
    while cells[counts + image] != least:
        image += 1
    shift_row(work, IS_TAKEN + depth, image, TO_TRY + depth)
    return 0


@lean_kernel
def record_map(work: Work, half: int, found: Table) -> None:
    """found[0] counts the maps, even those for which `found` has no room."""
    found[0] += 1
    if (found[0] + 1) * MAP_LENGTH <= len(found):
        found[found[0] * MAP_LENGTH] = half
        for i in range(1, MAP_LENGTH):
            found[found[0] * MAP_LENGTH + i] = work[0][start_of(PATH) + i - 1]


@lean_kernel
def complete_map(work: Work, depth: int, free: int, slack: int, fixing: int, half: int, found: Table) -> None:
    """Record every way to complete the map."""
    tick()
    if found[0] >= MOST_MAPS:
        return
    if free == 0:
        record_map(work, half, found)
        return
    slack = pay_for_images(work, depth, free, slack)
    if slack < 0:
        return
    fixing = mark_lowest(work, depth, fixing)
    only = choose_options(work, depth, free, slack)
    cells = work[0]
    for y in range(WIDTH):
        x = (only or free) if cells[start_of(TO_TRY + depth) + y] else 0
        while x:
            still_free = free & ~(x & -x)
            left = merge_cosets(work, depth, still_free, x, y, slack - cells[start_of(COSTS + depth * WIDTH + x) + y])
            if left >= 0:
                note_choice(work, depth, x, y)
                complete_map(work, depth + 1, still_free, left, fixing, half, found)
            x = 0 if only else (x - 1) & free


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
    cells = work[0]
    for i in range(len(symmetries)):
        cells[start_of(SYMMETRIES) + i] = symmetries[i]
    for y in range(WIDTH):
        cells[start_of(IS_TAKEN) + y] = y == 0 or y >= space
    depth = min(space, 0)  # for a literal 0, numba would compile the whole search once more
    for half in range(len(kinds) // space):
        left = slack
        for x in range(1, space):
            row, given = start_of(COSTS + x), kinds[half * space + x] * WIDTH & 0x7FFFFFFF
            for y in range(WIDTH):
                cells[row + y] = costs[given + y]
            left -= pay_for_coset(work, COSTS + x)
        complete_map(work, depth, space - 1, left, len(symmetries) // WIDTH, half, found)
