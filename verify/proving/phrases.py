"""Numbers and designs as they stand in a page."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from verify.design import Design

if TYPE_CHECKING:
    from verify.proving.model import Case


def listed(items: Iterable[object]) -> str:
    """
    >>> listed([4, 6, 6]), listed([4])
    ('4, 6 and 6', '4')
    """
    *others, last = map(str, items)
    return f"{', '.join(others)} and {last}" if others else last


def values(cases: Sequence["Case"], name: str) -> list[int]:
    """The values that a parameter takes in these cases."""
    return sorted({case.number(name) for case in cases})


def sizes(cases: Sequence["Case"]) -> str:
    """The run sizes and factor counts of these cases."""
    return "; ".join(
        f"{listed(values([case for case in cases if case.number('k') == k], 'n'))} factors in {1 << k} runs"
        for k in values(cases, "k")
    )


def columns(design: Design) -> str:
    return "{" + ", ".join(map(str, design.columns)) + "}"


def words(design: Design) -> str:
    """The defining words as sets of columns, shortest first, for a design small enough to check by hand.

    >>> words(Design([1, 2, 4, 7]))
    '{1, 2, 4, 7}'
    """
    ordered = sorted(design.defining_relation(), key=lambda word: (len(word), word))
    return ", ".join(columns(Design(design.columns[i] for i in word)) for word in ordered) or "none"


def parts(value: object) -> tuple[object, ...]:
    """The entries of a value that has several."""
    assert isinstance(value, tuple)
    return value


def design_of(case: "Case") -> Design:
    """The design of a case that has one."""
    design = case.design or case.complement
    assert design is not None
    return design
