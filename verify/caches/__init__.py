"""Where checkpoints and compiled code are kept. Trouble with a cache may cost time, and nothing else."""

import os
from collections.abc import Callable
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any


def checkpoint_folders() -> list[Path]:
    """First the folder of this system's convention, then the one that the first release used on every system."""
    from platformdirs import user_cache_path

    old = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "ma-verify")  # noqa: PTH111 (never raises)
    try:
        return list(dict.fromkeys([user_cache_path("ma-verify", appauthor=False), old]))
    except RuntimeError:  # the user has no home
        return [old]


@cache
def provide_numba_cache(package: str) -> None:
    """Call before a package compiles anything, to give its functions a `ForgivingCache`. Others keep numba's."""
    from verify.caches.compiled_code import ForgivingCache

    dispatcher: Any = import_module("numba.core.dispatcher")
    otherwise = dispatcher.FunctionCache

    def choose(function: Callable[..., Any]) -> Any:
        if (function.__module__ or "").partition(".")[0] != package:
            return otherwise(function)
        try:
            return ForgivingCache(function)
        except (OSError, RuntimeError):  # numba found no folder that it can write to
            return dispatcher.NullCache()

    dispatcher.FunctionCache = choose
