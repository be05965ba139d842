"""Blocked designs: Theorem 7 and (25). The 2^r blocks come from the columns 1 ... 2^r - 1."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cache, lru_cache, partial
from itertools import combinations
from operator import sub
from typing import NamedTuple

from ...common.column_sets import (
    Design,
    Pattern,
    independent_part,
    maximal_even_columns,
    pattern_from_weights,
    span,
    subsets_by_size,
)
from ...common.facts import RESOLUTION_III, Facts
from .constants import binomial, c_double, c_single, corrected_alpha, gamma, printed_alpha, sign
from .domains import EVEN_CLASSES, LISTED_K, SMALLEST_K, listed_only
from .rule import Case, Exact, Member, OnDesigns, Population, Rule, Statement, size_of

EXHAUSTIVE_K = 4  # above it a report has a sample


class Residual(NamedTuple):
    """The split pattern of the blocked residual design D_R, from s = 0 to n."""

    treatment: tuple[int, ...]  # A_s,0
    block: tuple[int, ...]  # A_s,1


Formula = Callable[[int, int, int, int, Residual], Exact]


def printed_theorem_7(i: int, n: int, half: int, blocks: int, residual: Residual) -> Exact:
    """(24), line by line."""
    c = c_double(i, n, half)

    def bracket(term: Callable[[int, int], Exact], s: int) -> Exact:
        inner = sum(c[t + s] * term(t, blocks) for t in range(1, i - s) if t <= blocks - 2)
        return inner + (sign(i) * term(i - s, blocks) if i - s <= blocks - 2 else 0)

    treatment, block = residual
    return (
        c_single(i, n, half)
        + c[0]
        + sum(gamma(s, blocks) for s in range(3, i + 1) if s <= blocks - 1)
        + sum(bracket(printed_alpha, s) * block[s] for s in range(2, i))
        + sum(bracket(gamma, s) * treatment[s] for s in range(2, i))
        + sum(c[s] * (treatment[s] + (treatment[s - blocks + 1] if s > blocks else 0)) for s in range(3, i + 1))
    )


def corrected_theorem_7(i: int, n: int, half: int, blocks: int, residual: Residual) -> Exact:
    """A word outside D_B is s columns of D_R, and t block columns with the same sum."""
    c = c_double(i, n, half)
    return c_single(i, n, half) + sum(
        c[s + t] * (residual.treatment[s] * gamma(t, blocks) + residual.block[s] * corrected_alpha(t, blocks))
        for s in range(i + 1)
        for t in range(i - s + 1)
    )


@lru_cache(maxsize=1024)
def split_pattern(size: int, weights: tuple[int, ...], first_block: tuple[int, ...], n: int) -> Residual:
    """Columns sum to zero or to a block column exactly if they are a word in the runs of the first block."""
    treatment = pattern_from_weights(size, weights)
    block = tuple(map(sub, pattern_from_weights(size, first_block), treatment))
    return Residual((treatment + (0,) * n)[: n + 1], (block + (0,) * n)[: n + 1])


def residual_pattern(design: Design, blocks: int) -> Residual:
    """Of the columns that are in neither the design nor its blocks."""
    rest = Design(design.k, set(range(blocks, design.runs)) - design.members)
    return split_pattern(rest.n, rest.sorted_weights, tuple(sorted(rest.run_weights[::blocks])), design.n)


@lru_cache(maxsize=1024)
def cases_of_theorem_7(formula: Formula, k: int, r: int, pattern: Pattern, residual: Residual) -> list[Case]:
    n = len(pattern) - 1
    return [
        Case({"k": k, "n": n, "r": r, "i": i}, pattern[i], formula(i, n, 1 << k - 1, 1 << r, residual))
        for i in range(3, n + 1)
    ]


def theorem_7(formula: Formula, r: int, facts: Facts, design: Design) -> list[Case]:
    """A_i,0 for i = 3 ... n, from the split pattern of the residual design."""
    return cases_of_theorem_7(formula, design.k, r, design.pattern, residual_pattern(design, 1 << r))


@cache
def block_coordinates(k: int, r: int) -> list[dict[int, int]]:
    """For each subspace of dimension r, a change of coordinates that takes it to 0 ... 2^r - 1."""
    bases = {frozenset(span(basis)): basis for basis in combinations(range(1, 1 << k), r)}
    whole_bases = [independent_part([*basis, *range(1 << k)]) for space, basis in bases.items() if len(space) == 1 << r]
    return [{old: new for new, old in enumerate(span(basis))} for basis in whole_bases]


def blocked_designs(r: int) -> Population:
    """Every design of rank k that has none of the block columns.

    Each is one of the listed classes together with a subspace that misses it. All subspaces of one dimension are alike,
    so a report that fixes one has an equal share of these pairs.
    """
    block_columns = frozenset(range(1, 1 << r))

    def admits(facts: Facts, design: Design) -> bool:
        is_blocked = design.members.isdisjoint(block_columns)
        return is_blocked and SMALLEST_K <= design.k <= LISTED_K and design.rank == design.k

    def members(facts: Facts, max_k: int) -> Iterator[Member]:
        for k in range(max(SMALLEST_K, r + 1), min(max_k, EXHAUSTIVE_K) + 1):
            changes = block_coordinates(k, r)
            for design, orbit in facts.class_list(RESOLUTION_III, k):
                moved = (Design(k, [change[column] for column in design.columns]) for change in changes)
                yield from (
                    Member(blocked, Fraction(orbit, len(changes))) for blocked in moved if admits(facts, blocked)
                )

    return Population(members, admits, unlisted_ks=range(EXHAUSTIVE_K + 1, LISTED_K + 1))


def for_every_r(formula: Formula) -> Statement:
    return [OnDesigns(blocked_designs(r), partial(theorem_7, formula, r)) for r in range(1, LISTED_K)]


def equation_25(facts: Facts, design: Design) -> Iterator[Case]:
    """Here the block columns are all those outside the maximal even design."""
    residual = design.complement
    block_columns = set(range(1, design.runs)) - maximal_even_columns(design.k)
    for s, block_words in enumerate(subsets_by_size(design.k, residual.columns, block_columns)):
        stated = 0 if s % 2 else binomial(design.half - design.n, s) - residual.words(s)
        yield Case(size_of(design, s=s), block_words, stated)


RULES = {
    "theorem-7": Rule(printed=for_every_r(printed_theorem_7), corrected=for_every_r(corrected_theorem_7)),
    "equation-25": Rule([OnDesigns(listed_only(EVEN_CLASSES), equation_25)]),
}
