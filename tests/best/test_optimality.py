import pytest

from verify import Design, construct
from verify.best.optimality import judge
from verify.codes.bch import theorem_3_length
from verify.design.affine import even_design
from verify.design.ranges import factor_range
from verify.search.covers import Family, class_list


@pytest.mark.parametrize(
    ("family", "k"), [(Family.RESOLUTION_III, 4), (Family.RESOLUTION_IV, 5), (Family.RESOLUTION_IV, 6)]
)
def test_the_flags_are_right_for_every_class(family, k):
    designs = [member.design for member in class_list(family, k)]
    for design in designs:
        best = min((other for other in designs if other.factors == design.factors), key=Design.wordlength_pattern)
        length, verdict = best.resolution or design.factors, judge(design)
        if design.rank == k:
            assert verdict.minimum_aberration == (design.wordlength_pattern() == best.wordlength_pattern())
            assert verdict.weak_minimum_aberration == (
                design.wordlength_pattern(length) == best.wordlength_pattern(length)
            )


@pytest.mark.parametrize("k", range(3, 13))
def test_construct_serves_the_range_with_the_base_factors_first(k):
    covered = factor_range(k)
    for factors in {*covered[:: max(1, len(covered) // 12)], covered[-1]}:
        best = construct(runs=2**k, factors=factors)
        design, optimality = best.design, best.optimality
        assert design.columns[:k] == tuple(2**i for i in range(k))
        assert (design.factors, design.wordlength_pattern(3), design.is_even) == (factors, (1, 0, 0, 0), True)
        assert False not in (optimality.minimum_aberration, optimality.weak_minimum_aberration)
        assert (design.word_count(4) == optimality.a4_lower_bound) == bool(optimality.weak_minimum_aberration)


@pytest.mark.parametrize(
    ("runs", "missing", "minimum"), [(2**13, 5, True), (2**13, 15, True), (2**13, 66, None), (2**14, 82, None)]
)
def test_beyond_the_catalogue(runs, missing, minimum):
    optimality = construct(runs=runs, factors=runs // 2 - missing).optimality
    assert (optimality.minimum_aberration, optimality.weak_minimum_aberration) == (minimum, True)


@pytest.mark.parametrize("k", range(5, 15))
def test_the_bch_design_has_weak_minimum_aberration(k):
    best = construct(runs=2**k, factors=2 ** (k - 1) - theorem_3_length(k), method="bch")
    assert best.optimality.weak_minimum_aberration
    assert best.design.complement().word_count(4) == 0
    assert any("generator polynomial is x^" in step for step in best.derivation)


def test_a_bch_design_that_another_beats_is_not_called_minimum_aberration():
    assert construct(runs=1024, factors=500, method="bch").optimality.minimum_aberration is False


def test_nothing_is_claimed_without_proof():
    unproved = construct(runs=1024, factors=400).optimality
    assert (unproved.minimum_aberration, unproved.weak_minimum_aberration) == (None, None)
    assert f"A4 is {unproved.best_known_a4 - unproved.a4_lower_bound} above" in unproved.basis
    assert judge(even_design(range(400), 10)).weak_minimum_aberration is False
    assert judge(construct(runs=1024, factors=100).design).minimum_aberration is None


def test_a_half_fraction_of_any_size_is_judged():
    base = [2**i for i in range(7)]
    assert [judge(Design([*base, added])).minimum_aberration for added in (127, 63)] == [True, False]
