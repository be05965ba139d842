"""The search where no list is complete. It is seeded, and takes some seconds or as long as the time limit."""

from collections.abc import Iterator
from itertools import count

import numpy as np

from verify.best.limits import CATALOGUE_K
from verify.design import Design, gf2
from verify.planning import starts
from verify.planning.demands import Choice, Demands
from verify.planning.effort import Effort
from verify.planning.fitting import BRISK, Fit
from verify.planning.neighbours import designs_near
from verify.planning.screening import MACHINE_FACTORS
from verify.planning.subspaces import Integers, basis_of, subspaces
from verify.planning.walk import MOVABLE, Walk

ROUNDS = 12
ROUND_CELLS, STEP_CELLS = 30_000_000, 12_000  # a step counts for these, and one for each factor and column
NEAR_CELLS = 1 << 15
NEAR_WITH_SUBSPACE = 24
LARGEST_WALK = 1 << 24


def deep_search(first: Design, fit: Fit, known: Choice | None) -> None:
    """Give the fit the designs near the catalogue's `first`, and then what walks make of these and of others."""
    k, demands, effort = first.k, fit.demands, fit.effort
    task, random = f"{first.runs} runs: searching", np.random.RandomState(0)  # numpy has frozen this generator's stream
    effort.report(task, 0, ROUNDS)
    near = [first, *_near(first, demands, effort)]
    built = list(starts.with_two_sides(k, demands.factors)) if demands.wanted.pairs or demands.most_clear else []
    for design in [*near[1:], *built]:
        if design.rank == k and (choice := Fit(demands, BRISK, fit.bar, effort).of([design])):
            fit.offer(choice)
    rows = demands.factors if demands.wanted.pairs else min(demands.factors, MOVABLE)
    steps = ROUND_CELLS // (STEP_CELLS + rows * first.runs) if demands.factors * first.runs <= LARGEST_WALK else 0
    rounds = 1 if effort.any_plan_will_do else ROUNDS
    for turn in effort.while_it_lasts(count() if effort.seconds else range(rounds)):
        effort.report(task, *effort.share_done(turn, ROUNDS))
        best = fit.best or known
        if not fit.could_win(first) and not demands.most_clear:
            return
        if turn % 3 == 0 and best:
            columns = _with_subspace_first(best)
        else:
            pool = built if turn % 3 == 1 and built else near[: 1 + turn]
            columns = _laid_out(k, demands, pool[random.randint(len(pool))] if turn else None, random)
        walk = Walk(k, demands, columns, random)
        for _ in effort.while_it_lasts(range(steps + 1)):
            walk.take_step(may_move=steps > 0)
        if walk.best and (design := Design(walk.best, first.runs)).rank == k and demands.allows(design):
            named = {*demands.wanted.factors, *demands.wanted.hard}
            fit.offer(Choice(design, tuple(1 << i for i in range(demands.p)), {factor: factor for factor in named}))
    if fit.best and demands.p:
        fit.of([fit.best.design])  # a walk has one subspace only


def _near(first: Design, demands: Demands, effort: Effort) -> Iterator[Design]:
    """A longer search looks at more of them."""
    width = int(NEAR_CELLS * min(max(effort.seconds or 0, 10), 100) / 10) // first.runs
    if first.k < first.factors <= MACHINE_FACTORS and first.k <= CATALOGUE_K and not effort.any_plan_will_do:
        table = designs_near(first.k, first.factors, width)[: NEAR_WITH_SUBSPACE if demands.p else None]
        yield from (Design(columns, first.runs) for columns in table.tolist())


def _with_subspace_first(choice: Choice) -> Integers:
    """The columns of the factors, in a basis that starts with the factors in the subspace and then the rest of it."""
    columns, span = choice.assigned_columns(), set(gf2.span(choice.subspace))
    leading = [*(column for column in columns if column in span), *choice.subspace]
    return np.array(gf2.coordinates([*leading, *columns])[1][len(leading) :])


def _laid_out(k: int, demands: Demands, design: Design | None, random: np.random.RandomState) -> Integers:
    """Columns on the right side of the subspace: those of the design as far as they go, and then those of odd weight.

    Without a design, that gives resolution IV wherever counting allows it.
    """
    hard, p = demands.wanted.hard, demands.p
    given: list[int] = []
    if design:
        shuffled = Design(random.permutation(design.columns), design.runs)
        spans, _ = subspaces(shuffled, p, len(hard), thorough=False)
        guess = [*shuffled.columns[: len(hard)], *random.permutation(1 << k)[: 2 * k].tolist(), *shuffled.columns]
        basis = basis_of(spans[0]) if len(spans) else tuple(guess[i] for i in gf2.coordinates(guess)[0][:p])
        given = _with_subspace_first(Choice(shuffled, basis, {})).tolist()
    spare = random.permutation(np.arange(1, 1 << k))
    spare = spare[np.argsort(~np.bitwise_count(spare) & 1, kind="stable")]
    ordered = dict.fromkeys([*(1 << i for i in range(min(p, len(hard)))), *given, *spare.tolist()])
    inside, outside = (column for column in ordered if not column >> p), (column for column in ordered if column >> p)
    return np.array([next(inside if factor in hard else outside) for factor in range(demands.factors)])
