"""The two families of codes behind Theorem 3, built with galois. A parity-check matrix is a design's columns."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from verify.caches import provide_numba_cache
from verify.design import Design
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

    @property
    def generator_text(self) -> str:
        powers = [i for i in reversed(range(self.generator.bit_length())) if self.generator >> i & 1]
        return " + ".join({0: "1", 1: "x"}.get(i, f"x^{i}") for i in powers)


def theorem_3_length(k: int) -> int:
    """The largest complement that Theorem 3 covers.

    >>> [theorem_3_length(k) for k in range(5, 11)]
    [5, 6, 9, 12, 17, 20]
    """
    return (1 << (k - 1) // 2) + (1 if k % 2 else 1 << k // 4)


def binary_field(degree: int) -> Any:
    """GF(2^degree) in plain Python: compiling a field costs more than all we do in it."""
    provide_numba_cache("galois")
    import galois

    return galois.GF(2, degree, compile="python-calculate")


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
    normal = 1 + int(np.argmin(run_weights(design.columns, design.k)[1:]))
    kept = [column for column in design.columns if not (column & normal).bit_count() & 1]
    return Design(Design(kept).standard_form().columns, design.runs // 2)


def _cyclic_code(length: int, zeros: list[Any]) -> tuple[int, list[int]]:
    """The generator g with these zeros, and the parity-check columns x^i mod g."""
    import galois

    generator = galois.lcm(*(zero.minimal_poly() for zero in zeros))
    return int(generator), [int(galois.Poly.Int(1 << i) % generator) for i in range(length)]


def _odd_family(r: int) -> Code:
    length = 2**r + 1
    root = binary_field(2 * r).primitive_element ** (2**r - 1)
    generator, columns = _cyclic_code(length, [root**i for i in (0, 1, 2)])  # b^-1 and b^-2 are conjugates of b
    derivation = (
        f"Take b of order {length} in GF(2^{2 * r}), and the BCH code of length {length} with the zeros b^-2 ... b^2.",
        "Column i of its parity-check matrix is x^i modulo the generator polynomial.",
    )
    return Code(Design(columns, 2 ** (2 * r + 1)), length, generator, derivation)


def _even_family(r: int) -> Code:
    length = 2 ** (r + 1) - 1
    root = binary_field(r + 1).primitive_element
    generator, columns = _cyclic_code(length, [root, root**3])
    parity_row = 2 ** (2 * r + 2)
    design = fullest_hyperplane(Design([column | parity_row for column in (*columns, 0)]))
    derivation = (
        f"Take a primitive in GF(2^{r + 1}), and the BCH code of length {length} with the zeros a and a^3.",
        "Column i of its parity-check matrix is x^i modulo the generator polynomial. Extend it by a parity bit.",
        f"Keep the {design.factors} columns in the hyperplane that holds most of them (construction Y1).",
    )
    return Code(design, length, generator, derivation)
