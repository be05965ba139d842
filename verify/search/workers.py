"""Where shards run: on this machine's cores, or on a Dask cluster."""

import os
import socket
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TypeVar

from verify.errors import InputError

Key = TypeVar("Key")
Shard = TypeVar("Shard")
Result = TypeVar("Result")

Progress = Callable[[str, int, int], None]
"""Told the task, and how many of how many parts are done."""

CONNECT_SECONDS = 10


@dataclass(frozen=True)
class Resources:
    """What a job may use. None of it changes the result, except that a limit can cut the job short."""

    workers: int | None = None
    scheduler: str | None = None
    checkpoint: Path | None = None
    seconds: float | None = None
    gigabytes: float = 8
    progress: Progress | None = None

    def __post_init__(self) -> None:
        for name, value in (("workers", self.workers), ("time limit", self.seconds), ("memory limit", self.gigabytes)):
            if value is not None and not value > 0:
                raise InputError(f"the {name} must be above 0, not {value}")


@dataclass(frozen=True)
class Pool:
    executor: Executor
    width: Callable[[], int]

    def run(self, work: Callable[[Shard], Result], shards: Iterable[tuple[Key, Shard]]) -> Iterator[tuple[Key, Result]]:
        """Results as they finish. Few shards wait at a time, so an interrupted job ends soon."""
        waiting, window = iter(shards), 2 * self.width()
        running: dict[Future[Result], Key] = {}
        while True:
            for key, shard in islice(waiting, window - len(running)):
                running[self.executor.submit(work, shard)] = key
            if not running:
                return
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                yield running.pop(future), future.result()


@contextmanager
def open_pool(resources: Resources) -> Iterator[Pool]:
    if resources.scheduler:
        with _dask_pool(resources.scheduler) as pool:
            yield pool
        return
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    threads = resources.workers or cores
    executor = ThreadPoolExecutor(threads)
    try:
        yield Pool(executor, lambda: threads)
    finally:
        executor.shutdown(cancel_futures=True)


@contextmanager
def _dask_pool(address: str) -> Iterator[Pool]:
    try:
        from distributed import Client
        from distributed.comm import get_address_host_port
    except ImportError as error:
        raise InputError("--scheduler needs Dask: install the extra with pip install '.[dask]'") from error
    try:
        # A client that fails to start leaves a traceback and a long wait behind, so knock first.
        socket.create_connection(get_address_host_port(address), CONNECT_SECONDS).close()
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, OverflowError, ValueError) as error:
        raise InputError(f"no Dask scheduler answers at {address}: {error}") from error
    with client:
        if not client.nthreads():
            raise InputError(f"the Dask scheduler at {address} has no workers")
        # Dask runs the shards of a lost worker again, and a shard's result depends on its input alone.
        yield Pool(client.get_executor(pure=False), lambda: max(1, sum(client.nthreads().values())))
