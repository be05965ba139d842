"""Trouble on a Dask cluster. Each test starts its own, on the loopback address."""

import json
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import verify
from verify.errors import InputError, LimitReached
from verify.search.common import cluster
from verify.search.common.space import Space
from verify.search.common.workers import Resources, open_pool
from verify.search.gluing import cuts
from verify.search.gluing.search import by_gluing
from verify.search.heuristics.complements import good_set
from verify.search.sections import job as sections_job
from verify.search.sections.search import by_sections

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs signals")

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0", "--scheduler-file", "s.json")


@pytest.fixture
def start(python, tmp_path, monkeypatch):
    """Starts a scheduler and one worker, and gives the address and the two processes."""
    from distributed import Client

    monkeypatch.setattr(cluster, "LEAST_ANSWER_SECONDS", 1)

    def started(**environment):
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        scheduler = python("-m", "distributed.cli.dask_scheduler", "--port", 0, *LOOPBACK, **quiet)
        options = ("--no-nanny", "--nthreads", 1, "--local-directory", tmp_path, *LOOPBACK)
        worker = python("-m", "distributed.cli.dask_worker", *options, environment=environment, **quiet)
        with Client(scheduler_file=tmp_path / "s.json", set_as_default=False) as client:
            client.wait_for_workers(1, timeout=120)
        return json.loads((tmp_path / "s.json").read_bytes())["address"], {"scheduler": scheduler, "worker": worker}

    return started


@pytest.mark.parametrize(
    ("victim", "stop", "cause"), [("worker", "SIGKILL", "no workers left"), ("scheduler", "SIGSTOP", "was lost")]
)
def test_a_lost_process_ends_the_job(start, monkeypatch, victim, stop, cause):
    address, processes = start()
    with pytest.raises(InputError, match=cause), open_pool(Resources(scheduler=address)) as pool:
        for _ in pool.run(time.sleep, enumerate([0, 60, 60, 60])):
            monkeypatch.setattr(cluster, "ANSWER_SECONDS", 2)
            processes[victim].send_signal(getattr(signal, stop))


def test_a_killed_scheduler_gets_one_line_and_the_checkpoints_stay(start, python, tmp_path):
    address, processes = start()
    job = python("-m", "verify", "enumerate", "--runs", 128, "--checkpoint", "saved", "--scheduler", address)
    while not (saved := set(tmp_path.glob("saved/*.shard"))):
        assert job.poll() is None
        time.sleep(0.05)
    processes["scheduler"].kill()
    (line,) = job.communicate()[1].splitlines()
    assert (job.returncode, "was lost" in line) == (2, True)
    assert saved <= set(tmp_path.glob("saved/*.shard"))


def test_gluing_on_a_cluster_finds_the_same_classes(start, monkeypatch):
    monkeypatch.setattr(cuts, "FIRSTS_IN_A_SHARD", 20)
    space = Space(6)
    ceiling = space.design(good_set(space, 13, groups=0, moves=1).points).complement()
    here = by_gluing(ceiling, Resources())
    monkeypatch.setattr(cuts, "find_maps", None)  # so only the worker can do the work
    there = by_gluing(ceiling, Resources(scheduler=start()[0]))
    assert (there.design, there.levels[-1].tolist()) == (here.design, here.levels[-1].tolist())


def test_the_search_by_sections_on_a_cluster_finds_the_same_classes(start, monkeypatch):
    ceiling = Space(6).design(range(14))
    here = by_sections(ceiling, Resources())
    monkeypatch.setattr(sections_job, "completions", None)  # so only the worker can do the work
    there = by_sections(ceiling, Resources(scheduler=start()[0]))
    assert (there.design, there.levels[-1].tolist()) == (here.design, here.levels[-1].tolist())


def test_the_time_limit_holds_while_no_shard_finishes(start):
    with pytest.raises(LimitReached), open_pool(Resources(scheduler=start()[0], seconds=3)) as pool:
        list(pool.run(time.sleep, [(0, 60)]))


@pytest.mark.parametrize("has_package", [False, True])
def test_a_worker_with_other_code_is_refused(start, cli, tmp_path, has_package):
    other = tmp_path / "other/verify"
    other.parent.mkdir()
    if has_package:
        shutil.copytree(Path(verify.__file__).parent, other, ignore=shutil.ignore_patterns("*.nb?"))
    # A plain module hides ours. An empty package would not: an editable install still supplies its modules.
    with (other / "__init__.py" if has_package else other.with_suffix(".py")).open("a") as source:
        source.write("# another version\n")
    answer = cli("enumerate --runs 16 --scheduler", start(PYTHONPATH=str(other.parent))[0])
    assert (answer.status, answer.err.count("\n")) == (2, 1)
    assert "another version" in answer.err
