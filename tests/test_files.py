import os
import subprocess
import sys

import pytest

from verify.errors import InputError
from verify.files import atomic_write, write_text


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    path = tmp_path / "table.csv"
    write_text(path, "old")
    with pytest.raises(KeyboardInterrupt), atomic_write(path, overwrite=True) as stream:
        stream.write(b"half")
        raise KeyboardInterrupt
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"table.csv": "old"}


def test_only_the_same_contents_may_be_written_again(tmp_path):
    write_text(tmp_path / "a", "one")
    write_text(tmp_path / "a", "one")
    with pytest.raises(InputError, match="exists already"):
        write_text(tmp_path / "a", "two")


def test_galois_gets_a_temporary_cache_where_nothing_else_can_be_written(tmp_path):
    script = (
        "import os, verify.caches as caches; caches._is_writable = lambda folder: False\n"
        "from verify.codes.bch import theorem_3_code; theorem_3_code(7)\n"
        "print(len(os.listdir(os.environ['NUMBA_CACHE_DIR'])))"
    )
    environment = os.environ | {"TMPDIR": str(tmp_path), "NUMBA_CACHE_DIR": ""}
    done = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, check=True)
    assert int(done.stdout) > 0
    assert not list(tmp_path.iterdir())
