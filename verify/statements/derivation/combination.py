"""Facts that cannot hold together: found by linear programming at one size, and then written for all n and N."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from sympy import QQ
from sympy.polys.matrices import DomainMatrix

from verify.statements.derivation.effort import Effort, NoProof
from verify.statements.derivation.facts import Fact, Form, Monomial
from verify.statements.derivation.regions import FIELD, Condition, Size, require_modest, value_at
from verify.statements.derivation.simplex import nonnegative_solution

MOST_FACTS = 8


class Inequality(NamedTuple):
    """`sign` times the fact's expression, whose form is given, is not negative. An equation gives two of these."""

    fact: Fact
    sign: int
    form: Form

    @property
    def is_strict(self) -> bool:
        return self.fact.relation == ">"


@dataclass(frozen=True)
class Combination:
    """The sum of multiplier times form over the inequalities, plus `rest`, is 0. The first multiplier is 1."""

    inequalities: Sequence[Inequality]
    multipliers: Sequence[Any]
    rest: Form

    def region(self) -> list[Condition]:
        """Where that is absurd, as no summand is negative and one is positive."""
        strict = next((inequality for inequality in self.inequalities if inequality.is_strict), None)
        conditions = [Condition(self.rest.get((), FIELD.zero), ">=" if strict else ">")]
        conditions += [Condition(coefficient, "==") for monomial, coefficient in self.rest.items() if monomial]
        for inequality, multiplier in zip(self.inequalities, self.multipliers, strict=True):
            if inequality.fact.relation == "==":  # any sign will do, as long as there is a value
                conditions.append(Condition(FIELD(multiplier.denom), "!="))
            else:
                conditions.append(Condition(multiplier, ">" if inequality is strict else ">="))
        return conditions


def inequalities_of(fact: Fact, form: Form) -> list[Inequality]:
    negated = Inequality(fact, -1, {monomial: -coefficient for monomial, coefficient in form.items()})
    given = Inequality(fact, 1, form)
    return [given, negated] if fact.relation == "==" else [given]


def contradiction_at(size: Size, inequalities: Sequence[Inequality], effort: Effort) -> Combination | None:
    """A combination whose region holds this size. It does without the later inequalities where it can."""
    monomials = sorted({monomial for inequality in inequalities for monomial in inequality.form} - {()})
    columns = [
        [*(value_at(form[m], size) if m in form else Fraction(0) for m in (*monomials, ())), Fraction(is_strict)]
        for form, is_strict in ((inequality.form, inequality.is_strict) for inequality in inequalities)
    ]
    one_is_positive = [Fraction(0)] * len(monomials) + [Fraction(1), Fraction(1)]

    def used_among(allowed: list[int]) -> list[int] | None:
        weights = nonnegative_solution([*(columns[i] for i in allowed), one_is_positive], effort)
        return None if weights is None else [allowed[place] for place in weights if place < len(allowed)]

    used = used_among(list(range(len(columns))))
    if used is None:
        return None
    for doubted in reversed(range(len(columns))):
        if doubted in used:
            used = used_among([*range(doubted), *(i for i in used if i > doubted)]) or used
    effort.spend(300 * len(used) ** 2)
    if len(used) > MOST_FACTS:
        raise NoProof
    others = [[QQ(entry.numerator, entry.denominator) for entry in columns[i][:-2]] for i in used[1:]]
    pivots = DomainMatrix(others, (len(others), len(monomials)), QQ).rref()[1] if others else ()
    return _for_all_sizes([inequalities[i] for i in used], [monomials[pivot] for pivot in pivots])


def _for_all_sizes(inequalities: Sequence[Inequality], cancelled: Sequence[Monomial]) -> Combination:
    """Solve for the multipliers that cancel these monomials. No fact can be spared, so there is one for each."""
    first, *others = (inequality.form for inequality in inequalities)
    multipliers = [FIELD.one]
    if len(cancelled) != len(others):
        raise NoProof
    if others:
        rows = [[*(form.get(m, FIELD.zero) for form in others), -first.get(m, FIELD.zero)] for m in cancelled]
        solved = DomainMatrix(rows, (len(rows), len(rows) + 1), FIELD.to_domain()).rref(method="GJ")[0]
        multipliers += [row[-1] for row in solved.to_list()]
    rest: Form = {}
    for inequality, multiplier in zip(inequalities, multipliers, strict=True):
        require_modest(multiplier.numer)
        for monomial, coefficient in inequality.form.items():
            rest[monomial] = rest.get(monomial, FIELD.zero) - multiplier * coefficient
    return Combination(inequalities, multipliers, {monomial: value for monomial, value in rest.items() if value})
