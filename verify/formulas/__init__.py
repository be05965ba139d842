"""The claims' formulas in sympy. Each is the term that the claim's own function gives, which is what was proved."""

from verify.formulas.stating import Stated, formula, state

__all__ = ["Stated", "formula", "state"]
