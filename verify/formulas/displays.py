"""Which formula each claim displays, and under which hypotheses. The formulas themselves are the claims' own."""

from collections.abc import Sequence
from typing import NamedTuple

from verify.algebra.terms import Term, real_symbols, symbols
from verify.claims.appendix import appendix_minimum, equation_25, equation_27, equation_28, equation_29, theorem_7
from verify.claims.appendix.blocked_designs import D_B
from verify.claims.appendix.extreme_points import TWO_WEIGHTS
from verify.claims.conditions import ANY_EVEN, LARGE, M6, SPANNING, THEOREM_5_RANGE
from verify.claims.section_2 import theorem_1
from verify.claims.section_3 import corollary_2, equation_8, equation_12, theorem_2, theorem_3, varshamov
from verify.claims.section_4 import (
    equation_13,
    equation_14,
    equation_15,
    equation_17,
    equation_18,
    equation_19,
    equation_20,
    equation_21,
    theorem_5,
    theorem_6,
)
from verify.claims.section_4.weights import folded_moment
from verify.proving.formula import Instance
from verify.proving.hypotheses import NOTHING, Condition, Given
from verify.proving.quantities import D, folded

i, j, k, l, g, x = symbols("i j k l g x")
h, x_l, x_g, constant = real_symbols("h x_l x_g C_i")


class Display(NamedTuple):
    """The formulas hold where `given` does, unless there is a `consequence`: then it is they that imply it."""

    formulas: Sequence[Instance]
    given: Given = NOTHING
    consequence: Term | None = None


def _solution(values: tuple[Term, Term]) -> Display:
    return Display([Instance(name, "==", value) for name, value in zip((x_l, x_g), values, strict=True)], TWO_WEIGHTS)


# A claim's `given` picks its cases. What its cases have by their making is a further hypothesis here.
WEAK_MINIMUM = Condition(lambda design: True, "$D$ has weak minimum aberration")
FOLDED_WEIGHT = (Condition(lambda j: j >= 1), Condition(lambda j, n: j <= n // 2))
OUTSIDE_THE_BLOCKS = Condition(lambda n, runs, r: n <= runs - 2**r)

AS_PRINTED = {
    "theorem-1": Display([theorem_1.printed.at()], theorem_1.GIVEN),
    "equation-8": Display([equation_8.equation_8.at()], ANY_EVEN),
    "corollary-2": Display([corollary_2.corollary_2.at()], ANY_EVEN),
    "theorem-2": Display([theorem_2.theorem_2.at()], ANY_EVEN),
    "varshamov": Display([varshamov.inequality_11.at()], Given(Condition(lambda x, k: x == M6(k)))),
    "equation-12": Display([equation_12.equation_12.at()], equation_12.GIVEN),
    "theorem-3": Display([equation_12.equation_12.at()], theorem_3.GIVEN.also(WEAK_MINIMUM)),
    "equation-13": Display([equation_13.macwilliams.at()], equation_13.GIVEN),
    "equation-14": Display([equation_14.equation_14.at(constant=constant)], equation_14.GIVEN),
    "equation-15": Display([equation_15.equation_15.at()]),
    "equation-16": Display([Instance(D.x(j), "==", folded(D, j))], SPANNING.also(*FOLDED_WEIGHT)),
    "equation-17": Display([equation_17.equation_17.at()], SPANNING),
    "equation-18": Display([equation_18.equation_18.at()]),
    "equation-19": Display([equation_19.equation_19.at()], equation_19.GIVEN),
    "equation-20": Display([equation_20.count_constraint.at(), equation_20.total_constraint.at()], SPANNING),
    "equation-21": Display([equation_21.program_bound.at()], SPANNING),
    "theorem-5": Display([theorem_5.theorem_5.at()], ANY_EVEN),
    "theorem-6": Display([theorem_6.theorem_6.at()], ANY_EVEN),
    "theorem-7": Display([theorem_7.printed.at(d=D_B)], theorem_7.GIVEN.also(OUTSIDE_THE_BLOCKS)),
    "equation-25": Display([equation_25.even_block_words.at(), equation_25.odd_block_words.at()], ANY_EVEN),
    "equation-26": Display([Instance(h, "==", folded_moment(D, 4))], SPANNING),
    "equation-27": Display([equation.at(x=(x_l, x_g)) for equation in equation_27.SYSTEM], equation_27.GIVEN),
    "equation-28": _solution(equation_28.printed(D.n, D.half, l, g)),
    "equation-29": Display([Instance(h, "==", equation_29.at_weights(D.n, D.half, l, g))], TWO_WEIGHTS),
    "appendix-minimum": Display([Instance(h, "==", appendix_minimum.printed_minimum(D.n, D.half))], THEOREM_5_RANGE),
}

CORRECTED = {
    "theorem-1": Display([theorem_1.repaired.at()], theorem_1.GIVEN),
    "varshamov": Display([varshamov.STRICT.at()], consequence=M6(k) >= x),
    "theorem-3": Display([equation_12.equation_12.at()], theorem_3.GIVEN.also(LARGE, WEAK_MINIMUM)),
    "equation-14": Display([equation_14.equation_14.at(constant=equation_14.shorter_words(D, i))], equation_14.GIVEN),
    "theorem-7": Display([theorem_7.repaired.at(d=D_B)], theorem_7.GIVEN.also(OUTSIDE_THE_BLOCKS)),
    "equation-28": _solution(equation_28.repaired(D.n, D.half, l, g)),
    "appendix-minimum": Display([Instance(h, "==", appendix_minimum.repaired_minimum(D.n, D.half))], THEOREM_5_RANGE),
}
