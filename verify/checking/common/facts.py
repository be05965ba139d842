"""What the certificates have established so far, and what the user must be told about it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from .a4_formulas import a4_difference
from .column_sets import Design
from .fields import Record
from .rejection import Rejected, require

EVEN = "even"
RESOLUTION_IV = "resolution-iv"  # even or not
RESOLUTION_III = "resolution-iii"  # any distinct nonzero columns

STRUCTURE_THEOREM = (
    "the structure theorem, beyond a report's cases: searches and bounds cover even designs, and by that theorem there "
    "are no others of resolution IV with n > 5N/16"
)
COROLLARY_1 = (
    "Corollary 1, beyond a report's cases, and lemma-ranking, which extends it to every n: a search ranks the "
    "complements, and by these the even designs rank as they do"
)


def counted(number: int, noun: str) -> str:
    """
    >>> counted(1, "factor"), counted(1372, "class")
    ('1 factor', '1,372 classes')
    """
    ending = "" if number == 1 else "es" if noun.endswith("s") else "s"
    return f"{number:,} {noun}{ending}"


class NoList(Rejected):
    """A list of classes is needed, and no certificate has given it."""


class ListedClass(NamedTuple):
    design: Design
    orbit: int  # the number of sets of columns in the class


@dataclass
class Facts:
    classes: dict[tuple[str, int], list[ListedClass]] = field(default_factory=dict)  # by family and k, complete
    minima: dict[tuple[int, int], Design] = field(default_factory=dict)  # the best even set, by k and size
    fewest_planes: dict[tuple[int, int], int] = field(default_factory=dict)  # the least A4 of an even set, likewise
    codes: dict[int, list[Design]] = field(default_factory=dict)  # Sidon sets of rank k, by k
    certificates: list[str] = field(default_factory=list)  # the names of those accepted
    shown: list[Record] = field(default_factory=list)
    conditional: list[str] = field(default_factory=list)  # what holds only if something that is not at hand does
    unchecked: set[str] = field(default_factory=set)
    _by_size: dict[tuple[str, int, int], list[Design]] = field(default_factory=dict)

    def show(self, statement: str, **details: Any) -> None:
        """Record what a certificate has shown: a line for the user, and its figures for the JSON."""
        self.shown.append({"statement": statement, **details})

    @contextmanager
    def showing(self, certificate: str) -> Iterator[None]:
        """What is shown inside is credited to this certificate, and is taken back if it is not accepted to its end."""
        shown, conditional = len(self.shown), len(self.conditional)
        try:
            yield
        except Exception:
            del self.shown[shown:], self.conditional[conditional:]
            raise
        for finding in self.shown[shown:]:
            finding["certificate"] = certificate
        self.certificates.append(certificate)

    def note_best(self, design: Design) -> None:
        """No even set of its size has less aberration than this design."""
        if design.is_even:
            self.note_fewest_planes(design.k, design.n, design.words(4))

    def note_fewest_planes(self, k: int, size: int, planes: int) -> None:
        """By Corollary 2, that settles the size of the complement too."""
        half = 1 << k - 1
        self.fewest_planes[k, size] = planes
        self.fewest_planes[k, half - size] = planes - int(a4_difference(size, half))

    def class_list(self, family: str, k: int) -> list[ListedClass]:
        if (family, k) not in self.classes:
            raise NoList(f"it needs the certificate of the {family} classes for k = {k}")
        return self.classes[family, k]

    def designs(self, family: str, k: int, n: int) -> list[Design]:
        """One design of each class of this size, from the least aberration up."""
        if (family, k, n) not in self._by_size:
            designs = (listed.design for listed in self.class_list(family, k) if listed.design.n == n)
            self._by_size[family, k, n] = sorted(designs, key=lambda design: design.pattern)
        return self._by_size[family, k, n]

    def best(self, family: str, k: int, n: int) -> Design:
        return self.designs(family, k, n)[0]

    def least_a4(self, family: str, k: int, n: int) -> int:
        return min([design.words(4) for design in self.designs(family, k, n)])

    def is_best(self, family: str, design: Design) -> bool:
        return design.pattern == self.best(family, design.k, design.n).pattern

    def minimum(self, k: int, size: int) -> Design:
        require((k, size) in self.minima, f"it needs the certificate of the search for {size} columns at k = {k}")
        return self.minima[k, size]
