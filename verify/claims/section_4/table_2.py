from collections.abc import Sequence

from verify.algebra.bounds import theorem_5_bound, theorem_6_bound
from verify.algebra.complement import a4_offset
from verify.algebra.exact import Exact
from verify.claims.section_4.table_cases import METHOD, SUPPORT, best_design, comparison, searches, span, table_cases
from verify.proving import phrases
from verify.proving.model import Case, Claim, Correction, Evidence, Explanation, Finding, Kind, Severity, Table

K = 7
ROWS = (
    *((54, 5181, 5182), (53, 4795, 4797), (52, 4431, 4433), (51, 4089, 4091), (50, 3766, 3770)),
    *((49, 3463, 3466), (48, 3179, 3180), (47, 2912, 2915), (46, 2662, 2665), (45, 2428, 2430)),
    *((44, 2210, 2214), (43, 2007, 2009), (42, 1818, 1822), (41, 1643, 1648)),
)
WIDEST_GAP_AT = 41
SCOPE = "both columns of every row, the minima by a complete search"

STATEMENT = f"""{span(K, ROWS)}, the table gives the lower bound of Theorem 6 and the minimum of $A_4$. The gap between
them is widest at $n = {WIDEST_GAP_AT}$."""


def larger_bound(n: int, half: int) -> Exact:
    return max(a4_offset(n, half), theorem_6_bound(n, half))


def sides(case: Case) -> str:
    return f"Theorem 6 gives {case.true} after rounding up, and the table has {case.stated}."


def explain(failing: Sequence[Case]) -> Explanation:
    sizes, half = phrases.values(failing, "n"), 1 << K - 1
    rows = [
        (n, printed, theorem_5_bound(half - n, half), a4_offset(n, half), theorem_6_bound(n, half))
        for n, printed, _ in sorted(ROWS)
        if n in sizes
    ]
    worked = (
        r"In the rows below, $\mathrm{LB}(N/2 - n, k)$ is negative. The printed value is what results if it "
        "is replaced by 0, which is valid and is Theorem 2's bound.",
        Table(
            "The bounds before rounding",
            ("$n$", "printed", r"$\mathrm{LB}(N/2 - n, k)$", "Theorem 2", "Theorem 6"),
            rows,
        ),
    )
    survives = "No number in the table is wrong. Every printed bound is valid, and every printed minimum is right."
    return Explanation(f"the bounds for n = {phrases.listed(sizes)} are Theorem 2's", sides, worked, survives)


def check(max_k: int) -> Finding:
    gaps = {n: best_design(K, n).word_count(4) - bound for n, bound, _ in ROWS}
    widest_at = tuple(n for n, gap in gaps.items() if gap == max(gaps.values()))
    widest = Case({"k": K, "column": "widest gap"}, widest_at, (WIDEST_GAP_AT,))
    correction = Correction(
        "The column of lower bounds is the larger of Theorems 2 and 6, rounded up.",
        Evidence(SCOPE, [*table_cases(K, ROWS, larger_bound), widest], support=SUPPORT),
        Kind.ATTRIBUTION,
        Severity.SLIP,
        explain,
    )
    notes = (METHOD, comparison("Table 2: 128 runs", K, ROWS))
    return Finding(STATEMENT, Evidence(SCOPE, [*table_cases(K, ROWS), widest]), correction, notes, searches(K, ROWS))


CLAIM = Claim("table-2", 22.3, "Table 2: bounds and minima for 128 runs", check, ("theorem-6",))
