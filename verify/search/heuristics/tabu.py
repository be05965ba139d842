"""The tabu search. It is seeded, uses only integers, and proves nothing.

A move takes an item out, puts one in, or both. Each step makes the cheapest move on offer, even one for the worse, and
freezes its items for a few steps so that it is not undone at once. What an item is, what a move costs and which results
are kept are up to the two functions that are passed in.
"""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

import numpy as np

from verify.search.common.canonical import Integers
from verify.search.common.compiled import inner, wide

State = TypeVar("State")

NEVER = 1 << 62
NOTHING = -1
NOISE_BITS = 10
_TURN = np.dtype([(name, np.int64) for name in ("step", "random", "cost", "leaving", "joining")])


class Walk(NamedTuple):
    turn: Any  # a record that kernels can change: the step, the last random number, and the cheapest move so far
    frozen_until: Integers


def new_walk(items: int, seed: int) -> Walk:
    turn = np.zeros(1, _TURN)[0]
    turn["random"] = seed + 1
    return Walk(turn, np.zeros(items, np.int32))


def tabu_search(
    offer_moves: Callable[[State, Walk], None], make_move: Callable[[State, Walk], None]
) -> Callable[[State, Walk, int], None]:
    """A function for kernels to call, which takes a number of steps."""

    @inner
    def take_steps(state: State, walk: Walk, steps: int) -> None:
        for _ in range(steps):
            walk.turn.cost = NEVER
            offer_moves(state, walk)
            if walk.turn.cost < NEVER:
                make_move(state, walk)
            walk.turn.step += 1

    return take_steps


@inner
def offer(walk: Walk, cost: int, leaving: int, joining: int) -> None:
    if cost < walk.turn.cost:
        walk.turn.cost, walk.turn.leaving, walk.turn.joining = cost, leaving, joining


@inner
def is_free(walk: Walk, item: int) -> bool:
    free: bool = walk.frozen_until[item] <= walk.turn.step
    return free


@inner
def freeze(walk: Walk, item: int, steps: int) -> None:
    walk.frozen_until[item] = walk.turn.step + steps


@inner
def draw(walk: Walk) -> int:
    """Lehmer's generator: the same numbers on every platform and in every version."""
    walk.turn.random = walk.turn.random * 48271 % 2147483647
    return wide(walk.turn.random)


@inner
def with_noise(walk: Walk, cost: int) -> int:
    """The cost with random low bits, which break ties."""
    return wide(cost) << NOISE_BITS | draw(walk) & (1 << NOISE_BITS) - 1
