"""Canonical forms, enumeration and the search for the minimum. Importing its modules imports numba."""
