"""Each Coq statement says what its claim says, and each statement of the paper has its theorems."""

import pytest

from tests.formal.tie import check_all_hypotheses_are_tied, check_hypotheses, check_sides, evidence_for
from tests.formal.ties import ALL_SHORTCUTS, ALL_TIES
from verify.claims import all_claims
from verify.proving.formal import Role, theorems, theorems_of

THEOREMS = {theorem.name: theorem for theorem in theorems()}
IN_COQ = [claim.id for claim in all_claims().values() if claim.origin != "lemma"]
each_tie = pytest.mark.parametrize("tie", ALL_TIES, ids=lambda tie: tie.theorem)


def test_the_pages_show_exactly_the_statements_that_coq_finds(coq):
    assert sorted(theorem.name for theorem in theorems()) == sorted(coq.statements)
    assert {theorem.claim for theorem in theorems()} <= all_claims().keys()


def test_every_theorem_has_a_tie():
    assert {tie.theorem for tie in ALL_TIES} == THEOREMS.keys()


@pytest.mark.parametrize("claim", IN_COQ)
def test_every_verdict_has_its_theorems(report, claim):
    roles = {theorem.role for theorem in theorems_of(claim)} - {Role.RELATED}
    if report[claim]["verdict"] == "refuted":
        assert roles >= {Role.COUNTEREXAMPLE, Role.CORRECTED}
    else:
        assert roles == {Role.PRINTED}


@pytest.mark.parametrize("claim", IN_COQ)
def test_a_claim_is_covered_whole_or_says_what_is_left_out(claim):
    standing = (Role.PRINTED, Role.CORRECTED)
    ties = [tie for tie in ALL_TIES if THEOREMS[tie.theorem] in theorems_of(claim)]
    ties = [tie for tie in ties if THEOREMS[tie.theorem].role in standing]
    assert ties
    _, cases = evidence_for(THEOREMS[ties[-1].theorem], ties[-1])
    left_out = [case for case in cases if not any(tie.when(case) for tie in ties)]
    assert not left_out or any(theorem.left_out for theorem in theorems_of(claim)), left_out[0]


@pytest.mark.parametrize("claim", IN_COQ)
def test_no_hypothesis_of_a_claim_escapes_its_ties(claim):
    check_all_hypotheses_are_tied(
        [(THEOREMS[tie.theorem], tie) for tie in ALL_TIES if THEOREMS[tie.theorem].claim == claim]
    )


@each_tie
def test_both_sides(coq, tie):
    check_sides(coq, THEOREMS[tie.theorem], tie)


@each_tie
def test_hypotheses(coq, tie):
    check_hypotheses(coq, THEOREMS[tie.theorem], tie)


@pytest.mark.parametrize("name", ALL_SHORTCUTS)
def test_a_shortcut_gives_what_its_definition_gives(coq, name):
    trials = list(ALL_SHORTCUTS[name].trials())
    found = [ALL_SHORTCUTS[name].function(*arguments) for arguments in trials]
    assert found == [coq.unfolded(name, *arguments) for arguments in trials]
    assert len(set(found)) > 1
