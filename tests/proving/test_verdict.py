import pytest

from verify.errors import CheckError
from verify.proving.formula import Formula
from verify.proving.model import Case, Claim, Correction, Evidence, Finding, Kind, Severity
from verify.proving.proof import argued, follows, identity, so, tried, uses
from verify.proving.verdict import Ledger

HOLDS, FAILS = [Case({}, 1, 1)], [Case({}, 1, 2)]
SOUND = argued("", [True])


def verdict(name, **findings):
    claims = {key: Claim(key, 0, key, lambda _, found=found: found) for key, found in findings.items()}
    return Ledger(claims).settle(name).printed.verdict


def finding(cases, *proof, correction=None):
    return Finding("", Evidence("", cases, proof), correction)


REPAIR = Correction("", Evidence("", HOLDS, [SOUND]), Kind.ERROR, Severity.SLIP, None)


@pytest.mark.parametrize(
    ("base", "inherited"),
    [
        (finding(HOLDS, SOUND), "proved"),
        (finding(HOLDS), "verified"),
        (finding(HOLDS, so("Prose alone.")), "unsettled"),
        (finding(FAILS, SOUND), "unsettled"),
        (finding([], SOUND), "unsettled"),
        (finding(HOLDS, identity("", 1, 2)), "unsettled"),
        (finding(HOLDS, argued("", [True, False])), "unsettled"),
        (finding(HOLDS, argued("", [])), "unsettled"),
    ],
)
def test_a_claim_stands_no_higher_than_what_it_uses(base, inherited):
    assert (
        verdict("top", top=finding(HOLDS, uses("", "middle")), middle=finding(HOLDS, uses("", "base")), base=base)
        == inherited
    )


def test_a_correction_is_used_by_its_own_name():
    base = finding(FAILS, correction=REPAIR)
    assert verdict("top", top=finding(HOLDS, uses("", "base/corrected")), base=base) == "proved"
    assert verdict("top", top=finding(HOLDS, uses("", "base")), base=base) == "unsettled"


def test_a_finite_statement_inherits_too():
    top = Finding("", Evidence("", HOLDS, support=[uses("", "base")]))
    assert [verdict("top", top=top, base=finding(cases, SOUND)) for cases in (HOLDS, FAILS)] == [
        "verified",
        "unsettled",
    ]


def test_a_cycle_an_unknown_name_and_an_idle_correction_are_errors():
    with pytest.raises(CheckError, match="a uses b uses a"):
        verdict("a", a=finding(HOLDS, uses("", "b")), b=finding(HOLDS, uses("", "a")))
    with pytest.raises(CheckError, match="uses c, which is no claim"):
        verdict("a", a=finding(HOLDS, uses("", "c")))
    with pytest.raises(CheckError, match="no case refutes it"):
        verdict("a", a=finding(HOLDS, correction=REPAIR))


def test_a_premise_needs_a_source_or_an_earlier_step():
    square = Formula(lambda n: (n * n, 0), ">=", None)
    step, shown = follows("", square.at(), (1, square.at())), tried("", square, [(3,)])
    proofs = ([step], [step, shown], [shown, step])
    assert [verdict("a", a=finding(HOLDS, *proof)) for proof in proofs] == ["unsettled", "unsettled", "proved"]


def test_an_inequality_is_not_turned_round_or_taken_for_an_equation():
    square = Formula(lambda n: (n * n, 0), ">=", "base")
    assert not follows("", Formula(lambda n: (0, n * n), ">=", None).at(), (-1, square.at())).holds
    assert not follows("", Formula(square.sides, "==", None).at(), (1, square.at())).holds
