import os
import sys
from pathlib import Path

import pytest

from verify import CheckError, InputError, recheck


def interrupt_inside_a_kernel():
    error = SystemError("returned a result with an exception set")
    error.__cause__ = KeyboardInterrupt()
    return error


@pytest.mark.parametrize(
    ("error", "status"),
    [
        (CheckError("differs"), 1),
        (MemoryError(), 2),
        (PermissionError(13, "Permission denied", "a-file"), 2),
        (EOFError("Ran out of input"), 70),
        (AssertionError("two\nlines"), 70),
        (KeyboardInterrupt(), 130),
        (interrupt_inside_a_kernel(), 130),
    ],
)
def test_each_failure_has_its_status_and_one_line(cli, monkeypatch, error, status):
    def fail(*_):
        raise error

    monkeypatch.delenv("MA_VERIFY_TRACEBACK", raising=False)
    monkeypatch.setattr("verify.cli.options.show", fail)
    answer = cli("bounds --runs 16")
    assert (answer.status, answer.err.count("\n")) == (status, 1)


@pytest.mark.skipif(sys.platform == "win32", reason="a closed pipe is another error there")
@pytest.mark.parametrize("command", ["--help", "bounds --runs 1024 --json"])
def test_a_closed_pipe_ends_quietly(python, command):
    reading, writing = os.pipe()
    os.close(reading)
    process = python("-m", "verify", *command.split(), stdout=writing)
    os.close(writing)
    assert (process.communicate()[1], process.returncode) == ("", 141)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
@pytest.mark.parametrize("command", ["--help", "bounds --runs 16", "bounds --runs 1024 --json"])
def test_a_full_disk_is_no_verdict(python, command):
    with Path("/dev/full").open("w") as full:
        process = python("-m", "verify", *command.split(), stdout=full)
        silenced = python("-m", "verify", *command.split(), stdout=full, stderr=full)
    assert process.communicate()[1] == "ma-verify: input or output failed: No space left on device\n"
    assert process.returncode == silenced.wait() == 2


@pytest.mark.parametrize(
    ("command", "options"),
    [
        ("prove corollary-2", "--max-k --workers"),
        ("cases corollary-2", "--limit --k --factors"),
        ("check n>=0", "--max-k"),
        ("construct --factors 8 --out runs.csv", "--runs --factors --seed --max-length"),
        ("inspect --generators E=ABC", "--max-length"),
        ("bounds --runs 16", "--runs --factors"),
        ("enumerate --runs 16", "--runs --factors --workers --time-limit --memory-limit"),
        ("search --runs 16 --factors 6", "--runs --factors --workers --time-limit --memory-limit --max-length"),
        ("catalogue --out catalogue.json", "--max-runs"),
    ],
)
def test_a_huge_number_works_or_gets_one_line(cli, command, options):
    Path("report/cases").mkdir(parents=True)
    Path("report/cases/corollary-2.jsonl").write_text('{"parameters": {"k": 3, "n": 4}}\n')
    for option in options.split():
        for number in (10**30, -(10**30)):
            answer = cli(f"{command} {option} {number}")
            assert (answer.status, answer.err.count("\n")) in ((0, 0), (2, 1)), answer.err


@pytest.mark.parametrize(
    "command",
    [
        "prove corollary-2 --out",
        "cases corollary-2 --report",
        "cases",
        "recheck",
        "inspect",
        "construct --factors 8 --out",
        "construct --factors 8 --factor-file",
        "bounds --runs 16 --out",
        "enumerate --runs 16 --out",
        "enumerate --runs 16 --checkpoint",
        "catalogue --max-runs 8 --out",
    ],
)
def test_a_name_too_long_gets_one_line(cli, command):
    answer = cli(command, "x" * 300 + ".csv")
    assert (answer.status, answer.err.count("\n")) == (2, 1)


@pytest.mark.parametrize(("name", "cause"), [("absent", "there is no"), ("x" * 300, "cannot read")])
def test_what_cannot_be_read_is_not_rejected(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        recheck(tmp_path / name)


@pytest.mark.parametrize(("command", "resumes"), [("construct --factors 5", False), ("enumerate --runs 8", True)])
def test_only_a_command_that_resumes_says_so(cli, monkeypatch, command, resumes):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("verify.cli.options.show", interrupt)
    answer = cli(command)
    assert (answer.status, "interrupted" in answer.err, "resumes" in answer.err) == (130, True, resumes)


STOPPED_IN_A_FINALISER = """
import signal, time
from verify import cli

class Doomed:
    def __del__(self):
        signal.raise_signal(signal.{})

def show(*_):
    Doomed()
    for _ in range(2000):
        time.sleep(0.01)

signal.signal(signal.SIGINT, signal.default_int_handler)
cli.options.show = show
cli.main()
"""


@pytest.mark.parametrize(("stop", "status"), [("SIGINT", 130), ("SIGTERM", 143)])
def test_a_request_to_stop_that_python_drops_is_made_again(python, stop, status):
    process = python("-c", STOPPED_IN_A_FINALISER.format(stop), "bounds", "--runs", 16)
    assert (process.communicate()[1].count("\n"), process.returncode) == (1, status)
