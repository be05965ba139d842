from tests.formal.gallina.values import Carrier, as_design, as_set, column
from tests.formal.tie import Shortcut
from tests.formal.ties.s0_designs import small_designs
from verify.checking.common import column_sets
from verify.checking.common.isomorphism import are_isomorphic
from verify.design import Design


def isomorphic(k, *two):
    """The checker's designs have no column 0, which every linear map keeps."""
    zero = column(k, 0)
    designs = (column_sets.Design(k, list(as_design(k, columns - {zero}).columns)) for columns in two)
    return (zero in two[0]) == (zero in two[1]) and are_isomorphic(*designs)


def pairs():
    """Isomorphic; of different rank, both ways round; and with and without the column 0."""
    numbers = [([1, 2, 4, 7], [4, 5, 6, 7]), ([1, 2, 3], [1, 2, 4]), ([1, 2, 4], [1, 2, 3]), ([0, 1], [1, 2])]
    return [(3, *(as_set(Design(columns, 8)) for columns in two)) for two in numbers]


def maps(scope):
    """Every linear map, and one that is injective but not linear: it takes {1, 2, 3} to {1, 2, 4}."""
    k = scope["k"]
    columns, swapped = Carrier("matrix", (1, k)).elements(), {column(k, 3): column(k, 4), column(k, 4): column(k, 3)}
    linear = ({c: c @ matrix for c in columns}.get for matrix in Carrier("matrix", (k, k)).elements())
    return [lambda c: swapped.get(c, c), *linear]


def in_8_runs():
    return [(3, as_set(design)) for design in small_designs() if design.k == 3]


RANGES = {"isomorphic.f": maps}
SHORTCUTS = {
    "isomorphic": Shortcut(isomorphic, pairs),
    "independent": Shortcut(lambda k, columns: as_design(k, columns).rank == len(columns), in_8_runs),
    "rank": Shortcut(lambda k, columns: as_design(k, columns).rank, in_8_runs),
}
