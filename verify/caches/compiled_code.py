"""numba's cache of compiled code, made safe against damage and full disks.

numba raises if a cache file is cut short or cannot be written, and runs whatever machine code the file holds. Here
each entry is sealed with a hash, and an entry that cannot be had is compiled again.
"""

import hashlib
import pickle
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from numba.core.caching import FunctionCache, IndexDataCacheFile
from numba.core.runtime import rtsys
from numba.core.serialize import dumps


class ForgivingCache(FunctionCache):  # type: ignore[misc]
    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        name = f"{self._impl.filename_base}.sealed"  # other programs that use galois keep their own files
        self._cache_file = _SealedFiles(self.cache_path, name, self._impl.locator.get_source_stamp())

    def load_overload(self, signature: Any, context: Any) -> Any:
        """numba would first import all of its compiler, for most of a second. Compiled code needs the runtime only."""
        with suppress(Exception):  # unpickling damaged data can raise anything
            rtsys.initialize(context)
            return self._load_overload(signature, context)
        return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        with suppress(Exception):
            super().save_overload(signature, compiled)


class _SealedFiles(IndexDataCacheFile):  # type: ignore[misc]
    """An entry names its source and signature too: after a failed write, the index can point to an older entry."""

    def save(self, key: Any, data: Any) -> None:
        body = dumps((self._source_stamp, key, data))
        super().save(key, (hashlib.sha256(body).digest(), body))

    def load(self, key: Any) -> Any:
        seal, body = super().load(key) or (None, b"")
        if seal != hashlib.sha256(body).digest():
            return None
        stamp, stored_key, data = pickle.loads(body)
        return data if (stamp, stored_key) == (self._source_stamp, key) else None

    def _load_index(self) -> Any:
        """A damaged index counts as empty, so that the next entry to be saved mends it."""
        with suppress(Exception):
            return super()._load_index()
        return {}
