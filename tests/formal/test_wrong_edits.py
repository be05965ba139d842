"""A tie fails when the Coq statement, the claim's hypotheses or the credit is changed, and all else stays."""

from dataclasses import replace
from fractions import Fraction

import pytest

from tests.formal.conftest import DUMP
from tests.formal.gallina.values import as_set
from tests.formal.tie import check_hypotheses, check_sides
from tests.formal.ties import ALL_TIES
from verify.algebra.exact import divide
from verify.claims.conditions import AT_MOST_HALF, BELOW_HALF, EVEN, FULL_RANK, LARGE
from verify.design import Design
from verify.proving.formal import Role, sources, theorems
from verify.proving.hypotheses import Condition, Given

THEOREMS = {theorem.name: theorem for theorem in theorems()}
TIES = {tie.theorem: tie for tie in ALL_TIES}
PREAMBLE = """From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas.
Local Open Scope ring_scope."""

# Most of these leave a true theorem, which the kernel would accept.
EDITS = [
    ("theorem_5", "(2 <= k)%N", "(k < 0)%N", "leave out"),
    ("theorem_5", "(2 <= k)%N", "(3 <= k)%N", "Coq says False"),
    ("theorem_5", "LB k (factors D)", "LB k (factors D) - 1", "Coq has"),
    ("theorem_5", ">=", "<=", "Coq has"),
    ("theorem_5", ">=", ">", "Coq has"),
    ("theorem_5", "(A 4 D)%:R >=", "LB k (factors D) >=", "Coq has"),
    ("theorem_5", "even D ->", "", "Coq says True"),
    ("theorem_5", "even D ->", "even D -> (#|D| <= 20)%N ->", "leave out"),
    ("corollary_1", "5 * N k / 16", "3 * N k / 8", "leave out"),
    ("corollary_1", "5 * N k / 16", "N k / 4", "Coq says True"),
    ("corollary_1", "<->", "->", "conjuncts"),
    ("theorem_1_repaired", "(2 <= u)%N", "(2 <= u <= 3)%N", "leave out|Coq says False"),
    ("theorem_1_counterexample", "printed_7", "1 + printed_7", "Coq has"),
]


def check(coq, theorem, tie):
    check_sides(coq, theorem, tie)
    check_hypotheses(coq, theorem, tie)


@pytest.fixture(scope="module")
def edited(coqc, dump, evaluator):
    texts = [
        THEOREMS[name].text.replace(name, f"edit_{i}", 1).replace(*edit[:2]) for i, (name, *edit) in enumerate(EDITS)
    ]
    lines = [DUMP.read_text(), PREAMBLE, "Module Edited.", *texts, "End Edited.", 'Elpi dump "Edited".']
    ran = coqc(sources(), ["statements/S0_Formulas.vo"], "\n".join(lines))
    assert ran.returncode == 0, ran.stderr
    return evaluator(dump + ran.stdout)


@pytest.mark.parametrize("number", range(len(EDITS)), ids=[" ".join(edit[:3]) for edit in EDITS])
def test_a_changed_statement(edited, number):
    name, _, _, complaint = EDITS[number]
    with pytest.raises(AssertionError, match=complaint):
        check(edited, replace(THEOREMS[name], name=f"edit_{number}"), TIES[name])


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("corollary_1", Given(Condition(lambda n, runs: n > divide(runs, 4)), BELOW_HALF)),
        ("corollary_1", Given(Condition(lambda n, runs: n > divide(3 * runs, 8)), BELOW_HALF)),
        ("corollary_1", Given(LARGE)),
        ("theorem_5", Given(AT_MOST_HALF)),
        ("theorem_5", Given(EVEN, FULL_RANK)),
    ],
    ids=["wider range", "narrower range", "no upper end", "dropped hypothesis", "added hypothesis"],
)
def test_changed_hypotheses_of_a_claim(coq, name, given):
    with pytest.raises(AssertionError, match="Coq says"):
        check_hypotheses(coq, THEOREMS[name], replace(TIES[name], given=given))


@pytest.mark.parametrize(
    ("name", "credit"),
    [
        ("theorem_5", {"claim": "equation-19"}),
        ("theorem_5", {"claim": "theorem-2"}),
        ("theorem_1_repaired", {"role": Role.PRINTED}),
    ],
)
def test_a_theorem_credited_wrongly(coq, name, credit):
    with pytest.raises(AssertionError, match=r"Coq has|leave out|may have cases that fail"):
        check(coq, replace(THEOREMS[name], **credit), TIES[name])


def test_the_evaluator_has_the_values_that_the_kernel_proves(coq, coqc):
    eleven = Design([11, 13, 14, 16, 19, 21, 22, 25, 26, 28, 31])
    term, columns = f"(yates 5 [:: {'; '.join(map(str, eleven.columns))}]%N)", as_set(eleven)
    values = {
        f"(A 6 {term})%:R": coq.call("A", 5, 6, columns),
        f"equation_13 {term} 4": coq.call("equation_13", 5, columns, 4),
        f"W {term} (2 / 3)": coq.call("W", 5, columns, Fraction(2, 3)),
        "printed_7 5 11 (fun i => i %/ 3)%N 4": coq.call("printed_7", 5, 11, lambda i: i // 3, 4),
        "theorem_6_bound 6 21": coq.call("theorem_6_bound", 6, 21),
        "(L 10)%:R": coq.call("L", 10),
    }
    goals = [
        f"Goal {left} = value (Qmake ({right.numerator}) {right.denominator}). Proof. evaluate. Qed."
        for left, right in values.items()
    ]
    lines = ["From Coq Require Import QArith.", "From MaVerify Require Import Base Evaluation.", *goals]
    false_goal = "Goal (L 10)%:R = value (Qmake 21 1). Proof. Fail evaluate. Abort."
    ran = coqc(sources(), ["lemmas/base/Evaluation.vo"], "\n".join([*lines, false_goal]))
    assert ran.returncode == 0, ran.stderr
