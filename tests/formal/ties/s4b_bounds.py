from tests.formal.tie import Tie

TIES = [Tie("theorem_5", max_k=6), Tie("theorem_6", max_k=6)]
