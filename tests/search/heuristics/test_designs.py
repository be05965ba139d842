import random

import pytest

from verify.design import Design, gf2
from verify.search.heuristics.column_moves import swapped_columns
from verify.search.heuristics.designs import good_design, halved, lifted
from verify.search.heuristics.groups import random_group
from verify.search.heuristics.records import Records
from verify.search.heuristics.symmetric import krawtchouk_table, symmetric_designs


def test_every_record_has_the_pattern_that_it_is_filed_under():
    records = Records(7, 30, width=5)
    records.spread()
    for size, rivals in records.by_size.items():
        assert rivals == sorted(rivals)
        for record in rivals:
            design = Design(record.columns, 128)
            assert (design.factors, design.wordlength_pattern(12)) == (size, record.pattern)
            assert design.resolution is None or design.resolution >= 4


def test_the_words_of_a_large_design_are_counted_without_overflow():
    records = Records(12, 1280, width=1)
    records.by_size = {size: [] for size in (1279, 1280)}
    records.offer(column + 16 * rest for column in (1, 2, 4, 8, 15) for rest in range(256))
    records.spread()
    for record in records.by_size[1279]:
        assert Design(record.columns).wordlength_pattern(len(record.pattern) - 1) == record.pattern
    assert records.by_size[1279]


def test_halving_undoes_folding_over():
    columns = [1, 2, 4, 8, 15]
    double, folded = lifted(columns, 4)
    assert Design(double).wordlength_pattern(5) == (1, 0, 0, 0, 10, 16)
    assert Design(folded).resolution == 6
    assert all(Design(halved(folded, branch), 16).resolution == 5 for branch in folded)


@pytest.mark.parametrize("order", [2, 6, 17, 21])
def test_a_random_group_is_made_of_invertible_maps(order):
    for seed in range(10):
        assert all(len(set(gf2.span(matrix))) == 256 for matrix in random_group(8, order, random.Random(seed)))


def test_symmetry_finds_the_quadratic_residue_code():
    group = [[1 << i for i in range(1, 8)] + [0b00111001]]  # times x, modulo a factor of x^17 - 1
    found = symmetric_designs(group, krawtchouk_table(20, 5), [40] * 21, 17, 10, 10_000, 0)
    assert [Design(columns).wordlength_pattern(5) for columns in found] == [(1, 0, 0, 0, 0, 34)]


def test_swaps_improve_a_poor_design():
    start = [column for column in range(64) if column.bit_count() % 2][:12]
    assert Design(swapped_columns(start, 6, 4, 2000, 0)).wordlength_pattern(5) == (1, 0, 0, 0, 6, 24)


@pytest.mark.parametrize(("k", "factors"), [(4, 5), (5, 6), (7, 9), (7, 33), (8, 60), (9, 10)])
def test_the_quick_search_gives_a_spanning_design_of_resolution_iv(k, factors):
    design = good_design(k, factors)
    assert (design.factors, design.rank, design.wordlength_pattern(3)) == (factors, k, (1, 0, 0, 0))


def test_the_quick_search_is_not_content_with_an_even_design():
    assert good_design(11, 24).wordlength_pattern(7) == (1, 0, 0, 0, 0, 0, 85, 272)
