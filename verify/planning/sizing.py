"""The size of a plan: the fewest runs or the most factors for a request, and what would do where it cannot be met."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from verify.best.construction import settle_size
from verify.best.limits import CATALOGUE_K
from verify.best.lookup import best_design
from verify.best.resolution import most_factors, ruled_out
from verify.design import Design
from verify.errors import InputError
from verify.planning.choosing import choose
from verify.planning.demands import Demands, Outcome
from verify.planning.effort import ANY_PLAN, Effort
from verify.planning.terms import roman


@dataclass(frozen=True)
class Limit:
    """Whether the plan is proved to have the fewest runs, or the most factors, that meet the request."""

    of: str
    resolution: int
    proved: bool
    basis: str


def fewest_runs(demands: Demands, effort: Effort) -> tuple[int, Outcome, Limit | None]:
    """The k, its plan, and what is known of k - 1."""
    factors, resolution = demands.factors, demands.resolution
    if resolution == 4:
        k = settle_size(None, factors)
    else:
        k = next((k for k in range(1, CATALOGUE_K + 1) if most_factors(k, resolution) >= factors), 0)
    if not k:
        raise InputError(
            f"we have no design of {factors} factors at resolution {roman(resolution)}: {1 << CATALOGUE_K} runs, "
            f"the most for which every size is served, take {most_factors(CATALOGUE_K, resolution)}"
        )
    smaller = _beyond_the_catalogue(k - 1, demands)
    while not (outcome := attempt(k, demands, effort.half())).choice:
        if k >= _largest_useful_k(demands):
            raise refusal(k, demands, outcome)
        k, smaller = k + 1, outcome
    limit = Limit("runs", resolution, smaller.proved, f"In {1 << k - 1} runs: {smaller.basis}.") if k > 1 else None
    return k, outcome, limit


def most_factors_for(k: int, demands: Demands, effort: Effort) -> tuple[int, Outcome, Limit]:
    """The number of factors, its plan, and what is known of one more factor. `demands.factors` does not count."""
    resolution = demands.resolution
    if k > CATALOGUE_K and resolution != 4:
        raise InputError(f"above {1 << CATALOGUE_K} runs we have designs of resolution IV only")
    factors = max(1, min(most_factors(k, resolution), (1 << k) - (1 << demands.p)))
    larger = attempt(k, replace(demands, factors=factors + 1), effort)  # counting or the catalogue settles this one
    while not (outcome := attempt(k, replace(demands, factors=factors), effort.half())).choice:
        if factors <= k:
            raise refusal(k, replace(demands, factors=factors), outcome)
        factors, larger = factors - 1, outcome
    limit = Limit("factors", resolution, larger.proved, f"With {factors + 1} factors: {larger.basis}.")
    return factors, outcome, limit


def attempt(k: int, demands: Demands, effort: Effort) -> Outcome:
    if demands.factors > most_factors(k, demands.resolution):
        return _beyond_the_catalogue(k, demands)
    return choose(k, demands.in_runs(k), effort)


def _beyond_the_catalogue(k: int, demands: Demands) -> Outcome:
    reason = ruled_out(k, demands.factors, demands.resolution)
    return Outcome(None, bool(reason), reason or "we have no such design, but none is ruled out")


def _largest_useful_k(demands: Demands) -> int:
    """That of the full factorial, unless the whole plots need replicates of it."""
    return min(max(demands.most_dimensions, demands.p + 1 if demands.held else 0), CATALOGUE_K)


def refusal(
    k: int, demands: Demands, outcome: Outcome, fixed: Callable[[Demands], Outcome] | None = None
) -> InputError:
    """Tell "none exists" from "none found", and name what would do. `fixed` tries the user's own design alone."""
    here = demands.in_runs(k)
    groups = "whole plots" if demands.held else "blocks"
    wishes = []
    if demands.resolution > 3:
        wishes.append(f"resolution {roman(demands.resolution)}")
    if here.p:
        wishes.append(f"{1 << here.p} {groups}")
    if demands.wanted.pairs:
        wishes.append("these interactions clear")
    subject = "this design" if fixed else f"{demands.factors} factors in {1 << k} runs"
    plan = f"plan for {subject} with {' and '.join(wishes)}" if wishes else f"plan for {subject}"
    parts = [f"no {plan} exists" if outcome.proved else f"no {plan} was found, though one may exist"]
    parts[0] += f" ({outcome.basis})"
    if not outcome.proved and not fixed and demands.factors <= most_factors(k, demands.resolution):
        parts.append("--time-limit buys a longer search")
    for p in [*reversed(range(min(here.p, k))), *(range(here.p + 1, k) if demands.held else ())]:
        other = replace(here, p=p)
        if (fixed(other) if fixed else attempt(k, other, ANY_PLAN)).choice:
            fewer = f"the most {groups} {'that' if outcome.proved else 'found to'} fit is {1 << p}"
            parts.append(fewer if p < here.p else f"{1 << p} whole plots would do")
            break
    for larger in () if fixed else range(k + 1, _largest_useful_k(demands) + 1):
        if choice := attempt(larger, demands, ANY_PLAN).choice:
            resolution = choice.design.resolution
            kind = f"at resolution {roman(resolution)}" if resolution else "as a full factorial"
            parts.append(f"{1 << larger} runs would do, {kind}")
            break
    if demands.resolution > 3 and not fixed and demands.factors > (most := most_factors(k, demands.resolution)):
        parts.append(f"{1 << k} runs take {most} factors at that resolution")
    return InputError("; ".join(parts))


def neighbours(k: int, factors: int) -> dict[int, Design | None]:
    """The best designs in half and in twice the runs; None where the factors do not fit."""
    return {
        1 << other: best_design(other, factors).design if factors < 1 << other else None
        for other in (k - 1, k + 1)
        if 1 <= other <= CATALOGUE_K
    }
