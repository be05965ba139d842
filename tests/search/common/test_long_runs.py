import signal
import socket
import subprocess
import sys
import time

import pytest

from verify.errors import InputError
from verify.search.common import checkpoint
from verify.search.common.growing import grow
from verify.search.common.space import Space
from verify.search.common.workers import Resources
from verify.search.levels.growth import Growth

JOB = Growth(Space(8), 24, 65, 5)


def levels(job=JOB, **resources):
    return [level.tobytes() for level in grow(job, Resources(**resources))]


def interrupt_at(size):
    def progress(task, done, total):
        if task.startswith(f"size {size} "):
            raise KeyboardInterrupt

    return progress


def test_an_interrupted_job_resumes_from_the_cache_and_clears_it(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setattr(checkpoint, "QUIET_SECONDS", -1)
    whole, tasks = levels(), []
    with pytest.raises(KeyboardInterrupt):
        levels(progress=interrupt_at(20))
    assert levels(workers=3, progress=lambda task, *_: tasks.append(task)) == whole
    assert tasks[0] == "size 20 of 24"
    assert not list(tmp_path.rglob("*.shard"))


@pytest.mark.parametrize("damage", [lambda data: data[:-1], lambda data: data[:-3] + b"\xff\xff\xff", lambda data: b""])
def test_a_damaged_checkpoint_is_named_and_can_be_recomputed(tmp_path, damage):
    whole = levels(checkpoint=tmp_path)
    path = next(tmp_path.glob("*.18-0.shard"))
    path.write_bytes(damage(path.read_bytes()))
    with pytest.raises(InputError, match=f"{path.name} is damaged"):
        levels(checkpoint=tmp_path)
    path.unlink()
    assert levels(checkpoint=tmp_path) == whole


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
@pytest.mark.parametrize("stop", ["SIGKILL", "SIGINT"])
def test_a_stopped_process_resumes_with_the_same_result(cli, tmp_path, stop):
    command = "enumerate --runs 128 --factors 22 --json"
    process = subprocess.Popen(
        [sys.executable, "-m", "verify", *command.split(), "--checkpoint", "saved", "--workers", "1"],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while process.poll() is None and not list(tmp_path.glob("saved/*.17-*.shard")):
        time.sleep(0.005)
    process.send_signal(getattr(signal, stop))
    assert b"Traceback" not in process.communicate()[1]
    assert process.returncode in (130, -signal.SIGKILL)
    assert cli(f"{command} --checkpoint saved").out == cli(f"{command} --checkpoint whole").out
    resumed, whole = ({p.name: p.read_bytes() for p in tmp_path.glob(f"{name}/*.shard")} for name in ("saved", "whole"))
    assert resumed == whole


def test_an_address_without_a_scheduler_gets_one_line(cli):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))  # ours, and not listening
        for address in (f"tcp://127.0.0.1:{unused.getsockname()[1]}", "nonsense://127.0.0.1"):
            answer = cli("enumerate --runs 16 --scheduler", address)
            assert (answer.status, answer.err.count("\n")) == (2, 1)
            assert "no Dask scheduler answers" in answer.err


def test_dask_gives_the_same_result_though_a_worker_is_killed():
    import psutil
    from distributed import Client, LocalCluster

    job, killed = Growth(Space(8), 26, 97, 5), []
    loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "worker_dashboard_address": "127.0.0.1:0"}
    with LocalCluster(n_workers=2, threads_per_worker=1, **loopback) as cluster, Client(cluster) as client:
        victim = min(client.run(lambda: psutil.Process().pid).values())

        def kill_midway(task, done, total):
            if task.startswith("size 21 ") and done < total and not killed:
                psutil.Process(victim).kill()
                killed.append(victim)

        assert levels(job, scheduler=cluster.scheduler_address, progress=kill_midway) == levels(job)
    assert killed
