"""Formulas. Each is written once, and takes exact numbers or sympy polynomials alike."""
