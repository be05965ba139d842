from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from verify.claims.conditions import LARGE, RESOLUTION_IV
from verify.claims.section_1.odd_word import CLEBSCH_STEPS, most_factors
from verify.design import Design
from verify.design.ranges import in_range
from verify.proving.hypotheses import Given
from verify.proving.model import Case, Claim, Evidence, Finding, Step, Table
from verify.proving.populations import LISTED_K, class_pairs, counted_designs, groups_of, listed_ks, resolution_iv_scope
from verify.proving.proof import argued, uses
from verify.search.covers import Family, class_list

SHARP_KS = range(4, 13)

FORCES_EVEN = Given(RESOLUTION_IV, LARGE)
"""The hypotheses of the last of the three facts."""


def doubled(k: int) -> Design:
    """The 2^(5-1) design of resolution V, doubled until it has 2^k runs and so 5N/16 factors."""
    return Design((column | high << 4 for high in range(1 << k - 4) for column in CLEBSCH_STEPS), 1 << k)


def designs_of(k: int) -> list[Design]:
    return [member.design for member in class_list(Family.RESOLUTION_IV, k)]


def grouped_cases(max_k: int) -> Iterator[Case]:
    """There the even designs are listed as projections in the first place, so that fact has no case."""
    designs = [d for groups in groups_of(Family.RESOLUTION_IV, max_k) for d in groups.counted]
    largest = [d for d in designs if d.n >= d.half]
    for d in largest[:1]:
        yield Case({**d.parameters, "fact": "one class"}, sum(other.classes for other in largest), 1, design=d.design)
    for d in designs:
        case = Case({**d.parameters, "fact": "even"}, d.design.is_even, True, design=d.design)
        if FORCES_EVEN.hold(case.point):
            yield case


def cases(max_k: int) -> Iterator[Case]:
    for k in listed_ks(max_k):
        half, designs = 1 << k - 1, designs_of(k)
        yield Case({"k": k, "n": half, "fact": "one class"}, sum(design.factors >= half for design in designs), 1)
        # Projections are distinct classes of even designs, so equal counts show that there are no others.
        even, projections = Counter(d.factors for d in designs if d.is_even), Counter(pair.n for pair in class_pairs(k))
        for n in range(half + 1):
            yield Case({"k": k, "n": n, "fact": "projections"}, even[n], projections[n])
        for design in designs:
            case = Case({"k": k, "n": design.factors, "fact": "even"}, design.is_even, True, design=design)
            if FORCES_EVEN.hold(case.point):
                yield case
    yield from grouped_cases(max_k)
    for design in map(doubled, SHARP_KS):
        found = (16 * design.factors, sum(design.wordlength_pattern(3)[1:]), design.is_even)
        yield Case(
            {"k": design.k, "n": design.factors, "fact": "sharp"}, found, (5 * design.runs, 0, False), design=design
        )


def holds_at(k: int, n: int) -> bool:
    """For `in_range`, the very test by which a design is called best among all."""
    designs = [design for design in designs_of(k) if design.factors == n]
    is_as_said = in_range(k, n) == (n > most_factors(2**k) and bool(designs))
    parts_of_the_maximal = sum(pair.n == n for pair in class_pairs(k))
    return is_as_said and (not in_range(k, n) or len(designs) == parts_of_the_maximal)


def proof() -> tuple[Step, ...]:
    return (
        uses("A design with more than $5N/16$ factors has no odd word.", "lemma-odd-word"),
        uses("An even design is part of the maximal even design.", "lemma-even-columns"),
        argued(
            "So the range $5N/16 < n \\le N/2$ holds even designs only, and at $n = N/2$ there is just the maximal "
            "one.",
            (holds_at(k, n) for k in listed_ks(LISTED_K) for n in range(2**k)),
        ),
        argued(
            "For sharpness take the columns 1, 2, 4, 8, 15, and double the runs again and again, each time replacing "
            "a column $c$ by $c$ and $c + N$. A word of length 3 would come from one of length 1 or 3 before, and the "
            "word of length 5 stays.",
            (
                (design.factors, design.word_count(3), design.word_count(5) > 0) == (most_factors(design.runs), 0, True)
                for design in map(doubled, SHARP_KS)
            ),
        ),
    )


def notes(max_k: int) -> tuple[str | Table, ...]:
    rows = []
    for runs, of_one_k in groupby(counted_designs(max_k), lambda d: d.design.runs):
        designs = list(of_one_k)
        most = max((d.n for d in designs if not d.design.is_even), default="none")
        rows.append((runs, sum(d.classes for d in designs), most, most_factors(runs)))
    return (
        "The paper credits these results to Chen and Hedayat 1998, to Bruen, Haddad and Wehlau 1998, and to Bruen and "
        "Wehlau 1999.",
        "In passing: the introduction says that for $n \\le N/2$ the complement in the saturated design has more "
        "factors than the design. At $n = N/2$ it has one fewer; Section 2 has the right condition, $n < N/2$.",
        Table("Resolution IV designs", ("runs", "classes", "most factors if not even", "5N/16"), rows),
    )


def check(max_k: int) -> Finding:
    scope = f"{resolution_iv_scope(max_k)}; sharpness for k = {SHARP_KS[0]} to {SHARP_KS[-1]}"
    statement = (
        "Up to isomorphism there is one resolution IV design with $n = N/2$, the maximal even design. Every even "
        f"design is a projection of it. If {FORCES_EVEN}, then $D$ is even. The paper quotes this from the literature. "
        "We prove it, and add that $5N/16$ is sharp."
    )
    return Finding(statement, Evidence(scope, cases(max_k), proof()), notes=notes(max_k))


CLAIM = Claim("even-structure", 0, "The structure of large resolution IV designs", check)
