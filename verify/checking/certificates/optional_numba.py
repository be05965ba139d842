"""Running the same source faster, if numba is installed.

A kernel is a plain function over integers and sequences of them. It may call itself, other kernels by their bare
names, and `watch.tick`, which a loop that can be long must do, or the time limit and Ctrl-C cannot stop it.
Its arguments from outside are integers, or buffers such as `array.array("q")` and `bytearray`. Compiled, its integers
have 64 bits and its indices are not checked, so the caller must have bounded both.

Nothing compiled is kept on disk: what runs is always the source that the reader sees.
"""

import random
import time
from collections.abc import Callable, MutableSequence
from functools import cache
from types import FunctionType
from typing import Any, TypeAlias, TypeVar, cast

from ..common.watch import tick

Kernel = TypeVar("Kernel", bound=Callable[..., Any])
Table: TypeAlias = MutableSequence[int]

PATIENCE = 5.0  # seconds of plain Python, which is about what compiling costs
KERNELS: dict[Callable[..., Any], dict[str, bool]] = {}  # each with its options for numba


def kernel(function: Kernel) -> Kernel:
    """Mark a function that may be compiled. It is left as it is."""
    KERNELS[function] = {}
    return function


def lean_kernel(function: Kernel) -> Kernel:
    """Mark a kernel that allocates nothing. Compiled, it is inlined and counts no references, which is faster."""
    KERNELS[function] = {"forceinline": True, "_nrt": False}
    return function


def compiled(entry: Kernel) -> Kernel:
    """The kernel as numba compiles it, or the kernel itself if there is no numba."""
    return cast(Kernel, _compiled_namespace(entry)[entry.__name__])


def compiled_when_slow(entry: Kernel) -> Kernel:
    """For a kernel with many short calls: plain at first, so that small inputs never wait for numba."""
    spent = 0.0

    def call(*arguments: Any) -> Any:
        nonlocal spent
        if spent >= PATIENCE:
            return compiled(entry)(*arguments)
        started = time.process_time()
        result = entry(*arguments)
        spent += time.process_time() - started
        return result

    return cast(Kernel, call)


@cache
def _compiled_namespace(entry: FunctionType) -> dict[str, Any]:
    """A copy of the names in the kernel's file, in which each kernel is compiled and calls the compiled others."""
    try:
        from numba import njit
    except ImportError:
        return entry.__globals__
    copies: dict[str, dict[str, Any]] = {}  # by file

    def copy_of(names: dict[str, Any]) -> dict[str, Any]:
        if names["__name__"] not in copies:
            namespace = copies[names["__name__"]] = names | {"tick": _compiled_tick()}
            for name, value in names.items():
                if isinstance(value, FunctionType) and value in KERNELS:
                    copy = FunctionType(value.__code__, copy_of(value.__globals__), name, value.__defaults__)
                    # Python calls only the entry, and the wrappers that it would need for the others compile slowly.
                    wrappers = {"no_cpython_wrapper": value is not entry, "no_cfunc_wrapper": True}
                    namespace[name] = njit(copy, **wrappers, **KERNELS[value])
        return copies[names["__name__"]]

    return copy_of(entry.__globals__)


@cache
def _compiled_tick() -> Any:
    """Going back to Python is slow, so one call in 1,024 does. Drawing lots spares every kernel a counter."""
    from numba import njit, objmode

    def tick_now_and_then() -> None:
        if random.getrandbits(10) == 0:
            with objmode():
                tick()

    return njit(tick_now_and_then, no_cpython_wrapper=True, no_cfunc_wrapper=True)
