"""The gluing search as a job: the lists of halves, then the shards, with checkpoints and limits."""

from collections.abc import Iterator
from itertools import islice

from verify.errors import LimitReached
from verify.search.common.checkpoint import Checkpoint
from verify.search.common.growing import grow
from verify.search.common.shards import run_shards
from verify.search.common.space import Sets, Space
from verify.search.common.workers import Resources
from verify.search.gluing.cuts import Cut, Shard, cuts_of, shards_for
from verify.search.levels.growth import Growth


def glue(space: Space, size: int, ceiling: int, resources: Resources) -> Iterator[Sets]:
    """The finds of each shard (see `Shard.run`). Together they hold every class with at most `ceiling` planes.

    The space has 8 to 128 points, and the sets are neither empty nor the whole of it.
    """
    # The job of `enumerate`, stopped early: so searches of all sizes share its checkpoints.
    listing = Growth(Space(space.k - 1), space.size // 4)
    shards = _plan(cuts_of(space, size, ceiling), listing, resources)
    yield from run_shards(f"k{space.k}-m{size}-t{ceiling}-glued", "gluing", shards, space.words + 3, resources)
    Checkpoint(listing.name, resources.checkpoint).finish()


def _plan(cuts: list[Cut], listing: Growth, resources: Resources) -> list[Shard]:
    points = listing.space.size
    largest = max((min(size, points - size) for cut in cuts for size in cut.half_sizes), default=0)
    try:
        levels = list(islice(grow(listing, resources), largest + 1))
    except LimitReached as limit:
        raise LimitReached(f"{limit}, in the list of halves") from limit
    whole = listing.space.pack([range(points)])

    def classes(size: int) -> Sets:
        return levels[size] if size <= largest else levels[points - size] ^ whole

    return [shard for cut in cuts for shard in shards_for(cut, *map(classes, cut.half_sizes))]
