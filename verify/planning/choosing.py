"""The best design, blocks and assignment of factors for one run size."""

import heapq
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import groupby
from math import comb

from verify.best.construction import Construction, construct_best
from verify.best.resolution import ruled_out
from verify.best.textbook import textbook_form
from verify.design import Design, gf2
from verify.planning import candidates, starts
from verify.planning.blocking import EVERY_SUBSPACE_K, Blocks, blockings, losses, w1
from verify.planning.candidates import EVERY_CLASS_K, LISTED_K
from verify.planning.demands import Choice, Demands, Outcome
from verify.planning.exchange import improved_choices
from verify.planning.matching import UNLIMITED

MATCHING_STEPS = 2_000  # for each design, where the search is not complete anyway
BLOCKINGS_TRIED = 32


@lru_cache(maxsize=4)
def usual(k: int, factors: int) -> Construction:
    """The best design of this size without demands. It wins every tie."""
    return construct_best(factors=factors, runs=1 << k)


@lru_cache(maxsize=16)
def choose(k: int, demands: Demands) -> Outcome:
    if demands.is_plain:
        return Outcome(Choice(usual(k, demands.factors).design, (), {}), True, "there are no demands")
    if reason := _obstacle(k, demands):
        return Outcome(None, True, reason)
    if demands.factors < k:
        return _replicated(k, demands)
    return _among_all(k, demands) if k <= LISTED_K else _among_some(k, demands)


def block_only(design: Design, demands: Demands) -> Outcome:
    """The best blocks for a design whose factors stay where they are."""
    if demands.p >= design.k:
        return Outcome(None, True, "a block needs two runs or more")
    is_complete = design.k <= EVERY_SUBSPACE_K
    basis = "every way of blocking this design was tried" if is_complete else _incomplete(EVERY_SUBSPACE_K)
    kept = {design.columns[one] ^ design.columns[other] for one, other in demands.wanted.pairs}
    fitting = (blocks for _, blocks in blockings(design, demands.p) if kept.isdisjoint(gf2.span(blocks)))
    return Outcome(next((Choice(design, blocks, {}) for blocks in fitting), None), is_complete, basis)


def first_fit(designs: Iterable[Design], demands: Demands, steps: int = UNLIMITED) -> Choice | None:
    """The best by W1 of these designs, given by increasing aberration, and their blocks."""

    def ranked(design: Design) -> Iterator[tuple[tuple[int, ...], Design, Blocks]]:
        return ((w1(design, lost), design, blocks) for lost, blocks in blockings(design, demands.p))

    for _, tied in groupby(filter(demands.allows, designs), key=lambda design: design.wordlength_pattern(4)):
        fitting = [ranked(design) for design in tied if demands.assignment(design, (), steps) is not None]
        for tried, (_, design, blocks) in enumerate(heapq.merge(*fitting, key=lambda option: option[0])):
            if (assignment := demands.assignment(design, blocks, steps)) is not None:
                return Choice(design, blocks, assignment)
            if steps != UNLIMITED and tried == BLOCKINGS_TRIED:
                break
    return None


def _obstacle(k: int, demands: Demands) -> str | None:
    """A reason, by counting, why no design can meet the demands."""
    runs, factors, blocks = 1 << k, demands.factors, 1 << demands.p
    pairs, named = len(demands.wanted.pairs), len(demands.wanted.factors)
    if factors + pairs + blocks > runs:
        needs = [f"{factors} factors"]
        if pairs:
            needs.append(f"{pairs} clear interactions")
        if blocks > 1:
            needs.append(f"{blocks} blocks")
        return f"{' and '.join(needs)} take {factors + pairs + blocks - 1} degrees of freedom, of {runs - 1}"
    if pairs and factors > runs // 2:
        return "with more than N/2 factors no interaction is clear"
    if pairs and demands.resolution > 3 and factors > runs // 4 + 1:
        return "at resolution IV, no interaction is clear with more than N/4 + 1 factors"
    if named > k and pairs == comb(named, 2) and ruled_out(k, named, 5):
        return f"the {named} named factors would need resolution V, which this run size does not allow"
    return ruled_out(k, factors, demands.resolution)


def _replicated(k: int, demands: Demands) -> Outcome:
    """Whole replicates of the full factorial make blocks at no cost."""
    factors = demands.factors
    free = tuple(1 << i for i in range(factors, min(k, factors + demands.p)))
    rest = replace(demands, p=demands.p - len(free))
    outcome = choose(factors, rest)
    if not (choice := outcome.choice):
        return outcome
    choice = replace(choice, design=Design(choice.design.columns, 1 << k), blocks=choice.blocks + free)
    return Outcome(choice, outcome.proved, "whole replicates make the blocks" if rest.is_plain else outcome.basis)


def _among_all(k: int, demands: Demands) -> Outcome:
    listed = [usual(k, demands.factors).design, *candidates.designs(k, demands.factors)]
    choice = first_fit(sorted(listed, key=Design.wordlength_pattern), demands)
    if choice or k <= EVERY_CLASS_K or demands.resolution > 3:
        if choice and choice.design != listed[0]:
            choice = _in_textbook_form(choice, demands, UNLIMITED)
        blocks = ", in every way of blocking it" if demands.p else ""
        return Outcome(choice, True, f"every class of designs that could compete was tried{blocks}")
    from verify.planning.lifting import least_aberration  # only now, since it needs the compiler

    design = least_aberration(candidates.designs(k - 1, demands.factors - 1), demands.wanted)
    choice = first_fit([textbook_form(design)], demands) if design else None
    if design is None or not demands.p:
        return Outcome(choice, True, "every design with a clear interaction that could compete was tried")
    basis = "at 64 runs and resolution III, the search for blocks and clear interactions together is not complete"
    return Outcome(_best_found(k, demands, choice), False, basis)


def _among_some(k: int, demands: Demands) -> Outcome:
    best = usual(k, demands.factors)
    choice = first_fit([best.design], demands, MATCHING_STEPS)
    if choice and not any(losses(best.design, choice.blocks)[2:4]):
        if best.optimality.minimum_aberration:
            spared = ", and loses no interaction of two or three factors to blocks" if demands.p else ""
            return Outcome(choice, True, f"the design has minimum aberration{spared}")
    else:
        choice = _best_found(k, demands, choice)
    return Outcome(choice, False, _incomplete(LISTED_K))


def _best_found(k: int, demands: Demands, known: Choice | None) -> Choice | None:
    found = [known] if known else []
    if demands.wanted.pairs:
        hosts = [*starts.with_clear_interactions(k, demands.factors), *_from_the_listed_size(k, demands)]
        found += filter(None, (first_fit([host], demands, MATCHING_STEPS) for host in hosts))
    else:
        found.append(Choice(*starts.with_blocks(k, demands.factors, demands.p), {}))
    found += improved_choices(k, demands, found)
    allowed = [choice for choice in found if demands.allows(choice.design) and choice.design.rank == k]
    best = min(allowed, key=_rank, default=None)
    return best if best is None or best is known else _in_textbook_form(best, demands, MATCHING_STEPS)


def _from_the_listed_size(k: int, demands: Demands) -> Iterator[Design]:
    """The exact answer for fewer factors in 64 runs, doubled."""
    if k == LISTED_K or demands.factors == k:
        return
    fewest, *sizes = starts.halved_sizes(k, LISTED_K, demands.factors, len(demands.wanted.factors))
    if choice := choose(LISTED_K, replace(demands, factors=fewest, p=0)).choice:
        design = choice.design
        for factors in sizes:
            design = starts.doubled(design, set(choice.assignment.values()), factors)
        if design.factors == demands.factors:
            yield design


def _in_textbook_form(choice: Choice, demands: Demands, steps: int) -> Choice:
    """The blocks and the assignment are sought again. A search that is not complete may miss them."""
    tidy = first_fit([textbook_form(choice.design)], demands, steps)
    return tidy if tidy and _rank(tidy) <= _rank(choice) else choice


def _rank(choice: Choice) -> tuple[int, ...]:
    return w1(choice.design, losses(choice.design, choice.blocks))


def _incomplete(k: int) -> str:
    return f"above {1 << k} runs the search is not complete"
