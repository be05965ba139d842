"""The one loop behind every enumeration and search: from the classes of one size to those of the next."""

import time
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from verify.errors import LimitReached
from verify.search.common.canonical import Canonical
from verify.search.common.checkpoint import Checkpoint
from verify.search.common.space import Sets, Space, distinct, unpack
from verify.search.common.workers import Resources, open_pool

BASE_BYTES = 300 << 20  # the interpreter, numba and the shards at work
MERGE_COPIES = 5  # sorting a level holds about this many copies of it


class Job(Protocol):
    """What `grow` needs: where to start, where to end, and how to get from one size to the next."""

    @property
    def space(self) -> Space: ...
    @property
    def root(self) -> list[int]: ...
    @property
    def target(self) -> int: ...
    @property
    def name(self) -> str: ...
    def steps(self, parents: Sets) -> tuple[NDArray[np.int64], NDArray[np.int64], Canonical]:
        """Each step worth taking: the parent's row, the new point, and the canonical form of the result."""


def children(job: Job, parents: Sets) -> Sets:
    forms = job.steps(parents)[2].forms
    return forms[distinct(forms)[0]]


def shards_of(space: Space, level: Sets) -> dict[int, Sets]:
    """The level in pieces, by first row. The cut ignores the number of workers, so checkpoints fit any."""
    most = (1 << 34) // space.size**3 if space.affine else (1 << 17) // space.size  # about a second's work
    rows = min(max(len(level) // 32, 64), most, 1 << 14)
    return {start: level[start : start + rows] for start in range(0, len(level), rows)}


def grow(growth: Job, resources: Resources) -> Iterator[Sets]:
    """The canonical forms of each size from the root's to the target, each level sorted."""
    checkpoint = Checkpoint(growth.name, resources.checkpoint)
    level = growth.space.pack([growth.root])
    kept_bytes = BASE_BYTES
    yield level
    with open_pool(resources) as pool:
        for size in range(len(growth.root) + 1, growth.target + 1):
            shards = {f"{size}-{start}": shard for start, shard in shards_of(growth.space, level).items()}
            stored = {name: checkpoint.load(name, shard) for name, shard in shards.items()}
            results = [result for result in stored.values() if result is not None]
            new_bytes = sum(result.nbytes for result in results)
            missing = [(name, shard) for name, shard in shards.items() if stored[name] is None]
            for name, result in pool.run(partial(children, growth), missing):
                checkpoint.save(name, shards[name], result)
                results.append(result)
                new_bytes += result.nbytes
                if resources.progress:
                    resources.progress(f"size {size} of {growth.target}", len(results), len(shards))
                if resources.seconds and time.monotonic() - checkpoint.started > resources.seconds:
                    raise LimitReached(f"the time limit was reached at size {size} of {growth.target}")
                if kept_bytes + MERGE_COPIES * new_bytes > resources.gigabytes * 2**30:
                    raise LimitReached(f"the memory limit was reached at size {size} of {growth.target}")
            merged = np.concatenate([level[:0], *results])
            level = merged[distinct(merged)[0]]
            kept_bytes += level.nbytes
            yield level
    checkpoint.finish()


def traced_rows(job: Job, levels: Sequence[Sets]) -> Iterator[dict[str, Any]]:
    """Each class with the steps that lead to it. They are taken again here, so no search stores them."""
    space = job.space
    for parents, level in pairwise(levels):
        places = {form.tobytes(): place for place, form in enumerate(level)}
        steps: list[list[list[int]]] = [[] for _ in level]
        for start, shard in shards_of(space, parents).items():
            rows, points, canonical = job.steps(shard)
            for form, step in zip(canonical.forms, written_steps(rows + start, points, canonical), strict=True):
                steps[places[form.tobytes()]].append(step)
        for form, incoming in zip(level, steps, strict=True):
            yield {"columns": space.design(unpack(form)).columns, "steps": incoming}


def written_steps(rows: NDArray[np.int64], points: NDArray[np.int64], canonical: Canonical) -> Iterator[list[int]]:
    """Steps as the checker reads them. [i, x, b_0, b_1, ...] says: add the column x to class i of the size before, and
    the result is the image of the new class under the linear map that sends 2^j to b_j.
    """
    columns = canonical.space.design(range(canonical.space.size)).columns
    for row, point, basis in zip(rows.tolist(), points.tolist(), canonical.bases.tolist(), strict=True):
        yield [row, columns[point], *[columns[base] for base in basis if base >= 0]]
