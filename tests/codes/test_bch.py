from itertools import combinations

import galois
import pytest

from verify.codes.bch import binary_field, confirm_distance, theorem_3_code, theorem_3_length
from verify.codes.sidon import algebraic_sidon_set
from verify.design import Design
from verify.errors import CheckError


@pytest.mark.parametrize("k", range(5, 21))
def test_each_code_has_its_full_length_and_distinct_pair_sums(k):
    design = theorem_3_code(k).design
    sums = [a ^ b for a, b in combinations(design.columns, 2)]
    assert (design.factors, design.rank, design.is_even) == (theorem_3_length(k), k, True)
    assert len(set(sums)) == len(sums)


def test_the_odd_family_is_galois_own_bch_code():
    field = binary_field(8)
    reference = galois.BCH(17, d=6, c=15, extension_field=field, alpha=field.primitive_element**15)
    assert int(reference.generator_poly) == theorem_3_code(9).generator
    assert (
        Design.from_matrix(reference.G.null_space()).wordlength_pattern()
        == theorem_3_code(9).design.wordlength_pattern()
    )


def test_a_wrong_column_is_rejected():
    *others, _ = theorem_3_code(9).design.columns
    for wrong in (others[0] ^ others[1] ^ others[2], others[0] ^ others[1], others[0]):
        with pytest.raises(CheckError, match="distance"):
            confirm_distance(Design([*others, wrong]))


@pytest.mark.parametrize("r", [4, 6, 8])
def test_the_zero_joins_the_circle_for_even_r(r):
    assert algebraic_sidon_set(2 * r + 1)[0].factors == 2**r + 2
