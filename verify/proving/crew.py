"""Tasks in plain Python on several cores: this process works through them, and so do fresh interpreters beside it.

multiprocessing would not do. Where it spawns, it runs the user's script again, and where it forks, it copies the locks
of a notebook's threads. A helper here imports nothing but what its tasks need, in the same way on every system.
"""

import gc
import os
import pickle
import subprocess
import sys
import traceback
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from queue import SimpleQueue
from threading import Condition, Thread
from typing import Any

from verify.errors import InputError
from verify.signals import uninterrupted

Task = Callable[[], Any]
"""It and its result must pickle."""

READY = b"ready"
MOST_PROCESSES = 8  # each has to start, and takes about 200 MB; beyond this the longest task sets the time
YOUNG_OBJECTS = 200_000  # at the usual 700, the garbage collector keeps walking through all of sympy and numba


class Crew:
    """This process takes tasks from the front and the helpers from the back, as neighbours share what they cache."""

    def __init__(self) -> None:
        self._waiting: deque[Task] = deque()
        self._answers: deque[tuple[Any, Exception | None]] = deque()
        self._changed = Condition()
        self._unanswered = 0
        self._is_closed = False

    def add(self, *tasks: Task) -> None:
        """They go to the front: a task that another has led to may lead to more, and should not wait."""
        with self._changed:
            self._waiting.extendleft(reversed(tasks))
            self._unanswered += len(tasks)
            self._changed.notify_all()

    def results(self) -> Iterator[Any]:
        """As they finish. Tasks may be added meanwhile."""
        while self._unanswered:
            with self._changed:
                while not (self._answers or self._waiting):
                    self._changed.wait(0.5)  # on Windows, Ctrl-C does not end a wait
                task = None if self._answers else self._waiting.popleft()
            result, error = (task(), None) if task else self._answers.popleft()
            if error:
                raise error
            self._unanswered -= 1
            yield result

    def finish(self) -> None:
        deque(self.results(), maxlen=0)

    def close(self) -> None:
        with self._changed:
            self._is_closed = True
            self._changed.notify_all()

    def feed(self, helper: "subprocess.Popen[bytes]") -> None:
        """For a thread. A helper gets no task before it is ready, so one that fails to start is not missed."""
        assert helper.stdin
        assert helper.stdout
        if helper.stdout.read(len(READY)) != READY:  # such as an embedding program, which is no interpreter
            return
        try:
            while task := self._next_for_a_helper():
                helper.stdin.write(pickle.dumps(task))
                helper.stdin.flush()
                self._answer(*pickle.load(helper.stdout))
        except (OSError, EOFError, pickle.UnpicklingError):
            helper.kill()
            status = helper.wait()
            cause = "was killed, perhaps for want of memory" if status < 0 else f"ended with status {status}"
            self._answer(None, InputError(f"a worker process {cause}; --workers 1 needs none"))
        except Exception as error:
            self._answer(None, error)

    def _next_for_a_helper(self) -> Task | None:
        with self._changed:
            self._changed.wait_for(lambda: self._waiting or self._is_closed)
            return None if self._is_closed else self._waiting.pop()

    def _answer(self, result: Any, error: Exception | None) -> None:
        with self._changed:
            self._answers.append((result, error))
            self._changed.notify_all()


@contextmanager
def open_crew(processes: int) -> Iterator[Crew]:
    """However the block ends, no helper outlives it. Where none can be started, this process does all the work."""
    crew = Crew()
    with ExitStack() as stack:
        stack.callback(gc.set_threshold, *gc.get_threshold())
        gc.set_threshold(YOUNG_OBJECTS)
        for _ in range(min(processes, MOST_PROCESSES) - 1):
            with uninterrupted(), suppress(OSError):
                helper = _start_helper()
                feeder = Thread(target=crew.feed, args=[helper], daemon=True)
                feeder.start()
                stack.callback(_dismiss, crew, helper, feeder)
        yield crew


def _start_helper() -> "subprocess.Popen[bytes]":
    """It has a process group of its own, or on Windows a console, so Ctrl-C comes to this process alone."""
    return subprocess.Popen(
        [sys.executable or "", "-P", "-m", __name__],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(str(Path(entry).absolute()) for entry in sys.path)},
        process_group=0,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def _dismiss(crew: Crew, helper: "subprocess.Popen[bytes]", feeder: Thread) -> None:
    with uninterrupted(), suppress(OSError), helper:
        crew.close()
        helper.kill()
        feeder.join()


def _help() -> None:
    gc.set_threshold(YOUNG_OBJECTS)
    answers, sys.stdout = sys.stdout.buffer, sys.stderr
    tasks: SimpleQueue[Task] = SimpleQueue()
    Thread(target=_listen, args=[tasks], daemon=True).start()
    answer = READY
    while True:
        answers.write(answer)
        answers.flush()
        try:
            answer = pickle.dumps((tasks.get()(), None))
        except Exception as error:
            error.add_note(f"In a worker process:\n{traceback.format_exc()}")
            answer = pickle.dumps((None, error))


def _listen(tasks: "SimpleQueue[Task]") -> None:
    """If the process that gives the tasks is killed, this one ends at once, even in the middle of a task."""
    try:
        while True:
            tasks.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(1)


if __name__ == "__main__":
    _help()
