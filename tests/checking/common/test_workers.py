import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from verify import checker
from verify.checking.common import workers
from verify.checking.common.watch import OutOfTime, watched
from verify.checking.common.workers import shared_out

PID = "__import__('os').getpid()"  # the tasks are expressions for `eval`, as a worker can load no function of the tests


@pytest.fixture
def started(monkeypatch):
    processes, start = [], subprocess.Popen

    def recorded(*arguments, **options):
        processes.append(start(*arguments, **options))
        return processes[-1]

    monkeypatch.setattr(workers.subprocess, "Popen", recorded)
    return processes


def results(tasks, number):
    with shared_out(eval, tasks, number) as result_of:
        return list(map(result_of, tasks))


def test_the_workers_do_the_work_and_are_gone_afterwards(started):
    assert set(results([f"{PID} + 0 * {i}" for i in range(6)], 2)) == {worker.pid for worker in started}
    assert len(started) == 2 and all(worker.returncode is not None for worker in started)
    assert results([PID], 1) == [os.getpid()] and len(started) == 2


def test_the_work_of_a_worker_that_dies_is_done_here():
    fatal = f"'done' if {PID} == {os.getpid()} else __import__('os')._exit(9)"
    assert results(["1", fatal, "2", "3"], 2) == [1, "done", 2, 3]


@pytest.mark.parametrize("executable", [None, "/no/such/python"])
def test_the_work_is_done_here_if_no_worker_starts(monkeypatch, executable):
    monkeypatch.setattr(sys, "executable", executable)
    assert results([PID], 2) == [os.getpid()]


def test_the_first_fault_is_raised_even_if_a_later_one_is_met_sooner():
    with pytest.raises(ZeroDivisionError):
        results(["sum(range(10**6)) / 0", "[][0]"], 2)


def test_the_time_limit_ends_the_wait_and_the_workers(started):
    with pytest.raises(OutOfTime), watched(0.01, None), shared_out(time.sleep, [3600], 2) as result_of:
        result_of(3600)
    assert [worker.returncode is not None for worker in started] == [True, True]


def test_ctrl_c_ends_the_wait_and_the_workers(started, request):
    before = signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell's background job ignores it
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, before))
    interrupt = f"__import__('os').kill({os.getpid()}, {signal.SIGINT:d}) or __import__('time').sleep(3600)"
    with pytest.raises(KeyboardInterrupt):
        results([interrupt], 2)
    assert [worker.returncode is not None for worker in started] == [True, True]


def test_an_unguarded_script_runs_once_and_has_workers_in_a_copy_of_the_checker(tmp_path):
    shutil.copytree(Path(checker.__file__).with_name("checking"), tmp_path / "checking")
    (tmp_path / "script.py").write_text(
        "import os\n"
        "from checking.common.workers import shared_out\n"
        f"with shared_out(eval, [{PID!r}], 2) as result_of:\n"
        f"    print(result_of({PID!r}) != os.getpid())\n"
    )
    done = subprocess.run([sys.executable, "-S", tmp_path / "script.py"], capture_output=True, text=True, check=True)
    assert (done.stdout, done.stderr) == ("True\n", "")
