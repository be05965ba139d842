"""Where compiled code and checkpoints are kept."""

import atexit
import os
import shutil
import tempfile
from functools import cache
from importlib.util import find_spec
from pathlib import Path


def user_cache() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))  # noqa: PTH111 (never raises)


def _is_writable(folder: Path) -> bool:
    return os.access(next(path for path in (folder, *folder.parents) if os.access(path, os.F_OK)), os.W_OK)


@cache
def provide_numba_cache(package: str) -> None:
    """Call before a package compiles anything. numba raises if it can write neither there nor to the user's cache."""
    spec = find_spec(package)
    places = [user_cache(), *(Path(folder) for folder in (spec and spec.submodule_search_locations) or ())]
    if not os.environ.get("NUMBA_CACHE_DIR") and not any(map(_is_writable, places)):
        from numba.core import config

        os.environ["NUMBA_CACHE_DIR"] = folder = tempfile.mkdtemp(prefix="ma-verify-")
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        config.reload_config()
