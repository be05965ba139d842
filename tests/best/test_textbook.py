import hashlib
from itertools import combinations

import pytest

from verify import construct
from verify.best.lookup import best_design
from verify.best.textbook import textbook_form
from verify.design import gf2
from verify.design.ranges import in_range
from verify.search.common.canonical import canonical_forms
from verify.search.common.space import Space


@pytest.mark.parametrize(
    ("runs", "generators"),
    [(4, (3,)), (8, (3, 5)), (8, (3, 5, 6, 7)), (16, (15,)), (32, (7, 27)), (32, (7, 11, 29)), (64, (15, 51))],
)
def test_the_familiar_designs_have_their_familiar_generators(runs, generators):
    k = runs.bit_length() - 1
    assert construct(runs=runs, factors=k + len(generators)).design.columns[k:] == generators


@pytest.mark.parametrize(("k", "factors"), [(4, 9), (4, 12), (5, 10), (6, 11), (6, 13), (7, 12), (8, 13)])
def test_no_choice_of_base_factors_needs_fewer_letters(k, factors):
    design = best_design(k, factors).design
    choices = (gf2.coordinates([*base, *design.columns]) for base in combinations(design.columns, k))
    fewest = min(sum(map(int.bit_count, columns[k:])) for basis, columns in choices if basis == list(range(k)))
    assert sum(map(int.bit_count, textbook_form(design).columns)) == fewest


@pytest.mark.parametrize(("k", "factors"), [(5, 3), (5, 25), (7, 29), (8, 200), (9, 70)])
def test_the_form_is_the_same_design(k, factors):
    design, space = best_design(k, factors).design, Space(k, affine=False)
    tidy = textbook_form(design)
    first, second = canonical_forms(space, space.pack([design.columns, tidy.columns])).forms.tolist()
    assert first == second
    assert list(tidy.columns[k:]) == sorted(tidy.columns[k:])


def test_the_columns_stay_as_they_were_released():
    sizes = [(k, factors) for k in range(1, 7) for factors in range(1, 2**k) if not in_range(k, factors)]
    columns = [textbook_form(best_design(*size).design).columns for size in sizes]
    assert hashlib.sha256(repr(columns).encode()).hexdigest()[:16] == "4dedbf827951e01c"
