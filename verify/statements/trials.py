"""Trying a statement on designs: every class up to some run size, and the catalogue above it."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, partial
from itertools import product
from math import isqrt
from typing import NamedTuple

from verify.best import catalogue
from verify.best.limits import CATALOGUE_K
from verify.design import Design
from verify.design.pattern import Pattern
from verify.design.ranges import factor_range, in_range
from verify.errors import InputError
from verify.search.common.workers import Progress
from verify.statements.magnitudes import Estimate
from verify.statements.question import Question
from verify.statements.values import Undefined, judge_of

MAX_STEPS = 100_000  # on one design
CATALOGUE_STEPS = 3_000_000  # on all designs of one run size: a few seconds


class Specimen(NamedTuple):
    """A design as a statement sees it. It stands for so many classes, and for none if it is from the catalogue."""

    k: int
    n: int
    words: Callable[[int], int]
    complement_words: Callable[[int], int]
    design: Callable[[], Design]
    classes: int


class Failure(NamedTuple):
    design: Design
    sides: tuple[Fraction, Fraction]
    letters: dict[str, int]
    is_listed: bool


@dataclass
class Trials:
    """The counts are those up to the first failure."""

    cases: int = 0
    catalogue_cases: int = 0
    undefined: Counter[tuple[int, int, str]] = field(default_factory=Counter)
    undefined_in_catalogue: bool = False
    smallest: Failure | None = None
    smallest_in_range: Failure | None = None


def last_letter(k: int) -> int:
    """Letters are tried from 0 to here, which is beyond the longest word."""
    return (1 << k - 1) + 1


def steps_on_one_design(question: Question, k: int) -> int:
    """Raises if a number could get too large."""
    estimate = Estimate(k, dict.fromkeys(question.letters, last_letter(k)))
    estimate.add(question.statement, "statement")
    estimate.add(question.condition, "condition")
    counting_words = estimate.longest_word * isqrt(1 << k)  # for each weight that occurs among the runs
    return int(estimate.steps * (last_letter(k) + 1) ** len(question.letters)) + counting_words


def require_feasible(question: Question, max_k: int) -> None:
    if steps_on_one_design(question, max_k) > MAX_STEPS:
        raise InputError(
            f"the sums and letters could take more than {MAX_STEPS:,} steps on one design; "
            "use fewer or shorter ones, or lower --max-k"
        )


def catalogue_ks(question: Question, max_k: int) -> range:
    """The run sizes above those listed, as far as the question stays within the limits."""
    for k in range(max_k + 1, CATALOGUE_K + 1):
        try:
            if 2 * len(factor_range(k)) * steps_on_one_design(question, k) > CATALOGUE_STEPS:
                return range(max_k + 1, k)
        except InputError:
            return range(max_k + 1, k)
    return range(max_k + 1, CATALOGUE_K + 1)


def listed(max_k: int, progress: Progress | None) -> Iterator[Specimen]:
    """Every class, by k and then by n."""
    from verify.proving import populations  # numba, so only after the text has passed

    for pair in populations.even_pairs(max_k, progress=progress):
        design = partial(getattr, pair, "design")
        classes = pair.parameters.get("classes", 1)
        yield Specimen(pair.design.k, pair.n, pair.words, pair.complement_words, design, classes)


def catalogued(ks: Iterable[int]) -> Iterator[Specimen]:
    """The catalogue's designs and their complements, by k and then by n."""
    for k in ks:
        sides = [_catalogue_sides(k, (1 << k - 1) - factors) for factors in factor_range(k)]
        for own, other in (*reversed(sides), *((design, complement) for complement, design in sides)):
            yield Specimen(k, own.factors, own.words, other.words, own.design, 0)


class _Side:
    """A design of the catalogue, or its complement. It is built, and its words are counted, only as far as asked."""

    def __init__(self, factors: int, build: Callable[[], Design]) -> None:
        self.factors, self.design = factors, cache(build)
        self.pattern: Pattern = ()

    def words(self, length: int) -> int:
        if length > self.factors:
            return 0
        if length >= len(self.pattern):
            self.pattern = self.design().wordlength_pattern(min(max(length, 2 * len(self.pattern)), self.factors))
        return self.pattern[length]


def _catalogue_sides(k: int, size: int) -> tuple[_Side, _Side]:
    def stored() -> Design:
        known = catalogue.best_complement(k, size)
        assert known  # the catalogue has every size of the paper's range
        return known.complement

    complement = _Side(size, stored)
    return complement, _Side((1 << k - 1) - size, lambda: complement.design().complement())


def try_on(question: Question, designs: Iterable[Specimen], trials: Trials) -> None:
    """Go on until a design with n > 5N/16 fails, or none is left."""
    if trials.smallest_in_range:
        return
    condition, statement = judge_of(question.condition), judge_of(question.statement)
    for specimen in designs:
        k, n = specimen.k, specimen.n
        if trials.smallest and not in_range(k, n):
            continue
        cases, reasons, failure = 0, set(), None
        for numbers in product(range(last_letter(k) + 1), repeat=len(question.letters)):
            letters = dict(zip(question.letters, numbers, strict=True))
            names = {"k": k, "N": 1 << k, "n": n, "A": specimen.words, "Ac": specimen.complement_words, **letters}
            try:
                if not condition(names)[0]:
                    continue
                holds, left, right = statement(names)
            except Undefined as reason:
                reasons.add(str(reason))
                continue
            cases += 1
            if not holds:
                failure = Failure(specimen.design(), (Fraction(left), Fraction(right)), letters, specimen.classes > 0)
                break
        if not trials.smallest:
            _count(trials, specimen, cases, reasons)
            trials.smallest = failure
        if failure and in_range(k, n):
            trials.smallest_in_range = failure
            return


def _count(trials: Trials, specimen: Specimen, cases: int, reasons: set[str]) -> None:
    if specimen.classes:
        trials.cases += cases * specimen.classes
        trials.undefined.update({(specimen.k, specimen.n, reason): specimen.classes for reason in sorted(reasons)})
    else:
        trials.catalogue_cases += cases
        trials.undefined_in_catalogue |= bool(reasons)
