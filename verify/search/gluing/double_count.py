"""The check that a gluing search met each class as often as it must.

Count in two ways the sets of a class S for which one fixed hyperplane is most uneven. If S has u such hyperplanes,

    sum over the pairs of halves G, K of (maps that give S) / (|Aut G| |Aut K|)  =  u / |Aut S|.

A lost half, a lost map or a wrong weight breaks this, unless it loses every copy of S.
"""

from fractions import Fraction

import numpy as np

from verify.design.pattern import walsh_transform
from verify.errors import CheckError
from verify.search.common.canonical import canonical_forms
from verify.search.common.space import Sets, Space, distinct, membership, unpack


def counted_classes(space: Space, finds: Sets) -> Sets:
    """The sorted canonical forms among all the finds of a search, each checked."""
    forms, (firsts, seconds, weights) = finds[:, : space.words], finds[:, space.words :].T
    rows, places = distinct(forms)
    first_orders, second_orders = (_orders(Space(space.k - 1), half[:, None]) for half in (firsts, seconds))
    met = [Fraction(0)] * len(rows)
    for place, weight, first, second in zip(places, weights.tolist(), first_orders, second_orders, strict=True):
        met[place] += Fraction(weight, first * second)

    classes = forms[rows]
    imbalances = np.abs(walsh_transform(membership(classes, space.size).astype(np.int64)))[:, 1:]
    most_uneven = (imbalances == imbalances.max(axis=1, keepdims=True)).sum(axis=1).tolist()
    for form, share, hyperplanes, order in zip(classes, met, most_uneven, _orders(space, classes), strict=True):
        if share * order != hyperplanes:
            raise CheckError(
                f"the double count fails at k = {space.k}: the set {unpack(form)} has {hyperplanes} most uneven "
                f"hyperplanes, and the search accounts for {share * order}"
            )
    return classes


def _orders(space: Space, sets: Sets) -> list[int]:
    canonical = canonical_forms(space, sets)
    return [canonical.stabiliser_order(row) for row in range(len(sets))]
