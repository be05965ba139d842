"""The best plan for one run size.

Each source offers designs in order of aberration, a `Fit` meets the demands in them, and `Demands.rank` decides. The
sources take turns until one of them has shown that nothing is better. A later one replaces a plan only by a strictly
better one, so their order fixes the run tables: a new source goes last.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from math import comb

import numpy as np

from verify.best.construction import Construction, construct_best
from verify.design import Design, gf2
from verify.design.aliasing import clear_pairs
from verify.planning import candidates, starts
from verify.planning.candidates import EVERY_CLASS_K, LISTED_K, RESOLUTION_IV_K
from verify.planning.deep_search import deep_search
from verify.planning.demands import LONGEST_WORD, Choice, Demands, Outcome
from verify.planning.effort import ANY_PLAN, OUT_OF_TIME, Effort
from verify.planning.exchange import improved_choices
from verify.planning.fitting import CAREFUL, COMPLETE, QUICK, Fit, tidied
from verify.planning.matching import Wanted
from verify.planning.obstacles import obstacle
from verify.planning.screening import by_aberration, screened
from verify.planning.subspaces import EVERY_SUBSPACE_K, Integers, basis_of, effects_within, subspaces

BATCH = 256


@lru_cache(maxsize=4)
def usual(k: int, factors: int) -> Construction:
    """The best design of this size without demands. It wins every tie."""
    return construct_best(factors=factors, runs=1 << k)


def choose(k: int, demands: Demands, effort: Effort) -> Outcome:
    if demands.is_plain:
        return Outcome(Choice(usual(k, demands.factors).design, (), {}), True, "there are no demands")
    if reason := obstacle(k, demands) or _obstacle_among_hard_factors(demands):
        return Outcome(None, True, reason)
    if demands.most_dimensions < k:
        return _replicated(k, demands, effort)
    best = None
    for source in (_small_list, _walk, _exchange, _large_list, _deep_search):
        best, proof = source(k, demands, best, effort)
        if proof := proof or _why_unbeatable(k, demands, best):
            return Outcome(best, True, proof)
        if effort.is_spent or (best and effort.any_plan_will_do):
            break
    return Outcome(best, False, _why_not_proved(k, demands, best, effort))


def subspace_only(design: Design, demands: Demands) -> Outcome:
    """The best blocks or whole plots for a design whose factors stay where they are."""
    kind = "whole plot" if demands.held else "block"
    start = gf2.reduced(design.columns[factor] for factor in demands.wanted.hard)
    if len(start) > demands.p:
        return Outcome(None, True, f"the hard-to-change factors take {1 << len(start)} settings")
    if sum(not gf2.remainder(column, start) for column in design.columns) > demands.held:
        return Outcome(None, True, f"a factor that should change is constant within every {kind}")
    if demands.p >= design.k:
        return Outcome(None, True, f"a {kind} needs two runs or more")
    kept = [design.columns[one] ^ design.columns[other] for one, other in demands.wanted.pairs if demands.has_blocks]
    best = None
    for thorough in (False, True):
        spans, _ = subspaces(design, demands.p, demands.held, thorough=thorough, start=start)
        spans = spans[~np.isin(spans, kept).any(axis=1)]
        if len(spans):
            choice, bar = Choice(design, basis_of(spans[0]), {}), demands.to_beat(best)
            best = choice if bar is None or demands.rank_of(choice) < bar else best
    if design.k <= EVERY_SUBSPACE_K or len(start) == demands.p:
        return Outcome(best, True, f"every way of cutting this design into {kind}s was tried")
    if best and _costs_least(demands, best):
        return Outcome(best, True, f"no {kind}s can take fewer interactions")
    return Outcome(best, False, f"above {1 << EVERY_SUBSPACE_K} runs the search for {kind}s is not complete")


def _obstacle_among_hard_factors(demands: Demands) -> str | None:
    """They are a design of their own, with the whole plots as its runs."""
    place = {factor: i for i, factor in enumerate(demands.wanted.hard)}
    pairs = tuple((place[one], place[other]) for one, other in demands.wanted.pairs if {one, other} <= place.keys())
    if pairs and demands.p < demands.held:
        alone = choose(demands.p, Demands(demands.held, demands.resolution, 0, Wanted(pairs)), ANY_PLAN)
        if alone.proved and not alone.choice:
            return "the whole plots are too few for the interactions of the hard-to-change factors"
    return None


def _replicated(k: int, demands: Demands, effort: Effort) -> Outcome:
    """The factors cannot span the runs. Whole replicates then make blocks, or more whole plots, at no cost."""
    rank = demands.most_dimensions
    free = tuple(1 << i for i in range(rank, min(k, rank + demands.p - demands.held)))
    rest = replace(demands, p=demands.p - len(free))
    outcome = choose(rank, rest, effort)
    if not (choice := outcome.choice):
        return outcome
    choice = replace(choice, design=Design(choice.design.columns, 1 << k), subspace=choice.subspace + free)
    return Outcome(choice, outcome.proved, "whole replicates make the blocks" if rest.is_plain else outcome.basis)


Found = tuple[Choice | None, str | None]
"""The best plan so far, and the reason why no other is better if the source has one."""


def _small_list(k: int, demands: Demands, best: Choice | None, effort: Effort) -> Found:
    """The catalogue's design, and up to 64 runs the listed classes."""
    first = usual(k, demands.factors).design
    if k > RESOLUTION_IV_K:
        return Fit(demands, QUICK).of([first]), None
    fit = Fit(demands)
    fit.of([first])
    if (best := fit.of(_listed(k, demands, Effort()))) and best.design != first:
        best = tidied(best, demands, COMPLETE)
    return best, _why_the_list_decides(k, fit, best)


def _walk(k: int, demands: Demands, best: Choice | None, effort: Effort) -> Found:
    """At 64 runs and resolution III, the design of least aberration in which the interactions are clear."""
    if best or k != RESOLUTION_IV_K or not demands.wanted.pairs or demands.resolution > 3:
        return best, None
    from verify.planning.lifting import least_aberration  # only now, since it needs the compiler

    effort.report("64 runs: the designs of resolution III", 0, 1)
    design = least_aberration(candidates.designs(k - 1, demands.factors - 1), replace(demands.wanted, hard=()))
    if best := Fit(demands).of([design] if design else []):
        best = tidied(best, demands, COMPLETE)
    is_complete = design is None or not demands.p
    return best, "every design with a clear interaction that could compete was tried" if is_complete else None


def _exchange(k: int, demands: Demands, best: Choice | None, effort: Effort) -> Found:
    """Designs that are built for the demands, and what a short search makes of them."""
    if demands.held or demands.most_clear or (k > RESOLUTION_IV_K and best and _costs_least(demands, best)):
        return best, None
    found = [best] if best else []
    if demands.wanted.pairs:
        hosts = [*starts.with_clear_interactions(k, demands.factors), *_doubled(k, demands)]
        found += filter(None, (Fit(demands, QUICK).of([host]) for host in hosts))
    else:
        found.append(Choice(*starts.with_blocks(k, demands.factors, demands.p), {}))
    found += improved_choices(k, demands, found, effort)
    allowed = [choice for choice in found if demands.allows(choice.design) and choice.design.rank == k]
    winner = min(allowed, key=demands.rank_of, default=None)
    return winner if winner is None or winner is best else tidied(winner, demands, QUICK), None


def _large_list(k: int, demands: Demands, best: Choice | None, effort: Effort) -> Found:
    """At 128 runs, the listed classes and their even relatives."""
    if k != LISTED_K:
        return best, None
    fit, parents = Fit(demands, COMPLETE, demands.to_beat(best), effort), []
    fit.of(_listed(k, demands, effort))
    if demands.p and (demands.wanted.pairs or demands.most_clear):
        for design in _listed(k, replace(demands, p=0), effort):
            if not fit.could_win(design):
                break
            if fit.could_be_clear(design):
                parents.append(design.columns)
            if len(parents) == BATCH:
                fit.of(_relatives(k, demands, parents))
                parents = []
        fit.of(_relatives(k, demands, parents))
    best = tidied(fit.best, demands, CAREFUL) if fit.best else best
    return best, None if effort.is_spent else _why_the_list_decides(k, fit, best)


def _deep_search(k: int, demands: Demands, best: Choice | None, effort: Effort) -> Found:
    """The catalogue's design with more care. Unless that takes the demands, or with a time limit, a longer search."""
    first, fit = usual(k, demands.factors).design, Fit(demands, CAREFUL, demands.to_beat(best), effort)
    found = fit.of([first]) or best
    length = 4 if demands.has_blocks else LONGEST_WORD
    is_met = found and found.design.wordlength_pattern(length) <= first.wordlength_pattern(length)
    if (effort.seconds or demands.most_clear or not is_met) and not _why_unbeatable(k, demands, found):
        deep_search(first, fit, best)
    if fit.best and fit.best.design != first:
        return tidied(fit.best, demands, QUICK), None
    return fit.best or best, None


def _listed(k: int, demands: Demands, effort: Effort) -> Iterator[Design]:
    return _ranked(k, demands, candidates.table(k, demands.factors), effort)


def _relatives(k: int, demands: Demands, parents: list[tuple[int, ...]]) -> Iterator[Design]:
    table, _ = candidates.even_relatives(np.array(parents, np.int64).reshape(-1, demands.factors), k)
    return _ranked(k, demands, by_aberration(table, k), Effort())


def _ranked(k: int, demands: Demands, table: Integers, effort: Effort) -> Iterator[Design]:
    """Of a table in order of aberration, the designs that pass the screening, in the order that `Fit.of` needs."""
    if demands.most_clear:
        table = candidates.by_clear_interactions(table, k)
    for start in range(0, len(table), BATCH):
        if effort.is_spent:
            return
        effort.report(f"{1 << k} runs: the listed designs", start, len(table))
        yield from (Design(columns, 1 << k) for columns in screened(table[start : start + BATCH], k, demands).tolist())


def _doubled(k: int, demands: Demands) -> Iterator[Design]:
    """The exact answer for fewer factors in 64 runs, doubled."""
    if k == RESOLUTION_IV_K or demands.factors == k:
        return
    fewest, *sizes = starts.halved_sizes(k, RESOLUTION_IV_K, demands.factors, len(demands.wanted.factors))
    if choice := choose(RESOLUTION_IV_K, replace(demands, factors=fewest, p=0), Effort()).choice:
        design = choice.design
        for factors in sizes:
            design = starts.doubled(design, set(choice.assignment.values()), factors)
        if design.factors == demands.factors:
            yield design


def _why_the_list_decides(k: int, fit: Fit, best: Choice | None) -> str | None:
    """A plan with the least A3 beats every design that is not listed."""
    demands = fit.demands
    has_least_a3 = best and best.design.word_count(3) == usual(k, demands.factors).design.word_count(3)
    if not fit.is_decided or not (k <= EVERY_CLASS_K or demands.resolution > 3 or has_least_a3):
        return None
    ways = ", in every way of blocking it" if demands.has_blocks else ", with every choice of whole plots"
    return f"every class of designs that could compete was tried{ways if demands.p else ''}"


def _why_unbeatable(k: int, demands: Demands, best: Choice | None) -> str | None:
    catalogued = usual(k, demands.factors)
    if not (best and catalogued.optimality.minimum_aberration and _costs_least(demands, best)):
        return None
    if demands.rank(best.design) != demands.rank(catalogued.design):
        return None
    if demands.most_clear and 4 * (demands.factors - 1) <= 1 << k:  # with more factors no interaction is clear
        return "every interaction is clear" if len(clear_pairs(best.design)) == comb(demands.factors, 2) else None
    if demands.held:
        return "the design has minimum aberration, and no whole plots take fewer interactions"
    spared = ", and loses no interaction of two or three factors to blocks" if demands.p else ""
    return f"the design has minimum aberration{spared}"


def _costs_least(demands: Demands, choice: Choice) -> bool:
    """Whether no subspace can cost less. Two factors of one coset interact within it, so an even spread is best."""
    within = effects_within(choice.design, choice.subspace)
    if not demands.held:
        return not any(within[2:4])
    cosets = (choice.design.runs >> demands.p) - 1
    each, fuller = divmod(demands.factors - demands.held, cosets)
    return within[2] == comb(demands.held, 2) + cosets * comb(each, 2) + fuller * each


def _why_not_proved(k: int, demands: Demands, best: Choice | None, effort: Effort) -> str:
    if effort.is_spent:
        return OUT_OF_TIME
    if k > LISTED_K:
        return f"above {1 << LISTED_K} runs the search is not complete"
    if demands.resolution > 3 or (best and best.design.resolution != 3):
        return "for some designs it took too long to tell whether the interactions fit"
    return f"at {1 << k} runs the search is complete for resolution IV, but not for resolution III"
