"""A certificate of kind `gluing`: its rows are the classes of least aberration among the even sets of their size.

It holds no trace of the search, which is done again here by other code. An even set of m columns is a set of m points
in an affine space of H points. Its Walsh coefficients W satisfy

    sum W^2 = H m        sum W^4 = H (24 planes + 3 m^2 - 2 m)        W(0) = m.

Let w be the largest of the other |W|, which is not 0 unless the set is empty or everything. That hyperplane cuts the
set into halves of (m + w)/2 and (m - w)/2 points. With g and h the spectra of any two sets of the halves' classes,
the remaining coefficients are, up to sign, g(v) + h(Lv) and g(v) - h(Lv), for v != 0 and an invertible linear L.
Translating the second half does not change the class of the set. So it is enough to find every w, two halves and L with

    |g(v)| + |h(Lv)| <= w        m^4 + w^4 + 2 sum g^4 + 2 sum h^4 + 12 sum g(v)^2 h(Lv)^2 <= the header's sum W^4.
"""

from collections.abc import Iterator

from ...common import fields
from ...common.column_sets import Design, has_odd_weight
from ...common.fields import Record
from ...common.rejection import require
from ...common.watch import tick, tracked
from ..optima import Optimum, confirm_listed, listed_classes
from .halves import SET_BYTES, classes_by_profile, in_own_basis, pieces
from .pairs import FirstHalves, Pairing, SecondHalf, can_meet

SMALLEST_K, LARGEST_K = 4, 8


def check_gluing(header: Record, rows: Iterator[Record]) -> Optimum:
    k = fields.integer(header, "k", SMALLEST_K, LARGEST_K)
    best = Design(k, fields.integers(header, "complement"))
    require(fields.count(header, "a4") == best.a4_of_complement, "A4 of the best design is wrong")
    require(0 < best.n < best.half, "the complement has no uneven hyperplane")
    optimal = listed_classes(header, best, rows)
    confirm_listed(optimal, rivals_of(best))
    return Optimum(best, len(optimal), among_even=True)


def rivals_of(best: Design) -> Iterator[Design]:
    seen = set()
    for points in sets_within(best.half, best.n, best.words(4)):
        if (mask := in_own_basis(best.half, points)) not in seen:
            seen.add(mask)
            yield Design(best.k, [2 * point + (not has_odd_weight(point)) for point in points])


def sets_within(points: int, m: int, ceiling: int) -> Iterator[list[int]]:
    """At least one set of each class of m of the `points` points with at most `ceiling` planes."""
    for w in range(2 - m % 2, min(m, points - m) + 1, 2):
        squares = points * m - m**2 - w**2  # of the remaining coefficients, none of which is above w
        room = points * (24 * ceiling + 3 * m**2 - 2 * m) - m**4 - w**4  # for their fourth powers
        if squares <= (points - 2) * w**2 and squares**2 <= (points - 2) * room:  # Cauchy-Schwarz
            yield from sets_with_imbalance(points // 2, m, w, room)


def sets_with_imbalance(space: int, m: int, w: int, room: int) -> Iterator[list[int]]:
    firsts, seconds = (classes_by_profile(space, (m + sign * w) // 2) for sign in (1, -1))
    fourth_powers = {p: sum(value**4 for value in p) for p in (*firsts, *seconds) if p[-1] <= w}
    second_profiles = [profile for profile in seconds if profile in fourth_powers]
    prepared: dict[bytes, list[SecondHalf]] = {}
    for profile in tracked(f"halves at imbalance {w}", [profile for profile in firsts if profile in fourth_powers]):
        group = None
        for other in second_profiles:
            tick()
            allowance = (room - 2 * fourth_powers[profile] - 2 * fourth_powers[other]) // 12
            if not can_meet(profile, other, w, allowance):
                continue
            group = group or FirstHalves(space, firsts[profile])
            if other not in prepared:
                prepared[other] = [SecondHalf(space, half) for half in pieces(seconds[other], SET_BYTES)]
            pairing = Pairing(profile, other, w, allowance)
            for second in prepared[other]:
                yield from pairing.glued_sets(group, second)
