"""Reasons, by counting, why no design can meet the demands."""

from math import comb

from verify.best.resolution import ruled_out
from verify.planning.demands import Demands


def obstacle(k: int, demands: Demands) -> str | None:
    return (
        _for_whole_plots(k, demands)
        or _for_the_columns(k, demands)
        or _for_clear_interactions(k, demands)
        or ruled_out(k, demands.factors, demands.resolution)
    )


def _for_whole_plots(k: int, demands: Demands) -> str | None:
    runs, plots, hard = 1 << k, 1 << demands.p, demands.held
    if not hard:
        return None
    if plots >= runs:
        return "a whole plot needs two runs or more"
    if hard >= plots:
        return f"{hard} hard-to-change factors need {1 << hard.bit_length()} whole plots or more"
    if ruled_out(demands.p, hard, demands.resolution):
        return f"{hard} hard-to-change factors do not have that resolution in {plots} whole plots"
    if demands.factors - hard > runs - plots:
        return f"the whole plots leave {runs - plots} columns for the {demands.factors - hard} other factors"
    if demands.resolution > 3 and 2 * (demands.factors - hard) > runs - plots:
        # Each of them, and its interaction with one hard-to-change factor, needs a column of its own.
        return f"at resolution IV the whole plots leave room for {(runs - plots) // 2} other factors"
    return None


def _for_the_columns(k: int, demands: Demands) -> str | None:
    factors, pairs, blocks = demands.factors, len(demands.wanted.pairs), 1 << demands.p * demands.has_blocks
    if factors + pairs + blocks <= 1 << k:
        return None
    needs = [f"{factors} factors"]
    if pairs:
        needs.append(f"{pairs} clear interactions")
    if blocks > 1:
        needs.append(f"{blocks} blocks")
    return f"{' and '.join(needs)} take {factors + pairs + blocks - 1} degrees of freedom, of {(1 << k) - 1}"


def _for_clear_interactions(k: int, demands: Demands) -> str | None:
    runs, pairs, named = 1 << k, len(demands.wanted.pairs), len(demands.wanted.factors)
    if not pairs:
        return None
    if demands.factors > runs // 2:
        return "with more than N/2 factors no interaction is clear"
    if demands.resolution > 3 and demands.factors > runs // 4 + 1:
        return "at resolution IV, no interaction is clear with more than N/4 + 1 factors"
    if named > k and pairs == comb(named, 2) and ruled_out(k, named, 5):
        return f"the {named} named factors would need resolution V, which this run size does not allow"
    if demands.has_blocks and demands.p == k - 1:
        return "blocks of two runs take every interaction of two factors"
    return None
