"""Progress and the time limit. Neither has a say in any result: all that they can do is end a check without one.

A loop that can be long goes through `tracked`, or calls `tick`. A compiled kernel may call `tick` too.
"""

import math
import time
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import TypeVar

Item = TypeVar("Item")

Progress = Callable[[str, int, int], None]
"""Told the task, and how many of how many parts are done."""

SECONDS_BETWEEN_REPORTS = 0.25


class OutOfTime(Exception):
    """Neither an acceptance nor a rejection."""


@dataclass(eq=False)
class Task:
    name: str
    total: int
    done: int = 0


@dataclass
class Watch:
    deadline: float
    progress: Progress | None
    next_report: float = 0
    tasks: list[Task] = field(default_factory=list)  # each is a part of the one before


WATCH: ContextVar[Watch | None] = ContextVar("watch", default=None)


@contextmanager
def watched(seconds: float | None, progress: Progress | None) -> Iterator[None]:
    token = WATCH.set(Watch(math.inf if seconds is None else time.monotonic() + seconds, progress))
    try:
        yield
    finally:
        WATCH.reset(token)


def tick() -> None:
    """Raise if the time is up, and now and then report the progress."""
    watch = WATCH.get()
    if watch is None:
        return
    now = time.monotonic()
    if now > watch.deadline:
        raise OutOfTime("the time limit was reached, so nothing is accepted or rejected")
    if watch.progress and watch.tasks and now >= watch.next_report:
        watch.next_report = now + SECONDS_BETWEEN_REPORTS
        watch.progress(": ".join(task.name for task in watch.tasks), watch.tasks[-1].done, watch.tasks[-1].total)


def tracked(name: str, items: Collection[Item]) -> Iterator[Item]:
    """The items, counted as the parts of a task."""
    watch, task = WATCH.get(), Task(name, len(items))
    tasks = watch.tasks if watch else []
    tasks.append(task)
    try:
        for item in items:
            tick()
            yield item
            task.done += 1
    finally:
        tasks.remove(task)
