"""The two families of codes behind Theorem 3, built with galois. A parity-check matrix is a design's columns."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from verify.design import Design, gf2
from verify.design.pattern import run_weights
from verify.errors import CheckError

SMALLEST_K, LARGEST_K = 5, 20


@dataclass(frozen=True)
class Code:
    """An even code whose parity-check matrix is `design`, and the cyclic code that it comes from."""

    design: Design
    cyclic_length: int
    generator: int  # bit i is the coefficient of x^i
    derivation: tuple[str, ...]
    minimal_polynomials: tuple[int, ...]  # the factors of the generator; the field's own comes first
    positions: tuple[int, ...]  # of the cyclic code that are kept, where `cyclic_length` stands for a parity bit

    @property
    def generator_text(self) -> str:
        return polynomial_text(self.generator)

    def complementary_design(self, factors: int) -> Design:
        """The maximal even design less the first columns of the code, with the base factors first."""
        runs = self.design.runs
        return Design(self.design.columns[: runs // 2 - factors], runs).complement().base_factors_first()


def polynomial_text(polynomial: int, letter: str = "x", power: str = "^{}") -> str:
    """
    >>> polynomial_text(0b1011)
    'x^3 + x + 1'
    """
    return " + ".join({0: "1", 1: letter}.get(i, letter + power.format(i)) for i in reversed(gf2.bits(polynomial)))


def theorem_3_length(k: int) -> int:
    """The largest complement that Theorem 3 covers.

    >>> [theorem_3_length(k) for k in range(5, 11)]
    [5, 6, 9, 12, 17, 20]
    """
    return (1 << (k - 1) // 2) + (1 if k % 2 else 1 << k // 4)


@cache
def binary_field(degree: int) -> Any:
    """GF(2^degree) in plain Python: compiling a field costs more than all we do in it."""
    galois = gf2.import_galois()
    mode = galois.GF2.ufunc_mode
    galois.GF(2, compile="python-calculate")  # left to itself, it compiles for seconds to evaluate one polynomial
    try:
        return galois.GF(2, degree, compile="python-calculate")
    finally:
        galois.GF2.compile(mode)


@cache
def theorem_3_code(k: int) -> Code:
    code = _odd_family(k // 2) if k % 2 else _even_family(k // 2 - 1)
    confirm_distance(code.design)
    return code


def confirm_distance(design: Design) -> None:
    """Measure the true minimum distance, which a BCH code's designed distance only bounds."""
    if not design.is_even or (design.resolution or 6) < 6:
        raise CheckError(
            f"the code for k = {design.k} is not even with distance 6: it has distance {design.resolution}"
        )


def fullest_hyperplane(design: Design) -> Design:
    """The columns in the hyperplane that holds most of them, in half the runs (construction Y1)."""
    kept = [design.columns[position] for position in _in_fullest_hyperplane(design)]
    return Design(Design(kept).standard_form().columns, design.runs // 2)


def _in_fullest_hyperplane(design: Design) -> tuple[int, ...]:
    normal = 1 + int(np.argmin(run_weights(design.columns, design.k)[1:]))
    return tuple(position for position, column in enumerate(design.columns) if not (column & normal).bit_count() & 1)


def _cyclic_code(length: int, zeros: list[Any]) -> tuple[tuple[int, ...], int, list[int]]:
    """The minimal polynomials of the zeros, the generator g that they make, and the parity-check columns x^i mod g."""
    galois = gf2.import_galois()
    minimal = [zero.minimal_poly() for zero in zeros]
    generator = galois.lcm(*minimal)
    columns = [1]
    for _ in range(length - 1):
        columns.append(gf2.remainder(columns[-1] << 1, [int(generator)]))
    return tuple(map(int, minimal)), int(generator), columns


def _odd_family(r: int) -> Code:
    length = 2**r + 1
    root = binary_field(2 * r).primitive_element ** (2**r - 1)
    minimal, generator, columns = _cyclic_code(length, [root, root**0])  # b^2, b^-1 and b^-2 are conjugates of b
    derivation = (
        f"Take b of order {length} in GF(2^{2 * r}), and the BCH code of length {length} with the zeros b^-2 ... b^2.",
        "Column i of its parity-check matrix is x^i modulo the generator polynomial.",
    )
    return Code(Design(columns, 2 ** (2 * r + 1)), length, generator, derivation, minimal, tuple(range(length)))


def _even_family(r: int) -> Code:
    length = 2 ** (r + 1) - 1
    root = binary_field(r + 1).primitive_element
    minimal, generator, columns = _cyclic_code(length, [root, root**3])
    parity_row = 2 ** (2 * r + 2)
    extended = Design([column | parity_row for column in (*columns, 0)])
    design = fullest_hyperplane(extended)
    derivation = (
        f"Take a primitive in GF(2^{r + 1}), and the BCH code of length {length} with the zeros a and a^3.",
        "Column i of its parity-check matrix is x^i modulo the generator polynomial. Extend it by a parity bit.",
        f"Keep the {design.factors} columns in the hyperplane that holds most of them (construction Y1).",
    )
    return Code(design, length, generator, derivation, minimal, _in_fullest_hyperplane(extended))
