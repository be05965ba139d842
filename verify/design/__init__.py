"""A regular two-level design as columns over GF(2)."""

from verify.design.design import Design, exponent_of

__all__ = ["Design", "exponent_of"]
