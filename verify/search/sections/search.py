"""The designs of 256 runs with minimum aberration, between the reach of the ascent and the paper's range."""

import numpy as np

from verify.design import Design
from verify.errors import CheckError, LimitReached
from verify.search.common.method import Lines, Listed, Method, least_aberration_among
from verify.search.common.space import Space, distinct
from verify.search.common.workers import Resources
from verify.search.heuristics.designs import good_design_among_neighbours
from verify.search.sections.job import designs_within

K, FACTORS = 8, range(37, 81)


def by_sections(start: Design, resources: Resources) -> Listed:
    """List every class with no more words of length 4 than `start`, and compare their whole patterns."""
    if start.resolution in (1, 2, 3):
        raise CheckError("the search by sections must start from a design of resolution IV")
    space = Space(start.k, affine=False)
    finds = [space.pack([])]
    try:
        for found in designs_within(start.k, start.factors, start.word_count(4), resources):
            finds.append(found)
    except LimitReached as limit:
        best = min([start, *space.designs(np.concatenate(finds))], key=Design.wordlength_pattern)
        return Listed(design=best, stopped=str(limit))
    forms = np.concatenate(finds)
    classes = forms[distinct(forms)[0]]
    optimal = tuple(least_aberration_among(space.designs(classes), start))
    return Listed(design=optimal[0], optimal_classes=len(optimal), levels=[classes], optimal=optimal)


def certificate(found: Listed) -> Lines:
    """The multipliers of millions of states are quicker to find again than to read, so only the result is listed."""
    design, count = found.design, found.optimal_classes
    yield {"format": 1, "kind": "sections", "k": design.k, "columns": design.columns, "optimal_classes": count}
    yield from ({"columns": optimal.columns} for optimal in found.optimal)


def serves(k: int, factors: int) -> bool:
    return k == K and factors in FACTORS


SECTIONS = Method("sections", serves, serves, good_design_among_neighbours, by_sections, certificate)
