from tests.formal.tie import Tie
from verify.algebra.complement import constant_runs
from verify.claims.conditions import ANY_EVEN
from verify.claims.section_2.complement_identity import PLACES, complement_identity
from verify.claims.section_2.theorem_1 import printed
from verify.claims.section_5 import examples
from verify.proving.model import Case
from verify.proving.populations import even_pairs
from verify.proving.quantities import Pair


def past_the_last_word(point):
    return point["u"] > point["n"] // 2


def multiplied_out():
    for d in even_pairs(4):
        for z in PLACES:
            factor, constant = (1 - z**2) ** (d.half - d.n), constant_runs(z, d.n, d.half)
            yield d.case(*(factor * (side - constant) for side in complement_identity.sides(d, z)), z=z)


def own_example():
    """Coq's two numbers are the count and the printed (7): for Coq's columns, and for those of the paper's words."""
    rest = examples.complement(examples.FIRST)
    design = rest.complement()
    numbers = (True, *printed.sides(Pair(design, design.wordlength_pattern(), rest.wordlength_pattern(), {}), 3))
    return [Case({}, numbers, numbers), Case({}, numbers, numbers, design=design)]


TIES = [
    Tie("theorem_1_counterexample", wider=past_the_last_word),
    Tie("theorem_1_on_own_example", cases=own_example, probes=list),
    Tie("theorem_1_repaired", wider=past_the_last_word),
    Tie("complement_identity", {"z": lambda point: point.parameters.get("z")}, given=ANY_EVEN, cases=multiplied_out),
    Tie("corollary_1", wider=lambda point: point["rest"] == 0, max_k=5),
]
