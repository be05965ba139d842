"""How long a search may go on, and whom it tells."""

import math
import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import takewhile
from typing import TypeVar

from verify.errors import InputError
from verify.search.common.workers import Progress

Item = TypeVar("Item")
OUT_OF_TIME = "the time limit was reached"


@dataclass(frozen=True)
class Effort:
    """Without `seconds`, work is counted and not timed, so that a request gets the same plan on every machine."""

    seconds: float | None = None
    progress: Progress | None = None
    any_plan_will_do: bool = False
    started: float = field(default_factory=time.monotonic)

    def __post_init__(self) -> None:
        if self.seconds is not None and not 0 < self.seconds < math.inf:
            raise InputError(f"the time limit must be a number of seconds above 0, not {self.seconds}")

    @property
    def seconds_left(self) -> float:
        return math.inf if self.seconds is None else self.started + self.seconds - time.monotonic()

    @property
    def is_spent(self) -> bool:
        return self.seconds_left <= 0

    def half(self) -> "Effort":
        """For one of several sizes: half of the time that is left."""
        if self.seconds is None or self.is_spent:
            return self
        return replace(self, seconds=self.seconds - self.seconds_left / 2)

    def while_it_lasts(self, items: Iterable[Item]) -> Iterator[Item]:
        return takewhile(lambda _: not self.is_spent, items)

    def share_done(self, done: int, total: int) -> tuple[int, int]:
        """Of work that is counted only if there is no time limit."""
        return (done, total) if self.seconds is None else (round(100 - 100 * self.seconds_left / self.seconds), 100)

    def report(self, task: str, done: int, total: int) -> None:
        if self.progress:
            self.progress(task, done, total)


ANY_PLAN = Effort(any_plan_will_do=True)
"""For a hint of what would do: the first plan that a short search finds."""
