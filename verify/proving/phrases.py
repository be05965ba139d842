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
    """The run sizes and factor counts of these cases, to follow the word "for"."""
    return ", and for ".join(
        f"{listed(values([case for case in cases if case.number('k') == k], 'n'))} factors in {1 << k} runs"
        for k in values(cases, "k")
    )


def word(factors: Iterable[int]) -> str:
    """A word in the paper's letters, from the positions of its factors.

    >>> word([0, 1, 9])
    '12(10)'
    """
    return "".join(str(letter) if letter < 10 else f"({letter})" for letter in sorted(i + 1 for i in factors))


def lettered(design: Design) -> Design:
    """The factors in the order of their letters: those that are in no word come last."""
    in_words = {factor for added, base in design.generators().items() for factor in (added, *base)}
    order = sorted(range(design.factors), key=lambda factor: factor not in in_words)
    return Design((design.columns[factor] for factor in order), design.runs)


def relation(design: Design) -> str:
    """The independent defining words, one for each added factor.

    >>> relation(Design([1, 2, 4, 8, 14]))
    'I = 1234'
    """
    return " = ".join(["I", *(word((*base, added)) for added, base in lettered(design).generators().items())])


def named(design: Design) -> str:
    """
    >>> named(Design([1, 2, 4, 7, 8, 11])), named(Design([13, 14]))
    ('the $2^{6-2}$ design $I = 1234 = 1256$', 'the full $2^{2}$ factorial')
    """
    if added := design.factors - design.rank:
        return f"the $2^{{{design.factors}-{added}}}$ design ${relation(design)}$"
    return f"the full $2^{{{design.factors}}}$ factorial"


def array(alignment: str, header: str, *rows: str) -> str:
    """A small table as a display, for a statement or a sentence. Cells are parted by &."""
    body = r" \\ ".join(rows)
    return rf"$$\begin{{array}}{{{alignment}}} {header} \\ \hline {body} \end{{array}}$$"


def settings(case: "Case", names: Iterable[str]) -> list[str]:
    """Those of these parameters that the case has, each as an equation."""
    return [f"${name} = {case.parameters[name]}$" for name in names if name in case.parameters]


def parts(value: object) -> tuple[object, ...]:
    """The entries of a value that has several."""
    assert isinstance(value, tuple)
    return value


def design_of(case: "Case") -> Design:
    """The design of a case that has one."""
    design = case.design or case.complement
    assert design is not None
    return design
