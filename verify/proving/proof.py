"""The steps of a proof. Each can fail, but for `so` and `assuming`, which assert nothing new."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

from verify.algebra.exact import Exact
from verify.algebra.terms import Term
from verify.proving.formula import Formula, Instance
from verify.proving.hypotheses import Given, Point
from verify.proving.model import Step


def uses(text: str, *sources: str) -> Step:
    """Lean on other claims or lemmas, and inherit their status. The correction of X is `X/corrected`."""
    return Step("argued", text, uses=sources)


def so(text: str, conclusion: Formula | None = None) -> Step:
    """Logic that says nothing new of any design. It may end a proof in prose, at the statement's formula."""
    return Step("argued", text, shows=conclusion)


def argued(text: str, trials: Iterable[object], *sources: str) -> Step:
    """A step in prose, and what it asserts, run on cases. It fails if one trial is false, or if there is none."""
    outcomes = [bool(trial) for trial in trials]
    return Step("argued", text, bool(outcomes) and all(outcomes), len(outcomes), sources)


def tried(text: str, statement: Formula, arguments: Iterable[tuple[Any, ...]], *sources: str) -> Step:
    """An argued step that ends in a formula, which is run on these arguments. Later steps may take it as a premise."""
    return argued(text, (statement.holds(*given) for given in arguments), *sources)._replace(shows=statement)


def assuming(text: str, hypothesis: Formula) -> Step:
    """A hypothesis of the statement, as a premise for later steps."""
    return Step("argued", text, shows=hypothesis)


def implies(text: str, premises: Given, conclusions: Given, points: Iterable[Point]) -> Step:
    """An argued step between conditions, which the text shows at {premises} and {conclusions}. It is run on points."""
    shown = text.format(premises=premises, conclusions=conclusions)
    return argued(shown, (conclusions.hold(point) for point in points if premises.hold(point)))


def computed(text: str, trials: Iterable[object], *sources: str) -> Step:
    """A finite fact, settled by going through all of its cases."""
    return argued(text, trials, *sources)._replace(kind="search")


def identity(text: str, left: Exact, right: Exact) -> Step:
    """Two terms that are equal for all values of their unknowns. They are shown after the text."""
    equation = Instance(left, "==", right)
    return follows(f"{text} {equation}", equation)._replace(kind="identity")


def follows(text: str, goal: Instance, *premises: tuple[Exact, Instance]) -> Step:
    """The goal is the sum of the premises, each times its multiplier.

    A premise is a formula with a source, or one that an earlier step shows. For a goal with >=, a premise may have >=
    too, if its multiplier is plainly positive.
    """
    from verify.proving.normal_form import is_zero

    def fits(multiplier: Exact, known: Instance) -> bool:
        is_inequality = known.relation == goal.relation == ">=" and _is_positive(multiplier)
        return known.formula is not None and (known.relation == "==" or is_inequality)

    formulas = [known.formula for _, known in premises if known.formula]
    is_sound = goal.relation in ("==", ">=") and all(fits(*premise) for premise in premises)
    return Step(
        "combination" if premises else "algebra",
        text,
        is_sound and is_zero(goal.gap - sum(multiplier * known.gap for multiplier, known in premises)),
        uses=tuple(dict.fromkeys(known.source for known in formulas if known.source)),
        shows=goal.formula,
        needs=tuple(known for known in formulas if not known.source),
    )


def _is_positive(value: Exact) -> bool:
    if not isinstance(value, Term):
        return bool(value > 0)
    return value.is_power_of_two or (value.operation in ("*", "/") and all(map(_is_positive, value.operands)))


def vanish(text: str, terms: Iterable[Exact], *sources: str) -> Step:
    """Terms that are all 0, where the text says enough and showing them would not help."""
    from verify.proving.normal_form import is_zero

    return computed(text, map(is_zero, terms), *sources)._replace(kind="algebra", trials=0)


def polynomials(text: str, sides: Sequence[tuple[Exact, Exact]], *sources: str) -> Step:
    """Equalities in the ring of `pattern_unknowns`, which is far quicker than terms on large polynomials."""
    return Step("algebra", text, bool(sides) and all(not left - right for left, right in sides), uses=sources)


@cache
def pattern_unknowns(largest_u: int) -> tuple[Any, Any, tuple[Any, ...]]:
    """n, H and the complement's A_0, A_2, A_4, ... in a polynomial ring. Distinct columns give A_0 = 1 and A_2 = 0."""
    from sympy import QQ, ring

    _, n, half, *words = ring(["n", "H", *(f"B{2 * l}" for l in range(2, largest_u + 1))], QQ)
    return n, half, (1, 0, *words)
