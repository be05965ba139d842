from tests.formal.tie import Tie

TIES = [Tie("corollary_2"), Tie("theorem_2", max_k=6)]
