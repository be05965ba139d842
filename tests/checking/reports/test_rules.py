from hypothesis import given
from hypothesis import strategies as st

from verify.checking.common.column_sets import Design, subsets_by_size
from verify.checking.reports.rules.appendix_blocking import residual_pattern


@given(r=st.integers(1, 3), columns=st.sets(st.integers(8, 31)))
def test_the_split_pattern_is_what_plain_counting_gives(r, columns):
    rest = [column for column in range(1 << r, 32) if column not in columns]
    counted = (subsets_by_size(5, rest, sums) + [0] * 32 for sums in ([0], range(1, 1 << r)))
    assert residual_pattern(Design(5, columns), 1 << r) == tuple(tuple(row[: len(columns) + 1]) for row in counted)
