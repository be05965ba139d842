"""What a formula may ask of a design: as numbers counted from its columns, and as unknowns under the same names."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from verify.algebra.exact import Exact, divide, either
from verify.algebra.terms import Notation, Term, symbols
from verify.design import Design
from verify.design.pattern import Pattern, subset_sums, weight_distribution
from verify.proving.model import Alike, Case, Value


class Indexed:
    """A sequence given by a rule, which takes an unknown index too."""

    def __init__(self, entry: Callable[[Exact], Exact]) -> None:
        self._entry = entry

    def __getitem__(self, index: Exact) -> Exact:
        return self._entry(index)


@dataclass(frozen=True, slots=True)
class Pair:
    """An even design with its pattern and its complement's."""

    design: Design
    pattern: Pattern
    complement_pattern: Pattern
    parameters: Mapping[str, int]
    alike: Alike | None = None

    @property
    def n(self) -> int:
        return len(self.pattern) - 1

    @property
    def half(self) -> int:
        return self.design.runs // 2

    def words(self, length: int) -> int:
        return self.pattern[length] if length < len(self.pattern) else 0

    def complement_words(self, length: int) -> int:
        return self.complement_pattern[length] if length < len(self.complement_pattern) else 0

    def series(self, z: Exact) -> Exact:
        return _polynomial(self.pattern, z)

    def complement_series(self, z: Exact) -> Exact:
        return _polynomial(self.complement_pattern, z)

    def case(self, true: Value, stated: Value, relation: str = "==", **more: int) -> Case:
        return Case({**self.parameters, **more}, true, stated, relation, self.design, alike=self.alike)


class Counted:
    """Any design, with its words counted as subsets: where MacWilliams is under test, it is not used."""

    def __init__(self, design: Design, parameters: Mapping[str, int] | None = None) -> None:
        self.design, self.n, self.half = design, design.factors, design.runs // 2
        self.parameters = parameters or {"k": design.k, "n": design.factors}

    @cached_property
    def pattern(self) -> list[int]:
        return _counted_pattern(self.design)

    @cached_property
    def _runs(self) -> dict[int, int]:
        return _runs_by_weight(self.design)

    @property
    def classes(self) -> int:
        """How many it stands for."""
        return self.parameters.get("classes", 1)

    def words(self, length: int) -> int:
        return self.pattern[length] if length <= self.n else 0

    def series(self, z: Exact) -> Exact:
        return _polynomial(self.pattern, z)

    def runs(self, weight: int) -> int:
        """The paper's A'_j. Below full rank, runs repeat and count each time."""
        return self._runs.get(weight, 0)

    def x(self, j: int) -> Exact:
        return folded(self, j)

    def case(self, true: Value, stated: Value, relation: str = "==", **more: int) -> Case:
        return Case({**self.parameters, **more}, true, stated, relation, self.design)


def folded(d: Exact, j: Exact) -> Exact:
    """The x_j of (16)."""
    return either(2 * j == d.n, divide(d.runs(j), 2), d.runs(j))


@lru_cache(maxsize=1 << 12)
def _counted_pattern(design: Design) -> list[int]:
    return subset_sums(design.columns, design.k, 1)[0]


@lru_cache(maxsize=1 << 12)
def _runs_by_weight(design: Design) -> dict[int, int]:
    return weight_distribution(design.columns, design.k)


def _polynomial(coefficients: Pattern | list[int], z: Exact) -> Exact:
    return sum(count * z**i for i, count in enumerate(coefficients) if count)


def _words(template: str, known: Mapping[int, int]) -> Callable[[Exact], Term]:
    unknown = Notation(template, ("i",))
    return Notation(template, ("i",), lambda i: known.get(i, unknown(i)), "i")


class Unknown(Term):
    """Every design has the empty word. A complement has distinct columns, so it has no word of length 2."""

    k, n = symbols("k n")
    half = 2 ** (k - 1)
    words = _words("A_{<i>}(D)", {0: 1})
    complement_words = _words(r"A_{<i>}(\tilde D)", {0: 1, 2: 0})
    series = Notation("W_D(<z>)", ("z",))
    complement_series = Notation(r"W_{\tilde D}(<z>)", ("z",))
    runs = Notation("A'_{<j>}(D)", ("j",))
    x = Notation("x_{<j>}", ("j",))


D: Exact = Unknown("symbol", "D")


def even_complement_words(d: Exact) -> Exact:
    """The sequence whose entry l is A_2l of the complement."""
    return Indexed(lambda l: d.complement_words(2 * l))
