"""Exact verification of Chen and Cheng (2009), and proved best two-level designs.

The names below are the public interface; every module of the package is private. They load on first use, so that
importing the package costs nothing.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from verify.api import bounds, count_classes, prove, recheck, search_minimum
    from verify.best.theorem_3 import bch
    from verify.design import Design
    from verify.errors import CheckError, InputError
    from verify.formats import Factor, TableOptions, frf2_call, pydoe_generators, write_run_table
    from verify.formulas import formula
    from verify.planning.inspection import inspect
    from verify.planning.plan import construct
    from verify.statements import check

__all__ = [
    "CheckError",
    "Design",
    "Factor",
    "InputError",
    "TableOptions",
    "bch",
    "bounds",
    "check",
    "construct",
    "count_classes",
    "formula",
    "frf2_call",
    "inspect",
    "prove",
    "pydoe_generators",
    "recheck",
    "search_minimum",
    "write_run_table",
]

_HOMES = {
    "api": ("bounds", "count_classes", "prove", "recheck", "search_minimum"),
    "best.theorem_3": ("bch",),
    "design": ("Design",),
    "errors": ("CheckError", "InputError"),
    "formats": ("Factor", "TableOptions", "frf2_call", "pydoe_generators", "write_run_table"),
    "formulas": ("formula",),
    "planning.inspection": ("inspect",),
    "planning.plan": ("construct",),
    "statements": ("check",),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
