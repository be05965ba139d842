"""The search where no list is complete. It is seeded, and takes some seconds or as long as the time limit."""

from dataclasses import replace
from itertools import count

import numpy as np

from verify.design import Design, gf2
from verify.planning import starts
from verify.planning.demands import Choice, Demands
from verify.planning.effort import Effort
from verify.planning.fitting import BRISK, Fit
from verify.planning.neighbours import designs_near
from verify.planning.screening import MACHINE_FACTORS, screened
from verify.planning.subspaces import Integers, basis_of, subspaces
from verify.planning.walk import MOVABLE, PRESSURES, Walk

ROUNDS = 9
ROUND_CELLS, STEP_CELLS = 20_000_000, 12_000  # a step counts for these, and one for each factor and column
NEAR_CELLS = 1 << 17
USUAL_SECONDS, LONGEST_SECONDS = 5, 40  # the designs near the best grow with the time limit, up to this
NEAR_WITH_SUBSPACE = 24
LARGEST_WALK = 1 << 24


def deep_search(first: Design, fit: Fit, known: Choice | None) -> None:
    """Give the fit the designs near the catalogue's `first`, and then what walks make of these and of others."""
    k, demands, effort = first.k, fit.demands, fit.effort
    task, random = f"{first.runs} runs: searching", np.random.RandomState(0)  # numpy has frozen this generator's stream
    effort.report(task, 0, ROUNDS)
    near = _near(first, demands, effort)
    built = list(starts.with_two_sides(k, demands.factors)) if demands.wanted.pairs or demands.most_clear else []
    hopeful = screened(near, k, replace(demands, p=0))[: NEAR_WITH_SUBSPACE if demands.p else None]
    for design in effort.while_it_lasts([*(Design(columns, first.runs) for columns in hopeful.tolist()), *built]):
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
            good = [first, *(Design(columns, first.runs) for columns in near[:turn].tolist())]
            pool = built if turn % 3 == 1 and built else good
            columns = _laid_out(k, demands, pool[random.randint(len(pool))] if turn else None, random)
        walk, pressure = Walk(k, demands, columns, random), (turn + turn // 3) % len(PRESSURES)
        for _ in effort.while_it_lasts(range(steps + 1)):
            walk.take_step(pressure, may_move=steps > 0)
        if walk.best and (design := Design(walk.best, first.runs)).rank == k and demands.allows(design):
            named = {*demands.wanted.factors, *demands.wanted.hard}
            fit.offer(Choice(design, tuple(1 << i for i in range(demands.p)), {factor: factor for factor in named}))
    if fit.best and demands.p:
        fit.of([fit.best.design])  # a walk has one subspace only


def _near(first: Design, demands: Demands, effort: Effort) -> Integers:
    """A longer search looks at more of them, and one for a subspace, which is slower to fit, at fewer."""
    if not first.k < first.factors <= MACHINE_FACTORS or effort.any_plan_will_do:
        return np.zeros((0, first.factors), np.int64)
    cells = NEAR_CELLS * min(effort.seconds or USUAL_SECONDS, LONGEST_SECONDS) / USUAL_SECONDS
    cells /= 1 if demands.wanted.pairs and not demands.p else 8
    return designs_near(first.k, first.factors, 1 + int(cells) // first.runs)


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
