import random
from array import array
from dataclasses import replace

import pytest

import verify
from verify.checking.certificates.sections import tree
from verify.checking.certificates.sections.certificate import designs_within
from verify.checking.certificates.sections.classes import even_classes, odd_classes
from verify.design import Design
from verify.search.common.canonical import canonical_forms
from verify.search.common.space import Space
from verify.search.common.workers import Resources
from verify.search.covers import Family, class_list
from verify.search.sections import job
from verify.search.sections.search import SECTIONS, by_sections


def classes_among(k, designs):
    space = Space(k, affine=False)
    return set(map(bytes, canonical_forms(space, space.pack(map(list, designs))).forms))


def listed(k, factors):
    designs = (member.design for member in class_list(Family.RESOLUTION_IV, k) if member.design.factors == factors)
    return sorted(designs, key=Design.wordlength_pattern)


def finds_the_listed_classes(k, sizes):
    for factors in sizes:
        designs = listed(k, factors)
        for ceiling in {design.word_count(4) for design in designs}:
            expected = classes_among(k, (design.columns for design in designs if design.word_count(4) <= ceiling))
            assert classes_among(k, designs_within(k, factors, ceiling, least=False)) == expected, (factors, ceiling)


@pytest.mark.parametrize("k", [4, 5])
def test_every_ceiling_gives_exactly_the_listed_classes(k):
    finds_the_listed_classes(k, range(1, 2 ** (k - 1) + 1))


def test_compiled_it_gives_the_listed_classes_and_those_of_the_engine():
    for size in range(33):
        own = classes_among(6, [*odd_classes(64, size), *even_classes(64, size)])
        assert own == classes_among(6, (design.columns for design in listed(6, size)))
    finds_the_listed_classes(6, range(1, 33))
    for factors, raised in [(14, 2), (20, 5), (27, 15), (34, 60), (55, 3)]:
        ceiling = verify.construct(runs=128, factors=factors).design.word_count(4) + raised
        expected = {bytes(form) for finds in job.designs_within(7, factors, ceiling, Resources()) for form in finds}
        assert len(expected) > 1
        assert classes_among(7, designs_within(7, factors, ceiling, least=False)) == expected, factors


def test_wild_guesses_lose_no_class(monkeypatch):
    generator = random.Random(0)

    def wild_multipliers(problem, *_):
        for i in range(problem.half):
            problem.y[i], problem.w[i] = generator.randint(-30, 30), generator.randint(-5, 5)

    def wild_map(work, y):
        work.image[:] = array("q", (v ^ y * (v >> 4) for v in range(32)))  # a translation of the outer points
        return True

    monkeypatch.setattr(tree, "FIRST_ROUNDS", 2)
    monkeypatch.setattr(tree, "write_multipliers", wild_multipliers)
    monkeypatch.setattr(tree, "write_map", wild_map)
    monkeypatch.setattr(tree, "is_alike", lambda *_: True)
    finds_the_listed_classes(5, [8, 10])


@pytest.mark.parametrize(
    ("image", "is_one"), [([0, 2, 1, 3], True), ([0, 1, 3, 2], False), ([0, 1, 1, 3], False), ([0, 5, 6, 3], False)]
)
def test_a_symmetry_is_linear_and_keeps_the_labels(image, is_one):
    assert tree.is_symmetry(array("q", image), array("q", [16, 1, 1, 2])) == is_one


def certificate_for(designs):
    found = by_sections(designs[0], Resources())
    return SECTIONS.certificate(replace(found, design=designs[0], optimal_classes=len(designs), optimal=designs))


def test_a_true_certificate_is_accepted(answer_to):
    answer = answer_to(SECTIONS.certificate(by_sections(listed(5, 9)[-1], Resources())))
    (shown,) = answer["shown"]
    assert (answer["accepted"], answer["conditional"]) == (True, [])
    assert (shown["runs"], shown["factors"], shown["optimal_classes"]) == (32, 9, 1)


def test_a_design_with_more_words_of_length_4_is_rejected(answer_to):
    assert "fewer words of length 4" in answer_to(certificate_for(listed(5, 9)[1:2]))["fault"]


def test_a_design_that_is_worse_only_in_longer_words_is_rejected(answer_to):
    best, second, *_ = listed(5, 6)
    assert best.word_count(4) == second.word_count(4)
    assert "has less aberration" in answer_to(certificate_for([second]))["fault"]


@pytest.mark.parametrize(
    ("change", "copies", "fault"),
    [
        ({"optimal_classes": 2}, 1, "the number of optimal classes is 1"),
        ({"optimal_classes": 2}, 2, "listed twice"),
        ({"optimal_classes": 0}, 0, "the class of the header's columns is missing"),
        ({"k": 9}, 1, "`k` must be a whole number from 4 to 8"),
        ({"columns": [1, 2, 3]}, 1, "not of resolution IV"),
        ({"columns": []}, 1, "not of resolution IV"),
    ],
)
def test_a_false_header_is_rejected(answer_to, change, copies, fault):
    header, row = certificate_for(listed(5, 9)[:1])
    assert fault in answer_to([header | change, *[row] * copies])["fault"]
