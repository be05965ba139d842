"""One file for each file of proofs/formal/statements, with its TIES, and any SHORTCUTS and RANGES that they need."""

import pkgutil
from importlib import import_module

MODULES = [import_module(found.name) for found in pkgutil.iter_modules(__path__, f"{__name__}.")]
ALL_TIES = [tie for module in MODULES for tie in getattr(module, "TIES", ())]
ALL_SHORTCUTS = {name: found for module in MODULES for name, found in getattr(module, "SHORTCUTS", {}).items()}
ALL_RANGES = {name: found for module in MODULES for name, found in getattr(module, "RANGES", {}).items()}
