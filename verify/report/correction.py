"""The correction as a journal would print it. Its formulas and witnesses are those of the claims."""

from verify.algebra.terms import symbols
from verify.algebra.theorem_1 import repaired_gamma_sum
from verify.claims import claim_ids
from verify.claims.appendix import theorem_7, theorem_7_explained
from verify.claims.appendix.appendix_minimum import repaired_minimum
from verify.claims.appendix.blocked_designs import D_B
from verify.claims.section_2 import constants, theorem_1_explained
from verify.claims.section_3 import bch_codes, theorem_4, varshamov
from verify.claims.section_5 import family_k3
from verify.claims.section_5.family_cases import word_lengths
from verify.proving import phrases
from verify.proving.formula import definition, math
from verify.proving.populations import m6
from verify.proving.quantities import D
from verify.proving.verdict import STANDING, Results
from verify.report.markup import Heading, Part

CORRECTED = {
    *("theorem-7", "theorem-1", "family-k3", "varshamov", "theorem-4"),
    *("bch-codes", "equation-28", "appendix-minimum", "equation-14"),
    *("theorem-3", "theorem-2-attainment", "families-overall", "table-2"),
}
TITLE = "Correction to: Some results on $2^{n-m}$ designs of resolution IV with (weak) minimum aberration"
OPENING = (
    "This note concerns the paper by Hegang H. Chen and Ching-Shui Cheng in the Annals of Statistics 37(6A) (2009), "
    "pages 3600 to 3615. It corrects four faults and a few misprints. None of them affects the paper's bounds on "
    "$A_4$, its tables, or its characterization of minimum aberration (MA) designs by their complements. Notation and "
    "equation numbers are the paper's, with $k = n - m$ and $N = 2^k$; (7) is the display in Theorem 1. In a defining "
    "word, letters above 9 are put in parentheses. The text examined is the preprint arXiv:0909.0581, converted to "
    "plain text; the journal's version may differ."
)
WHAT_STANDS = (
    "Corollaries 1 and 2, Theorems 2, 5 and 6, Table 1 and the two examples of Section 5 hold as printed. So do "
    "Theorem 3, the remark after Theorem 2 and the other families of Section 5, under the paper's standing assumption "
    r"$n > 5N/16$, which they need only for $N \le 32$. Every entry of Table 2 is right; the bounds for "
    "$n = 53$ and $54$ are those of Theorem 2, which is sharper there than Theorem 6. The two terms of the maximum in "
    "Theorem 6 are always equal, so it never improves on Theorem 5."
)
PROOFS = (
    "The corrected statements hold for all run sizes. Their proofs, in prose and in the proof assistant Coq, are in "
    "the report of the program ma-verify, which accompanies this note."
)


def has_correction(results: Results) -> bool:
    """The note speaks of the whole paper, so it is written only where the report bears all of it out."""
    return (
        [result.claim.id for result in results.claims] == claim_ids()
        and {result.claim.id for result in results.claims if result.correction} == CORRECTED
        and all(result.standing.verdict in STANDING for result in results.claims)
    )


def correction_page() -> list[Part]:
    sections = {
        "Theorems 7 and 1": _theorems_7_and_1(),
        "The designs of Section 5 with $k + 3$ factors in the complement": _family(),
        "Inequality (11)": _inequality_11(),
        "Theorem 4": _theorem_4(),
        "Misprints and slips": _misprints(),
        "What stands": [WHAT_STANDS, PROOFS],
    }
    parts: list[Part] = [Heading(1, TITLE), OPENING]
    for title, paragraphs in sections.items():
        parts += [Heading(2, title), *paragraphs]
    return parts


def _in_sentence(display: object, mark: str) -> str:
    """A display with the punctuation of its sentence."""
    return f"{str(display).removesuffix('$$')}{mark}$$"


def _theorems_7_and_1() -> list[str]:
    (u,) = symbols("u")
    blocked = theorem_7_explained.half_fraction(r=2)
    return [
        "Identity (24) of Theorem 7 does not hold as printed, and (7), which is derived from it, fails in general for "
        rf"$u \ge 3$. {theorem_1_explained.own_example_text()} The same wrong value comes from (24). Here a binomial "
        "coefficient with a negative upper argument is read as a polynomial in that argument, as Corollary 2 requires. "
        f"But (24) also fails where no such coefficient arises: take {phrases.named(phrases.design_of(blocked))}. "
        f"{theorem_7_explained.sides(blocked)} Theorem 7 restates a result of Chen and Cheng (1999), whose own text "
        "has not been examined.",
        r"The fault lies in the count of the words that involve blocks. For $s \ge 2$, the $\alpha_r(s)$ of (5) counts "
        r"those $s$-subsets of $\mathrm{PG}(r-1, 2)$ that sum to a given point and do not contain it. What is needed "
        f"is the number of all $s$-subsets with that sum, {_in_sentence(constants.new_alpha(), '.')} "
        r"Also, the sum of the $\gamma_r(s)$, which the paper rightly adds to the 1999 formula, "
        r"lacks the factors $C_{i,s}$. Let $\alpha^*_r(s)$ and $\gamma_r(s)$ be given by their formulas for all "
        r"$s \ge 0$, and put $A_{0,0}(D_R) = 1$. Then (24) should read "
        f"{_in_sentence(theorem_7.repaired.at(d=D_B), '.')} This form does without the indicator functions, which as "
        "printed are a further source of error when $r = 1$.",
        r"Taking $r = k - 1$ gives Theorem 1 with two changes to (7): $\alpha_{k-1}$ is replaced throughout by "
        r"$\alpha^*_{k-1}$, and $\gamma_{2u}$ by "
        f"{_in_sentence(definition(repaired_gamma_sum(u, D.n, D.half)), '.')} "
        r"Neither change affects the case $u = 2$, which is (8), or the leading term $A_{2u}(\tilde D)$. The paper "
        "uses nothing else of (7).",
    ]


def _family_examples(*ks: int) -> str:
    rows = [r"k & & \text{defining relation} & \text{word lengths}"]
    for k in ks:
        for name, extras in (("printed", family_k3.PRINTED), ("corrected", family_k3.REPAIRED)):
            lengths = ", ".join(map(str, word_lengths(family_k3.complement_for(extras, k))))
            rows.append(rf"{k} & \text{{{name}}} & {family_k3.relation_in_letters(extras, k)} & {lengths}")
    return phrases.array("rlll", *rows)


def _family() -> list[str]:
    return [
        r"Let $k \ge 4$ and $\tilde n = k + 3 = 7m + r$, with the $m$ and $r$ of that section. The blocks $B_i$ are "
        "right for $r = 0, 2, 3, 4, 6$. For $r = 1$ the letter $7m + 1$ is in no block, and the printed design does "
        "not have minimum aberration among the even designs. For $r = 5$ the word $B_7 B_6 B_4 B_3$ has $4m + 3$ "
        "letters, so the printed design is not even and cannot be a complement in the maximal even design.",
        "For $r = 1$, add the letter $7m + 1$ to $B_1$, and move the letter $5m$ from $B_5$ to $B_2$. For $r = 5$, "
        "move the letters $7m + 1$, $7m + 2$ and $7m + 3$ from $B_1$, $B_2$ and $B_3$ to $B_5$, $B_6$ and $B_7$. "
        f"The numbers of letters in the blocks are then {family_k3.described(family_k3.REPAIRS, 'm')} "
        "The first failures with $n > 5N/16$ are $k = 9$, where $r = 5$, and $k = 12$, where $r = 1$: "
        f"{_family_examples(9, 12)}",
    ]


def _inequality_11() -> list[str]:
    k = 4
    return [
        "Varshamov's condition is sufficient for a code to exist, but not necessary, so $M_6(k)$ need not satisfy "
        rf"(11). {varshamov.own_example_text()} The condition gives a lower bound instead: $M_6(k) \ge x$ whenever "
        f"{_in_sentence(varshamov.STRICT, '.')} The inequality must be strict, since equality holds for $k = {k}$ and "
        f"$x = {varshamov.largest_x(varshamov.inequality_11, k)}$, while $M_6({k}) = {m6(k)}$. The paper's value "
        f"$M_6(6) = {m6(6)}$ is right, and none of its theorems uses (11)."
    ]


def _theorem_4() -> list[str]:
    case = theorem_4.in_range_failure()
    k, n = case.number("k"), case.number("n")
    return [
        "The proof chooses a linearly dependent quadruple in $M$, that is, four points with sum zero. If there is one, "
        "the proof is right and $M$ has rank $k$. If there is none, the theorem can fail, even in the paper's range: "
        f"for $k = {k}$ and $n = {n}$, take as the complement {phrases.named(phrases.design_of(case))}, and as $M$ its "
        f"factor representation. {theorem_4.sides(case)} "
        "The conclusion that the paper draws is nevertheless true. The complement of an MA even design always has "
        r"the maximum rank, $\min(\tilde n, k)$: the proof's exchange of a point, made within the maximal even design, "
        "removes a defining word of any length and creates none."
    ]


def _misprints() -> list[str]:
    (r,) = symbols("r")
    _, dimension, _ = bch_codes.repaired(r)["second"]
    minimum = f"${math(repaired_minimum(D.n, D.half))}$"
    return [
        "Three misprints may be due to the conversion. Before Theorem 3, the second BCH code of distance 5 should have "
        f"dimension {math(dimension)}, like its extended code. In (28), the sign of $x_g$ should be reversed; (29) is "
        "right. At the end of the proof of Theorem 5, the minimum of (29) lacks a square that (22) has, and should "
        f"read {_in_sentence(minimum, '.')}",
        r"Two slips of wording have no consequence. First, (29) should be minimized subject to $x_l, x_g \ge 0$. The "
        "point $(l^*, g^*)$ does give that minimum, but it lies on the boundary of the region and is not a stationary "
        r"point. Second, at resolution IV the $C_i$ of (14) can depend on the shorter words of $D$ when $i \ge 6$; the "
        "paper uses only $i = 2$ and $4$.",
    ]
