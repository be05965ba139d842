from tests.formal.tie import Tie
from verify.algebra.bounds import theorem_5_bound, theorem_6_bound
from verify.proving.model import Case


def both_bounds():
    sizes = ((k, n, 1 << k - 1) for k in range(3, 7) for n in range(2 ** (k - 1) + 1))
    return [Case({"k": k, "n": n}, theorem_6_bound(n, half), theorem_5_bound(n, half)) for k, n, half in sizes]


TIES = [Tie("theorem_5", max_k=6), Tie("theorem_6", max_k=6), Tie("theorem_6_never_improves", cases=both_bounds)]
