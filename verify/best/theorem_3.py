"""Theorem 3's construction for one run size, as a reader of the paper takes it away."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from verify.arguments import argument, type_checked
from verify.best import catalogue
from verify.best.construction import settle_size
from verify.codes.bch import LARGEST_K, SMALLEST_K, Code, polynomial_text
from verify.design import Design, exponent_of, gf2
from verify.design.pattern import macwilliams, run_weights
from verify.errors import InputError

TYPESET_COLUMNS = 24


@dataclass(frozen=True, repr=False)
class BchCode:
    """A code of distance 6 or more. Its parity-check columns are those that the designs leave out."""

    code: Code

    @property
    def runs(self) -> int:
        return self.code.design.runs

    @property
    def length(self) -> int:
        return self.code.design.factors

    @property
    def dimension(self) -> int:
        return self.length - self.code.design.rank

    @property
    def distance(self) -> int | None:
        """Measured on the code itself. None if its only word is zero."""
        return self.code.design.resolution

    @property
    def parameters(self) -> list[int]:
        return [self.length, self.dimension, *([self.distance] if self.distance else [])]

    @property
    def factors(self) -> range:
        """The numbers of factors that it serves."""
        return range(self.runs // 2 - self.length, self.runs // 2 + 1)

    @property
    def parity_check(self) -> Any:
        return self.code.design.to_matrix()

    @property
    def generator_matrix(self) -> Any:
        """Its rows generate the defining words of the complement."""
        rows = gf2.transpose(self.code.design.columns, self.code.design.k)
        return gf2.matrix(gf2.null_space(rows, self.length), self.length).T.copy()

    @property
    def generator_polynomial(self) -> Any:
        """Of the cyclic code that this one comes from."""
        return gf2.import_galois().Poly.Int(self.code.generator)

    def design(self, factors: int) -> Design:
        """The design that `construct` gives with the method `bch`."""
        factors = argument("factors", factors, int)
        settle_size(self.runs, factors, "bch")
        return self.code.complementary_design(factors)

    @cached_property
    def a4(self) -> dict[int, int]:
        """For each number of factors, counted from the weights of that design's own runs."""
        deleted, half = self.code.design, self.runs // 2
        # The run of all ones is the last, so each run of the second half is the mirror image of one in the first.
        runs = np.arange(half, dtype=np.uint32)
        weights = run_weights(Design((), self.runs).complement().columns, deleted.k)[:half].astype(np.int32)
        counted = {half: _a4_of(weights, half)}
        for size, column in enumerate(deleted.columns, 1):
            weights -= np.bitwise_count(runs & column) & 1
            counted[half - size] = _a4_of(weights, half - size)
        return dict(sorted(counted.items()))

    def __repr__(self) -> str:
        return f"<Theorem 3's code {self.parameters} for {self.runs} runs>"

    def _repr_latex_(self) -> str:
        design, more = self.code.design, [r"\cdots"] if self.length > TYPESET_COLUMNS else []
        rows = gf2.bit_matrix(design.columns[:TYPESET_COLUMNS], design.k).tolist()
        matrix = r" \\ ".join(" & ".join([*map(str, row), *more]) for row in rows)
        lines = (
            rf"{self.parameters} \text{{ for }} N = {self.runs}, \; {self.factors[0]} \le n \le {self.factors[-1]}",
            f"g(x) = {polynomial_text(self.code.generator, power='^{{{}}}')}",
            rf"H = \left(\begin{{array}}{{{'c' * (len(rows[0]) + len(more))}}} {matrix} \end{{array}}\right)",
        )
        return r"$\displaystyle \begin{array}{l} " + r" \\ ".join(lines) + r" \end{array}$"


def _a4_of(weights: Any, factors: int) -> int:
    """From the weights of one run of each mirrored pair."""
    counts = np.bincount(weights, minlength=factors + 1)
    (found,) = counts.nonzero()
    occurring = {*found.tolist(), *(factors - found).tolist()}
    return macwilliams({j: int(counts[j] + counts[factors - j]) for j in occurring}, factors, 4)[4]


@type_checked
def bch(*, runs: int) -> BchCode:
    """The code behind Theorem 3 for this run size, with its matrices and its polynomial as objects of galois.

    >>> code = bch(runs=128)
    >>> code.length, code.dimension, code.distance, code.design(55).word_count(4)
    (9, 2, 6, 5589)
    """
    k = exponent_of(runs)
    if not SMALLEST_K <= k <= LARGEST_K:
        raise InputError(f"Theorem 3's codes are built for {1 << SMALLEST_K} to {1 << LARGEST_K} runs, not {runs}")
    return BchCode(catalogue.bch_code(k))
