"""A Dask cluster as an executor that never waits for what cannot come.

Dask runs the shards of a lost worker again, and a shard's result depends on its input alone. But it waits for ever
when no worker is left, and lets a worker with other code compute other results.
"""

import hashlib
import logging
import socket
import time
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Executor, Future
from contextlib import contextmanager, suppress
from functools import cache, partial
from pathlib import Path
from typing import Any

from verify.errors import InputError, LimitReached

ANSWER_SECONDS = 10  # for the scheduler to answer, and for a lost worker to be replaced
LEAST_ANSWER_SECONDS = 2  # even when the time limit is nearer
KEPT = "checkpoints are kept, so the same command resumes"


@cache
def fingerprint() -> str:
    """A hash of the package's source. A version number would not tell two checkouts apart."""
    package = Path(__file__).parents[2]
    sources = {path.relative_to(package).as_posix(): path.read_bytes() for path in package.rglob("*.py")}
    listing = [(name, source.replace(b"\r\n", b"\n")) for name, source in sorted(sources.items())]
    return hashlib.sha256(repr(listing).encode()).hexdigest()


def _guarded(expected: str) -> Callable[[bytes], tuple[bool, Any]]:
    """What a worker runs. A nested function travels as code, so it also runs where the package is missing."""

    def run_shard(task: bytes) -> tuple[bool, Any]:
        import pickle

        try:
            from verify.search.common.cluster import fingerprint as workers_fingerprint
        except ImportError:
            return False, None
        return (True, pickle.loads(task)()) if workers_fingerprint() == expected else (False, None)

    return run_shard


class Cluster(Executor):
    def __init__(self, client: Any, address: str, deadline: float) -> None:
        self.client, self.address, self.deadline = client, address, deadline
        self.executor, self.guarded = client.get_executor(pure=False), _guarded(fingerprint())
        self.last_worker_seen = time.monotonic()

    def submit(self, work: Callable[..., Any], /, *arguments: Any, **keywords: Any) -> Future[Any]:
        import cloudpickle

        task = cloudpickle.dumps(partial(work, *arguments, **keywords))
        with self._scheduler_needed():
            remote = self.executor.submit(self.guarded, task)
        outcome: Future[Any] = Future()
        remote.add_done_callback(partial(self._pass_on, outcome))
        return outcome

    def threads(self) -> int:
        with self._scheduler_needed():
            answer = self.client.sync(self.client.scheduler.ncores, callback_timeout=_patience(self.deadline))
        return sum(answer.values())

    def require_hope(self) -> None:
        """Call while no shard finishes. Raises if none can, or if the time is up."""
        threads, now = self.threads(), time.monotonic()
        if threads:
            self.last_worker_seen = now
        elif now > min(self.last_worker_seen + ANSWER_SECONDS, self.deadline):
            raise InputError(f"the Dask scheduler at {self.address} has no workers left; {KEPT}")
        if now > self.deadline:
            raise LimitReached(f"the time limit was reached while waiting for the Dask workers; {KEPT}")

    def _pass_on(self, outcome: Future[Any], remote: Future[tuple[bool, Any]]) -> None:
        try:
            outcome.set_result(self._result(remote))
        except BaseException as error:  # whatever it is, the thread that waits must hear of it
            outcome.set_exception(error)

    def _result(self, remote: Future[tuple[bool, Any]]) -> Any:
        from distributed import KilledWorker

        try:
            same_code, result = remote.result()
        except CancelledError as error:
            raise self._lost() from error
        except KilledWorker as error:
            raise InputError(f"every Dask worker that took one of the shards died; {KEPT}") from error
        if not same_code:
            raise InputError(
                f"a Dask worker of {self.address} lacks ma-verify or has another version of it; "
                f"install this one there ({KEPT})"
            )
        return result

    @contextmanager
    def _scheduler_needed(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:  # a client that is closing fails in many ways
            raise self._lost() from error

    def _lost(self) -> InputError:
        return InputError(f"the Dask scheduler at {self.address} was lost; {KEPT}")


def _patience(deadline: float) -> float:
    return min(ANSWER_SECONDS, max(LEAST_ANSWER_SECONDS, deadline - time.monotonic()))


@contextmanager
def connect(address: str, deadline: float) -> Iterator[Cluster]:
    try:
        from distributed import Client
        from distributed.comm import get_address_host_port
    except ImportError as error:
        raise InputError("--scheduler needs Dask: install the extra with pip install '.[dask]'") from error
    with _dask_silenced():
        try:
            # A client that fails to start leaves a traceback and a long wait behind, so knock first.
            socket.create_connection(get_address_host_port(address), _patience(deadline)).close()
            client = Client(address, timeout=_patience(deadline), set_as_default=False)
        except (OSError, OverflowError, ValueError) as error:
            raise InputError(f"no Dask scheduler answers at {address}: {error}") from error
        try:
            cluster = Cluster(client, address, deadline)
            if not cluster.threads():
                raise InputError(f"the Dask scheduler at {address} has no workers")
            yield cluster
        finally:
            with suppress(Exception):
                client.close(timeout=LEAST_ANSWER_SECONDS)


@contextmanager
def _dask_silenced() -> Iterator[None]:
    """Dask logs a traceback for each trouble that we put in one line, through many loggers with levels of their own."""
    disabled = logging.root.manager.disable
    logging.disable()
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="distributed")
            yield
    finally:
        logging.disable(disabled)
