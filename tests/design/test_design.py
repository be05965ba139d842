from functools import reduce
from itertools import combinations
from math import comb
from operator import xor

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from verify.design import Design, gf2
from verify.design.affine import even_design
from verify.design.pattern import macwilliams, subset_sums
from verify.errors import CheckError, InputError

any_columns = st.lists(st.integers(0, 31), max_size=10)


def plain_words(columns):
    subsets = (s for size in range(len(columns) + 1) for s in combinations(range(len(columns)), size))
    return [subset for subset in subsets if reduce(xor, (columns[i] for i in subset), 0) == 0]


@given(any_columns)
def test_everything_agrees_with_plain_enumeration_of_the_words(columns):
    design, words = Design(columns, 32), plain_words(columns)
    pattern = [sum(len(word) == i for word in words) for i in range(len(columns) + 1)]
    assert list(design.wordlength_pattern()) == pattern == subset_sums(columns, 5)[0]
    assert sorted(design.defining_relation()) == sorted(words[1:])
    assert design.resolution == min(map(len, words[1:]), default=None)
    assert design.is_even == all(len(word) % 2 == 0 for word in words)
    assert 2 ** (len(columns) - design.rank) == len(words)


@given(any_columns)
def test_a_design_too_large_for_the_transform_is_counted_by_its_words(columns):
    padded = Design([*columns, *(1 << i for i in range(5, 30))])
    assert padded.wordlength_pattern(10) == Design(columns, 32).wordlength_pattern(10)


@given(any_columns)
def test_null_space_is_the_defining_relation(columns):
    words = gf2.span(gf2.null_space(gf2.transpose(columns, 5), len(columns)))
    assert sorted(tuple(gf2.bits(word)) for word in words) == sorted(plain_words(columns))


def test_counts_past_64_bits_are_exact():
    pattern = even_design(range(128), 8).wordlength_pattern()
    assert sum(pattern) == 2**120
    assert pattern[64] == (comb(128, 64) + 127 * comb(64, 32)) // 128


def test_complement_in_any_coordinates():
    design = Design([8, 9, 10, 12, 15])
    assert design.complement().columns == (11, 13, 14)
    assert Design([], 8).complement().columns == (1, 2, 4, 7)


def test_run_table_is_in_standard_order_with_products():
    assert np.asarray(Design([1, 2, 3])).tolist() == [[-1, -1, 1], [1, -1, -1], [-1, 1, -1], [1, 1, 1]]


def test_from_a_galois_matrix():
    import galois

    assert Design.from_matrix(galois.GF2([[1, 0, 0, 1], [0, 1, 0, 1], [0, 0, 1, 1]])) == Design([1, 2, 4, 7])


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: Design([1, 2], 12), "power of two"),
        (lambda: Design([1, 8], 8), "between 0 and 7"),
        (lambda: Design([-1]), "not -1"),
        (lambda: Design([1.5]), "whole numbers"),
        (lambda: Design.from_matrix([[2]]), "only 0 and 1"),
        (lambda: Design([1, 2, 3]).complement(), "even design"),
        (lambda: Design([1, 1]).complement(), "distinct"),
        (lambda: even_design(range(32), 6).defining_relation(), r"2\^26 defining words"),
    ],
)
def test_bad_input_names_its_cause(attempt, cause):
    with pytest.raises(InputError, match=cause):
        attempt()


def test_weights_of_no_linear_code_are_noticed():
    with pytest.raises(CheckError):
        macwilliams({0: 1, 1: 2}, 3, 3)
