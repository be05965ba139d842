"""What is outside this product, each with a tool that does it. Refusals end with these clauses."""

import re
from collections.abc import Iterable

NON_REGULAR = "ma-verify has no Plackett-Burman designs: see pb in the R package FrF2, or pbdesign in pyDOE"
MIXED_LEVELS = "ma-verify has no designs with three or mixed levels: see oa.design in the R package DoE.base"
RESPONSE_SURFACE = "ma-verify has no response surface designs: see ccdesign and bbdesign in pyDOE"
POWER = "ma-verify computes no power: see eval_design in the R package skpr"
ANALYSIS = "ma-verify does not analyse responses: see ols and mixedlm in statsmodels, as in docs/planning.md"
JUDGING = "ma-verify judges regular two-level designs only: for others, see GWLP in the R package DoE.base"

ASKED_FOR_BY = {
    NON_REGULAR: r"pbd?|pbdesign|plackett.*|hadamard|non.?regular",
    MIXED_LEVELS: r"mixed(.?levels?)?|(3|three|multi).?levels?|n(um)?.?levels|taguchi|oa|l(9|18|27|36)",
    RESPONSE_SURFACE: r"ccd|rsm|central.?composite|box.?behnken|response.?surface|(star|axial).?points?",
    POWER: r"power.*|alpha|sigma|delta|effect.?size|sample.?size",
    ANALYSIS: r"analy[sz](e|is)|anova|fit|regress(ion)?|model|responses?|effects|(half.?)?normal.?plot|pareto",
}


def pointer_for(words: Iterable[str]) -> str:
    """The clause, with its semicolon, for the first command, option or method that asks for something outside.

    >>> pointer_for(["--factors", "--Power=0.8"]), pointer_for(["--pwoer"])
    ('; ma-verify computes no power: see eval_design in the R package skpr', '')
    """
    for word in words:
        for clause, pattern in ASKED_FOR_BY.items():
            if re.fullmatch(pattern, word.lstrip("-").partition("=")[0], re.IGNORECASE):
                return f"; {clause}"
    return ""
