from functools import cache

from tests.formal.gallina.values import as_design, as_set
from tests.formal.tie import Shortcut, probe_designs
from verify.design import Design


@cache
def pattern(k, columns):
    return as_design(k, columns).wordlength_pattern()


def words(k, i, columns):
    return pattern(k, columns)[i] if i <= len(columns) else 0


def small_designs():
    return [*probe_designs(3), Design([0, 1, 2, 3], 8), Design([1, 2, 4, 8, 7, 11, 15])]


SHORTCUTS = {"A": Shortcut(words, lambda: ((d.k, i, as_set(d)) for d in small_designs() for i in range(9)))}
