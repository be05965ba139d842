import random

import numpy as np
import pytest

from verify.best.from_scratch import search_size
from verify.errors import CheckError
from verify.search.common.canonical import canonical_forms
from verify.search.common.growing import grow
from verify.search.common.space import Space
from verify.search.common.workers import Resources
from verify.search.gluing import cuts
from verify.search.gluing.double_count import counted_classes
from verify.search.gluing.halves import describe, even_shifts, list_symmetries
from verify.search.gluing.job import glue
from verify.search.gluing.search import by_gluing
from verify.search.heuristics.complements import good_even_design, good_set, polish
from verify.search.levels.growth import Growth
from verify.search.levels.search import by_levels

ONE_THREAD = Resources(workers=1)


def finds_of(k, size, ceiling):
    return np.concatenate(list(glue(Space(k), size, ceiling, ONE_THREAD)))


def start_of(k, size):
    return good_set(Space(k), size, groups=0, moves=2000)


@pytest.fixture
def small_shards(monkeypatch):
    monkeypatch.setattr(cuts, "FIRSTS_IN_A_SHARD", 5)
    monkeypatch.setattr(cuts, "SECONDS_IN_A_SHARD", 2)


@pytest.mark.parametrize(
    ("k", "size"), [*((k, size) for k in (4, 5) for size in range(1, 1 << k - 1)), (6, 7), (6, 10)]
)
def test_without_a_ceiling_every_class_is_found(k, size):
    *_, every = grow(Growth(Space(k), size), ONE_THREAD)
    assert np.array_equal(counted_classes(Space(k), finds_of(k, size, 2000)), every)


@pytest.mark.parametrize("size", range(15, 24))
def test_gluing_and_the_level_search_agree_at_128_runs(size):
    start = good_even_design(7, 64 - size)
    glued, grown = (search(start, ONE_THREAD) for search in (by_gluing, by_levels))
    assert (glued.design, glued.optimal_classes) == (grown.design, grown.optimal_classes)
    assert np.array_equal(glued.levels[-1], grown.levels[-1])


def test_a_raised_ceiling_loses_no_class_however_the_work_is_cut(small_shards):
    *_, expected = grow(Growth(Space(7), 22, 111), ONE_THREAD)
    assert len(expected) > 100
    assert np.array_equal(counted_classes(Space(7), finds_of(7, 22, 111)), expected)


@pytest.mark.parametrize("size", [36, 41, 44, 47])
def test_a_set_planted_at_256_runs_is_found_from_its_halves(size):
    space, generator = Space(8), random.Random(size)
    planted = polish(space, generator.sample(range(128), size), size, 300, seed=size)

    def imbalance(u):
        return sum(1 - (u & point).bit_count() % 2 * 2 for point in planted.points)

    normal = max(range(1, 128), key=lambda u: abs(imbalance(u)))
    dropped = normal & -normal
    halves = [[], []]
    for point in planted.points:
        halves[(normal & point).bit_count() % 2].append(point % dropped + point // (2 * dropped) * dropped)
    forms = canonical_forms(Space(7), Space(7).pack(sorted(halves, key=len, reverse=True))).forms
    wanted = canonical_forms(space, space.pack([planted.points])).forms[0].tolist()

    def glued(ceiling):
        cut = cuts.Cut(space, size, ceiling, abs(imbalance(normal)))
        return [form for shard in cuts.shards_for(cut, forms[:1], forms[1:]) for form in shard.run()[:, :2].tolist()]

    assert wanted in glued(planted.planes)
    assert wanted not in glued(planted.planes - 1)


def test_the_double_count_notices_a_lost_find_and_a_wrong_weight():
    finds = finds_of(7, 22, 110)
    forms, copies = np.unique(finds[:, 0], return_counts=True)
    row = finds[:, 0].tolist().index(forms[copies.argmax()])
    assert copies.max() > 1
    overweight = finds.copy()
    overweight[row, -1] += 1
    for wrong in (np.delete(finds, row, axis=0), overweight):
        with pytest.raises(CheckError, match="the double count fails"):
            counted_classes(Space(7), wrong)


@pytest.mark.parametrize(("room", "order"), [(20160, 20160), (20159, 1344), (100, 96), (7, 1)])
def test_a_group_too_large_to_list_gives_way_to_a_subgroup(room, order):
    point = describe(Space(5), Space(5).pack([[3]]))
    symmetries = np.zeros((room, 64), dtype=np.uint8)
    assert list_symmetries(point.spectra[0], point.types[0], even_shifts(16), symmetries) == order


def test_a_job_that_is_cut_short_claims_nothing_and_resumes(small_shards, tmp_path, monkeypatch):
    start = good_even_design(7, 42)
    whole = by_gluing(start, Resources(workers=3, checkpoint=tmp_path))
    for lost in sorted(tmp_path.glob("*glued*"))[:3]:
        lost.unlink()
    for limit, cause in (({"seconds": 1e-9}, "time"), ({"gigabytes": 0.01}, "memory")):
        stopped = by_gluing(start, Resources(workers=1, checkpoint=tmp_path, **limit))
        assert stopped.stopped.startswith(f"the {cause} limit was reached after")
        assert (stopped.optimal_classes, stopped.design.complement().word_count(4)) == (None, 107)
    glued, real = [], cuts.Shard.run
    monkeypatch.setattr(cuts.Shard, "run", lambda shard: glued.append(shard) or real(shard))
    resumed = by_gluing(start, Resources(checkpoint=tmp_path))
    assert (resumed.design, resumed.optimal_classes, len(glued)) == (whole.design, whole.optimal_classes, 1)


def test_a_job_that_is_cut_short_keeps_a_set_that_beats_its_start(small_shards, tmp_path):
    space = Space(6)
    poor = space.design(range(12))
    by_gluing(poor.complement(), Resources(checkpoint=tmp_path))
    for lost in sorted(tmp_path.glob("*glued*"))[-2:]:
        lost.unlink()
    stopped = by_gluing(poor.complement(), Resources(workers=1, checkpoint=tmp_path, seconds=1e-9))
    assert stopped.stopped
    assert stopped.design.complement().word_count(4) < poor.word_count(4)


def test_the_method_is_chosen_by_size():
    glued, grown = (search_size(8, factors, Resources(seconds=1e-9)) for factors in (99, 109))
    assert (glued.method.name, grown.method.name) == ("gluing", "levels")
    assert glued.stopped.endswith("in the list of halves")
