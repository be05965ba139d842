"""From evidence to verdict. No claim states its own, and none stands higher than what it uses."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from functools import cached_property

from verify.errors import CheckError
from verify.proving.model import Case, Claim, Correction, Evidence, Explanation, Finding, Kind, Severity

DEFAULT_MAX_K = 6
STANDING = ("proved", "verified")
CORRECTED = "/corrected"
Recorder = Callable[[str, Case], None]


@dataclass(frozen=True)
class Outcome:
    evidence: Evidence
    cases: int
    failures: int
    failing: Sequence[Case]  # the first for each set of parameters; claims list their cases from small to large
    bases: Mapping[str, str]  # the verdict of everything that the steps use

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
        below = set(self.bases.values())
        is_whole = self.evidence.arrives and all(step.holds for step in self.evidence.steps)
        if not self.cases or not is_whole or below - set(STANDING):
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


def unrecorded(claim: Claim) -> AbstractContextManager[Recorder]:
    return nullcontext(lambda statement, case: None)


class Ledger:
    """Settles a claim after all that its proof uses, and each claim once."""

    def __init__(
        self,
        claims: Mapping[str, Claim],
        max_k: Callable[[Claim], int] = lambda claim: DEFAULT_MAX_K,
        recorder: Callable[[Claim], AbstractContextManager[Recorder]] = unrecorded,
    ) -> None:
        self._claims, self._max_k, self._recorder = claims, max_k, recorder
        self._waiting: list[str] = []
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
        finding = _finding(claim, self._max_k(claim))
        with self._recorder(claim) as record:
            printed = self._weigh(finding.printed, lambda case: record("printed", case))
            if not finding.correction:
                return Result(claim, finding, printed, None)
            if not printed.failures:
                raise CheckError(f"{claim.id} has a correction, but no case refutes it as printed")
            corrected = self._weigh(finding.correction.evidence, lambda case: record("corrected", case))
        return Result(claim, finding, printed, corrected)

    def _weigh(self, evidence: Evidence, record: Callable[[Case], None]) -> Outcome:
        bases = {source: self._verdict_of(source) for step in evidence.steps for source in step.uses}
        cases = failures = 0
        failing: dict[tuple[object, ...], Case] = {}
        for case in evidence.cases:
            record(case)
            classes = int(case.parameters.get("classes", 1))
            cases += classes
            if not case.holds:
                failures += classes
                failing.setdefault(tuple(case.own_parameters.items()), case)
        return Outcome(evidence, cases, failures, list(failing.values()), bases)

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
