"""`prove` on several processes. Helpers are spawned in one way on every system, so that is the way under test."""

import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import psutil
import pytest

import verify
from verify.errors import CheckError
from verify.proving.crew import open_crew
from verify.search.common.space import Space
from verify.search.enumeration import confirm_complete

SOME = ["corollary-1", "equation-8", "theorem-4", "equation-19", "theorem-7", "equation-25"]
needs_signals = pytest.mark.skipif(sys.platform == "win32", reason="needs signals")


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != "run.json")
    return {path.relative_to(folder): path.read_bytes() for path in files}


def wait_for(condition):
    deadline = time.monotonic() + 300
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def in_a_helper(task):
    """This process only takes a task when it asks for results, and by then the helper has this one."""
    with open_crew(2) as crew:
        crew.add(task)
        wait_for(lambda: not crew._waiting)
        return list(crew.results())


def test_a_helper_is_another_process_and_ends_with_the_crew():
    (pid,) = in_a_helper(os.getpid)
    assert pid != os.getpid()
    assert not psutil.pid_exists(pid)


def test_what_a_task_prints_does_not_disturb_its_answer():
    assert in_a_helper(partial(print, "noise", flush=True)) == [None]


def test_a_failed_check_in_a_helper_is_the_same_error():
    with pytest.raises(CheckError, match="the orbits hold 0 sets"):
        in_a_helper(partial(confirm_complete, Space(3), 1, 1, 0, 1))


@pytest.mark.parametrize("interpreter", [None, "absent-python"])
def test_without_an_interpreter_to_start_this_process_does_it_all(monkeypatch, interpreter):
    monkeypatch.setattr(sys, "executable", interpreter)
    with open_crew(2) as crew:
        crew.add(os.getpid, os.getpid)
        assert list(crew.results()) == [os.getpid()] * 2


def test_the_report_is_the_same_for_any_number_of_workers(tmp_path, monkeypatch):
    """The second run is as in a notebook: not in the main thread, and with streams that are no files."""
    verify.prove(SOME, max_k=4, out=tmp_path / "1", workers=1)
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stdin", None)
    with ThreadPoolExecutor() as threads:
        threads.submit(verify.prove, SOME, max_k=4, out=tmp_path / "3", workers=3).result()
    assert contents(tmp_path / "1") == contents(tmp_path / "3")


UNGUARDED = """
import multiprocessing, os, sys
multiprocessing.set_start_method("spawn")
del os.fork
sys.path.insert(0, {root!r})
import verify
print("started")
print(verify.prove("equation-19", max_k=3, workers=2)["claims"][0]["verdict"])
"""


def test_an_unguarded_script_runs_once(python, tmp_path, proofs):
    (tmp_path / "script.py").write_text(UNGUARDED.format(root=str(proofs.parent)))
    assert python("script.py", environment={"PYTHONPATH": ""}).communicate() == ("started\nproved\n", "")


@pytest.fixture
def at_work(python, cli, tmp_path):
    """A run over an earlier report, once its helper is writing. It has a process group of its own, as in a terminal."""
    assert cli("prove equation-19 --max-k 3 --workers 1").status == 0
    before = contents(tmp_path / "report")
    with_interrupts = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    process = python("-m", "verify", "prove", "--workers", 2, start_new_session=True, preexec_fn=with_interrupts)
    wait_for(lambda: list(tmp_path.glob("report/.unfinished-*/certificates/classes-*.jsonl")))
    (helper,) = psutil.Process(process.pid).children()
    return process, helper, before


@needs_signals
def test_ctrl_c_gives_one_line_and_leaves_the_earlier_report(at_work, tmp_path):
    process, helper, before = at_work
    os.killpg(process.pid, signal.SIGINT)
    assert (process.communicate()[1], process.returncode) == ("ma-verify: interrupted\n", 130)
    assert not helper.is_running()
    assert contents(tmp_path / "report") == before


@needs_signals
def test_a_killed_worker_gives_one_line_and_leaves_the_earlier_report(at_work, tmp_path):
    process, helper, before = at_work
    helper.kill()
    (line,) = process.communicate()[1].splitlines()
    assert (process.returncode, "a worker process was killed" in line) == (2, True)
    assert contents(tmp_path / "report") == before


ORPHANING = """
import os, time
from functools import partial
from verify.proving.crew import open_crew
with open_crew(2) as crew:
    crew.add(partial(time.sleep, 1000))
    while crew._waiting:
        time.sleep(0.01)
    print("busy", flush=True)
    time.sleep(1000)
"""


def test_a_busy_helper_does_not_outlive_a_killed_run(python):
    process = python("-c", ORPHANING, stderr=subprocess.DEVNULL)
    assert process.stdout.readline() == "busy\n"
    (helper,) = psutil.Process(process.pid).children()
    process.kill()

    def has_ended():
        try:
            return helper.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    wait_for(has_ended)
