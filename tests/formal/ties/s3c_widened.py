from tests.formal.gallina.values import as_set
from tests.formal.tie import Tie
from verify.best.catalogue import sidon_set
from verify.claims.section_3.theorem_3_widened import KS
from verify.design import Design
from verify.proving.hypotheses import Point


def length(k):
    return sidon_set(k)[0].factors if k in KS else 0


def rivals(scope):
    """The design that the Sidon set leaves, and one that as many other columns leave."""
    code, _ = sidon_set(scope["k"])
    rest = code.complement()
    return [as_set(rest), as_set(Design(rest.columns[: code.factors], code.runs).complement())]


def ends_of_the_ranges():
    for k in range(KS.start - 1, KS.stop + 1):
        half = 1 << k - 1
        yield from (Point({"k": k, "n": n}) for n in (half - length(k) - 1, half - length(k), half, half + 1))


RANGES = {"theorem_3_widened.D": rivals, "theorem_3_widened.D1": rivals}
TIES = [
    Tie(
        "theorem_3_widened",
        {"length": lambda point: length(point["k"])},
        agree=lambda coq, case: [(coq.call("sidon_lengths"), tuple((k, length(k)) for k in KS))],
        ks=KS[:1],
        probes=ends_of_the_ranges,
    )
]
