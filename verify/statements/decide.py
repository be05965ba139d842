"""The verdict on a user's statement."""

from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import chain

from verify.algebra.exact import to_text
from verify.arguments import type_checked
from verify.best.limits import require_max_k
from verify.design import Design
from verify.design.ranges import SMALLEST_K
from verify.errors import CheckError, InputError
from verify.search.common.workers import Progress
from verify.statements import theorem_1, trials
from verify.statements.derivation.parts import Part
from verify.statements.question import ALWAYS, Question, read_question
from verify.statements.tree import make
from verify.statements.typeset import as_latex

DEFAULT_MAX_K = 6
QUICK_K = 9  # a statement that is proved is tried on the catalogue only this far; the rest takes seconds


@dataclass(frozen=True)
class Checked:
    """`verdict` is proved, verified or refuted. `sides` are the two values on the smallest counterexample.

    `letters` has the value there of each letter, such as the u of A(2*u). The fields that end in `in_range` are the
    same for the smallest counterexample with n > 5N/16.

    `cases` and `undefined` are about the listed classes. The latter gives, for each (k, n, reason), the number of
    classes on which an expression has no value.
    """

    verdict: str
    scope: str
    cases: int
    counterexample: Design | None
    sides: tuple[Fraction, Fraction] | None
    undefined: dict[tuple[int, int, str], int]
    letters: dict[str, int] = field(default_factory=dict)
    counterexample_in_range: Design | None = None
    sides_in_range: tuple[Fraction, Fraction] | None = None
    letters_in_range: dict[str, int] = field(default_factory=dict)
    catalogue_cases: int = 0
    proof: tuple[Part, ...] = ()
    _question: Question | None = field(default=None, repr=False, compare=False)

    def _repr_latex_(self) -> str | None:
        if self._question is None:
            return None
        statement, condition = self._question.statement, self._question.condition
        lines = [as_latex(statement), *([] if condition == ALWAYS else [rf"\text{{if }} {as_latex(condition)}"])]
        if self.counterexample and self.sides:
            sizes = {"N": self.counterexample.runs, "n": self.counterexample.factors, **self.letters}
            where = r", \; ".join(f"{name} = {number}" for name, number in sizes.items())
            left, right = map(to_text, self.sides)
            lines.append(
                rf"\textbf{{refuted}} \text{{ at }} {where} \text{{, with the sides }} {left} \text{{ and }} {right}"
            )
        else:
            reach = " for all run sizes" if self.proof else f" on {self.cases + self.catalogue_cases} cases, not proved"
            lines.append(rf"\textbf{{{self.verdict}}} \text{{{reach}}}")
        return r"$\displaystyle \begin{array}{l} " + r" \\ ".join(lines) + r" \end{array}$"


@type_checked
def check(
    statement: str, where: str | None = None, max_k: int = DEFAULT_MAX_K, *, progress: Progress | None = None
) -> Checked:
    """Prove a statement for all k, or try it on every class of even designs up to 2^max_k runs and on the catalogue.

    >>> check("A4 >= Ac4", where="n >= N/4").verdict
    'proved'
    """
    require_max_k(max_k)
    question = read_question(statement, where)
    cited = _admit(question, max_k)
    max_k = max_k if cited is None else min(max_k, theorem_1.LAST_K)
    larger_ks = trials.catalogue_ks(question, max_k)
    tried, quick_ks = trials.Trials(), [k for k in larger_ks if k <= QUICK_K]
    trials.try_on(question, chain(trials.listed(max_k, progress), trials.catalogued(quick_ks)), tried)
    proof = cited or (() if tried.smallest or cited is not None else _proof(question, max_k))
    if proof and tried.cases:
        reach = max([max_k, *quick_ks])
    else:
        reach = max([max_k, *larger_ks])
        trials.try_on(question, trials.catalogued(larger_ks[len(quick_ks) :]), tried)
    is_untried = not tried.cases + tried.catalogue_cases
    if is_untried and (not proof or tried.undefined or _is_plainly_empty(question, max_k)):
        reason = next((reason for _, _, reason in tried.undefined), None)
        cause = f"statement has no value on any case: {reason}" if reason else "condition meets no case"
        raise InputError(f"nothing was checked: for k up to {reach}, the {cause}")
    restriction = question.restriction and f" with {question.restriction}"
    if tried.smallest:
        if proof:
            raise CheckError(f"the statement was proved, yet it fails for the columns {tried.smallest.design.columns}")
        reach = max_k if tried.smallest.is_listed else reach
        return replace(_refuted(tried, tried.smallest, _scope(question, max_k, reach, restriction)), _question=question)
    if proof:
        everything = " and ".join(["all k", *(f"every {letter} >= 0" for letter in question.letters)])
        also = "the condition holds for none of" if is_untried else "also checked on"
        scope = f"{everything}{restriction}, wherever it has a value; {also} {_scope(question, max_k, reach)}"
    else:
        has_gaps = tried.undefined or tried.undefined_in_catalogue
        scope = _scope(question, max_k, reach, restriction) + (", where it is defined" if has_gaps else "")
    verdict, undefined = "proved" if proof else "verified", dict(tried.undefined)
    checked = Checked(verdict, scope, tried.cases, None, None, undefined, catalogue_cases=tried.catalogue_cases)
    return replace(checked, proof=proof, _question=question)


def can_express(statement: str) -> bool:
    """Whether `check` reads the statement, and it is within the limits."""
    try:
        _admit(read_question(statement, None), DEFAULT_MAX_K)
    except InputError:
        return False
    return True


def _admit(question: Question, max_k: int) -> tuple[Part, ...] | None:
    """Raises if it is too costly. Theorem 1 is let through, with the proof that it has."""
    try:
        trials.require_feasible(question, max_k)
    except InputError:
        if (cited := theorem_1.proof_if_it_is(question)) is None:
            raise
        return cited
    return None


def _is_plainly_empty(question: Question, max_k: int) -> bool:
    return bool(_proof(replace(question, statement=make("not", question.condition), condition=ALWAYS), max_k))


def _proof(question: Question, max_k: int) -> tuple[Part, ...]:
    from verify.statements.derivation.prover import derive  # sympy

    # Letters are not tried on every value, so with them no run size is settled by its cases.
    return derive(question, settled_k=SMALLEST_K - 1 if question.letters else max_k)


def _refuted(tried: trials.Trials, smallest: trials.Failure, scope: str) -> Checked:
    in_range = tried.smallest_in_range
    return Checked(
        verdict="refuted",
        scope=f"the smallest failure among {scope}",
        cases=tried.cases,
        counterexample=smallest.design,
        sides=smallest.sides,
        undefined=dict(tried.undefined),
        letters=smallest.letters,
        counterexample_in_range=in_range.design if in_range else None,
        sides_in_range=in_range.sides if in_range else None,
        letters_in_range=in_range.letters if in_range else {},
        catalogue_cases=tried.catalogue_cases,
    )


def _scope(question: Question, max_k: int, reach: int, restriction: str = "") -> str:
    from verify.proving import populations

    scope = populations.even_scope(max_k)
    if reach > max_k:
        scope += f", and the catalogue's designs and their complements up to {1 << reach:,} runs"
        restriction = restriction and f",{restriction}"
    return scope + restriction + "".join(f", for {letter} from 0 to N/2 + 1" for letter in question.letters)
