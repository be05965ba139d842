"""Requests to stop: they unwind the stack, so that every `finally` runs, and they wait while files change places."""

import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType

ENDING = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
REPEAT_SECONDS = 0.02


class Terminated(BaseException):
    """To SIGTERM and SIGHUP what KeyboardInterrupt is to SIGINT."""

    def __init__(self, number: int) -> None:
        super().__init__(number)
        self.signal = signal.Signals(number)


def unwind_on_termination() -> None:
    """For the whole process, so only the command line calls it. A signal that is ignored, as under nohup, stays so."""
    caught = [number for number in ENDING if signal.getsignal(number) == signal.SIG_DFL]

    def restore_defaults() -> None:
        for number in caught:
            signal.signal(number, signal.SIG_DFL)

    def unwind(number: int, _: FrameType | None) -> None:
        restore_defaults()  # a second signal ends the process at once
        raise Terminated(number)

    def catch() -> None:
        for number in caught:
            signal.signal(number, unwind)

    def repeat_if_lost(unraisable: "sys.UnraisableHookArgs") -> None:
        """Python drops an exception in a finaliser, or in a callback such as those of numba's compiler."""
        error = unraisable.exc_value
        if isinstance(error, Terminated | KeyboardInterrupt):
            catch()
            number = error.signal if isinstance(error, Terminated) else signal.SIGINT
            threading.Timer(REPEAT_SECONDS, signal.raise_signal, [number]).start()
        else:
            sys.__unraisablehook__(unraisable)

    catch()
    sys.unraisablehook = repeat_if_lost
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(after_in_child=restore_defaults)  # a worker that is told to end just ends


@contextmanager
def uninterrupted() -> Iterator[None]:
    """A request to stop that arrives during the block takes effect after it."""
    if threading.current_thread() is not threading.main_thread():  # Python runs handlers in the main thread only
        yield
        return
    arrived: list[int] = []
    numbers = [number for number in (signal.SIGINT, *ENDING) if signal.getsignal(number) is not None]
    handlers = {number: signal.signal(number, lambda number, _: arrived.append(number)) for number in numbers}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if arrived:
            signal.raise_signal(arrived[0])
