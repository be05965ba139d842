from hypothesis import given
from hypothesis import strategies as st

from verify.checking.common.column_sets import Design, independent_part, maximal_even_columns, span, subsets_by_size
from verify.checking.common.isomorphism import are_all_different, are_isomorphic


@given(st.sets(st.integers(1, 31)))
def test_the_pattern_is_what_plain_counting_gives(columns):
    assert list(Design(5, columns).pattern) == subsets_by_size(5, list(columns), [0])


@given(st.sets(st.sampled_from(sorted(maximal_even_columns(6)))))
def test_a4_of_the_complement_is_that_of_its_columns(columns):
    design = Design(6, columns)
    assert design.a4_of_complement == design.complement.words(4)


@given(st.sets(st.integers(1, 63)), st.permutations(range(1, 64)))
def test_a_design_is_isomorphic_to_its_images(columns, vectors):
    image = span(independent_part(vectors))
    designs = [Design(6, columns), Design(6, [image[column] for column in columns])]
    assert are_isomorphic(*designs)
    assert not are_all_different(designs)


def test_designs_with_the_same_pattern_are_told_apart(facts):
    first, second = facts.designs("even", 6, 9)[:2]
    assert first.pattern == second.pattern
    assert not are_isomorphic(first, second)
