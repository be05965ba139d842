"""A claim's formula with its hypotheses, for the letters that the user fixes."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import sympy

from verify.arguments import argument
from verify.claims import select
from verify.claims.conditions import EVEN
from verify.errors import InputError
from verify.formulas.displays import AS_PRINTED, CORRECTED
from verify.formulas.expressions import Translation
from verify.formulas.hypotheses import Hypothesis, hypotheses_of
from verify.formulas.letters import fixed_letters, letters_of
from verify.formulas.printing import as_latex, as_text
from verify.proving.phrases import listed

INSTEAD = {"bch-codes": "`ma-verify bch --runs N` builds its codes"}


@dataclass(frozen=True)
class Stated:
    """The relations hold under the hypotheses, or else they imply the consequence."""

    claim: str
    relations: tuple[Any, ...]
    hypotheses: tuple[Hypothesis, ...]
    consequence: Any
    fixed: Mapping[str, int]
    is_of_even_designs: bool
    is_corrected: bool
    is_refuted: bool

    @property
    def conditions(self) -> list[str]:
        return [_hypothesis_text(hypothesis) for hypothesis in self.hypotheses]

    @property
    def text(self) -> str:
        """The whole statement on one line, as `check` reads it."""
        text = " and ".join(map(as_text, self.relations))
        if self.consequence is not None:
            text += f" implies {as_text(self.consequence)}"
        return f"{text} if {' and '.join(self.conditions)}" if self.hypotheses else text

    @property
    def latex(self) -> str:
        latex = r" \quad \text{and} \quad ".join(map(as_latex, self.relations))
        if self.consequence is not None:
            latex += rf" \implies {as_latex(self.consequence)}"
        conditions = r" \text{ and } ".join(map(_hypothesis_latex, self.hypotheses))
        return rf"{latex} \quad \text{{if }} {conditions}" if conditions else latex


def _hypothesis_text(hypothesis: Hypothesis) -> str:
    words = (hypothesis.words or "").replace("$", "")
    if hypothesis.relation is None:
        return words
    return as_text(hypothesis.relation) + (f" (where {words})" if words else "")


def _hypothesis_latex(hypothesis: Hypothesis) -> str:
    parts = enumerate((hypothesis.words or "").split("$"))
    words = " ".join(part if index % 2 else rf"\text{{{part}}}" for index, part in parts if part)
    if hypothesis.relation is None:
        return words
    return as_latex(hypothesis.relation) + (rf" \; (\text{{where }} {words})" if words else "")


def state(name: str, letters: Mapping[str, object], *, printed: bool = False) -> Stated:
    (claim,) = (found.id for found in select([name]))
    if claim not in AS_PRINTED:
        instead = INSTEAD.get(claim, f"`ma-verify prove {claim}` writes its page")
        raise InputError(f"{claim} has no formula; {instead}")
    is_corrected = claim in CORRECTED and not printed
    display = (CORRECTED if is_corrected else AS_PRINTED)[claim]
    fixed = fixed_letters(claim, display, letters)
    hypotheses = hypotheses_of(claim, display.given, fixed)
    translated = Translation(fixed)
    relations = tuple(
        sympy.Rel(translated(formula.left), translated(formula.right), formula.relation, evaluate=False)
        for formula in display.formulas
    )
    if unused := sorted(set(fixed) - set(letters_of(display)) - translated.names):
        raise InputError(f"this formula has no {listed(unused)}; a count can be fixed where it stands as a symbol")
    return Stated(
        claim,
        relations,
        tuple(hypotheses),
        None if display.consequence is None else translated(display.consequence),
        fixed,
        is_of_even_designs=EVEN in display.given.conditions,
        is_corrected=is_corrected,
        is_refuted=claim in CORRECTED and printed,
    )


def formula(claim: str, *, printed: bool = False, **letters: int) -> Any:
    """The claim's formula as a sympy relation: as corrected, unless `printed`, and with these letters fixed.

    A claim with two formulas gives their `And`. The hypotheses are no part of the result; `ma-verify formula` has them.

    >>> formula("theorem-1", u=3, n=24, N=64)
    Eq(A6, -8*Ac4 + Ac6 + 4144)
    """
    stated = state(argument("claim", claim, str), letters, printed=argument("printed", printed, bool, False))
    return sympy.And(*stated.relations) if stated.relations[1:] else stated.relations[0]
