"""The even designs of 256 runs with minimum aberration, where their complements are too large for the level search."""

import numpy as np

from verify.design import Design
from verify.errors import LimitReached
from verify.search.common.method import Lines, Listed, Method, least_aberration_among
from verify.search.common.space import Space
from verify.search.common.workers import Resources
from verify.search.gluing.double_count import counted_classes
from verify.search.gluing.job import glue
from verify.search.heuristics.complements import good_even_design
from verify.search.levels.search import header

K, FACTORS = 8, range(81, 100)


def by_gluing(start: Design, resources: Resources) -> Listed:
    """List every class of complements with no more planes than that of `start`, and compare their whole patterns."""
    space, complement = Space(start.k), start.complement()
    finds = [np.empty((0, space.words + 3), dtype=np.uint64)]
    try:
        for found in glue(space, complement.factors, complement.word_count(4), resources):
            finds.append(found)
    except LimitReached as limit:
        so_far = space.designs(np.unique(np.concatenate(finds)[:, : space.words], axis=0))
        best = min([complement, *so_far], key=Design.wordlength_pattern)
        return Listed(design=best.complement(), stopped=str(limit))
    classes = counted_classes(space, np.concatenate(finds))
    optimal = tuple(least_aberration_among(space.designs(classes), complement))
    return Listed(design=optimal[0].complement(), optimal_classes=len(optimal), levels=[classes], optimal=optimal)


def certificate(glued: Listed) -> Lines:
    """No trace of this search is shorter than doing it again, so only its result is listed."""
    yield header("gluing", glued)
    yield from ({"columns": complement.columns} for complement in glued.optimal)


def serves(k: int, factors: int) -> bool:
    return k == K and factors in FACTORS


GLUING = Method("gluing", serves, serves, good_even_design, by_gluing, certificate)
