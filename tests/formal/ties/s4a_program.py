from tests.formal.tie import Tie

TIES = [Tie("macwilliams_identity", wider=lambda point: point["i"] > point["n"])]
