"""Running a fixed list of shards, with checkpoints, progress and limits."""

import time
from collections.abc import Iterator, Sequence
from operator import methodcaller
from typing import Protocol

from verify.errors import LimitReached
from verify.search.common.checkpoint import Checkpoint
from verify.search.common.growing import BASE_BYTES, MERGE_COPIES
from verify.search.common.space import Sets
from verify.search.common.workers import Resources, open_pool


class Shard(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def given(self) -> Sets:
        """With the job's name, all that decides its finds."""

    def run(self) -> Sets: ...


def run_shards(job: str, task: str, shards: Sequence[Shard], words: int, resources: Resources) -> Iterator[Sets]:
    """The finds of each shard, as rows of so many words. `task` says to the user what the shards do."""
    checkpoint, kept_bytes = Checkpoint(job, resources.checkpoint), BASE_BYTES
    with open_pool(resources) as pool:
        stored = [checkpoint.load(shard.name, shard.given) for shard in shards]
        yield from (finds.reshape(-1, words) for finds in stored if finds is not None)
        missing = [(shard, shard) for shard, finds in zip(shards, stored, strict=True) if finds is None]
        for done, (shard, finds) in enumerate(pool.run(methodcaller("run"), missing), len(shards) - len(missing) + 1):
            checkpoint.save(shard.name, shard.given, finds)
            kept_bytes += MERGE_COPIES * finds.nbytes
            yield finds
            if resources.progress:
                resources.progress(task, done, len(shards))
            if done == len(shards):
                break
            if resources.seconds and time.monotonic() - checkpoint.started > resources.seconds:
                raise LimitReached(f"the time limit was reached after {done} of {len(shards)} shards of {task}")
            if kept_bytes > resources.gigabytes * 2**30:
                raise LimitReached(f"the memory limit was reached after {done} of {len(shards)} shards of {task}")
    checkpoint.finish()
