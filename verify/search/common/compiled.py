"""How the kernels are compiled."""

from collections.abc import Callable
from typing import Any, ParamSpec, TypeVar, cast

import numpy as np
from numba import njit
from numpy.typing import NDArray

from verify.caches import provide_numba_cache

P = ParamSpec("P")
R = TypeVar("R")
Table = NDArray[np.int64]

# Casts inside kernels. One integer type means one compilation, and an unsigned index needs no test for wrapping round.
wide: Callable[[Any], int] = cast(Any, np.int64)
unsigned: Callable[[Any], int] = cast(Any, np.uint32)


def kernel(function: Callable[P, R]) -> Callable[P, R]:
    """Compile with numba on first use. Kernels release the GIL, so plain threads use every core."""
    provide_numba_cache("verify")
    return cast(Callable[P, R], njit(cache=True, nogil=True, error_model="numpy")(function))


def inner(function: Callable[P, R]) -> Callable[P, R]:
    """A step that only kernels call. It allocates nothing, so it can skip numba's reference counting."""
    options = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "_nrt": False}
    return cast(Callable[P, R], njit(error_model="numpy", **options)(function))
