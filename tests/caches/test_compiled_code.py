"""Each test compiles a kernel of its own, in a module of its own, so that the real ones keep their caches."""

import importlib.util
import sys

import pytest

from verify.caches import provide_numba_cache

SOURCE = "from verify.search.common.compiled import kernel\n@kernel\ndef add(x):\n    return x + {}\n"


@pytest.fixture
def run_kernel(tmp_path, monkeypatch):
    """Loads the module afresh, and gives the kernel's value at 1 and whether it came from the cache."""
    monkeypatch.setattr("numba.core.config.CACHE_DIR", "")
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    path = tmp_path / "sample.py"
    path.write_text(SOURCE.format(1))

    def run():
        spec = importlib.util.spec_from_file_location("verify.sample", path)
        module = importlib.util.module_from_spec(spec)
        monkeypatch.setitem(sys.modules, spec.name, module)
        spec.loader.exec_module(module)
        return module.add(1), bool(module.add.stats.cache_hits)

    return run


def one_bit_flipped(data):
    place = data.index(b"\x7fELF") + 100 if b"\x7fELF" in data else len(data) // 2
    return data[:place] + bytes([data[place] ^ 1]) + data[place + 1 :]


@pytest.mark.parametrize(
    ("pattern", "damage"),
    [
        ("*.nbi", lambda data: b""),
        ("*.nbi", lambda data: data[:50]),
        ("*.nbc", lambda data: b""),
        ("*.nbc", one_bit_flipped),
    ],
)
def test_a_damaged_cache_costs_one_compilation(run_kernel, tmp_path, pattern, damage):
    assert run_kernel() == (2, False)
    (path,) = tmp_path.rglob(pattern)
    path.write_bytes(damage(path.read_bytes()))
    assert [run_kernel(), run_kernel()] == [(2, False), (2, True)]


def test_a_failed_write_does_not_bring_old_code_back(run_kernel, tmp_path):
    resource = pytest.importorskip("resource")
    run_kernel()
    (tmp_path / "sample.py").write_text(SOURCE.format(10))
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (4096, limits[1]))  # room for the index, and none for the code
    try:
        cramped = run_kernel()
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert [cramped, run_kernel()] == [(11, False), (11, False)]


def test_no_folder_can_be_written(run_kernel, tmp_path, monkeypatch):
    monkeypatch.setattr("numba.core.caching.CacheImpl._locator_classes", [])
    assert [run_kernel(), run_kernel()] == [(2, False), (2, False)]


def test_only_the_named_packages_get_our_cache():
    from numba.core import caching, dispatcher

    provide_numba_cache("json")
    assert type(dispatcher.FunctionCache(importlib.import_module("json").loads)).__name__ == "ForgivingCache"
    assert type(dispatcher.FunctionCache(one_bit_flipped)) is caching.FunctionCache
