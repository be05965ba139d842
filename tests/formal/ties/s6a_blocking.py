from itertools import product

from tests.formal.tie import Tie, probes
from verify.design import Design
from verify.proving.hypotheses import Condition, Point

SMALL_KS = range(3, 5)


def block_columns(point):
    """The claim's are 1 ... 2^r - 1."""
    return Design(point.parameters.get("blocks", range(1, min(1 << point["r"], point["runs"]))), point["runs"])


def is_geometry(r, blocks=None):
    """With 0, the block columns are a subspace of 2^r vectors."""
    return blocks is None or (len(blocks) == (1 << r) - 1 and {a ^ b for a in blocks for b in blocks} == {0, *blocks})


def blocked_probes():
    spanning, flat = Design([4, 5, 6, 8, 12], 16), Design([4, 5, 6, 7], 16)
    for design, r, i in product([spanning, flat, Design([0, 4, 5, 6, 8]), Design([1, 2, 4, 8])], range(5), range(7)):
        yield Point({"k": 4, "n": design.factors, "r": r, "i": i}, design)
    for blocks in [(1, 2, 3), (1, 2), (0, 1, 2), (1, 2, 7)]:
        yield Point({"k": 4, "n": 5, "r": 2, "i": 3, "blocks": blocks}, spanning)


def any_length_or_rank(point):
    return not 3 <= point["i"] <= point["n"] or point["design"].rank < point["k"]


def blocked(theorem, **more):
    besides = (Condition(is_geometry),)
    return Tie(theorem, {"B": block_columns}, besides=besides, probes=blocked_probes, ks=SMALL_KS, **more)


def of_parity(theorem, parity):
    return Tie(
        theorem,
        {"l": lambda point: point["s"] // 2},
        when=lambda case: case.number("s") % 2 == parity,
        probes=lambda: probes(SMALL_KS, ["s"]),
    )


TIES = [
    blocked("theorem_7_counterexample"),
    blocked("theorem_7_four_blocks_counterexample", when=lambda case: case.number("r") > 1),
    blocked("theorem_7_repaired", wider=any_length_or_rank),
    of_parity("equation_25_even", 0),
    of_parity("equation_25_odd", 1),
]
