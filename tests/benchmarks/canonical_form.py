"""The canonical form of random 24-subsets of AG(6, 2), beside pynauty (pip install pynauty)."""

import random
from functools import partial
from timeit import repeat

import pynauty

from verify.search.common.canonical import canonical_forms
from verify.search.common.space import Space

SPACE, SIZE, SETS = Space(7), 24, 2000


def microseconds_each(job):
    return min(repeat(job, number=1, repeat=5)) / SETS * 1e6


def point_hyperplane_graph(points, *, whole_space):
    """With only the set's own points the graph is smaller, and still decides isomorphism."""
    vertices = list(range(SPACE.size)) if whole_space else points
    sides = [(normal, side) for normal in range(1, SPACE.size) for side in (0, 1)]
    edges = {
        len(vertices) + h: [i for i, x in enumerate(vertices) if (x & normal).bit_count() % 2 == side]
        for h, (normal, side) in enumerate(sides)
    }
    members = {i for i, x in enumerate(vertices) if x in points}
    colours = [cell for cell in (members, set(range(len(vertices))) - members, set(edges)) if cell]
    return pynauty.Graph(len(vertices) + len(sides), adjacency_dict=edges, vertex_coloring=colours)


def certificates(graphs):
    return [pynauty.certificate(graph) for graph in graphs]


if __name__ == "__main__":
    generator = random.Random(1)
    subsets = [generator.sample(range(SPACE.size), SIZE) for _ in range(SETS)]
    packed = SPACE.pack(subsets)
    canonical_forms(SPACE, packed)
    ours = microseconds_each(lambda: canonical_forms(SPACE, packed))
    singly = microseconds_each(lambda: [canonical_forms(SPACE, packed[i : i + 1]) for i in range(SETS)])
    print(f"ma-verify: {ours:.2f} us in a batch, {singly:.2f} us with one call for each set")
    for whole_space in (True, False):
        graphs = [point_hyperplane_graph(points, whole_space=whole_space) for points in subsets]
        peer = microseconds_each(partial(certificates, graphs))
        print(f"pynauty, {graphs[0].number_of_vertices} vertices: {peer:.1f} us, {peer / ours:.0f} times the batch")
