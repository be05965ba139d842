"""Where Theorem 1 goes wrong: its counterexamples term by term, and its error as a polynomial."""

from collections.abc import Callable, Sequence
from functools import cache, partial

from verify.algebra import theorem_1
from verify.algebra.complement import words_from_complement
from verify.algebra.exact import Exact, binomial
from verify.algebra.theorem_1 import c_double, c_single, gamma, printed_alpha, repaired_alpha
from verify.claims.section_5 import examples
from verify.proving import phrases
from verify.proving.model import Block, Case, Explanation, Table
from verify.proving.proof import pattern_unknowns

LARGEST_U = 8
VERSIONS = ((printed_alpha, theorem_1.printed_gamma_sum), (repaired_alpha, theorem_1.repaired_gamma_sum))


@cache
def coefficient(u: int) -> Exact:
    return words_from_complement(u, *pattern_unknowns(LARGEST_U))


@cache
def residual(formula: Callable[..., Exact], u: int) -> Exact:
    """The formula minus the coefficient of the complement identity, as a polynomial."""
    return formula(u, *pattern_unknowns(LARGEST_U)) - coefficient(u)


def sides(case: Case, subject: str = "It") -> str:
    return f"{subject} has $A_{{{2 * case.number('u')}}} = {case.true}$, but (7) gives ${case.stated}$."


def own_example() -> Case:
    """The paper's first closing example, at the first length where (7) is wrong."""
    complement, u = examples.complement(examples.FIRST), 3
    design = complement.complement()
    stated = theorem_1.printed(u, design.factors, design.runs // 2, complement.wordlength_pattern(2 * u)[::2])
    return Case({"k": design.k, "n": design.factors, "u": u}, design.word_count(2 * u), stated, design=design)


def own_example_text() -> str:
    _, n, m = examples.FIRST
    complement = examples.named(examples.FIRST)
    subject = f"The $2^{{{n}-{m}}}$ design at the end of Section 5, whose complement is {complement},"
    return sides(own_example(), subject)


def terms(case: Case, title: str) -> Table:
    design, u = phrases.design_of(case), case.number("u")
    n, half = design.factors, design.runs // 2
    words = design.complement().wordlength_pattern(2 * u)[::2]
    rows = [
        (f"$C_{{{2 * u}}}$", *(c_single(2 * u, n, half) for _ in VERSIONS)),
        (f"$C_{{{2 * u},0}}$", *(c_double(2 * u, 0, n, half) for _ in VERSIONS)),
        (rf"$\gamma_{{{2 * u}}}$", *(gamma_sum(u, n, half) for _, gamma_sum in VERSIONS)),
    ]
    for l in range(1, u):
        if blocked := binomial(half - n, 2 * l) - words[l]:
            values = (theorem_1.bracket(u, l, n, half, alpha) * blocked for alpha, _ in VERSIONS)
            rows.append((rf"the term $l = {l}$ of the sum with $\alpha$", *values))
    for l in range(2, u):
        if words[l]:
            value = (theorem_1.bracket(u, l, n, half, gamma) + c_double(2 * u, 2 * l, n, half)) * words[l]
            rows.append((rf"the term $l = {l}$ of the sum with $\gamma$", *(value for _ in VERSIONS)))
    if words[u]:
        rows.append((rf"$A_{{{2 * u}}}(\tilde D)$", *(words[u] for _ in VERSIONS)))
    rows.append(("the whole right side", *(theorem_1.equation_7(u, n, half, words, *both) for both in VERSIONS)))
    return Table(title, ("term", "printed", "repaired"), rows)


def ingredients(case: Case) -> Table:
    n, half, u = case.number("n"), 1 << case.number("k") - 1, case.number("u")
    rows = [
        (s, c_double(2 * u, s, n, half), gamma(s, half), printed_alpha(s, half), repaired_alpha(s, half))
        for s in range(1, 2 * u + 1)
    ]
    functions = (f"${name}_{{{case.number('k') - 1}}}(s)$" for name in (r"\gamma", r"\alpha", r"\alpha^*"))
    return Table("The constants in the smallest case", ("$s$", f"$C_{{{2 * u},s}}$", *functions), rows)


def explain(failing: Sequence[Case]) -> Explanation:
    smallest, first_u = failing[0], phrases.values(failing, "u")[0]
    plain = next(case for case in failing if 2 * case.number("n") == 1 << case.number("k"))
    worked = (
        r"Where $n < N/2$, the constants have binomial coefficients with a negative upper argument. We read those as "
        "polynomials in that argument, as Corollary 2 requires. The failure does not depend on this "
        f"reading: none is negative for the maximal even design of {2 * plain.number('n')} runs, "
        f"{phrases.named(phrases.design_of(plain))}. {sides(plain)}"
    )
    side_by_side = (
        terms(own_example(), "The terms of (7) for the paper's example"),
        ingredients(smallest),
        terms(smallest, "The terms of (7) in the smallest case"),
        terms(plain, "The terms of (7) for the maximal even design"),
    )
    survives = (
        rf"Equation (7) is right for $u = {first_u - 1}$, and its leading term $A_{{2u}}(\tilde D)$ is right for every "
        "$u$. The rest of the paper uses nothing else, so no later result is affected. The fault, which is inherited "
        f"from Theorem 7, matters only if (7) is used to count words of length {2 * first_u} or more."
    )
    summary = f"wrong from u = {first_u}; two repairs make it true"
    return Explanation(summary, sides, [worked], survives, [own_example_text()], side_by_side)


def closed_formula(u: int) -> str:
    from verify.proving.typeset import factored

    n, half, words = pattern_unknowns(LARGEST_U)
    constant = words_from_complement(u, n, half, [1] + [0] * u)
    shorter = (rf"{factored(coefficient(u).diff(words[l]))} A_{2 * l}(\tilde D)" for l in range(u - 1, 1, -1))
    right_side = " + ".join([rf"A_{2 * u}(\tilde D)", *shorter, f"c_{2 * u}"]).replace("+ -", "-")
    return f"$$A_{2 * u}(D) = {right_side}$$ $$c_{2 * u} = {factored(constant)}$$"


def notes() -> list[Block]:
    from verify.proving.typeset import factored

    versions = (
        theorem_1.printed,
        partial(theorem_1.equation_7, alpha=repaired_alpha, gamma_sum=theorem_1.printed_gamma_sum),
        partial(theorem_1.equation_7, alpha=printed_alpha, gamma_sum=theorem_1.repaired_gamma_sum),
        theorem_1.repaired,
    )
    rows = [(u, *(len(residual(version, u)) for version in versions)) for u in range(2, LARGEST_U + 1)]
    return [
        "Write $H = N/2$. For $u = 3$, the printed right side exceeds $A_6(D)$ by "
        f"$${factored(residual(theorem_1.printed, 3))}$$",
        Table(
            "Terms in the error, as a polynomial (0 means that the formula is right)",
            ("u", "printed", r"only $\alpha$ repaired", r"only $\gamma_{2u}$ repaired", "both"),
            rows,
        ),
        "The complement identity gives closed formulas for $A_6$ and $A_8$, which the paper lacks:",
        *map(closed_formula, (3, 4)),
    ]
