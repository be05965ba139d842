"""Calling one function on many tasks, on all cores.

A worker is a fresh Python that loads this package and the standard library. It never loads the user's script, so that
needs no guard. A task that a worker does not answer, for whatever reason, is done in this process when its result is
wanted. So every fault is raised here, in the order of asking, and the number of workers changes nothing but the time.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Hashable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from pathlib import Path
from queue import SimpleQueue
from typing import IO, Any, TypeVar, cast

from .watch import SECONDS_BETWEEN_REPORTS, tick

Task = TypeVar("Task", bound=Hashable)
Result = TypeVar("Result")

MOST_WORKERS = 8  # more would cost memory and save little
IMPORT_ROOT = Path(__file__).absolute().parents[__name__.count(".")]
WORKER_PROGRAM = f"import sys; sys.path.append(sys.argv[1]); from {__name__} import serve; serve()"


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def shared_out(
    function: Callable[[Task], Result], tasks: Sequence[Task], workers: int
) -> Iterator[Callable[[Task], Result]]:
    """The same function, whose results for these tasks are worked out ahead. Each may be asked for once."""
    with running_workers(function, min(workers, MOST_WORKERS) if workers > 1 else 0) as (pool, idle):
        futures = {} if idle.empty() else {task: pool.submit(ask, idle, task) for task in tasks}

        def result_of(task: Task) -> Result:
            future = futures.pop(task, None)
            while future and not wait([future], SECONDS_BETWEEN_REPORTS).done:
                tick()
            return future.result() if future and not future.exception() else function(task)

        yield result_of


@contextmanager
def running_workers(
    function: Callable[[Task], Result], number: int
) -> Iterator[tuple[ThreadPoolExecutor, SimpleQueue[subprocess.Popen[bytes]]]]:
    """Threads to wait in, and as many of the workers as can be started. None outlives this."""
    command = [sys.executable or "", "-I", "-S", "-B", "-c", WORKER_PROGRAM, str(IMPORT_ROOT)]
    pool, pipe = ThreadPoolExecutor(max(number, 1)), subprocess.PIPE
    started: list[subprocess.Popen[bytes]] = []
    idle: SimpleQueue[subprocess.Popen[bytes]] = SimpleQueue()
    try:
        with suppress(OSError):
            for _ in range(number):
                started.append(subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL))
            for worker in started:
                send(function, worker.stdin)
                idle.put(worker)
        yield pool, idle
    finally:
        for worker in started:
            worker.kill()
        pool.shutdown(cancel_futures=True)
        for worker in started:
            worker.communicate()


def ask(idle: SimpleQueue[subprocess.Popen[bytes]], task: Hashable) -> Any:
    worker = idle.get()
    try:
        send(task, worker.stdin)
        return pickle.load(cast(IO[bytes], worker.stdout))
    finally:
        idle.put(worker)


def send(message: object, pipe: IO[bytes] | None) -> None:
    assert pipe
    pickle.dump(message, pipe)
    pipe.flush()


def serve() -> None:
    """A worker's whole life. Any exception ends it, as does the end of the process that started it."""
    gc.set_threshold(100_000)  # by default, looking for cycles takes a twentieth of the time
    function = pickle.load(sys.stdin.buffer)
    while True:
        send(function(pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
