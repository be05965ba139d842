"""Blocks and clear interactions against plain counting, which shares nothing with the search."""

import json
import random
from collections import Counter
from functools import cache, reduce
from itertools import combinations
from operator import xor
from pathlib import Path

import networkx as nx
import pytest
from networkx.algorithms.isomorphism import GraphMatcher

import verify
from verify.design import Design, gf2
from verify.design.pattern import subset_sums
from verify.planning import candidates, starts
from verify.planning.choosing import choose
from verify.planning.demands import Demands
from verify.planning.effort import Effort
from verify.planning.fitting import Fit
from verify.planning.lifting import least_aberration
from verify.planning.matching import Wanted


def counted_w1(columns, k, blocks):
    sums = [[*row, 0, 0, 0, 0, 0, 0] for row in subset_sums(columns, k)]
    main, two, three = (sum(sums[x][size] for x in gf2.span(blocks)[1:]) for size in (1, 2, 3))
    assert main == 0
    return sums[0][3], sums[0][4], two, sums[0][5], sums[0][6], three


def clear_graph(columns, blocks=()):
    pairs = list(combinations(range(len(columns)), 2))
    uses = Counter([*(columns[a] ^ columns[b] for a, b in pairs), *columns, *gf2.span(blocks)])
    return nx.Graph((a, b) for a, b in pairs if uses[columns[a] ^ columns[b]] == 1)


def contains(host, pairs):
    return len(host.edges) >= len(pairs) and GraphMatcher(host, nx.Graph(pairs)).subgraph_is_monomorphic()


def random_pairs(generator, factors, most):
    pairs = list(combinations(range(generator.randint(2, factors)), 2))
    return generator.sample(pairs, generator.randint(1, min(most, len(pairs))))


def plan_for(runs, factors, pairs=(), **request):
    names = [f"x{i}" for i in range(factors)]
    clear = [(names[a], names[b]) for a, b in pairs] or None
    plan = verify.construct(runs=runs, names=names, clear=clear, **request)
    graph = clear_graph(plan.design.columns, plan.blocks)
    assert all(graph.has_edge(*pair) for pair in pairs)
    assert (plan.design.runs, len(set(plan.design.columns)), 1 << plan.design.rank) == (runs, factors, runs)
    assert len(set(gf2.span(plan.blocks))) == request.get("blocks", 1)
    return plan


@pytest.mark.parametrize(("k", "p"), [(2, 1), (3, 1), (3, 2), (4, 1), (4, 2), (4, 3), (5, 4)])
def test_blocks_are_the_best_of_all_sets_of_columns(k, p):
    """A change of basis takes any blocks to the first p base factors. At 32 runs only some sizes are walked."""
    runs, blocks = 1 << k, [1 << i for i in range(p)]
    for factors in range(k, runs - (1 << p) + 1) if k < 5 else (5, 6, 12, 13):
        designs = (columns for columns in combinations(range(1 << p, runs), factors) if Design(columns).rank == k)
        plan = plan_for(runs, factors, blocks=1 << p)
        assert counted_w1(plan.design.columns, k, plan.blocks) == min(counted_w1(c, k, blocks) for c in designs)
        assert plan.search.proved_best


@pytest.mark.parametrize("p", range(1, 6))
def test_blocks_cost_no_word_of_length_3_at_64_runs(p):
    for factors in range(33, 65 - (1 << p)):
        listed = candidates.designs(6, factors)
        assert Fit(Demands(factors, 3, p, Wanted())).of(listed).design.word_count(3) == listed[0].word_count(3)


@pytest.mark.parametrize(
    ("runs", "factors", "blocks", "lost"), [(8, 3, 2, 0), (8, 3, 4, 3), (16, 4, 4, 1), (16, 5, 2, 1), (32, 6, 4, 1)]
)
def test_the_losses_that_textbooks_give(runs, factors, blocks, lost):
    assert len(verify.construct(runs=runs, factors=factors, blocks=blocks).confounded) == lost


def test_lost_interactions_count_before_words_of_length_6():
    """Blocks of four runs sort the factors into three groups, so 3 + 1 + 1 pairs are lost. Resolution VII loses six."""
    plan = plan_for(64, 7, blocks=16)
    assert (len(plan.confounded), plan.design.resolution) == (5, 6)


@cache
def all_designs(k, factors):
    """Every design with the base factors first, best first."""
    base = [1 << i for i in range(k)]
    others = [column for column in range(1, 1 << k) if column not in base]
    designs = (Design(base + list(added)) for added in combinations(others, factors - k))
    return sorted(designs, key=Design.wordlength_pattern)


@pytest.mark.parametrize(("k", "factors"), [(3, 4), (4, 5), (4, 6), (4, 7), (4, 8), (5, 7)])
def test_clear_interactions_get_the_best_of_all_designs(k, factors):
    generator = random.Random(factors)
    graphs = [(design, clear_graph(design.columns)) for design in all_designs(k, factors)]
    for _ in range(12):
        pairs = random_pairs(generator, factors, 7 if k < 5 else 20)
        if best := next((design for design, graph in graphs if contains(graph, pairs)), None):
            assert plan_for(1 << k, factors, pairs).design.wordlength_pattern() == best.wordlength_pattern()
        else:
            with pytest.raises(verify.InputError, match=r"exists .* runs would do"):
                plan_for(1 << k, factors, pairs)


@pytest.mark.parametrize("factors", [5, 6, 7])
def test_blocks_and_clear_interactions_together(factors):
    generator = random.Random(factors)
    designs = [c for c in combinations(range(2, 16), factors) if Design(c).rank == 4]
    ranked = sorted(((counted_w1(c, 4, [1]), clear_graph(c, [1])) for c in designs), key=lambda entry: entry[0])
    for _ in range(6):
        pairs = random_pairs(generator, factors, 5)
        if best := next((key for key, graph in ranked if contains(graph, pairs)), None):
            plan = plan_for(16, factors, pairs, blocks=2)
            assert counted_w1(plan.design.columns, 4, plan.blocks) == best
        else:
            with pytest.raises(verify.InputError, match="exists"):
                plan_for(16, factors, pairs, blocks=2)


@pytest.mark.parametrize("factors", range(6, 17))
def test_the_walk_of_64_runs_agrees_with_the_list_at_32(factors):
    generator = random.Random(factors)
    for _ in range(15):
        wanted = Wanted(tuple(random_pairs(generator, factors, 20 - factors)))
        walked = least_aberration(candidates.designs(4, factors - 1), wanted)
        listed = Fit(Demands(factors, 3, 0, wanted)).of(candidates.designs(5, factors))
        assert (walked and walked.wordlength_pattern()) == (listed and listed.design.wordlength_pattern())


@pytest.mark.parametrize("factors", [12, 14, 16, 28])
def test_no_random_design_of_64_runs_beats_the_plan_for_its_own_clear_interactions(factors):
    generator = random.Random(factors)
    for _ in range(3):
        design = Design([1, 33, *(x + generator.choice([0, 32]) for x in generator.sample(range(2, 32), factors - 2))])
        plan = plan_for(64, factors, list(clear_graph(design.columns).edges))
        assert plan.design.wordlength_pattern() <= design.wordlength_pattern()
        assert plan.search.proved_best


def test_resolution_iii_is_taken_only_if_the_runs_are_given():
    assert plan_for(64, 18, [(0, 1)]).design.wordlength_pattern(4) == (1, 0, 0, 1, 80)
    plan = verify.construct(factors=18, clear="AB")
    assert (plan.design.runs, plan.design.resolution, plan.limit.proved) == (128, 4, True)


@pytest.mark.parametrize(
    ("runs", "factors", "blocks"), [(128, 7, 16), (128, 20, 64), (128, 44, 8), (128, 96, 32), (256, 30, 8)]
)
def test_large_blocked_plans_are_proved_up_to_128_runs(short_search, runs, factors, blocks):
    plan = plan_for(runs, factors, blocks=blocks)
    a3 = counted_w1(plan.design.columns, plan.design.k, plan.blocks)[0]
    assert a3 == verify.construct(runs=runs, factors=factors).design.word_count(3)
    assert plan.search.proved_best == (runs == 128)


def test_a_large_plan_that_loses_nothing_is_proved():
    plan = plan_for(256, 9, blocks=2)
    assert plan.search.proved_best
    effects = (reduce(xor, effect) for size in (1, 2, 3) for effect in combinations(plan.design.columns, size))
    assert plan.blocks[0] not in effects


@pytest.mark.parametrize("seed", range(12))
def test_a_plan_is_never_worse_than_the_best_design_with_the_demands_fitted_to_it(short_search, seed):
    generator = random.Random(seed)
    k = generator.randint(5, 9)
    factors, p = generator.randint(k + 1, 1 << k - 1), generator.randint(1, k - 2)
    names = [f"x{i}" for i in range(factors)]
    request = {"whole_plots": 1 << p, "hard_to_change": names[: min(p, 3)]} if seed % 3 == 0 else {"blocks": 1 << p}
    best = verify.construct(runs=1 << k, factors=factors).design

    def merit(plan):
        if plan.whole_plots:
            return plan.design.wordlength_pattern(6)
        return *plan.design.wordlength_pattern(4), len(plan.confounded)

    try:
        fitted = verify.construct(generators=" ".join(map(str, best.columns)), names=names, **request)
    except verify.InputError:
        assert seed % 3 == 0 or not best.is_even  # an even design takes any blocks
    else:
        assert merit(verify.construct(runs=1 << k, names=names, **request)) <= merit(fitted)


@pytest.mark.parametrize(
    ("runs", "factors", "blocks"), [(256, 85, 16), (256, 85, 128), (512, 170, 64), (4096, 1000, 64)]
)
def test_blocks_that_fit_the_best_design_are_found(short_search, runs, factors, blocks):
    best = verify.construct(runs=runs, factors=factors).design
    own = verify.construct(generators=" ".join(map(str, best.columns)), blocks=blocks)
    plan = verify.construct(runs=runs, factors=factors, blocks=blocks)
    for blocked in (own, plan):
        assert len(set(gf2.span(blocked.blocks)) - set(blocked.design.columns)) == blocks
        assert blocked.design.wordlength_pattern(4) == best.wordlength_pattern(4)


@pytest.mark.parametrize("wish", json.loads(Path(__file__).with_name("clear-requests.json").read_bytes()))
def test_requests_with_a_known_answer(short_search, wish):
    plan = verify.construct(runs=wish["runs"], factors=wish["factors"], clear=wish["clear"])
    graph = clear_graph(plan.design.columns)
    assert all(graph.has_edge(*map(plan.names.index, pair)) for pair in wish["clear"].split())
    assert list(plan.design.wordlength_pattern(6)[3:]) <= wish["a3_to_a6"]
    assert plan.search.proved_best


@pytest.mark.parametrize("factors", [12, 15, 18, 27])
def test_no_random_design_of_128_runs_beats_the_plan_for_its_own_blocks_and_clear_interactions(short_search, factors):
    """Every other one is even, and so not in the list."""
    generator = random.Random(factors)
    for turn in range(4):
        points = generator.sample(range(1, 32), factors - 2)
        columns = [64, 96, *(64 + x + generator.choice([0, 32]) for x in points)]
        columns[0] = 32 if turn % 2 else columns[0]
        blocks = gf2.reduced(generator.sample(range(1, 32), 2))
        pairs = list(clear_graph(columns, blocks).edges)
        plan = plan_for(128, factors, pairs, blocks=4)
        assert counted_w1(plan.design.columns, 7, plan.blocks) <= counted_w1(columns, 7, blocks)
        assert plan.search.proved_best


@pytest.mark.parametrize(("k", "factors", "blocks"), [(4, 6, 1), (5, 7, 1), (5, 8, 1), (5, 7, 4), (5, 8, 2)])
def test_the_most_clear_interactions_of_all_designs(k, factors, blocks):
    designs = [design for design in all_designs(k, factors) if design.resolution > 3]
    designs = {design.wordlength_pattern(): design for design in designs}.values()  # here a pattern is a class
    bases = list(combinations(range(1, 1 << k), blocks.bit_length() - 1))
    best = min(
        (-len(clear_graph(design.columns, basis).edges), counted_w1(design.columns, k, basis))
        for design in designs
        for basis in bases
        if set(design.columns).isdisjoint(gf2.span(basis))
    )
    plan = plan_for(1 << k, factors, most_clear=True, blocks=blocks)
    assert (-len(plan.clear_interactions), counted_w1(plan.design.columns, k, plan.blocks)) == best
    assert plan.search.proved_best


def test_the_most_clear_interactions_in_larger_sizes(short_search):
    assert len(plan_for(32, 9, most_clear=True).clear_interactions) == 15  # the best design has 8
    assert len(plan_for(128, 33, most_clear=True).clear_interactions) == 2 * 33 - 3
    assert plan_for(256, 120, most_clear=True).search.proved_best  # none can be clear
    large = plan_for(256, 29, most_clear=True)
    assert (len(large.clear_interactions) >= 14 * 14, large.design.resolution, large.search.proved_best) == (
        True,
        4,
        False,
    )


@pytest.mark.parametrize("factors", [12, 20, 29, 36, 65])
def test_designs_with_two_sides_have_resolution_iv(factors):
    designs = list(starts.with_two_sides(8, factors))
    assert designs
    assert all(design.factors == factors and design.resolution > 3 for design in designs)


def test_an_exact_plan_of_64_runs_is_doubled(short_search):
    among_four = tuple(combinations(range(4), 2))
    most = max(n for n in range(7, 18) if choose(6, Demands(n, 4, 0, Wanted(among_four)), Effort()).choice)
    assert plan_for(256, 4 * most - 12, among_four).design.resolution == 4


def test_none_found_is_not_none_exists(short_search):
    assert plan_for(128, 33, [(0, other) for other in range(1, 33)]).design.resolution == 4
    cycle = Wanted(tuple((i, (i + 1) % 30) for i in range(30)))
    for resolution, is_proved in ((3, False), (4, True)):
        outcome = choose(
            7, Demands(30, resolution, 0, Wanted((*cycle.pairs, *((i, i + 2) for i in range(28))))), Effort()
        )
        assert (outcome.choice, outcome.proved) == (None, is_proved)
    assert choose(7, Demands(65, 3, 0, Wanted(((0, 1),))), Effort()).proved


def test_a_time_limit_ends_the_search_and_the_proof():
    tasks = []
    plan = plan_for(256, 30, blocks=8, time_limit=0.5, progress=lambda *report: tasks.append(report))
    assert (plan.search.proved_best, plan.search.basis) == (False, "The time limit was reached.")
    assert all(0 <= done <= total for _, done, total in tasks)
    assert not plan_for(128, 20, [(0, 1)], blocks=8, time_limit=1e-9).search.proved_best
