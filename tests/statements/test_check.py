from contextlib import suppress
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from verify import InputError, check
from verify.statements.parser import parse_statement
from verify.statements.values import Undefined, evaluate, require_small

OFFSET = "(binomial(n,4) - binomial(N/2-n,4)) / (N/2-3)"


@pytest.mark.parametrize(
    ("statement", "where", "verdict"),
    [
        (f"A(4) == Ac(4) + {OFFSET}", None, "proved"),
        (f"A(4) = Ac(4) + {OFFSET.replace('N/2', '2^(k-1)')}", None, "proved"),
        (f"A(4) >= Ac(4) + {OFFSET}", "n > 3", "proved"),
        ("A(5) + A(2) + Ac(3) + A(-2) == A(0) - 1", None, "proved"),
        ("4^k == N*N", None, "proved"),
        ("-2^2 == -4", None, "proved"),
        ("2^3^2 == 512 * 2^-1 * 2", None, "proved"),
        ("12/3/2 - 1 - 1 == 0", None, "proved"),
        (f"A(4) >= {OFFSET}", None, "verified"),
        (f"A(4) == {OFFSET}", "Ac(4) == 0", "verified"),
        ("A(n) <= 1", None, "verified"),
        ("A(4) > Ac(4)", "5*N/16 < n <= N/2 and k != 3, k >= 4", "verified"),
        ("(k-3)*(k-4)*(k-5)*(k-6) == 0", None, "verified"),
        ("(A(20)+A(18)+n+k)^40 >= 0", None, "verified"),
        (f"A(4) > Ac(4) + {OFFSET}", None, "refuted"),
        (f"A(4) == Ac(4) - {OFFSET}", None, "refuted"),
        ("3^k == N", None, "refuted"),
        ("A(64) == 1", None, "refuted"),
    ],
)
def test_verdicts(statement, where, verdict):
    assert check(statement, where).verdict == verdict


def test_the_counterexample_is_the_smallest_and_has_both_sides(cli):
    answer = cli("check --json", "A(4) <= n/3")
    found = answer.json["counterexample"]
    assert (answer.status, found["k"], found["factors"], found["left"], found["right"]) == (1, 4, 6, "3", "2")


def test_vanishing_denominators_are_reported(cli):
    answer = cli("check --json", "(n-3)/(n-3) == 1")
    assert (answer.status, answer.json["verdict"]) == (0, "proved")
    assert [(case["k"], case["factors"]) for case in answer.json["undefined"]] == [(k, 3) for k in range(3, 7)]
    assert "k = 3, n = 3 (1 classes): a denominator vanishes" in cli("check", "-1/(n-3) <= 1").out


@pytest.mark.parametrize(
    ("statement", "where", "cause"),
    [
        ("n == n", "n > N", "condition meets no case"),
        ("1/(n-n) == 1", None, "no value on any case: a denominator vanishes"),
        ("9**9**9 == 1", None, "column 2: this could make a number"),
        ("2^A(4) > 0", None, "column 2"),
        ("binomial(n, 10^9) == 0", None, "column 1"),
        ("n == n", "9^9^9 > n", "condition, column 2"),
        ("A(4) == m", None, "column 9: expected an integer"),
        ("A(4) == 2n", None, "column 10"),
        ("A(4) == 0.5", None, "fractions"),
        ("A(4, 5) == 1", None, "column 4"),
        ("A(4)", None, "column 5: expected an operator or a comparison"),
        ("1 < n < 3", None, "one comparison"),
        ("", None, "found the end"),
        ("__import__('os').getcwd() == 1", None, "column 1"),
        ("(" * 100 + "1" + ")" * 100 + "==1", None, "nested"),
        ("1+" * 2000 + "1==1", None, "limit is 2000"),
    ],
)
def test_mistakes_get_one_line_with_their_cause(cli, statement, where, cause):
    answer = cli("check", statement, *(["--where", where] if where else []))
    assert (answer.status, answer.out, answer.err.count("\n")) == (2, "", 1)
    assert cause in answer.err


expressions = st.recursive(
    st.sampled_from(["0", "1", "2", "7", "k", "n", "N", "A(4)", "Ac(6)"]),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(["({}+{})", "({}-{})", "({}*{})", "({}/{})", "({}^{})", "binomial({},{})"]),
        inner,
        inner,
    ),
    max_leaves=6,
)


@given(expressions)
def test_the_size_bound_is_never_passed(text):
    node = parse_statement(f"{text} == 0").operands[0]
    with suppress(InputError, Undefined):
        top, bottom = require_small(node, 6, "statement")
        value = evaluate(node, {"k": 6, "N": 64, "n": 32, "A": lambda i: 2**26, "Ac": lambda i: Fraction(3)})
        assert abs(value.numerator) <= top
        assert value.denominator <= bottom


@given(expressions, expressions)
def test_the_algebra_never_contradicts_a_case(left, right):
    with suppress(InputError):  # a contradiction would raise CheckError
        assert check(f"{left} == {right}", max_k=4).verdict in ("proved", "verified", "refuted")
        assert check(f"{left} + {right} == {right} + {left}", max_k=4).verdict != "refuted"
