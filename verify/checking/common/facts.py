"""What the certificates have established so far, and what the user must be told about it."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from .column_sets import Design
from .fields import Record
from .rejection import require

EVEN = "even"
RESOLUTION_IV = "resolution-iv"  # even or not
RESOLUTION_III = "resolution-iii"  # any distinct nonzero columns

STRUCTURE_THEOREM = (
    "the structure theorem above 64 runs: searches and bounds cover even designs, and by that theorem there are no "
    "others of resolution IV with n > 5N/16"
)
COROLLARY_1 = (
    "Corollary 1 above 64 runs: a search ranks the complements, and by that corollary the designs rank as they do"
)


def counted(number: int, noun: str) -> str:
    """
    >>> counted(1, "factor"), counted(1372, "class")
    ('1 factor', '1,372 classes')
    """
    ending = "" if number == 1 else "es" if noun.endswith("s") else "s"
    return f"{number:,} {noun}{ending}"


class ListedClass(NamedTuple):
    design: Design
    orbit: int  # the number of sets of columns in the class


@dataclass
class Facts:
    classes: dict[tuple[str, int], list[ListedClass]] = field(default_factory=dict)  # by family and k, complete
    minima: dict[tuple[int, int], Design] = field(
        default_factory=dict
    )  # the even set of least aberration, by k and size
    least: dict[tuple[int, int], Design] = field(default_factory=dict)  # the best of all designs, by k and factors
    codes: dict[int, list[Design]] = field(default_factory=dict)  # Sidon sets of rank k, by k
    certificates: list[str] = field(default_factory=list)  # the names of those accepted
    shown: list[Record] = field(default_factory=list)
    conditional: list[str] = field(default_factory=list)  # what holds only if something that is not at hand does
    unchecked: set[str] = field(default_factory=set)
    _by_size: dict[tuple[str, int, int], list[Design]] = field(default_factory=dict)

    def show(self, statement: str, **details: Any) -> None:
        """Record what a certificate has shown: a line for the user, and its figures for the JSON."""
        self.shown.append({"statement": statement, **details})

    def class_list(self, family: str, k: int) -> list[ListedClass]:
        require((family, k) in self.classes, f"it needs the certificate of the {family} classes for k = {k}")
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
