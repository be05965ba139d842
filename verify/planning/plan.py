"""From a request to a plan: the size, the design and its blocks, the fold-over, and the extra runs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from os import PathLike

from verify import formats
from verify.arguments import type_checked
from verify.best.construction import Construction, construct_best, settle_size
from verify.best.limits import LARGEST_K
from verify.best.optimality import Optimality, judge
from verify.design import Design, exponent_of, gf2
from verify.errors import InputError
from verify.formats import NamedDesign
from verify.formats.limits import MAX_FACTORS, MAX_WRITTEN_RUNS, check_limit
from verify.formats.messages import listed
from verify.formats.named import WholePlots
from verify.formats.writing.basis import standardised, with_names
from verify.formats.writing.factors import read_names
from verify.formats.writing.picture import write_plot
from verify.formats.writing.schedule import Staged
from verify.planning import cautions, sizing, terms
from verify.planning.analysis import Analysis, named_fields
from verify.planning.best_fold import best_fold
from verify.planning.choosing import subspace_only, usual
from verify.planning.demands import Choice, Demands, Outcome
from verify.planning.effort import Effort
from verify.planning.extra_runs import split_blocks, with_extra_runs
from verify.planning.folding import folded_over
from verify.planning.outside import refuse_other_designs
from verify.planning.request import Request
from verify.planning.sizing import Limit


@dataclass(frozen=True)
class Search:
    """Whether no other plan of this size meets the request better."""

    proved_best: bool
    basis: str

    @classmethod
    def of(cls, proved: bool, clause: str) -> "Search":
        return cls(proved, f"{clause[0].upper()}{clause[1:]}.")


@dataclass(frozen=True, kw_only=True)
class Plan(Analysis, Staged):
    """A design with its names, blocks and extra runs, what is proved of it, and the steps that led to it."""

    optimality: Optimality
    derivation: tuple[str, ...]
    optimal_classes: int | None = None
    search: Search | None = None
    limit: Limit | None = None
    folded: tuple[int, ...] = ()
    fold_search: Search | None = None

    @classmethod
    def of(cls, construction: Construction) -> "Plan":
        return cls(**named_fields(with_names(construction.design)) | vars(construction))

    @property
    def warnings(self) -> list[str]:
        could_lose_less = self.replicates > 1 and not self.folded and self.confounded
        return [*super().warnings, *(cautions.of_replicates_within_blocks(self) if could_lose_less else ())]

    def _repr_html_(self) -> str:
        findings = (self.fold_search,) if self.folded else (self.search, self.limit)  # not those of the first half
        remarks = [part.basis for part in findings if part]
        return self._as_html([self.optimality.basis, *remarks] if self.design.resolution else remarks)


@type_checked
def construct(
    *,
    factors: int | None = None,
    runs: int | None = None,
    method: str = "auto",
    resolution: int | str | None = None,
    blocks: int | None = None,
    clear: terms.Terms | None = None,
    most_clear: bool = False,
    hard_to_change: terms.Terms | None = None,
    whole_plots: int | None = None,
    generators: str | None = None,
    fold: terms.Terms | None = None,
    center_points: int = 0,
    centre_points: int = 0,
    replicates: int = 1,
    block_replicates: bool = False,
    names: str | Sequence[str | int] | None = None,
    plot: str | PathLike[str] | None = None,
    force: bool = False,
    time_limit: float | None = None,
    progress: Callable[[str, int, int], None] | None = None,
) -> Plan:
    """The best plan that we know. Without `runs`, in the fewest runs that give the resolution, by default IV.

    `plot` names an SVG file for the picture of the aliases; `force` lets it replace another file.
    A search that is not complete goes on for `time_limit` seconds, and tells `progress` its task, done and total.

    >>> best = construct(factors=21)
    >>> best.design.runs, best.design.word_count(4), best.optimality.minimum_aberration
    (64, 204, True)
    >>> construct(factors=5, runs=16, blocks=2).confounded
    ['AB']
    """
    refuse_other_designs(runs, method)
    given_names = None if names is None else read_names(names)
    least = None if resolution is None else terms.read_resolution(resolution)
    if center_points and centre_points and center_points != centre_points:
        raise InputError("center_points and centre_points are one option, and were given two values")
    centres = _count(center_points or centre_points, 0, "--center-points")
    copies = _count(replicates, 1, "--replicates")
    each, sets = split_blocks(1 if blocks is None else _count(blocks, 1, "--blocks"), copies, block_replicates)
    request, effort = Request(least, each, clear, most_clear, hard_to_change, whole_plots), Effort(time_limit, progress)
    if hard_to_change is not None:
        _refuse_with_whole_plots(each, fold)
    if most_clear and (generators is not None or method != "auto"):
        raise InputError("--most-clear chooses the design, and so does not go with --generators or --method")

    if generators is not None:
        plan = _own_design(generators, runs, factors, method, given_names)
        if plan.whole_plots:
            _refuse_with_whole_plots(each, fold)
        plan = _within(plan, request)
    else:
        factors = len(given_names) if given_names and factors is None else factors
        plan = _best_plan(runs, factors, method, request, given_names, effort if fold is None else effort.half())
    if fold is not None:
        plan = _with_fold_over(plan, terms.read_folded(fold, plan.names), effort)
    if block_replicates and blocks in (None, each):
        plan = _tidied(plan)
        sets *= (plan.replicates << len(plan.blocks)) // plan.block_count  # the replicates that --runs made
    plan = with_extra_runs(plan, centres, copies, sets)
    if plot is not None:
        write_plot(plot, plan, force)
    return plan


def _refuse_with_whole_plots(blocks: int, fold: terms.Terms | None) -> None:
    if blocks > 1:
        raise InputError("a split plot cannot be cut into --blocks; --block-replicates makes each replicate a block")
    if fold is not None:
        raise InputError("a split plot cannot be combined with --fold; ask for twice the runs instead")


def _best_plan(
    runs: int | None, factors: int | None, method: str, request: Request, names: tuple[str, ...] | None, effort: Effort
) -> Plan:
    if request.blocks > 1 or request.names_factors or request.most_clear:
        most = (runs or 0) // 2 if factors is None else factors
        check_limit(most, MAX_FACTORS, "factors for blocks, whole plots and clear interactions")
    resolution, limit, outcome = request.resolution, None, None
    if factors is None:
        if runs is None or resolution is None or request.names_factors or request.most_clear:
            raise InputError("give --factors, or --generators, or --runs with --resolution for the most factors")
        k = exponent_of(runs, 2, 1 << LARGEST_K)
        factors, outcome, limit = sizing.most_factors_for(k, request.demands((), resolution), effort)
    if runs is not None or resolution in (None, 4) or factors < 1 or method != "auto":
        k = settle_size(runs, factors, method)
    if method != "auto":
        plan = Plan.of(construct_best(factors=factors, runs=1 << k, method=method))
        return _within(_renamed(plan, names), request)
    _require_a_name_each(names, factors)
    known_names = (names or formats.default_names(factors)) if request.names_factors else ()
    demands = replace(request.demands(known_names, 3 if runs else 4), factors=factors)
    if runs is None:
        k, outcome, limit = sizing.fewest_runs(demands, effort)
    outcome = outcome or sizing.attempt(k, demands, effort)
    if not outcome.choice:
        raise sizing.refusal(k, demands, outcome)
    return replace(_renamed(_plan_of(outcome.choice, outcome, demands.in_runs(k)), names), limit=limit)


def _plan_of(choice: Choice, outcome: Outcome, demands: Demands) -> Plan:
    plan = Plan.of(usual(choice.design.k, demands.factors))
    if demands.is_plain:
        return plan
    design = Design(choice.assigned_columns(), choice.design.runs)
    if set(design.columns) != set(plan.design.columns):
        plan = replace(plan, derivation=("The design was chosen for the request, among those with the best pattern.",))
        if design.wordlength_pattern() != plan.design.wordlength_pattern():
            step = "The design was chosen for the request, and is not the one that this size gets without it."
            plan = replace(plan, optimality=judge(design), derivation=(step,), optimal_classes=None)
    return _with_subspace(replace(plan, design=design), choice, outcome, demands)


def _with_subspace(plan: Plan, choice: Choice, outcome: Outcome, demands: Demands) -> Plan:
    if demands.held:
        plan = replace(plan, whole_plots=WholePlots(1 << demands.p, demands.wanted.hard, choice.subspace))
    else:
        plan = replace(plan, blocks=choice.subspace, block_count=1 << demands.p)
    return replace(_tidied(plan), search=Search.of(outcome.proved, outcome.basis))


def _own_design(text: str, runs: int | None, factors: int | None, method: str, names: tuple[str, ...] | None) -> Plan:
    if method != "auto":
        raise InputError("give either --generators or --method, not both")
    named = formats.read_generators(text, runs)
    count = factors if names is None else len(names)
    if runs is None and count is not None and named.design.factors < count <= MAX_FACTORS:
        named = formats.read_generators(text, named.design.runs << count - named.design.factors)  # more base factors
    if factors not in (None, named.design.factors):
        raise InputError(f"the generators give {named.design.factors} factors, not {factors}")
    if named.partly_blocked:
        raise InputError("the generators do not say which effects make the blocks; leave those out, and pass --blocks")
    check_limit(named.design.runs, MAX_WRITTEN_RUNS, f"runs for {named.design.k} base factors")
    derivation = ("The design is the one that the generators give.",)
    plan = Plan(**named_fields(named), optimality=judge(named.design), derivation=derivation)
    if names and names != plan.names and sorted(names) == sorted(plan.names):
        return _reordered(plan, names)
    return _renamed(_tidied(plan) if named.blocks or named.whole_plots else plan, names)


def _within(plan: Plan, request: Request) -> Plan:
    """Meet the request without changing the design or moving its factors."""
    design, resolution = plan.design, request.resolution
    if resolution and design.resolution and design.resolution < resolution:
        raise InputError(f"this design has resolution {terms.roman(design.resolution)}, not {terms.roman(resolution)}")
    demands = replace(request.demands(plan.names, 1), resolution=1)
    pairs, hard = demands.wanted.pairs, demands.wanted.hard
    if unclear := pairs and sorted(set(map(plan.spell, pairs)).difference(plan.clear_interactions)):
        raise InputError(
            f"this design does not keep {listed(unclear)} clear; leave out --generators to get one that does"
        )
    if hard and (plan.whole_plots or plan.block_count > 1):
        raise InputError("the generators give blocks or whole plots already; leave those out, or --hard-to-change")
    if demands.plots_follow_runs:  # one whole plot for each setting that occurs
        demands = replace(demands, p=len(gf2.reduced(design.columns[i] for i in hard)), plots_follow_runs=False)
    if not hard and (not demands.p or plan.block_count == request.blocks):
        return plan
    if plan.block_count > 1:
        raise InputError(f"the generators give {plan.block_count} blocks, not {request.blocks}")
    outcome = subspace_only(design, demands)
    if not outcome.choice:
        raise sizing.refusal(design.k, demands, outcome, partial(subspace_only, design))
    return _with_subspace(plan, outcome.choice, outcome, demands)


def _with_fold_over(plan: Plan, factors: set[int] | None, effort: Effort) -> Plan:
    check_limit(plan.design.factors, MAX_FACTORS, "factors for --fold")
    check_limit(2 * plan.design.runs, MAX_WRITTEN_RUNS, "runs with the fold-over")
    first_half = NamedDesign(**named_fields(_tidied(plan)))
    if factors is None:
        factors, proved, basis = best_fold(first_half.design, effort)
        plan = replace(plan, fold_search=Search.of(proved, basis))
    stages = folded_over(first_half, factors)
    both = _tidied(replace(plan, **named_fields(stages)))
    reversed_ = "every factor" if len(factors) == len(plan.names) else listed(plan.names[i] for i in sorted(factors))
    step = f"Add the same {stages.design.runs // 2} runs with {reversed_} reversed; what was chosen is the first half."
    scope = f"That is for the first {stages.design.runs // 2} runs, before the fold-over."
    both = replace(
        both,
        stages=stages,
        folded=tuple(sorted(factors)),
        limit=plan.limit and replace(plan.limit, basis=f"{plan.limit.basis} {scope}"),
        search=plan.search and replace(plan.search, basis=f"{plan.search.basis} {scope}"),
    )
    return replace(both, optimality=judge(both.design), derivation=(*plan.derivation, step), optimal_classes=None)


def _tidied(plan: Plan) -> Plan:
    """As a table of it reads back: in standard form, and with repeated runs counted as replicates."""
    plan = standardised(plan)
    distinct = 1 << plan.design.rank
    blocks = tuple(block for block in gf2.reduced(plan.blocks) if block < distinct)
    if plots := plan.whole_plots:
        plan = replace(plan, whole_plots=replace(plots, columns=tuple(c for c in plots.columns if c < distinct)))
    if distinct == plan.design.runs:
        return replace(plan, blocks=blocks)
    design, replicates = Design(plan.design.columns, distinct), plan.replicates * plan.design.runs // distinct
    return replace(plan, design=design, blocks=blocks, replicates=replicates, optimality=judge(design))


def _renamed(plan: Plan, names: tuple[str, ...] | None) -> Plan:
    _require_a_name_each(names, len(plan.names))
    return plan if names is None else replace(plan, names=names)


def _require_a_name_each(names: tuple[str, ...] | None, factors: int) -> None:
    if names is not None and len(names) != factors:
        raise InputError(f"there are {len(names)} names for {factors} factors; separate them with commas")


def _reordered(plan: Plan, names: tuple[str, ...]) -> Plan:
    """The very names that the generators use keep their meaning, in whatever order they are listed."""
    order = [plan.names.index(name) for name in names]
    design = Design((plan.design.columns[i] for i in order), plan.design.runs)
    plots = plan.whole_plots and replace(
        plan.whole_plots, factors=tuple(sorted(map(order.index, plan.whole_plots.factors)))
    )
    signs = tuple(plan.signs[i] for i in order)
    return _tidied(replace(plan, design=design, names=names, signs=signs, whole_plots=plots))


def _count(count: int, least: int, flag: str) -> int:
    if not least <= count <= MAX_WRITTEN_RUNS:
        raise InputError(f"{flag} must lie between {least} and {MAX_WRITTEN_RUNS:,}, not {count}")
    return count
