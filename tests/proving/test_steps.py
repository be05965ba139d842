"""Each kind of step, and the typesetting, is given something true and something false."""

import inspect
import re
from itertools import product

import pytest
import sympy
from sympy.parsing.sympy_parser import implicit_multiplication, parse_expr, standard_transformations

from verify.algebra.exact import divide
from verify.algebra.terms import symbols
from verify.errors import CheckError
from verify.proving import proof
from verify.proving.formula import Formula
from verify.proving.hypotheses import Condition, Given, Point
from verify.proving.model import RELATIONS, Case, Claim, Evidence, Finding
from verify.proving.verdict import Ledger
from verify.report.pages import claim_page

(n,) = symbols("n")
SQUARE = Formula(lambda n: (n * n, 0), ">=", None)
POSITIVE = Given(Condition(lambda n: n > 0))
NUMBERS = range(-2, 3)
SOUND = proof.argued("", [True])


def twice(more):
    return Formula(lambda n: (2 * n * n, more), ">=", None)


def polynomial(more):
    x, _, _ = proof.pattern_unknowns(2)
    return (x + 1) ** 2, x**2 + 2 * x + 1 + more


# With 0 each proof is right, and with 1 its last step is false.
PROOFS = {
    "uses": lambda more: [proof.uses("", ("true", "false")[more])],
    "so": lambda more: [SOUND, proof.so("", (SQUARE, twice(0))[more])],
    "argued": lambda more: [proof.argued("", (x * x >= more for x in NUMBERS))],
    "computed": lambda more: [proof.computed("", (x * x >= more for x in NUMBERS))],
    "tried": lambda more: [proof.tried("", twice(more), zip(NUMBERS))],
    "implies": lambda more: [
        proof.implies("", POSITIVE, Given(Condition(lambda n: n > more)), (Point({"n": x}) for x in NUMBERS))
    ],
    "assuming": lambda more: [
        proof.assuming("", (SQUARE, twice(0))[more]),
        proof.follows("", twice(0).at(), (2, SQUARE.at())),
    ],
    "follows": lambda more: [proof.assuming("", SQUARE), proof.follows("", twice(more).at(), (2, SQUARE.at()))],
    "identity": lambda more: [proof.identity("", (n + 1) ** 2, n**2 + 2 * n + 1 + more)],
    "vanish": lambda more: [proof.vanish("", [n - n, n + more - n])],
    "polynomials": lambda more: [proof.polynomials("", [polynomial(0), polynomial(more)])],
}


def settled(steps, **more):
    findings = {
        "top": Finding("", Evidence("", [Case({}, 1, 1)], steps, **more)),
        "true": Finding("", Evidence("", [Case({}, 1, 1)], [SOUND])),
        "false": Finding("", Evidence("", [Case({}, 1, 2)], [SOUND])),
    }
    claims = {name: Claim(name, 0, name, lambda _, found=found: found) for name, found in findings.items()}
    return Ledger(claims).settle("top")


def test_every_kind_of_step_is_tried():
    functions = inspect.getmembers(proof, inspect.isfunction)
    assert {name for name, f in functions if f.__annotations__.get("return") is proof.Step} == PROOFS.keys()


@pytest.mark.parametrize("name", PROOFS)
def test_a_false_step_unsettles_the_claim(name):
    formulas = [SQUARE] if name == "so" else []
    verdicts = [settled(PROOFS[name](more), formulas=formulas).printed.verdict for more in (0, 1)]
    assert verdicts == ["proved", "unsettled"]


@pytest.mark.parametrize("step", [proof.argued, proof.computed, proof.vanish, proof.polynomials])
def test_a_step_with_nothing_to_check_fails(step):
    assert not step("", []).holds


@pytest.mark.parametrize("name", PROOFS)
def test_a_label_claims_a_check_only_for_what_is_checked(name):
    label = claim_page(settled(PROOFS[name](0)), False)[-1].items[-1]
    assert label.startswith("Argued")
    assert ("machine" in label) == (name not in ("uses", "so", "argued", "tried", "implies"))


def test_a_hypothesis_that_picks_cases_is_in_the_statement():
    evidence = Evidence("", [Case({"n": x}, x, 0, ">") for x in NUMBERS], given=POSITIVE)
    assert [case.true for case in Finding(f"If {POSITIVE}", evidence).printed.cases] == [1, 2]
    with pytest.raises(CheckError, match="does not show it"):
        Finding("If $n > 1$", evidence)


def read(latex, **values):
    """The truth of a typeset comparison, as a reader would work it out."""
    text = latex.strip("$").replace(r"\left[", "floor(").replace(r"\right]", ")")
    for old, new in ((r"\left", ""), (r"\right", ""), (r"\cdot", "*"), ("}{", ")/("), (r"\frac", ""), ("^", "**")):
        text = text.replace(old, new)
    left, sign, right = re.split(r" (=|<|>|\\le|\\ge|\\ne) ", text.replace("{", "(").replace("}", ")"))
    rules = (*standard_transformations, implicit_multiplication)
    gap = parse_expr(f"({left}) - ({right})", transformations=rules).subs(values)
    meanings = {"=": sympy.Eq, "<": sympy.Lt, ">": sympy.Gt, r"\le": sympy.Le, r"\ge": sympy.Ge, r"\ne": sympy.Ne}
    return bool(meanings[sign](gap, 0))


@pytest.mark.parametrize("relation", RELATIONS)
@pytest.mark.parametrize(
    "sides",
    [lambda a, b: (a, b), lambda a, b: (1 - (a - b) * 2, divide(a**2 + b, 2)), lambda a, b: (-((a + 1) // 2), b - 2)],
)
def test_what_is_typeset_is_true_and_false_where_the_function_is(relation, sides):
    statement = Formula(sides, relation, None)
    condition = Condition(lambda a, b: RELATIONS[relation](*sides(a, b)))
    points = [{"a": a, "b": b} for a, b in product(range(3), repeat=2)]
    truths = [statement.holds(**point) for point in points]
    assert set(truths) == {True, False}
    assert [read(str(statement), **point) for point in points] == truths
    assert [read(str(condition), **point) for point in points] == truths
