import pytest
from latex2mathml.converter import convert

from verify import Design, check
from verify.design.pattern import subset_sums

OFFSET = "(binomial(n,4) - binomial(N/2-n,4)) / (N/2-3)"
LB = "n^4/(12N) - (3n^2-2n)/24 + n^2 (H-n)^2/(12N(H-1))"
FACTOR = "(-1)^(u-l) C(n-N/4, u-l)"
IDENTITY = f"A(2u) == (C(n,2u) - sum({FACTOR} C(H-n,2l), l=0..u))/H + sum({FACTOR} Ac(2l), l=0..u)"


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
        ("A(4) >= 0", None, "proved"),
        (f"A(4) >= {OFFSET}", None, "proved"),
        (f"A(4) == {OFFSET}", "Ac(4) == 0", "proved"),
        (f"A4 >= max(ceil({LB}), {OFFSET})", None, "proved"),
        ("A(4) > Ac(4)", "5*N/16 < n <= N/2 and k != 3, k >= 4", "proved"),
        ("A4^2 >= Ac4^2", "n >= N/4", "proved"),
        ("A4/(Ac4 + 1) >= 0", None, "proved"),
        ("A6 == Ac6", "n == N/4", "proved"),
        ("A4 == 0 implies n(n-1) <= N - 2", None, "proved"),
        ("n % 2 == 0 or n % 2 == 1", None, "proved"),
        ("floor(1/(n-3)) <= 1", None, "proved"),
        ("C(n,4) >= 0 and k < N", None, "proved"),
        ("0 <= A(2*u) <= C(n, 2u) and A(2u+1) == 0", None, "proved"),
        (f"{IDENTITY} for u = 2..4", None, "proved"),
        ("A4 >= Ac4 if n >= N/4", None, "proved"),
        (r"A_4(D) \ge A_4(\tilde D), \text{ if } n > 2", "n >= N/4", "proved"),
        ("A4 >= 0, if n < 4 then A4 == 0", None, "proved"),
        ("A4 == Ac4 + 364 if n == 24 and N == 64", None, "proved"),
        ("A4 == Ac4 + 364 if n == 24", None, "refuted"),
        ("A4 >= Ac4 if n <= N/4", None, "refuted"),
        ("A(n) <= 1", "k <= 5", "proved"),
        ("A(n) <= 1", None, "verified"),
        ("sum(A(i), i = 0..n) == 2^(n-k)", "n > N/4", "verified"),
        ("N <= 10^9", None, "verified"),
        ("k != 40", None, "verified"),
        ("(n - 10^6)^2 > 0", None, "verified"),
        ("(k-3)*(k-4)*(k-5)*(k-6) == 0", None, "refuted"),
        ("A(2u) <= 1", "u != 2", "refuted"),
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


def test_the_smallest_counterexample_in_the_papers_range_stands_beside_it(cli):
    record = cli("check --json", "n > 0").json
    assert (record["counterexample"]["factors"], record["counterexample_in_range"]) == (0, None)
    answer = check("A(2u) != 1 or u == 0")
    assert (answer.counterexample_in_range.factors, answer.letters_in_range) == (4, {"u": 2})
    assert "n > 5N/16:\n  k = 3, N = 8, n = 3\n" in cli("check", "A(4) > 0").out


def test_the_catalogue_refutes_what_holds_up_to_64_runs(cli):
    answer = cli("check --json", "n <= k+1", "--where", "n < 3k and A(4) == 0")
    found = answer.json["counterexample"]
    assert (answer.status, found["runs"], found["factors"]) == (1, 128, 9)
    assert subset_sums(found["columns"], 7)[0][4] == 0
    assert Design(found["columns"], 128).is_even


def test_the_catalogue_is_tried_to_its_end():
    answer = check("n < 1500 or A4 < 0")
    assert (answer.counterexample.runs, answer.counterexample.factors) == (4096, 1500)
    assert answer.counterexample_in_range == answer.counterexample


def test_a_letter_is_tried_on_every_word_length():
    answer = check(IDENTITY, max_k=4)
    assert (answer.verdict, answer.cases) == ("verified", 5 * 6 + 10 * 10)
    assert check(IDENTITY.replace("Ac(2l)", "Ac(2l) (l^0 + floor(l/4))"), max_k=4).letters == {"u": 4}


def test_the_scope_of_a_proof_keeps_the_range_of_a_letter():
    assert check("u < 5 for u = 2..4", max_k=3).scope.startswith("all k and every u >= 0 with u >= 2, u <= 4")


def test_a_proof_stands_where_no_design_was_tried():
    answer = check("A4 >= Ac4 if N == 8192 and n > 3000", max_k=3)
    assert (answer.verdict, answer.cases, "the condition holds for none of" in answer.scope) == ("proved", 0, True)


@pytest.mark.parametrize(
    ("statement", "parts"),
    [
        ("A4 >= Ac4 if n >= N/4", [r"A_{4}(D) \ge A_{4}(\tilde D)", r"n \ge \frac{N}{4}", "proved"]),
        ("A4 <= n/3", ["refuted", r"N = 16, \; n = 6"]),
        (
            "sum(A(i) - 1, i = 0..n)*2 >= -abs(n)*2 - (n + 1)",
            [r"\right)\right) \cdot 2", r"- \left(n + 1", "not proved"],
        ),
    ],
)
def test_a_notebook_typesets_the_statement_and_its_verdict(statement, parts):
    latex = check(statement, max_k=4)._repr_latex_()
    assert [part for part in parts if part not in latex] == []
    assert convert(latex.strip("$")).startswith("<math")


def test_the_combination_is_shown(cli):
    (part,) = cli("check --json", f"A(4) >= {OFFSET}").json["proof"]
    assert [term["reason"] for term in part["terms"]] == ["a count", "the complement identity"]
    assert "    Ac(4)   [>= 0: a count]" in cli("check", f"A(4) >= {OFFSET}").out.splitlines()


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
        ("A(4) == m", None, "write n - k for the m"),
        ("A(4) == x", None, "end with `for every x`"),
        ("A(4) <= n^4/12N", None, "column 15: is this factor above or below the line? Write a/(b*c)"),
        ("2^2k > 0", None, "Write 2^(2*k)"),
        ("A_2u >= 0", None, "Write A(2*u)"),
        ("A4 >= 0", "n = 0 mod 4", "n % 2 == 0"),
        ("A4 >= 0", "n ≡ 0 (mod 4)", "n % 2 == 0"),
        ("A4 >= 0", "n == 4 or 5", "n == 4 or n == 5"),
        ("A4 >= B4", None, "Ac(4) for its complement"),
        ("sqrt(N) > 2", None, "square both sides"),
        ("|n - k| >= 0", None, "abs(x)"),
        ("A4 <= nN", None, "put * between"),
        ("A4 > 0 where n > 9", None, "--where"),
        ("sum(A(2u)) > 0", None, "sum(A(2*u), u = 2..n)"),
        ("sum(A(k), k = 0..n) > 0", None, "k belongs to the design"),
        ("(n > 1) + 1 > 0", None, "not a number"),
        ("sum(sum(i*j, i = 0..N^2), j = 0..N^2) > 0", None, "100,000 steps"),
        ("n " * 400 + ">= 0", None, "operations in a row"),
        ("A(4) == 0.5", None, "fractions"),
        ("A(4, 5) == 1", None, "column 4"),
        ("A(4)", None, "column 5: expected an operator or a comparison"),
        ("", None, "found the end"),
        ("__import__('os').getcwd() == 1", None, "column 1"),
        ("(" * 100 + "1" + ")" * 100 + "==1", None, "nested"),
        ("1+" * 2000 + "1==1", None, "operations in a row"),
        pytest.param("1+" * 30_000 + "1==1", None, "limit is 50,000", id="many symbols"),
        pytest.param("1+" * 70_000 + "1==1", None, "limit is 120,000", id="many characters"),
        pytest.param("9" * 5000 + " > 0", None, "2,000 digits", id="many digits"),
        ("A4 >= 0 if n", None, "expected an operator or a comparison"),
        ("A4 == A4 if Ac4 < 0", None, "condition meets no case"),
        ("W(3) >= 0", None, "the only counts here are A and Ac"),
    ],
)
def test_mistakes_get_one_line_with_their_cause(cli, statement, where, cause):
    answer = cli("check", statement, *(["--where", where] if where else []))
    assert (answer.status, answer.out, answer.err.count("\n")) == (2, "", 1)
    assert cause in answer.err
