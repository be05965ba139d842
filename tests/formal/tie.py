"""A tie holds a Coq statement to the claim that it is credited to. The ties are in ties/, one file for each part."""

import random
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import islice, product

from tests.formal.gallina.statement import Statement
from tests.formal.gallina.values import as_set
from verify.claims import all_claims
from verify.design import Design
from verify.errors import InputError
from verify.proving.formal import Role
from verify.proving.hypotheses import Given, Point
from verify.search.covers import Family, class_list

MOST_CASES, MOST_FAILING, MOST_PROBES = 40, 5, 600
FROM_THE_DESIGN = {"k", "n", "runs", "rest", "design", "complement"}
TURNED = {">=": "<=", ">": "<"}


@dataclass(frozen=True)
class Shortcut:
    """A quick stand-in for a definition. A test compares the two on `trials()`, which are tuples of arguments."""

    function: Callable
    trials: Callable[[], Iterable[tuple]]


@dataclass(frozen=True)
class Tie:
    """With the name alone, a variable is the case's parameter of that name, D its design, and D' its complement."""

    theorem: str
    values: Mapping[str, Callable[[Point], object]] = field(default_factory=dict)  # of other variables
    when: Callable = lambda case: True  # the cases that this statement speaks of, if the claim has several
    recast: Callable = lambda case: [case]  # such a case, as one or more with the two sides that Coq compares
    agree: Callable = lambda coq, case: ()  # pairs that must be equal too, such as coq.call("L", k) and its value
    given: Given | None = None  # the claim's hypotheses for this part, if they are not those of all its cases
    besides: tuple = ()  # conditions that Coq spells out, and that the claim leaves to its choice of designs
    wider: Callable[[Point], bool] = lambda point: False  # where Coq's hypotheses may hold and the claim's not
    ks: range = range(2, 7)  # of the cases and probes that are evaluated
    probes: Callable[[], Iterable[Point]] | None = None  # in place of small designs of every kind, with every index
    max_k: int = 4  # for the claim's check
    cases: Callable[[], Iterable] | None = None  # only for a related theorem, which has none in the claim


@cache
def finding(claim, max_k):
    return all_claims()[claim].check(max_k)


@cache
def _evidence(claim, max_k, is_corrected):
    found = finding(claim, max_k)
    evidence = found.correction.evidence if is_corrected else found.printed
    return evidence.given, list(evidence.candidates)


def evidence_for(theorem, tie):
    """The hypotheses, and the cases before those pick among them."""
    if theorem.role == Role.RELATED:
        assert tie.cases, f"{theorem.name} is only related to its claim, so its tie must bring cases"
        return tie.given or Given(), list(tie.cases())
    assert not tie.cases, f"{theorem.name} must be held to the cases of {theorem.claim}"
    given, candidates = _evidence(theorem.claim, tie.max_k, theorem.role == Role.CORRECTED)
    return (tie.given or given).also(*tie.besides), candidates


def sample(items: Sequence, most):
    return list(items) if len(items) <= most else random.Random(0).sample(items, most)


@cache
def probe_designs(k):
    """Of every size, even or not, of every resolution from III, and of full rank or not."""
    if k <= 4:
        return [member.design for member in class_list(Family.RESOLUTION_III, k)]
    odd = [number for number in range(1 << k) if number.bit_count() % 2]
    spanning_first = sorted(odd, key=int.bit_count)
    others = class_list(Family.RESOLUTION_IV, k) if k <= 6 else ()
    not_even = {member.design.factors: member.design for member in others if not member.design.is_even}
    chains = (odd, spanning_first, range(1, (1 << k - 1) + 3))
    return [*not_even.values(), *(Design(chain[:n], 1 << k) for chain in chains for n in range(len(chain) + 1))]


def probes(ks, indices):
    points = [
        Point({"k": k, "n": design.factors, **dict(zip(indices, values, strict=True))}, design)
        for k in ks
        for design in probe_designs(k)
        for values in product(range(max(design.factors, k) + 2), repeat=len(indices))
        if k <= 5 or len(indices) < 2
    ]
    by_k = ([point for point in points if point["k"] == k] for k in ks)
    return [point for of_one_k in by_k for point in sample(of_one_k, MOST_PROBES // 4)]


def other_part(design):
    """The complement. A design that is not even has none, and gets the other columns of odd weight."""
    if design.is_even:
        return design.complement()
    return Design((c for c in range(design.runs) if c.bit_count() % 2 and c not in design.columns), design.runs)


def as_coq(value):
    return as_set(value) if isinstance(value, Design) else value


def values_at(tie, point):
    def value_of(name):
        if name in tie.values:
            return as_coq(tie.values[name](point))
        own, other = (point.design, point.complement) if name == "D" else (point.complement, point.design)
        if name in ("D", "D'") and (own or other):
            return as_set(own or other_part(other))
        return point.parameters[name]

    return value_of


def oriented(left, relation, right):
    return (right, TURNED[relation], left) if relation in TURNED else (as_coq(left), relation, as_coq(right))


def expected(case, found):
    """The case in the shape of Coq's conclusion. Where that has several conjuncts, the case has tuples."""
    if len(found) == 1:
        pairs = [(case.true, case.stated)]
    else:
        assert isinstance(case.true, tuple), f"Coq has {len(found)} conjuncts, so recast the case as tuples: {case}"
        pairs = list(zip(case.true, case.stated, strict=True))
    relations = [case.relation] * len(pairs) if isinstance(case.relation, str) else case.relation
    parts = [case._replace(true=a, stated=b, relation=r) for (a, b), r in zip(pairs, relations, strict=True)]
    return [
        oriented(part.true, part.relation, part.stated) if isinstance(shape, tuple) else part.holds
        for part, shape in zip(parts, found, strict=True)
    ]


def check_sides(coq, theorem, tie):
    """On the claim's own cases, Coq's hypotheses hold and its two sides are the claim's."""
    statement = Statement(coq, theorem.name, theorem.role == Role.COUNTEREXAMPLE)
    given, candidates = evidence_for(theorem, tie)
    tried = [case for case in candidates if is_tried(tie, case)]

    def first_in_domain(cases, most):
        return list(islice((case for case in cases if given.hold(case.point)), most))

    cases = first_in_domain(random.Random(0).sample(tried, len(tried)), MOST_CASES)
    failing = first_in_domain((case for case in tried if not case.holds), MOST_FAILING)
    assert cases, "the tie has no case"
    assert bool(failing) == (theorem.role == Role.COUNTEREXAMPLE), "only a counterexample may have cases that fail"
    for own in [*failing, *cases]:
        for case in tie.recast(own):
            scope = statement.scope(values_at(tie, case.point))
            assert statement.applies(scope), f"Coq's hypotheses leave out {case}"
            found = statement.comparisons(scope)
            assert found == expected(case, found), f"Coq has {found} for {case}"
            for in_coq, in_python in tie.agree(coq, case):
                assert in_coq == as_coq(in_python), f"Coq has {in_coq} where the claim has {in_python}, for {case}"


def is_tried(tie, case):
    return tie.when(case) and case.parameters.get("k", tie.ks[0]) in tie.ks


def check_hypotheses(coq, theorem, tie):
    """Inside the domain and outside it, Coq's hypotheses hold exactly where the claim's do."""
    statement = Statement(coq, theorem.name, theorem.role == Role.COUNTEREXAMPLE)
    given, candidates = evidence_for(theorem, tie)
    if not statement.variables:
        return
    asked = {name for condition in given.conditions for name in condition.names} | set(statement.counts)
    indices = sorted(asked - FROM_THE_DESIGN - tie.values.keys())
    own = sample([case for case in candidates if is_tried(tie, case)], MOST_PROBES // 4)
    points = [case.point for whole in own for case in tie.recast(whole)]
    points += tie.probes() if tie.probes else probes(tie.ks, indices)
    for point in points:
        in_coq, in_python = statement.applies(statement.scope(values_at(tie, point))), given.hold(point)
        assert in_coq == in_python or (in_coq and tie.wider(point)), f"Coq says {in_coq} of {point}"
    for condition in given.conditions:
        assert any(_fails(condition, point) for point in points), f"nothing is tried outside {condition}"


def check_all_hypotheses_are_tied(tied):
    """A tie may bring hypotheses of its own. Of one claim's ties, some must still have each of the claim's."""
    for is_corrected in (False, True):
        roles = (Role.CORRECTED,) if is_corrected else (Role.PRINTED, Role.COUNTEREXAMPLE)
        own = [(theorem, tie) for theorem, tie in tied if theorem.role in roles]
        held = {condition for theorem, tie in own for condition in evidence_for(theorem, tie)[0].conditions}
        for theorem, tie in own[:1]:
            for condition in _evidence(theorem.claim, tie.max_k, is_corrected)[0].conditions:
                assert condition in held, f"no tie of {theorem.claim} has the hypothesis that {condition}"


def _fails(condition, point):
    try:
        return not condition.holds(point)
    except InputError:  # it asks for the complement of a design that is not even
        return False
