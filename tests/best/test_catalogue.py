import json
from itertools import combinations

import pytest

from verify import checker
from verify.best import catalogue
from verify.best.a4_gap import a4_gaps
from verify.best.rebuilding.in_range import improve_by_neighbours
from verify.codes.bch import theorem_3_code
from verify.design import Design
from verify.design.affine import points_of
from verify.design.ranges import factor_range
from verify.search.common.space import Space
from verify.search.heuristics.complements import Candidate
from verify.search.methods import within_reach


@pytest.mark.parametrize("k", range(3, 13))
def test_every_entry_is_what_it_says(k):
    entries = {entry["factors"]: entry for entry in catalogue.load()["designs"] if entry["runs"] == 2**k}
    assert sorted(entries) == list(factor_range(k))
    for size in a4_gaps(2**k, None):
        entry = entries[size.factors]
        assert size.known.complement.factors == 2 ** (k - 1) - size.factors
        assert (str(size.best_a4), size.proved) == (entry["a4"], entry["proved"])
        assert size.lower_bound <= size.best_a4
        assert size.known.is_minimum == within_reach(k, size.factors)


@pytest.mark.parametrize(("runs", "options"), [(64, ""), (128, "--keep")])
def test_the_command_rebuilds_the_shipped_entries(cli, tmp_path, runs, options):
    assert cli(f"catalogue --max-runs {runs} {options} --out c.json").status == 0
    for section, entries in json.loads((tmp_path / "c.json").read_bytes()).items():
        if section != "format":
            assert entries == [entry for entry in catalogue.load()[section] if entry["runs"] <= runs]
    assert catalogue.PATH.stat().st_size < 3_000_000


def test_the_stored_codes_are_what_galois_builds():
    assert all(catalogue.bch_code(k) == theorem_3_code(k) for k in range(5, 21))


def test_the_entries_agree_with_the_committed_certificates(proofs):
    headers = [next(checker.read_sealed(path)) for path in (proofs / "certificates").glob("search-k[6-9]-*")]
    assert len(headers) > 18
    for header in headers:
        proved = Design(header["complement"], 2 ** header["k"])
        assert (
            catalogue.best_complement(proved.k, proved.factors).complement.wordlength_pattern()
            == proved.wordlength_pattern()
        )


@pytest.mark.parametrize(
    ("k", "record"), [(9, 18), (10, 24), (11, 34), (12, 48), (13, 66), (14, 82), (17, 258), (20, 544)]
)
def test_the_sidon_sets_reach_the_records(k, record):
    design, _ = catalogue.sidon_set(k)
    sums = [a ^ b for a, b in combinations(design.columns, 2)]
    assert design.is_even
    assert design.factors >= record
    assert len(set(sums)) == len(sums)


@pytest.mark.parametrize(("k", "size", "words"), [(11, 23, (0, 77)), (12, 24, (0, 0))])
def test_a_complement_without_planes_has_few_longer_words_too(k, size, words):
    complement = catalogue.best_complement(k, size).complement
    assert (complement.word_count(4), complement.word_count(6)) == words


def test_neighbours_improve_a_poor_set_and_leave_an_equal_one():
    space = Space(6)
    optimal = Candidate.of(space, points_of(catalogue.best_complement(6, 10).complement))
    moved = Candidate.of(space, (point ^ 31 for point in optimal.points))
    best = {10: moved, 11: Candidate.of(space, range(11))}
    improve_by_neighbours(space, best, [10, 11])
    assert best[10] == moved
    assert best[11].pattern == catalogue.best_complement(6, 11).complement.wordlength_pattern(10)
