"""The structure of large designs of resolution IV."""

from collections.abc import Iterator

from ...common.column_sets import Design
from ...common.facts import EVEN, RESOLUTION_IV, STRUCTURE_THEOREM, Facts
from .domains import LISTED_K, RESOLUTION_IV_CLASSES, listed_ks
from .rule import Case, Member, OnDesigns, OnNumbers, Population, Rule, size_of

SHARP_KS = range(4, 13)


def only_projections(facts: Facts, max_k: int) -> Iterator[Case]:
    """One class has N/2 factors, and the even designs have no more classes than its projections."""
    for k in listed_ks(max_k):
        half = 1 << k - 1
        largest = [listed for listed in facts.class_list(RESOLUTION_IV, k) if listed.design.n >= half]
        yield Case({"k": k, "n": half, "fact": "one class"}, len(largest), 1)
        for n in range(half + 1):
            even = sum(design.is_even for design in facts.designs(RESOLUTION_IV, k, n))
            yield Case({"k": k, "n": n, "fact": "projections"}, even, len(facts.designs(EVEN, k, n)))


def large_designs_are_even(facts: Facts, design: Design) -> Iterator[Case]:
    """Every design of resolution IV with n > 5N/16 is even."""
    if 16 * design.n > 5 * design.runs:
        yield Case(size_of(design, fact="even"), design.is_even, True)
    if design.k > LISTED_K and design.n >= design.half:  # there a report puts this fact on the design's group
        yield Case(size_of(design, fact="one class"), len(facts.designs(RESOLUTION_IV, design.k, design.n)), 1)


def doubled_half_fraction(k: int) -> Design:
    """I = ABCDE, doubled until it has 2^k runs."""
    return Design(k, [column + 16 * high for high in range(1 << k - 4) for column in (1, 2, 4, 8, 15)])


DOUBLED = Population(
    members=lambda facts, max_k: (Member(doubled_half_fraction(k)) for k in SHARP_KS),
    admits=lambda facts, design: design.k in SHARP_KS and design.members == doubled_half_fraction(design.k).members,
)


def the_bound_is_sharp(facts: Facts, design: Design) -> Iterator[Case]:
    """It has 5N/16 factors, no word of length 3 or less, and is not even."""
    found = (16 * design.n, sum(design.pattern[1:4]), design.is_even)
    yield Case(size_of(design, fact="sharp"), found, (5 * design.runs, 0, False))


RULES = {
    "even-structure": Rule(
        [
            OnNumbers(only_projections),
            OnDesigns(RESOLUTION_IV_CLASSES, large_designs_are_even),
            OnDesigns(DOUBLED, the_bound_is_sharp),
        ],
        unchecked=[STRUCTURE_THEOREM],
    ),
}
