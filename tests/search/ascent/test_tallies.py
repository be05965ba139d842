import numpy as np
import pytest
from numba import njit

from verify.best.lookup import best_design
from verify.checking.certificates.ascent.certificate import digit_width
from verify.design.ranges import below_range
from verify.errors import CheckError
from verify.search.ascent.tallies import add_column, layout_for


@njit
def tallies_of(columns, runs, layout):
    tallies = np.zeros((len(columns) + 1, runs), np.int64)
    for size, column in enumerate(columns):
        add_column(tallies[size], tallies[size + 1], column, layout)
    return tallies[-1]


def sets_by_sum(design, largest):
    counts = np.zeros((largest + 1, design.runs), dtype=np.int64)
    counts[0, 0] = 1
    for column in design.columns:
        counts[1:] += counts[:-1, np.arange(design.runs) ^ column]
    return counts[1:]


# The largest design of each resolution has the largest counts. The Golay code's meet the bound.
@pytest.mark.parametrize(("k", "factors"), [(4, 15), (7, 64), (12, 1280), (9, 23), (12, 48), (11, 23), (12, 24)])
def test_the_digits_are_the_counts_and_none_overflows(k, factors):
    design = best_design(k, factors).design
    length, layout = design.resolution, layout_for(factors, design.resolution)
    counts = sets_by_sum(design, length)
    assert counts.max() < 1 << digit_width(factors, length)
    digits = counts if layout.tie_width else counts[:-1]
    tallies = tallies_of(np.array(design.columns), design.runs, layout)
    for place, row in enumerate(reversed(digits)):
        assert np.array_equal(tallies >> place * layout.width & (1 << layout.width) - 1, row)


def test_every_size_that_can_be_searched_has_a_layout():
    sizes = [(k, factors) for k in range(4, 13) for factors in below_range(k) if factors <= 70]
    assert all(layout_for(factors, best_design(k, factors).design.resolution).member < 1 << 63 for k, factors in sizes)


def test_counts_that_cannot_fit_are_refused():
    with pytest.raises(CheckError, match="do not fit"):
        layout_for(100, 8)
