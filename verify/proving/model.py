"""The shape of a claim and of its evidence. Texts are plain paragraphs, with LaTeX between $ or $$."""

import operator
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeAlias

from verify.design.ranges import in_range
from verify.errors import CheckError
from verify.proving.hypotheses import NOTHING, Given, Point

if TYPE_CHECKING:
    from verify.design import Design
    from verify.proving.formula import Formula
    from verify.search.levels.search import Grown

Value: TypeAlias = "bool | int | Fraction | tuple[Value, ...]"
RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<=": operator.le,
    "<": operator.lt,
    ">=": operator.ge,
    ">": operator.gt,
}


@dataclass(frozen=True, eq=False)
class Alike:
    """Designs that agree in all that a statement asks of them. Bit i of a mask says whether one has `columns[i]`."""

    columns: tuple[int, ...]
    masks: Sequence[int]


class Case(NamedTuple):
    """One comparison. `true` is computed from the design, `stated` from the statement.

    With `alike`, it is the same comparison on each of those designs, of which `design` is the first.
    """

    parameters: Mapping[str, int | str]
    true: Value
    stated: Value
    relation: str = "=="
    design: "Design | None" = None
    complement: "Design | None" = None
    alike: Alike | None = None

    @property
    def number_of_cases(self) -> int:
        return len(self.alike.masks) if self.alike else int(self.parameters.get("classes", 1))

    @property
    def holds(self) -> bool:
        return RELATIONS[self.relation](self.true, self.stated)

    @property
    def is_in_range(self) -> bool:
        """Whether the case has an n, with 5N/16 < n <= N/2."""
        return "n" in self.parameters and in_range(self.number("k"), self.number("n"))

    @property
    def point(self) -> Point:
        return Point(self.parameters, self.design, self.complement)

    def number(self, name: str) -> int:
        return int(self.parameters[name])

    @property
    def own_parameters(self) -> dict[str, int | str]:
        """Without those that describe a class, which are no part of a counterexample."""
        return {name: value for name, value in self.parameters.items() if name not in ("orbit", "group", "classes")}


class Step(NamedTuple):
    """A step of a proof; `proof.py` makes them. `uses` names the claims and lemmas whose status it inherits.

    The text of a step is always argued. Its kind says what a program has checked beside it.
    """

    kind: Literal["identity", "combination", "algebra", "search", "argued"]
    text: str
    holds: bool = True
    trials: int = 0
    uses: tuple[str, ...] = ()
    shows: object = None  # a formula that later steps may take as a premise
    needs: tuple[object, ...] = ()  # the formulas that an earlier step must show


@dataclass(frozen=True)
class Table:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[object]]


Block: TypeAlias = str | Table


@dataclass(frozen=True)
class Evidence:
    """The hypotheses in `given` pick the cases from `candidates`, which may be lazy, and are then read once.

    With a `proof`, the statement is claimed for all parameters, and the proof must arrive at each of its `formulas`.
    `support` is for a statement about finitely many cases: the steps that lead from the cases to it.
    """

    scope: str
    candidates: Iterable[Case]
    proof: Sequence[Step] = ()
    support: Sequence[Step] = ()
    given: Given = NOTHING
    formulas: Sequence["Formula"] = ()

    @property
    def cases(self) -> Iterator[Case]:
        return (case for case in self.candidates if self.given.hold(case.point))

    @property
    def arrives(self) -> bool:
        """Whether the proof, if there is one, reaches each formula, and rests on more than prose."""
        if not self.proof:
            return True
        is_grounded = any(step.uses or step.trials or step.kind != "argued" for step in self.proof)
        return is_grounded and all(any(step.shows is formula for step in self.proof) for formula in self.formulas)

    @property
    def steps(self) -> Sequence[Step]:
        """A step fails if it takes a premise that nothing before it shows."""
        steps: list[Step] = []
        for step in (*self.proof, *self.support):
            is_founded = all(any(earlier.shows is premise for earlier in steps) for premise in step.needs)
            steps.append(step._replace(holds=step.holds and is_founded))
        return steps

    def as_read(self) -> "Evidence":
        """What a page needs once the cases have run: the scope and the steps, with no function left in them."""
        steps = [step._replace(shows=None, needs=()) for step in self.steps]
        return Evidence(self.scope, (), steps[: len(self.proof)], steps[len(self.proof) :])


class Kind(Enum):
    """Why a statement fails as printed. Only the first is a mistake in the mathematics."""

    ERROR = "error"
    OMITTED_HYPOTHESIS = "omitted-hypothesis"
    ATTRIBUTION = "attribution"


class Severity(Enum):
    """Worst first."""

    THEOREM = "a false theorem"
    CONSTRUCTION = "a construction that fails"
    REMARK = "a false remark"
    EDGE = "false only in edge cases"
    SLIP = "a slip with a local repair"


@dataclass(frozen=True)
class Explanation:
    """`sides` words the two values of a failing case, and `worked` says more of the smallest.

    `witness` comes before that one, where a case in the paper's range is more telling. `side_by_side` has the terms
    of the printed and the corrected formula, and so comes after the correction.
    """

    summary: str
    sides: Callable[[Case], str]
    worked: Sequence[Block]
    survives: str
    witness: Sequence[Block] = ()
    side_by_side: Sequence[Block] = ()


@dataclass(frozen=True)
class Correction:
    """`explain` takes the failing cases, the first for each set of parameters, from small to large.

    `touches` has each claim whose argument in the paper really passes through the fault, and says how.
    `inherited_from` is the claim whose fault this one only repeats.
    """

    statement: str
    evidence: Evidence
    kind: Kind
    severity: Severity
    explain: Callable[[Sequence[Case]], Explanation]
    touches: Mapping[str, str] = field(default_factory=dict)
    inherited_from: str | None = None

    @property
    def is_of_substance(self) -> bool:
        """An error that is more than a misprint or a slip."""
        return self.kind == Kind.ERROR and self.severity != Severity.SLIP


@dataclass(frozen=True)
class Finding:
    statement: str
    printed: Evidence
    correction: Correction | None = None
    notes: Sequence[Block] = ()
    searches: Sequence["Grown"] = ()  # each gets a certificate
    codes: Sequence[Mapping[str, Any]] = ()  # the rows of a certificate of codes

    def __post_init__(self) -> None:
        _require_shown(self.printed.given, self.statement)
        if self.correction:
            _require_shown(self.correction.evidence.given, self.statement + self.correction.statement)


def _require_shown(given: Given, statement: str) -> None:
    for condition in given.conditions:
        if str(condition) not in statement:
            raise CheckError(f"the hypothesis that {condition} picks cases, but its statement does not show it")


@dataclass(frozen=True)
class Claim:
    """`check` takes the largest k to go through. `rests_on` is the paper's own argument; ours is in the steps.

    The origin is the paper, an addition of ours, or a lemma, which is shown only where a proof uses it.
    """

    id: str
    position: float  # the number of the nearest equation
    title: str
    check: Callable[[int], Finding]
    rests_on: tuple[str, ...] = ()
    origin: Literal["paper", "ours", "lemma"] = "paper"


def lemma(name: str, position: float, title: str, check: Callable[[int], Finding]) -> Claim:
    return Claim(name, position, title, check, origin="lemma")
