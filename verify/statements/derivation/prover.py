"""A proof for all k: each way in which the statement could fail is shown to be impossible.

What such a way assumes of n and N alone is its domain. The rest is linear in unknowns such as A(4), with coefficients
that are rational functions of n and N, and so are the known facts. At one size of the domain, a linear program finds a
combination of them that is absurd. Written for all n and N, it stays absurd in the region where its multipliers keep
their signs. Any size that no region holds yet gives the next combination, until the regions cover the domain.

So a proof rests on three things only: the facts, the identity of each combination, which is expanded once more from
the very text that is shown, and the cover, which `regions.py` decides exactly.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import islice
from typing import Any

from verify.errors import CheckError
from verify.statements.derivation import facts
from verify.statements.derivation.combination import Combination, Inequality, contradiction_at, inequalities_of
from verify.statements.derivation.effort import UNITS, Effort, NoProof
from verify.statements.derivation.facts import Fact, Form
from verify.statements.derivation.failures import CASE, DENIED, Assumption, Way, ways_to_fail
from verify.statements.derivation.parts import Part, Term
from verify.statements.derivation.regions import FIELD, LAST_K, RUNS, Condition, Size, find_gap, value_at
from verify.statements.derivation.symbolic import Expander
from verify.statements.parser import Parser
from verify.statements.question import Question
from verify.statements.tree import OPPOSITE, Node, difference, has_counts, is_whole, make

MOST_WAYS, MOST_COMBINATIONS = 64, 10
BY_SIGNS = "its sign is decided for every k and n"


def derive(question: Question, settled_k: int) -> tuple[Part, ...]:
    """The proof, or nothing. It may leave out the designs of up to 2^settled_k runs, which the caller has tried."""
    prover = _Prover(settled_k)
    try:
        ways = list(islice(ways_to_fail(question), MOST_WAYS + 1))
        if len(ways) > MOST_WAYS:
            return ()
        return tuple(dict.fromkeys(part for way in ways for part in prover.exclude(way)))
    except (NoProof, RecursionError):
        return ()


class _Prover:
    def __init__(self, settled_k: int) -> None:
        self.settled_k, self.effort = settled_k, Effort(2 * UNITS)
        self.by_identity = Expander(Effort(), through_complement=True)

    def exclude(self, way: Way) -> list[Part]:
        self.effort.spend(1000)
        if part := self._identity(way):
            return [part]
        expander = Expander(Effort(UNITS // 8, within=self.effort))
        forms = [facts.form_of(difference(*assumed.comparison.operands), expander) for assumed in way]
        domain = []
        for assumed, form in zip(way, forms, strict=True):
            relation = str(assumed.comparison.head)
            condition = None if form is None else _on_sizes(form, relation, expander)
            if form is None or (relation == "!=" and not condition):
                return [part for case in _by_sign(way, assumed, expander) for part in self.exclude(case)]
            below = facts.by_monomial(expander.expand(difference(*assumed.comparison.operands))[1])[()]
            domain += [Condition(below, "!="), *([condition] if condition else [])]
        if not find_gap(domain, [], self.effort):
            return [_by_signs_alone(way, forms)]
        given = _inequalities(way, forms, expander)
        denominators = {value.denom: None for inequality in given for value in inequality.form.values()}
        domain += [Condition(FIELD(below), "!=") for below in denominators]  # such as the b of floor(a/b)
        return self._cover(way, domain, given, expander)

    def _identity(self, way: Way) -> Part | None:
        """The two sides of a comparison of the statement are the same, given the complement identity."""
        for assumed in way:
            target = difference(*assumed.comparison.operands)
            with suppress(NoProof):
                is_unequal = assumed.reason == DENIED and assumed.comparison.head in ("!=", "<", ">")
                if is_unequal and not self._with_numbers_of(way, self.by_identity.expand(target)[0]):
                    means = f", with each A(i) written through {facts.IDENTITY}" if has_counts(target) else ""
                    return Part(
                        _cases_of(way, but=_as_fact(assumed).expression),
                        str(target),
                        "==",
                        note=f"the terms cancel{means}",
                    )
        return None

    def _with_numbers_of(self, way: Way, polynomial: Any) -> Any:
        """With the value put in for each unknown that the way sets to a number, as in n == 24."""
        for equation in (assumed.comparison for assumed in way if assumed.comparison.head == "=="):
            left, right = equation.operands
            if polynomial and isinstance(right.head, int):
                top, bottom = self.by_identity.expand(left)
                polynomial = polynomial.subs(top, right.head) if top.is_generator and bottom == 1 else polynomial
        return polynomial

    def _cover(self, way: Way, domain: list[Condition], given: list[Inequality], expander: Expander) -> list[Part]:
        found: list[Combination] = []
        tried: list[Part] = []
        while gap := find_gap(domain, [combination.region() for combination in found], self.effort):
            combination = contradiction_at(gap, given, self.effort) if len(found) < MOST_COMBINATIONS else None
            if combination:
                found = [combination] if self._covers(domain, [combination]) else [*found, combination]
            elif gap.k <= self.settled_k:
                domain = [*domain, Condition(RUNS - (1 << gap.k), ">")]
                tried = [Part((f"k <= {gap.k}",), note="every class was tried")]
            else:
                raise NoProof
        for combination in list(found):
            if self._covers(domain, others := [other for other in found if other is not combination]):
                found = others
        larger = tuple(limit.replace("<=", ">") for part in tried for limit in part.assuming)
        parts = [_shown(combination, way, expander.unknowns) for combination in found]
        return tried + [
            replace(part, assuming=(*larger, *part.assuming, *self._limits(combination, domain)))
            for part, combination in zip(parts, found, strict=True)
        ]

    def _covers(self, domain: list[Condition], combinations: Sequence[Combination]) -> bool:
        with suppress(NoProof):
            return not find_gap(domain, [combination.region() for combination in combinations], self.effort)
        return False

    def _limits(self, combination: Combination, domain: list[Condition]) -> Iterator[str]:
        """The conditions of its region that the domain does not bring about."""
        for condition in combination.region():
            with suppress(NoProof):
                if not find_gap(domain, [[condition]], self.effort):
                    continue
            yield f"{facts.written(condition.value)} {condition.relation} 0"


def _on_sizes(form: Form, relation: str, expander: Expander) -> Condition | None:
    """The comparison as one of n and N, if it has no unknown, or compares k with a constant."""
    if not any(form):
        return Condition(form.get((), FIELD.zero), relation)
    k = (expander.unknowns.index(Node("k")),) if Node("k") in expander.unknowns else None
    if k is None or form.keys() - {()} != {k} or not all(map(_is_number, form.values())):
        return None
    slope, offset = (value_at(form.get(monomial, FIELD.zero), Size(0, 0)) for monomial in (k, ()))
    threshold = max(-offset / slope, Fraction(0))
    if threshold > LAST_K:
        return None
    runs = (1 << math.floor(threshold)) + (1 << math.ceil(threshold))  # twice 2^threshold, or between two powers
    return Condition((2 * RUNS - runs) * (1 if slope > 0 else -1), relation)


def _is_number(value: Any) -> bool:
    return bool(value.numer.is_ground and value.denom.is_ground)


def _by_sign(way: Way, assumed: Assumption, expander: Expander) -> Iterator[Way]:
    """Two cases for a comparison that is not linear: by the sign of its denominator, or `<` and `>` for `!=`."""
    place, comparison = way.index(assumed), assumed.comparison
    top, bottom = map(facts.by_monomial, expander.expand(difference(*comparison.operands)))
    above, below = (facts.expression_of(form, expander.unknowns) for form in (top, bottom))
    for relation in "<>":
        if not any(bottom):
            case = [replace(assumed, comparison=replace(comparison, head=relation))]
        else:
            sides = (above, Node(0)) if relation == ">" else (Node(0), above)
            cleared = replace(assumed, comparison=replace(comparison, operands=sides))
            case = [cleared, Assumption(make(relation, below, 0), CASE)]
        yield (*way[:place], *case, *way[place + 1 :])


def _as_fact(assumed: Assumption) -> Fact:
    relation, (left, right) = str(assumed.comparison.head), assumed.comparison.operands
    expression = difference(right, left) if "<" in relation else difference(left, right)
    return Fact(expression, relation.replace("<", ">"), assumed.reason)


def _inequalities(way: Way, forms: Sequence[Form | None], expander: Expander) -> list[Inequality]:
    """The assumptions that have unknowns, and then all else that is known of these."""
    with_unknowns = [assumed for assumed, form in zip(way, forms, strict=True) if form and any(form)]
    assumed = [_as_fact(one) for one in with_unknowns if one.comparison.head != "!="]
    rounded = [
        Fact(make("-", fact.expression, 1), ">=", f"{fact.reason}, in whole numbers")
        for fact in assumed
        if fact.relation == ">" and is_whole(fact.expression)
    ]
    known = [*assumed, *facts.known_facts(expander), *rounded]
    if multiplied := [monomial for form in forms for monomial in form or () if len(monomial) > 1]:
        linear = [
            fact for fact in known if max(map(len, facts.form_of(fact.expression, expander) or ()), default=0) == 1
        ]
        known += [fact for monomial in multiplied for fact in facts.product_of_counts(monomial, expander.unknowns)]
        known += facts.products(linear)
    usable = [(fact, facts.form_of(fact.expression, expander)) for fact in dict.fromkeys(known)]
    return [inequality for fact, form in usable if form is not None for inequality in inequalities_of(fact, form)]


def _cases_of(way: Way, *, but: Node | None = None) -> tuple[str, ...]:
    return tuple(str(one.comparison) for one in way if _as_fact(one).expression != but)


def _negated(expression: Node) -> Node:
    if expression.head == "neg":
        return expression.operands[0]
    return difference(*reversed(expression.operands)) if expression.head == "-" else make("neg", expression)


def _by_signs_alone(way: Way, forms: Sequence[Form | None]) -> Part:
    """No size meets what is assumed of n and N."""
    denied, form = way[0].comparison, forms[0]
    if form is None or any(form) or way[0].reason != DENIED:
        return Part(_cases_of(way), note="no k and n meet this")
    relation = OPPOSITE[str(denied.head)]
    term = Term("1", str(facts.written(form.get((), FIELD.zero))), relation, BY_SIGNS)
    return _confirmed(Part(_cases_of(way[1:]), str(difference(*denied.operands)), relation, (term,)))


def _shown(combination: Combination, way: Way, unknowns: Sequence[Node]) -> Part:
    """If the first fact denies the statement, it goes to the other side, and the sum proves the statement directly."""
    terms = [
        Term(str(facts.written(sign * multiplier)), str(fact.expression), fact.relation, fact.reason)
        for (fact, sign, _), multiplier in zip(combination.inequalities, combination.multipliers, strict=True)
    ]
    if combination.rest:
        rest = facts.expression_of(combination.rest, unknowns)
        terms.append(Term("1", str(rest), combination.region()[0].relation, BY_SIGNS))
    first, sign, _ = combination.inequalities[0]
    if first.reason != DENIED or len(terms) == 1:
        return _confirmed(Part(_cases_of(way), terms=tuple(terms)))
    target = _negated(first.expression) if sign > 0 else first.expression
    relation = ">=" if first.relation == ">" else ">"
    return _confirmed(Part(_cases_of(way, but=first.expression), str(target), relation, tuple(terms[1:])))


def _confirmed(part: Part) -> Part:
    text = f"({part.target})" + "".join(f" - ({term.multiplier})*({term.expression})" for term in part.terms)
    if Expander(Effort()).expand(Parser(text, "proof", trusted=True).sum())[0]:
        raise CheckError(f"the combination that the search found is no identity: {text} is not 0")
    return part
