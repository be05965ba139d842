"""Finding the graph of the wanted interactions within the graph of a design's clear ones.

A graph is a list of bit masks, one for each vertex. Most designs do not fit, and both graphs are highly symmetric, so
a plain search such as networkx's VF2 spends factorial time on saying no. This one looks only for the lexicographically
least embedding, which no symmetry of either graph can improve, and it keeps the places left to every vertex.
"""

from collections.abc import Callable, Iterable, MutableSequence, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from verify.design import gf2

Graph = list[int]
Pair = tuple[int, int]
UNLIMITED = 1 << 62
SYMMETRY_STEPS = 200
SYMMETRY_VERTICES = 40
MACHINE_VERTICES = 63
STEPS_WORTH_COMPILING = 60_000


class UndecidedError(Exception):
    """The steps ran out."""


def graph_of(edges: Iterable[Pair], vertices: int) -> Graph:
    graph = [0] * vertices
    for one, other in edges:
        graph[one] |= 1 << other
        graph[other] |= 1 << one
    return graph


def search(
    guest: Sequence[int],
    above: Sequence[int],
    host: Sequence[int],
    twins: Sequence[int],
    places: MutableSequence[int],
    images: MutableSequence[int],
    steps: int,
) -> tuple[bool, int]:
    """Fill `images` with an embedding. Returns whether there is one, and the steps left: -1 if they ran out.

    Row 0 of the square table `places` holds the places open to each vertex. The vertices in `above[v]` must get higher
    places than v. `twins[h]` are the lower places that h can swap with.
    numba compiles this function too, so it is written without calls or new lists.
    """
    size, depth, used = len(guest), 0, 0
    while steps:
        steps -= 1
        while not places[depth * size + depth]:
            if not depth:
                return False, steps
            depth -= 1
            used ^= 1 << images[depth]
        row, place = depth * size, 0
        while not places[row + depth] >> place & 1:
            place += 1
        places[row + depth] ^= 1 << place
        if twins[place] & ~used:
            continue
        images[depth] = place
        seen = spare = 0  # Hall's condition: the last j vertices need j places among them
        for vertex in range(size - 1, depth, -1):
            left = places[row + vertex] & ~(1 << place)
            if guest[depth] >> vertex & 1:
                left &= host[place]
            if above[depth] >> vertex & 1:
                left &= -1 << place
            places[row + size + vertex] = left
            new, seen = left & ~seen, seen | left
            while new:
                new, spare = new & new - 1, spare + 1
            spare -= 1
            if spare < 0 or not left:
                break
        else:
            depth, used = depth + 1, used | 1 << place
            if depth == size:
                return True, steps
    return False, -1


@cache
def _compiled_search() -> Callable[..., tuple[bool, int]]:
    from verify.search.common.compiled import kernel

    return kernel(search)


class _Searcher:
    """Runs `search` in Python until that has cost about as much as loading the compiler. The answers are the same."""

    steps_in_python = STEPS_WORTH_COMPILING

    def embedding(self, graphs: Sequence[Graph], places: list[int], steps: int) -> list[int] | None:
        size, can_compile = len(places), len(graphs[2]) <= MACHINE_VERTICES
        table, images = places + [0] * size * size, [0] * size
        guest, above, host, twins = graphs
        trial = min(steps, self.steps_in_python if can_compile else STEPS_WORTH_COMPILING)
        found, left = search(guest, above, host, twins, table.copy(), images, trial)
        if can_compile:
            self.steps_in_python -= trial - max(left, 0)
            if left < 0 and trial < steps:
                arrays = [np.array(part, np.int64) for part in (*graphs, table, images)]
                (found, left), images = _compiled_search()(*arrays, steps), arrays[-1].tolist()
        if left < 0:
            raise UndecidedError
        return images if found else None


_searcher = _Searcher()


@dataclass(frozen=True)
class Wanted:
    """What is asked of single factors: the pairs whose interaction must be clear, and those that are hard to change."""

    pairs: tuple[Pair, ...] = ()
    hard: tuple[int, ...] = ()

    @cached_property
    def factors(self) -> list[int]:
        """Those of the pairs, in the order of the search: next comes the one most tied to those before it."""
        graph = graph_of(self.pairs, max(map(max, self.pairs), default=0) + 1)
        left, order, placed = [factor for factor, row in enumerate(graph) if row], [], 0
        while left:
            ranks = [(graph[f].bit_count() > 1, (graph[f] & placed).bit_count(), graph[f].bit_count()) for f in left]
            order.append(left.pop(ranks.index(max(ranks))))
            placed |= 1 << order[-1]
        return order

    @cached_property
    def graph(self) -> Graph:
        vertex = {factor: i for i, factor in enumerate(self.factors)}
        return graph_of(((vertex[one], vertex[other]) for one, other in self.pairs), len(vertex))

    @cached_property
    def hard_vertices(self) -> int:
        return sum(1 << vertex for vertex, factor in enumerate(self.factors) if factor in self.hard)

    @cached_property
    def above(self) -> list[int]:
        """For each vertex, later ones to which a symmetry sends it while earlier ones stay. A miss costs only time."""
        graph, size = self.graph, len(self.graph)
        above = [0] * size
        for vertex, twins in enumerate(_lower_twins(graph, self.hard_vertices)):
            for twin in gf2.bits(twins):
                above[twin] |= 1 << vertex
        if size <= SYMMETRY_VERTICES:
            places, none = self._places_in(graph, self.hard_vertices), [0] * size
            for vertex in range(size):
                for other in gf2.bits(places[vertex] & ~above[vertex] & -2 << vertex):
                    pinned = [*(1 << earlier for earlier in range(vertex)), 1 << other, *places[vertex + 1 :]]
                    if search(graph, none, graph, none, pinned + none * size, none.copy(), SYMMETRY_STEPS)[0]:
                        above[vertex] |= 1 << other
        return above

    def place_in(self, host: Graph, steps: int = UNLIMITED, inside: int = 0) -> dict[int, int] | None:
        """The vertex of the host for each named factor, or None if there is no way. Raises UndecidedError.

        The hard-to-change factors take the vertices of the mask `inside`.

        >>> Wanted(((0, 1), (0, 2))).place_in(graph_of([(0, 3), (2, 3)], 4))
        {0: 3, 1: 0, 2: 2}
        """
        images: list[int] | None = []
        if self.pairs:
            degrees = (sorted(map(int.bit_count, graph), reverse=True) for graph in (self.graph, host))
            if any(needed > present for needed, present in zip(*degrees, strict=False)):
                return None
            graphs = self.graph, self.above, host, _lower_twins(host, inside)
            images = _searcher.embedding(graphs, self._places_in(host, inside), steps)
        if images is None:
            return None
        placed = dict(zip(self.factors, images, strict=True))
        spare = (vertex for vertex in gf2.bits(inside) if vertex not in images)
        return placed | dict(zip((factor for factor in self.hard if factor not in placed), spare, strict=True))

    def _places_in(self, host: Graph, inside: int) -> list[int]:
        needed = [row.bit_count() for row in self.graph]
        wide = {least: sum(1 << h for h, row in enumerate(host) if row.bit_count() >= least) for least in set(needed)}
        return [wide[least] & (inside if self.hard_vertices >> v & 1 else ~inside) for v, least in enumerate(needed)]


def find_twins(graph: Sequence[int], twins: MutableSequence[int]) -> None:
    """For each vertex, the lower ones with the same neighbours, the two themselves apart. numba compiles this too."""
    for vertex in range(len(graph)):
        twins[vertex] = 0
        for lower in range(vertex - 1, -1, -1):
            if not (graph[vertex] ^ graph[lower]) & ~(1 << vertex | 1 << lower):
                twins[vertex] = twins[lower] | 1 << lower  # a twin of a twin is a twin
                break


def _lower_twins(graph: Graph, inside: int) -> list[int]:
    """Only those on the same side of the mask."""
    twins = [0] * len(graph)
    find_twins(graph, twins)
    return [lower & (inside if inside >> vertex & 1 else ~inside) for vertex, lower in enumerate(twins)]
