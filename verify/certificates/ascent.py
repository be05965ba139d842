"""The certificates of searches outside the paper's range."""

from typing import TYPE_CHECKING

from verify.certificates import kinds
from verify.design import Design

if TYPE_CHECKING:
    from verify.best.from_scratch import Searched
    from verify.search.ascent.search import Least


def of_search(searched: "Searched") -> kinds.Lines:
    """The certificate of a finished search of any size."""
    from verify.search.ascent.search import Least

    search = searched.search
    lines = ascent(search) if isinstance(search, Least) else kinds.search(search)
    if searched.design.runs == search.design.runs:
        return lines
    return more_than_half(searched.design, lines)


def ascent(least: "Least") -> kinds.Lines:
    from verify.search.covers import search_rows

    design = least.design
    yield {
        "format": 1,
        "kind": "ascent",
        "k": design.k,
        "columns": design.columns,
        "optimal_classes": least.optimal_classes,
    }
    if least.levels:
        base_factors = least.growth.root
        for size, column in enumerate(base_factors, 1):
            yield {"columns": base_factors[:size], "steps": [[0, column, *base_factors[:size]]]}
        yield from search_rows(least)


def more_than_half(design: Design, rest: kinds.Lines) -> kinds.Lines:
    """The rows are the whole certificate of what is left when the maximal even designs have been taken away."""
    yield {"format": 1, "kind": "more-than-half", "k": design.k, "columns": design.columns}
    yield from rest
