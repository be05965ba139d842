"""A design as its columns, and what can be counted from them. No result of the paper is used here but (13)."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import combinations, starmap
from math import comb
from operator import xor

from .caching import cached_property
from .rejection import Rejected, require
from .watch import tick

LARGEST_K = 25
LARGEST_K_WITH_RUNS = 13  # `odd_products` holds 4^k bits
LARGEST_K_IN_BYTES = 8

Pattern = tuple[int, ...]  # A_0, A_1, ..., A_n


def has_odd_weight(vector: int) -> bool:
    return vector.bit_count() % 2 == 1


def independent_part(vectors: Iterable[int]) -> list[int]:
    """Those of the vectors that are not in the span of the earlier ones.

    >>> independent_part([3, 5, 6, 4])
    [3, 5, 4]
    """
    chosen = []
    by_length: dict[int, int] = {}  # a basis of the span so far, with one vector for each leading bit
    for vector in vectors:
        rest = vector
        while (length := rest.bit_length()) in by_length:
            rest ^= by_length[length]
        if rest:
            by_length[length] = rest
            chosen.append(vector)
    return chosen


def span(basis: Iterable[int]) -> list[int]:
    """Entry c is the image of c under the linear map that sends 2^j to basis[j].

    >>> span([3, 4])
    [0, 3, 4, 7]
    """
    images = [0]
    for vector in basis:
        images += [image ^ vector for image in images]
    return images


@cache
def maximal_even_columns(k: int) -> frozenset[int]:
    """The columns of odd weight. An odd number of them never sums to zero."""
    return frozenset(filter(has_odd_weight, range(1 << k)))


@cache
def odd_products(k: int) -> list[int]:
    """Bit y of entry x is the inner product of x and y: the level of column y in run x, or of column x in run y."""
    require(k <= LARGEST_K_WITH_RUNS, f"the runs of a design are counted only up to k = {LARGEST_K_WITH_RUNS}")
    return span(sum(1 << y for y in range(1 << k) if y >> bit & 1) for bit in range(k))


@cache
def levels_in_bytes(k: int) -> list[int]:
    """The same, with a byte for each bit. So up to 255 entries can be added, byte by byte."""
    return span(sum(1 << 8 * y for y in range(1 << k) if y >> bit & 1) for bit in range(k))


@lru_cache(maxsize=4096)
def run_polynomial(weight: int, n: int) -> list[int]:
    """The coefficients of (1 - z)^weight (1 + z)^(n - weight), by the recurrence that its derivative gives.

    >>> run_polynomial(1, 3)
    [1, 1, -1, -1]
    """
    coefficients, before = [1], 0
    for i in range(n):
        last = coefficients[i]
        coefficients.append(((n - 2 * weight) * last - (n - i + 1) * before) // (i + 1))
        before = last
    return coefficients


@lru_cache(maxsize=4096)
def pattern_from_weights(n: int, weights: tuple[int, ...]) -> Pattern:
    """The MacWilliams identities (13): the pattern is the mean of the runs' polynomials."""
    totals = [0] * (n + 1)
    for weight, runs in Counter(weights).items():
        tick()
        totals = [total + runs * term for total, term in zip(totals, run_polynomial(weight, n), strict=True)]
    return tuple(total // len(weights) for total in totals)


def subsets_by_size(k: int, columns: Sequence[int], sums: Iterable[int]) -> list[int]:
    """For each size, the number of subsets of the columns whose sum is one of `sums`, by plain counting.

    >>> subsets_by_size(2, [1, 2, 3], [0])
    [1, 0, 0, 1]
    """
    width = len(columns) + 1  # the counts for one sum are the digits of one integer, with this many bits each
    counts = [1] + [0] * ((1 << k) - 1)
    for column in columns:
        counts = [without + (counts[total ^ column] << width) for total, without in enumerate(counts)]
    digits = sum(counts[total] for total in sums)
    return [(digits >> size * width) % (1 << width) for size in range(len(columns) + 1)]


class Design:
    """Distinct nonzero columns in 2^k runs. They need not have rank k; the runs are then counted with repetition."""

    def __init__(self, k: int, columns: Iterable[int] = (), *, may_repeat: bool = False) -> None:
        tick()  # for every loop over designs
        self.k = k
        self.runs = 1 << k
        self.half = self.runs // 2
        self.columns = tuple(columns)
        self.members = frozenset(self.columns)
        self.n = len(self.columns)
        if self.columns and not 0 < min(self.columns) <= max(self.columns) < self.runs:
            raise Rejected(f"a column is not between 1 and {self.runs - 1}")
        self.has_repeats = len(self.members) < self.n
        if self.has_repeats and not may_repeat:
            raise Rejected("a column is repeated")

    @cached_property
    def rank(self) -> int:
        return len(independent_part(self.columns))

    @cached_property
    def run_weights(self) -> Sequence[int]:
        """For each run, the number of columns at level 1."""
        if self.k <= LARGEST_K_IN_BYTES and self.n < 256:
            return sum(map(levels_in_bytes(self.k).__getitem__, self.columns)).to_bytes(self.runs, "little")
        require(not self.has_repeats, "a design with repeated columns is too large")
        chosen = sum(1 << column for column in self.columns)
        return [(levels & chosen).bit_count() for levels in odd_products(self.k)]

    @cached_property
    def sorted_weights(self) -> tuple[int, ...]:
        return tuple(sorted(self.run_weights))

    @cached_property
    def pattern(self) -> Pattern:
        """Of two designs of one size, the one with the smaller tuple has less aberration."""
        return pattern_from_weights(self.n, self.sorted_weights)

    def words(self, length: int) -> int:
        return self.pattern[length] if length <= self.n else 0

    @property
    def resolution(self) -> int:
        """Of a design with a word."""
        return next(length for length, words in enumerate(self.pattern) if length and words)

    @property
    def is_even(self) -> bool:
        return not any(self.pattern[1::2])

    @property
    def has_resolution_iv(self) -> bool:
        """IV or more."""
        return not any(self.pattern[1:4])

    @property
    def is_in_maximal_even(self) -> bool:
        """Even, and in the coordinates in which its complement is taken."""
        if self.k <= LARGEST_K_WITH_RUNS:
            return self.members <= maximal_even_columns(self.k)
        return all(map(has_odd_weight, self.columns))

    @cached_property
    def complement(self) -> "Design":
        """The other columns of the maximal even design."""
        require(self.is_in_maximal_even, "a design is not part of the maximal even design")
        return Design(self.k, maximal_even_columns(self.k) - self.members)

    @cached_property
    def pair_sums(self) -> Counter[int]:
        """For each j > 0, the number of vectors that are the sum of exactly j pairs of columns."""
        return Counter(Counter(starmap(xor, combinations(self.columns, 2))).values())

    @property
    def is_sidon(self) -> bool:
        """Even and without a word of length 4, so of resolution VI or more."""
        return self.is_in_maximal_even and set(self.pair_sums) <= {1}

    @property
    def a4_of_complement(self) -> int:
        """A4 of the complement, for any k and without Corollary 2.

        A word of length 4 splits in three ways into two pairs with the same sum. Each of the H - 1 sums belongs to H/2
        pairs of the maximal even design. If j of them lie in this design then n - j meet it, and the rest lie in the
        complement.
        """
        require(self.is_in_maximal_even, "a design is not part of the maximal even design")
        sums = {0: self.half - 1 - self.pair_sums.total(), **self.pair_sums}
        return sum(number * comb(self.half // 2 - self.n + j, 2) for j, number in sums.items() if number) // 3
