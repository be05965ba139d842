"""Split plots against a walk through all sets of columns, which shares nothing with the search."""

import random
from collections import Counter
from functools import cache
from itertools import combinations, permutations

import pytest

import verify
from verify.design import Design, gf2
from verify.formats.named import LETTERS


def merit(hard, others, k, subspace):
    pattern = Design([*hard, *others], 1 << k).wordlength_pattern()
    return pattern, sum(one ^ other in subspace for one, other in combinations(others, 2))


def split_plot(runs, factors, hard, plots, **request):
    """The plan's merit, once its whole plots are seen to be what was asked for."""
    plan = verify.construct(runs=runs, factors=factors, hard_to_change=LETTERS[:hard], whole_plots=plots, **request)
    columns, subspace = plan.design.columns, set(gf2.span(plan.whole_plots.columns))
    assert [column in subspace for column in columns] == [factor < hard for factor in range(factors)]
    assert (plan.whole_plots.count, len(subspace), plan.whole_plots.factors) == (plots, plots, tuple(range(hard)))
    assert 1 << Design(columns[:hard]).rank == min(plots, 1 << hard)
    assert (1 << plan.design.rank, len(set(columns))) == (runs, factors)
    return plan, merit(columns[:hard], columns[hard:], plan.design.k, subspace)


@cache
def every_split_plot(k, p, hard, factors):
    """Best first. A change of basis makes the subspace the first columns, and a base of the others the next ones."""
    base = [1 << i for i in range(min(p, hard))]
    outer = [1 << i for i in range(p, k)]
    inside, outside = set(range(1, 1 << p)) - set(base), set(range(1 << p, 1 << k)) - set(outer)
    pairs = (
        ([*base, *more], [*outer, *others])
        for more in combinations(inside, hard - len(base))
        for others in combinations(outside, factors - hard - len(outer))
    )
    spanning = (pair for pair in pairs if Design([*pair[0], *pair[1]]).rank == k)
    return sorted((merit(*pair, k, range(1 << p)), [*pair[0], *pair[1]]) for pair in spanning)


@pytest.mark.parametrize(("k", "p"), [(2, 1), (3, 1), (3, 2), (4, 1), (4, 2), (4, 3), (5, 2), (5, 4)])
def test_whole_plots_are_the_best_of_all_sets_of_columns(k, p):
    for hard in range(1, 1 << p if k < 5 else 2 + p // 2 * p // 2):
        for others in range(k - min(p, hard), (1 << k) - (1 << p) + 1 if k < 5 else k - min(p, hard) + 3):
            plan, found = split_plot(1 << k, hard + others, hard, 1 << p)
            assert found == every_split_plot(k, p, hard, hard + others)[0][0]
            assert plan.search.proved_best


def clear_pairs(columns):
    pairs = list(combinations(range(len(columns)), 2))
    uses = Counter([*(columns[a] ^ columns[b] for a, b in pairs), *columns])
    return {pair for a, b in pairs if uses[columns[a] ^ columns[b]] == 1 for pair in ((a, b), (b, a))}


@pytest.mark.parametrize(("p", "hard", "factors"), [(1, 1, 6), (2, 2, 6), (2, 1, 6), (2, 3, 6), (3, 2, 6), (3, 4, 7)])
def test_whole_plots_and_clear_interactions_together(p, hard, factors):
    generator = random.Random(p + hard)
    orders = [one + other for one in permutations(range(hard)) for other in permutations(range(hard, factors))]
    ranked = [(key, clear_pairs(columns)) for key, columns in every_split_plot(4, p, hard, factors)]
    for _ in range(8):
        pairs = generator.sample(list(combinations(range(factors), 2)), generator.randint(1, 4))
        fits = (key for key, clear in ranked if any(all((o[a], o[b]) in clear for a, b in pairs) for o in orders))
        request = 16, factors, hard, 1 << p
        clear = [LETTERS[a] + LETTERS[b] for a, b in pairs]
        if best := next(fits, None):
            plan, found = split_plot(*request, clear=clear)
            assert (found, set(pairs) <= clear_pairs(plan.design.columns)) == (best, True)
        else:
            with pytest.raises(verify.InputError, match="exists"):
                split_plot(*request, clear=clear)


@pytest.mark.parametrize(
    ("runs", "factors", "hard", "plots", "resolution", "is_proved"),
    [
        (64, 12, 4, 8, 4, True),
        (64, 10, 3, 4, 3, False),
        (128, 25, 6, 64, 4, True),
        (128, 45, 16, 32, 4, True),
        (256, 20, 2, 4, 4, True),
        (256, 100, 16, 32, 4, True),
        (256, 30, 16, 32, 4, False),
    ],
)
def test_larger_split_plots(short_search, runs, factors, hard, plots, resolution, is_proved):
    names = [f"x{i}" for i in range(factors)]
    plan = verify.construct(runs=runs, names=names, hard_to_change=names[-hard:], whole_plots=plots)
    subspace = gf2.span(plan.whole_plots.columns)
    assert [column in subspace for column in plan.design.columns] == [name in names[-hard:] for name in names]
    assert (len(subspace), plan.design.resolution, plan.search.proved_best) == (plots, resolution, is_proved)


@pytest.mark.parametrize(
    ("options", "runs", "replicates", "plots"),
    [
        ("--factors 5 --hard-to-change AB", 16, 1, 4),
        ("--factors 4 --hard-to-change ABC", 16, 1, 8),
        ("--factors 4 --hard-to-change ABC --runs 8", 8, 1, 4),
        ("--factors 3 --hard-to-change A --runs 16 --whole-plots 4", 8, 2, 4),
        ("--factors 3 --hard-to-change A --whole-plots 8", 8, 2, 8),
        ("--factors 6 --hard-to-change ABCDE --runs 32 --whole-plots 8", 16, 2, 8),
        ("--generators E=ABC --hard-to-change ABCE", 16, 1, 8),
        ("--generators E=ABCD --hard-to-change A --whole-plots 4", 16, 1, 4),
    ],
)
def test_the_number_of_whole_plots(cli, options, runs, replicates, plots):
    record = cli(f"construct {options} --json").json
    assert (record["runs"], record["replicates"], record["whole_plots"]["count"]) == (runs, replicates, plots)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--factors 5 --whole-plots 4", "needs --hard-to-change"),
        ("--factors 5 --hard-to-change A --whole-plots 6", "power of two"),
        ("--factors 3 --hard-to-change ABC", "names every factor"),
        ("--factors 5 --hard-to-change Z", "'Z' is not one"),
        ("--factors 5 --hard-to-change A --blocks 2", "cannot be cut into --blocks"),
        ("--factors 5 --hard-to-change A --fold all", "cannot be combined with --fold"),
        ("--factors 5 --hard-to-change A --runs 8 --whole-plots 8", "two runs or more"),
        ("--factors 5 --hard-to-change AB --whole-plots 2 --runs 16", "4 whole plots would do"),
        ("--factors 6 --hard-to-change ABC --whole-plots 4", "do not have that resolution in 4 whole plots"),
        ("--factors 12 --hard-to-change ABC --runs 16", "the most whole plots that fit is 4"),
        ("--generators D=ABC --hard-to-change ABC", "that should change is constant"),
        ("--generators E=ABCD --hard-to-change AB --whole-plots 2", "take 4 settings"),
    ],
)
def test_what_is_not_served_gets_one_line(cli, options, cause):
    answer = cli(f"construct {options}")
    assert (answer.status, answer.out, answer.err.count("\n")) == (2, "", 1)
    assert cause in answer.err
