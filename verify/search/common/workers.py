"""Where shards run: on this machine's cores, or on a Dask cluster."""

import math
import os
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import TypeVar

from verify.errors import InputError
from verify.search.common import cluster

Key = TypeVar("Key")
Shard = TypeVar("Shard")
Result = TypeVar("Result")

Progress = Callable[[str, int, int], None]
"""Told the task, and how many of how many parts are done."""

MOST_THREADS = 1024
WATCH_SECONDS = 0.5


@dataclass(frozen=True)
class Resources:
    """What a job may use. None of it changes the result, except that a limit can cut the job short."""

    workers: int | None = None
    scheduler: str | None = None
    checkpoint: Path | None = None
    seconds: float | None = None
    gigabytes: float = 8
    progress: Progress | None = None
    started: float = field(default_factory=time.monotonic, compare=False)  # a job may open several pools

    def __post_init__(self) -> None:
        for name, value in (("workers", self.workers), ("time limit", self.seconds), ("memory limit", self.gigabytes)):
            if value is not None and not value > 0:
                raise InputError(f"the {name} must be above 0, not {value}")

    @property
    def cores(self) -> int:
        """How many to work on."""
        present = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        return min(self.workers or present, MOST_THREADS)


@dataclass(frozen=True)
class Pool:
    executor: Executor
    width: Callable[[], int]
    watch: Callable[[], None] = lambda: None  # called while no shard finishes; it raises if waiting is in vain

    def run(self, work: Callable[[Shard], Result], shards: Iterable[tuple[Key, Shard]]) -> Iterator[tuple[Key, Result]]:
        """Results as they finish. Few shards wait at a time, so an interrupted job ends soon."""
        waiting, window = iter(shards), 2 * self.width()
        running: dict[Future[Result], Key] = {}
        while True:
            for key, shard in islice(waiting, window - len(running)):
                running[self.executor.submit(work, shard)] = key
            if not running:
                return
            while not (done := wait(running, WATCH_SECONDS, FIRST_COMPLETED).done):
                self.watch()
            for future in done:
                yield running.pop(future), future.result()


@contextmanager
def open_pool(resources: Resources) -> Iterator[Pool]:
    if resources.scheduler:
        with cluster.connect(resources.scheduler, resources.started + (resources.seconds or math.inf)) as dask:
            yield Pool(dask, lambda: max(1, dask.threads()), dask.require_hope)
        return
    executor = ThreadPoolExecutor(resources.cores)
    try:
        yield Pool(executor, lambda: resources.cores)
    finally:
        executor.shutdown(cancel_futures=True)
