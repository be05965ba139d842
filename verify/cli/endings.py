"""The one place where the way a command ended becomes its exit status and its one line on standard error."""

import logging
import os
import sys
import traceback
from collections.abc import Callable
from contextlib import suppress
from typing import TextIO

import typer

from verify.errors import CheckError, InputError
from verify.signals import Terminated

CHECK_FAILED, TROUBLE, OUR_FAULT = 1, 2, 70
BY_SIGNAL = 128  # plus the signal's number, as shells report it
INTERRUPTED, BROKEN_PIPE = BY_SIGNAL + 2, BY_SIGNAL + 13
RESUMES = "a long search resumes if you run it again"
TRACEBACK_SWITCH = "MA_VERIFY_TRACEBACK"


def status_of(job: Callable[[], object], *, resumes: bool = False) -> int:
    """Run the job. What the package logs meanwhile, such as where a backup went, is shown too."""
    log, notices = logging.getLogger("verify"), _Notices()
    log.addHandler(notices)
    try:
        try:
            job()
            status = 0
        except typer.Exit as end:
            status = end.exit_code
        sys.stdout.flush()
    except (Exception, KeyboardInterrupt, Terminated) as error:
        status, message = _explain(error)
        if resumes and message and status > BY_SIGNAL:
            message += f"; {RESUMES}"
        _flush_or_discard(sys.stdout)
        if os.environ.get(TRACEBACK_SWITCH):
            traceback.print_exc()
        if message:
            _say(message)
    finally:
        log.removeHandler(notices)
    return status


def _explain(error: BaseException) -> tuple[int, str | None]:
    match _stop_request_behind(error) or error:
        case KeyboardInterrupt():
            return INTERRUPTED, "interrupted"
        case Terminated(signal=received):
            return BY_SIGNAL + received, f"stopped by {received.name}"
        case CheckError():
            return CHECK_FAILED, str(error)
        case InputError():
            return TROUBLE, str(error)
        case typer.TyperException() as usage:
            return TROUBLE, usage.format_message()
        case MemoryError():
            return TROUBLE, "the machine ran out of memory"
        case BrokenPipeError():
            return BROKEN_PIPE, None  # the reader has all that it wanted
        case OSError(filename=None, strerror=cause):
            return TROUBLE, f"input or output failed: {cause or error}"
        case OSError(filename=name, strerror=cause):
            return TROUBLE, f"cannot use {name}: {cause}"
    return (
        OUR_FAULT,
        f"internal error, not a verdict: {type(error).__name__}: {error} ({TRACEBACK_SWITCH}=1 shows where)",
    )


def _stop_request_behind(error: BaseException | None) -> BaseException | None:
    """numba turns an interrupt inside a kernel into a SystemError, and cleaning up after one can fail in its turn."""
    while error is not None and not isinstance(error, KeyboardInterrupt | Terminated):
        error = error.__cause__ or error.__context__
    return error


class _Notices(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        _say(record.getMessage())


def _say(message: str) -> None:
    with suppress(OSError):
        print("ma-verify:", " ".join(message.splitlines()), file=sys.stderr)
    _flush_or_discard(sys.stderr)


def _flush_or_discard(stream: TextIO) -> None:
    """Python flushes once more at exit, and if that fails it complains and changes the status."""
    try:
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
