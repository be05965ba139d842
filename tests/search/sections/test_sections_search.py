import random
from functools import cache

import numpy as np
import pytest

import verify
from verify.claims.beyond.cuts import cuts_of
from verify.design import Design
from verify.errors import CheckError
from verify.search.common.canonical import canonical_forms
from verify.search.common.growing import grow
from verify.search.common.space import Space
from verify.search.common.workers import Resources
from verify.search.covers import Family, class_list
from verify.search.levels.growth import Growth
from verify.search.odd_designs import odd_classes
from verify.search.sections import job
from verify.search.sections.search import SECTIONS, by_sections
from verify.search.sections.tree import completions
from verify.search.spectra import patterns_of

ONE_THREAD = Resources(workers=1)


def classes_among(k, designs):
    space = Space(k, affine=False)
    return set(map(bytes, canonical_forms(space, space.pack(designs)).forms))


def found_within(k, factors, ceiling):
    return {bytes(form) for finds in job.designs_within(k, factors, ceiling, ONE_THREAD) for form in finds}


def best(runs, factors):
    return verify.construct(runs=runs, factors=factors).design


@pytest.mark.parametrize("k", [3, 4, 5, 6])
def test_every_ceiling_gives_exactly_the_listed_classes(k):
    for factors in range(1, 2 ** (k - 1) + 1):
        listed = [member.design for member in class_list(Family.RESOLUTION_IV, k) if member.design.factors == factors]
        counts = {design.word_count(4) for design in listed}
        for ceiling in {max(min(counts) - 1, 0), *counts}:
            expected = classes_among(k, (design.columns for design in listed if design.word_count(4) <= ceiling))
            assert found_within(k, factors, ceiling) == expected, (factors, ceiling)


def test_the_list_at_128_runs_has_the_known_size_and_the_search_finds_its_classes():
    space, odd = Space(7, affine=False), {size: sets for size, sets, _ in odd_classes(7, Resources())}
    ranks = [design.rank for sets in odd.values() for design in space.designs(sets[(sets[:, 1] == 0)])]
    assert (sum(map(len, odd.values())), max(odd), len(ranks), max(ranks)) == (297_117, 40, 297_117 - 296_960, 6)
    for factors, raised in [(12, 3), (17, 4), (23, 10), (30, 35), (34, 60), (55, 3)]:
        ceiling = best(128, factors).word_count(4) + raised
        even, size = Space(7), min(factors, 64 - factors)
        offset = even.design(range(size)).complement().word_count(4) - even.design(range(size)).word_count(4)
        *_, sets = grow(Growth(even, size, ceiling - (offset if size < factors else 0)), ONE_THREAD)
        designs = [design if size == factors else design.complement() for design in even.designs(sets)]
        expected = classes_among(7, (design.columns for design in designs))
        if factors in odd:
            numbers, patterns = patterns_of(space, odd[factors])
            expected |= set(map(bytes, odd[factors][np.array([p[4] <= ceiling for p in patterns])[numbers]]))
        assert len(expected) > 2, factors
        assert found_within(7, factors, ceiling) == expected, factors


def planted(factors):
    """Some columns of a larger design, in a random basis."""
    generator = random.Random(factors)
    columns = generator.sample(best(256, factors + 3).columns, factors)
    for _ in range(40):
        source, target = generator.sample(range(8), 2)
        columns = [column ^ (column >> source & 1) << target for column in columns]
    return Design(columns, 256)


@pytest.mark.parametrize("factors", [37, 42, 48, 55, 61, 66, 75])
def test_a_design_planted_at_256_runs_is_found_from_its_fullest_section(factors):
    design = planted(factors)
    cut = next(cut for cut in cuts_of(design) if len(cut.section) == cut.fullest)
    outer, section = len(cut.outer), Space(7, affine=False).pack([cut.section])
    splits = np.array([(outer, 0, cut.fullest), *((s, outer - s, cut.fullest) for s in range(1, outer // 2 + 1))])
    (wanted,) = classes_among(8, [design.columns])
    assert wanted in classes_among(8, completions(8, section, splits, factors, design.word_count(4)))
    assert wanted not in classes_among(8, completions(8, section, splits, factors, design.word_count(4) - 1))


@cache
def poor_start():
    designs = [member.design for member in class_list(Family.RESOLUTION_IV, 6) if member.design.factors == 14]
    return max(designs, key=Design.wordlength_pattern)


def test_a_poor_start_leads_to_the_best_design():
    found = by_sections(poor_start(), Resources(workers=3))
    assert (found.design.wordlength_pattern(), found.optimal_classes) == (best(64, 14).wordlength_pattern(), 1)


def test_the_start_is_the_best_design_where_a_quick_search_misses_it():
    assert SECTIONS.start(8, 48).word_count(4) == best(256, 48).word_count(4)


def test_a_start_of_resolution_iii_is_refused():
    with pytest.raises(CheckError, match="resolution IV"):
        by_sections(Design([1, 2, 3, 4, 8], 16), ONE_THREAD)


def test_a_job_that_is_cut_short_claims_nothing_and_resumes(tmp_path, monkeypatch):
    whole = by_sections(poor_start(), Resources(checkpoint=tmp_path))
    for lost in sorted(tmp_path.glob("*sections*"))[:3]:
        lost.unlink()
    for limit, cause in (({"seconds": 1e-9}, "time"), ({"gigabytes": 0.01}, "memory")):
        stopped = by_sections(poor_start(), Resources(workers=1, checkpoint=tmp_path, **limit))
        assert stopped.stopped.startswith(f"the {cause} limit was reached after")
        assert stopped.optimal_classes is None
        assert stopped.design.word_count(4) < poor_start().word_count(4)
    searched, real = [], job.Shard.run
    monkeypatch.setattr(job.Shard, "run", lambda shard: searched.append(shard) or real(shard))
    resumed = by_sections(poor_start(), Resources(checkpoint=tmp_path))
    assert (resumed.design, resumed.classes_kept, len(searched)) == (whole.design, whole.classes_kept, 1)


def test_a_limit_in_the_list_of_sections_is_named():
    stopped = by_sections(best(256, 40), Resources(seconds=1e-9))
    assert stopped.stopped.endswith("in the list of sections")
    assert stopped.design == best(256, 40)
