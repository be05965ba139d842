import random
from itertools import combinations
from math import factorial

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from verify.codes.bch import theorem_3_code
from verify.design import Design, gf2
from verify.design.affine import points_of
from verify.search.common.canonical import canonical_forms
from verify.search.common.space import Space, unpack


def canonical(space, points):
    found = canonical_forms(space, space.pack([points]))
    return unpack(found.forms[0]), found.stabiliser_order(0)


def moved(space, points, seed):
    generator, dimension = random.Random(seed), space.size.bit_length() - 1
    matrix = []
    while Design(matrix, space.size).rank < dimension:
        matrix = [generator.randrange(space.size) for _ in range(dimension)]
    images, shift = gf2.span(matrix), generator.randrange(space.size) * space.affine
    return [images[point] ^ shift for point in points]


def incidence_graph(space, points):
    graph = nx.Graph()
    graph.add_nodes_from((x, {"kind": x in points}) for x in range(space.size))
    for normal in range(1, space.size):
        for side in (0, 1):
            graph.add_node((normal, side), kind="hyperplane")
            graph.add_edges_from(((normal, side), x) for x in range(space.size) if (x & normal).bit_count() % 2 == side)
    return graph


@given(st.data(), st.integers(3, 10), st.booleans(), st.integers())
def test_a_random_map_changes_neither_form_nor_stabiliser(data, k, affine, seed):
    space = Space(k, affine)
    points = data.draw(st.sets(st.integers(1 - affine, space.size - 1), max_size=60))
    assert canonical(space, moved(space, points, seed)) == canonical(space, points)


@given(st.sets(st.integers(0, 127), min_size=1))
def test_the_basis_carries_the_form_onto_the_set(points):
    space = Space(8)
    found = canonical_forms(space, space.pack([points]))
    images = gf2.span(space.design(found.basis(0)).columns)
    assert {images[c] for c in space.design(unpack(found.forms[0])).columns} == set(space.design(points).columns)


def word_graph(design):
    """Two designs of one run size are isomorphic exactly when these graphs are."""
    graph = nx.Graph()
    graph.add_nodes_from(range(design.factors), kind="factor")
    for word in design.defining_relation():
        graph.add_node(word, kind="word")
        graph.add_edges_from((word, factor) for factor in word)
    return graph


@pytest.mark.parametrize(("space", "size"), [(Space(5), 8), (Space(6), 9), (Space(7), 10), (Space(4, affine=False), 7)])
def test_networkx_agrees_on_which_sets_are_isomorphic(space, size):
    generator, answers = random.Random(1), set()
    for one, other in combinations([generator.sample(range(1, space.size), size) for _ in range(20)], 2):
        is_same = nx.vf2pp_is_isomorphic(word_graph(space.design(one)), word_graph(space.design(other)), "kind")
        assert is_same == (canonical(space, one)[0] == canonical(space, other)[0])
        answers.add(is_same)
    assert answers == {True, False}


@pytest.mark.parametrize("points", [[0], [0, 1, 2], [0, 1, 2, 3], [0, 1, 2, 4], [0, 1, 2, 4, 7]])
def test_networkx_counts_the_same_stabiliser(points):
    graph = incidence_graph(Space(4), points)
    assert canonical(Space(4), points)[1] == sum(1 for _ in nx.vf2pp_all_isomorphisms(graph, graph, "kind"))


def golay_points():
    rows = [0b110001110101 << shift | 1 << 23 for shift in range(12)]
    return points_of(Design(gf2.transpose(rows, 24)))


@pytest.mark.parametrize(
    ("k", "points", "order"),
    [
        (10, [], Space(10).pointwise_stabiliser(0)),
        (10, range(512), Space(10).pointwise_stabiliser(0)),
        (10, range(256), Space(10).pointwise_stabiliser(0) // 1022),
        (12, [0, *(1 << i for i in range(11))], factorial(12)),
        (12, golay_points(), 244_823_040),  # the Mathieu group M24
        (9, [x for x in range(256) if (x & x >> 4).bit_count() % 2], 47_377_612_800),  # a bent quadric: Sp(8, 2)
    ],
)
def test_highly_symmetric_sets(k, points, order):
    form, found = canonical(Space(k), points)
    assert found == order
    assert canonical(Space(k), moved(Space(k), points, 0)) == (form, order)


@pytest.mark.parametrize("k", range(7, 13))
def test_sidon_sets_whose_degrees_tell_nothing(k):
    points = points_of(theorem_3_code(k).design)
    assert len({str(canonical(Space(k), moved(Space(k), points, seed))) for seed in range(5)}) == 1
