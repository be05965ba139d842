import random
from array import array
from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest

from verify.checking.certificates.gluing import linear_maps, pairs
from verify.checking.certificates.gluing.certificate import sets_within
from verify.checking.certificates.gluing.halves import SET_BYTES, every_class, pieces
from verify.checking.certificates.gluing.linear_maps import MAP_LENGTH, complete_all, new_work
from verify.checking.certificates.gluing.pairs import points_of
from verify.checking.certificates.gluing.rows import NEVER, WIDTH, copy_shifted, new_rows
from verify.checking.common.column_sets import span
from verify.design import Design
from verify.search.burnside import class_counts
from verify.search.common.canonical import canonical_forms
from verify.search.common.growing import grow
from verify.search.common.space import Space
from verify.search.common.workers import Resources
from verify.search.gluing.search import GLUING, by_gluing
from verify.search.levels.growth import Growth
from verify.search.levels.search import find_minimum

SPACE = Space(6)


def classes_among(space, sets):
    return np.unique(canonical_forms(space, space.pack(sets)).forms, axis=0)


def glued(size, extra_planes=0):
    planes = find_minimum(6, size, Resources()).design.complement().word_count(4)
    *_, rivals = grow(Growth(SPACE, size, planes + extra_planes), Resources())
    return by_gluing(max(SPACE.designs(rivals), key=Design.wordlength_pattern).complement(), Resources())


def test_the_lists_of_halves_hold_as_many_classes_as_burnside_counts():
    lists = (pieces(every_class(16, size), SET_BYTES) for size in range(17))
    assert [len(classes_among(Space(5), map(points_of, sets))) for sets in lists] == class_counts(4, 16)


@pytest.mark.parametrize(
    ("k", "size", "ceiling"),
    [(4, 4, 1), (5, 6, 3), (5, 9, 14), (6, 11, 13), (6, 14, 38), (7, 19, 54), (7, 22, 110)],  # k = 7 is compiled
)
def test_the_checker_finds_exactly_the_classes_of_the_level_search(k, size, ceiling):
    *_, expected = grow(Growth(Space(k), size, ceiling), Resources())
    assert np.array_equal(classes_among(Space(k), sets_within(1 << k - 1, size, ceiling)), expected)


def test_a_row_is_shifted_by_every_direction():
    cells, _ = rows = new_rows(2)
    cells[:WIDTH] = bytes(range(NEVER - WIDTH + 1, NEVER + 1))
    for shift in range(WIDTH):
        copy_shifted(rows, 1, 0, shift)
        assert list(cells[WIDTH : 2 * WIDTH]) == [cells[y ^ shift] for y in range(WIDTH)]


@pytest.mark.parametrize(("highest", "slack"), [(3, 6), (10, 25), (60, NEVER - 1)])
def test_the_maps_found_are_those_that_trying_all_finds(highest, slack):
    generator = random.Random(highest)
    rows = [[generator.randint(0, highest) if 0 < y < 8 else NEVER for y in range(WIDTH)] for _ in range(8)]
    maps = [images for basis in permutations(range(1, 8), 3) if len(set(images := span(basis))) == 8]
    expected = [images for images in maps if sum(rows[x][images[x]] for x in range(1, 8)) <= slack]
    assert 0 < len(expected) < len(maps)
    found = array("i", [0]) * (len(maps) * MAP_LENGTH)
    complete_all(new_work(), 8, range(8), b"".join(map(bytes, rows)), slack, b"", found)
    bases = (found[number * MAP_LENGTH + 1 :][:6] for number in range(1, found[0] + 1))
    pairs = [sorted(zip(span(basis[0::2]), span(basis[1::2]), strict=True)) for basis in bases]
    assert sorted([y for _, y in one_map] for one_map in pairs) == sorted(expected)


def test_a_true_certificate_is_accepted(answer_to):
    answer = answer_to(GLUING.certificate(glued(11)))
    (shown,) = answer["shown"]
    assert (answer["accepted"], shown["factors"], shown["a4"], shown["optimal_classes"]) == (True, 21, "204", 1)


def test_a_search_that_gives_up_is_no_acceptance(answer_to, monkeypatch):
    for module in (linear_maps, pairs):
        monkeypatch.setattr(module, "MOST_MAPS", 1)
    assert "too many ways" in answer_to(GLUING.certificate(glued(11)))["fault"]


def test_the_second_best_class_is_rejected(answer_to):
    found = glued(11, extra_planes=1)
    ranked = sorted(SPACE.designs(found.levels[-1]), key=Design.wordlength_pattern)
    ties = tuple(other for other in ranked if other.wordlength_pattern() == ranked[1].wordlength_pattern())
    lines = GLUING.certificate(replace(found, design=ties[0].complement(), optimal_classes=len(ties), optimal=ties))
    assert "has less aberration" in answer_to(lines)["fault"]


def test_a_hidden_optimal_class_is_rejected(answer_to):
    header, *rows = GLUING.certificate(glued(9))
    assert len(rows) == 2
    assert answer_to([header, *rows])["accepted"]
    assert "the optimal class of" in answer_to([header | {"optimal_classes": 1}, rows[0]])["fault"]


@pytest.mark.parametrize(
    ("change", "copies", "fault"),
    [
        ({"optimal_classes": 2}, 1, "the number of optimal classes is 1"),
        ({"optimal_classes": 2}, 2, "listed twice"),
        ({"optimal_classes": 0}, 0, "the class of the header's columns is missing"),
        ({"a4": "203"}, 1, "A4 of the best design is wrong"),
        ({"k": 9}, 1, "`k` must be a whole number from 4 to 8"),
        ({"complement": [], "a4": "1240"}, 0, "no uneven hyperplane"),
    ],
)
def test_a_false_header_is_rejected(answer_to, change, copies, fault):
    header, row = GLUING.certificate(glued(11))
    assert fault in answer_to([header | change, *[row] * copies])["fault"]
