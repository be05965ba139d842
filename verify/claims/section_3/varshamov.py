from collections.abc import Iterator, Sequence
from itertools import combinations, count

from verify.algebra.bounds import varshamov_sum
from verify.algebra.exact import Exact, binomial
from verify.algebra.terms import symbols
from verify.claims.section_5 import examples
from verify.design import Design
from verify.proving import phrases
from verify.proving.formula import Formula, formula, math
from verify.proving.model import Case, Claim, Correction, Evidence, Explanation, Finding, Kind, Severity, Step, Table
from verify.proving.populations import LISTED_K, even_pairs, m6, m6_searches, searched
from verify.proving.proof import argued, identity

KS = range(3, 10)
SCOPE = f"k = {KS[0]} to {KS[-1]}, with M6(k) from a complete search"


@formula("<=")
def inequality_11(x: Exact, k: Exact) -> tuple[Exact, Exact]:
    return varshamov_sum(x), 2**k - 1


STRICT = Formula(inequality_11.sides, "<", None)


def largest_x(condition: Formula, k: int) -> int:
    return next(x for x in count(1) if not condition.holds(x + 1, k))


def ruled_out(x: Exact) -> Exact:
    """At most so many columns cannot join x - 1 others."""
    return binomial(x - 1, 1) + binomial(x - 1, 3)


def ruled_out_by(design: Design) -> int:
    return len({*design.columns, *(a ^ b ^ c for a, b, c in combinations(design.columns, 3))})


def proof() -> Iterator[Step]:
    x, k = symbols("x k")
    condition = STRICT.at(x=x, k=k)
    yield argued(
        "Suppose that $x - 1$ columns of odd weight have no word of length 4. A further one need only avoid them and "
        f"their sums of three, which are at most {math(ruled_out(x))} of the $2^{{k-1}}$ columns of odd weight.",
        (ruled_out_by(d.design) <= ruled_out(d.n + 1) for d in even_pairs(LISTED_K) if not d.words(4)),
    )
    yield identity(
        "The room in the inequality is at most twice the number of columns that are left:",
        condition.right - condition.left,
        2 * (2 ** (k - 1) - ruled_out(x)) - binomial(x - 2, 4),
    )
    yield argued(
        r"So for $x \ge 2$ the strict inequality leaves a column. Its left side grows with $x$, and induction ends the "
        "proof.",
        (ruled_out(x) < 2 ** (k - 1) for k in KS for x in range(2, largest_x(STRICT, k) + 1)),
    )


def sides(case: Case) -> str:
    return f"The left side of (11) is {case.true}, and the right side only {case.stated}."


def own_example_text() -> str:
    design = examples.complement(examples.SECOND)
    x, k = design.factors, design.k
    left, right = inequality_11.sides(x, k)
    return (
        f"The paper's own last example, {examples.named(examples.SECOND)}, is even and has no word of fewer than "
        rf"{design.resolution} letters, so $M_6({k}) \ge {x}$. But for $x = {x}$ and $k = {k}$, (11) would say that "
        rf"${left} \le {right}$."
    )


def explain(failing: Sequence[Case]) -> Explanation:
    rows = [(k, m6(k), largest_x(inequality_11, k), largest_x(STRICT, k)) for k in KS]
    worked = Table(
        "$M_6(k)$ by complete search", ("$k$", "$M_6(k)$", "largest $x$ in (11)", "with the strict sign"), rows
    )
    too_high = phrases.listed(k for k, most, printed, _ in rows if printed > most)
    survives = (
        "The paper's example for $k = 6$ is right, and none of its theorems uses (11). As a lower bound, (11) needs "
        f"the strict sign: with the printed one it would promise too much for $k$ = {too_high}."
    )
    return Explanation("(11) bounds M6 from below, not from above", sides, [worked], survives, [own_example_text()])


def check(max_k: int) -> Finding:
    statement = (
        "Let $M_6(k)$ be the largest number of factors in an even design of resolution VI or more with $2^k$ runs. "
        f"The paper offers as an upper bound that $x = M_6(k)$ must satisfy (11): {inequality_11}"
    )
    correction = Correction(
        rf"Varshamov's condition is sufficient, not necessary, and it is strict: $M_6(k) \ge x$ whenever {STRICT}",
        Evidence(SCOPE, [Case({"k": k}, m6(k), largest_x(STRICT, k), ">=") for k in KS], list(proof())),
        Kind.ERROR,
        Severity.REMARK,
        explain,
    )
    cases = [
        Case(
            {"k": k, "x": m6(k)},
            *inequality_11.sides(m6(k), k),
            inequality_11.relation,
            None,
            searched(k, m6(k)).design.complement(),
        )
        for k in KS
    ]
    return Finding(statement, Evidence(SCOPE, cases), correction, searches=m6_searches(KS))


CLAIM = Claim("varshamov", 11, "Inequality (11) and M6(k)", check)
