"""From evidence to verdict. No claim states its own, and none stands higher than what it uses."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from verify.errors import CheckError
from verify.proving.model import Case, Claim, Correction, Evidence, Explanation, Finding, Kind, Severity

DEFAULT_MAX_K = 6
STANDING = ("proved", "verified")
CORRECTED = "/corrected"
Recorder = Callable[[str, Iterable[Case]], Iterable[Case]]
"""Takes the name of a statement and its cases, and passes those on."""


@dataclass(frozen=True)
class Outcome:
    evidence: Evidence
    cases: int
    failures: int
    failing: Sequence[Case]  # the first for each set of parameters; claims list their cases from small to large
    is_whole: bool  # whether every step holds, and the proof arrives at the statement
    bases: Mapping[str, str] = field(default_factory=dict)  # the verdict of each source, once a `Ledger` knows it

    @property
    def sources(self) -> list[str]:
        """The claims, corrections and lemmas that the steps use."""
        return list(dict.fromkeys(source for step in self.evidence.steps for source in step.uses))

    @property
    def smallest(self) -> Case | None:
        return next(iter(self.failing), None)

    @property
    def smallest_in_range(self) -> Case | None:
        """With 5N/16 < n <= N/2."""
        return next((case for case in self.failing if case.is_in_range), None)

    @property
    def verdict(self) -> str:
        if self.failures:
            return "refuted"
        below = {self.bases.get(source) for source in self.sources}
        if not self.cases or not self.is_whole or below - set(STANDING):
            return "unsettled"
        return "proved" if self.evidence.proof and "verified" not in below else "verified"

    @property
    def scope(self) -> str:
        checked = f"Checked: {self.evidence.scope}."
        return f"Holds for all parameters. {checked}" if self.verdict == "proved" else checked


@dataclass(frozen=True)
class Result:
    claim: Claim
    finding: Finding
    printed: Outcome
    corrected: Outcome | None

    @property
    def standing(self) -> Outcome:
        """The outcome of the statement that is meant to hold."""
        return self.corrected or self.printed

    @property
    def correction(self) -> Correction | None:
        return self.finding.correction

    @cached_property
    def explanation(self) -> Explanation:
        assert self.finding.correction is not None
        return self.finding.correction.explain(self.printed.failing)

    @property
    def sources(self) -> list[str]:
        return [*self.printed.sources, *(self.corrected.sources if self.corrected else ())]


@dataclass(frozen=True)
class Results:
    """What a report holds, in the order of the paper."""

    claims: Sequence[Result]
    lemmas: Sequence[Result]
    kernel_has_run: bool = False

    def corrected(self, *kinds: Kind) -> list[tuple[Result, Correction]]:
        """The refuted claims of these kinds, or of all, worst first."""
        found = [(result, result.correction) for result in self.claims if result.correction]
        found.sort(key=lambda pair: rank(pair[1].kind.value, pair[1].severity.value))
        return [(result, correction) for result, correction in found if correction.kind in (kinds or Kind)]


def rank(kind: str, severity: str) -> tuple[int, int]:
    """Errors before all else, and the worst of them first."""
    return list(Kind).index(Kind(kind)), list(Severity).index(Severity(severity))


def claim_of(source: str) -> str:
    return source.removesuffix(CORRECTED)


def unrecorded(statement: str, cases: Iterable[Case]) -> Iterable[Case]:
    return cases


def examine(claim: Claim, max_k: int, record: Recorder = unrecorded) -> Result:
    """Run a claim's cases and steps. That needs no other claim, and the result can be sent to another process."""
    finding = _finding(claim, max_k)
    printed = _weigh(finding.printed, record("printed", finding.printed.cases))
    correction, corrected = finding.correction, None
    if correction:
        if not printed.failures:
            raise CheckError(f"{claim.id} has a correction, but no case refutes it as printed")
        corrected = _weigh(correction.evidence, record("corrected", correction.evidence.cases))
        correction = replace(correction, evidence=corrected.evidence)
    return Result(claim, replace(finding, printed=printed.evidence, correction=correction), printed, corrected)


def _weigh(evidence: Evidence, cases: Iterable[Case]) -> Outcome:
    count = failures = 0
    failing: dict[tuple[object, ...], Case] = {}
    for case in cases:
        count += case.number_of_cases
        if not case.holds:
            failures += case.number_of_cases
            failing.setdefault(tuple(case.own_parameters.items()), case)
    is_whole = evidence.arrives and all(step.holds for step in evidence.steps)
    return Outcome(evidence.as_read(), count, failures, list(failing.values()), is_whole)


class Ledger:
    """Settles a claim after all that its proof uses, and each claim once. It examines those not yet in `examined`."""

    def __init__(
        self, claims: Mapping[str, Claim], max_k: Callable[[Claim], int] = lambda claim: DEFAULT_MAX_K
    ) -> None:
        self._claims, self._max_k = claims, max_k
        self._waiting: list[str] = []
        self.examined: dict[str, Result] = {}
        self.results: dict[str, Result] = {}

    def settle(self, name: str) -> Result:
        if name in self._waiting:
            cycle = [*self._waiting[self._waiting.index(name) :], name]
            raise CheckError(f"the proofs run in a circle: {' uses '.join(cycle)}")
        if name not in self._claims:
            raise CheckError(f"the proof of {self._waiting[-1]} uses {name}, which is no claim and no lemma")
        if name not in self.results:
            self._waiting.append(name)
            self.results[name] = self._settled(self._claims[name])
            self._waiting.pop()
        return self.results[name]

    def _settled(self, claim: Claim) -> Result:
        result = self.examined.get(claim.id) or examine(claim, self._max_k(claim))
        printed, corrected = result.printed, result.corrected
        return replace(result, printed=self._based(printed), corrected=corrected and self._based(corrected))

    def _based(self, outcome: Outcome) -> Outcome:
        return replace(outcome, bases={source: self._verdict_of(source) for source in outcome.sources})

    def _verdict_of(self, source: str) -> str:
        result = self.settle(claim_of(source))
        outcome = result.corrected if source.endswith(CORRECTED) else result.printed
        return outcome.verdict if outcome else "unsettled"


def _finding(claim: Claim, max_k: int) -> Finding:
    finding = claim.check(max_k)
    if finding.correction and max_k < DEFAULT_MAX_K:
        # A short range must not hide a counterexample that is a moment's work away.
        holds = all(case.holds for case in finding.printed.cases)
        return claim.check(DEFAULT_MAX_K if holds else max_k)
    return finding
