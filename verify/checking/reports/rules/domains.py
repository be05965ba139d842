"""The populations that several sections share. Their members come from the certified lists of classes."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from ...common.column_sets import Design
from ...common.facts import EVEN, RESOLUTION_IV, Facts
from .rule import Member, Population

SMALLEST_K = 3
EVERY_SUBSET_K = 5  # up to here a report may take each subset, and not only one of each class
LISTED_K = 6  # up to here a report has certificates of the classes
LARGEST_K = 7


def listed_ks(max_k: int) -> range:
    return range(SMALLEST_K, min(max_k, LISTED_K) + 1)


def one_of_each_class(family: str, facts: Facts, max_k: int) -> Iterator[Member]:
    return (Member(listed.design) for k in listed_ks(max_k) for listed in facts.class_list(family, k))


def every_even_subset(facts: Facts, max_k: int) -> Iterator[Member]:
    """No case tells isomorphic designs apart, so one design can stand for its class."""
    for k in listed_ks(max_k):
        for design, orbit in facts.class_list(EVEN, k):
            yield Member(design, orbit if k <= EVERY_SUBSET_K else 1)


def is_even_design(facts: Facts, design: Design) -> bool:
    return SMALLEST_K <= design.k <= LARGEST_K and design.is_in_maximal_even


def is_resolution_iv_design(facts: Facts, design: Design) -> bool:
    return SMALLEST_K <= design.k <= LARGEST_K and design.has_resolution_iv


def narrowed(population: Population, condition: Callable[[Facts, Design], bool]) -> Population:
    """Those of the population that meet a condition."""

    def members(facts: Facts, max_k: int) -> Iterator[Member]:
        return (member for member in population.members(facts, max_k) if condition(facts, member.design))

    def admits(facts: Facts, design: Design) -> bool:
        return population.admits(facts, design) and condition(facts, design)

    return replace(population, members=members, admits=admits)


def has_rank_k(facts: Facts, design: Design) -> bool:
    return design.rank == design.k


def listed_only(population: Population) -> Population:
    """For a statement that a report never takes to k = 7."""
    return replace(narrowed(population, lambda facts, design: design.k <= LISTED_K), unlisted_ks=())


# With --max-k 7 a report runs these on the classes at k = 7 as well, which have no certificate.
EVEN_CLASSES = Population(partial(one_of_each_class, EVEN), is_even_design, unlisted_ks=[LARGEST_K])
EVEN_SUBSETS = replace(EVEN_CLASSES, members=every_even_subset)
SPANNING_EVEN_CLASSES = narrowed(EVEN_CLASSES, has_rank_k)
RESOLUTION_IV_CLASSES = Population(
    partial(one_of_each_class, RESOLUTION_IV), is_resolution_iv_design, unlisted_ks=[LARGEST_K]
)
SPANNING_RESOLUTION_IV_CLASSES = narrowed(RESOLUTION_IV_CLASSES, has_rank_k)


def best_of_each_size(family: str, sizes: Callable[[int], range], among: Population) -> Population:
    """One design of minimum aberration in the family for each listed k, and each number of factors in sizes(k)."""

    def members(facts: Facts, max_k: int) -> Iterator[Member]:
        return (Member(facts.best(family, k, n)) for k in listed_ks(max_k) for n in sizes(k))

    def admits(facts: Facts, design: Design) -> bool:
        return among.admits(facts, design) and design.n in sizes(design.k) and facts.is_best(family, design)

    return Population(members, admits, unlisted_ks=among.unlisted_ks)
