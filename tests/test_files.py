import subprocess
import sys
import tempfile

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


@pytest.fixture(params=["linked", "copied"])
def each_system(request, monkeypatch):
    if request.param == "copied":
        monkeypatch.setattr("verify.files._unnamed_file", lambda folder: tempfile.TemporaryFile(dir=folder))  # noqa: SIM115


@pytest.mark.skipif(sys.platform == "win32", reason="needs symbolic links and modes")
@pytest.mark.usefixtures("each_system")
@pytest.mark.parametrize("mode", [0o600, 0o664, 0o444])
def test_a_replaced_file_keeps_its_mode_and_its_links(tmp_path, mode):
    (tmp_path / "data").mkdir()
    real, link, fresh = tmp_path / "data/runs.csv", tmp_path / "link.csv", tmp_path / "fresh"
    link.symlink_to("data/runs.csv")
    write_text(link, "old")
    fresh.touch()
    assert real.stat().st_mode == fresh.stat().st_mode
    real.chmod(mode)
    write_text(link, "new", overwrite=True)
    assert (link.is_symlink(), real.read_text(), real.stat().st_mode & 0o777) == (True, "new", mode)
    assert list(real.parent.iterdir()) == [real]


@pytest.mark.skipif(sys.platform == "win32", reason="needs symbolic links")
def test_a_link_to_itself_is_left_alone(tmp_path):
    (tmp_path / "loop").symlink_to("loop")
    with pytest.raises(InputError, match="cannot write"):
        write_text(tmp_path / "loop", "text", overwrite=True)


def test_a_killed_process_leaves_no_file(python, tmp_path):
    writing = "with atomic_write(Path('a')) as file: file.write(b'half'); file.flush(); print(flush=True); input()"
    code = f"from verify.files import Path, atomic_write\n{writing}"
    process = python("-c", code, stdin=subprocess.PIPE)
    assert process.stdout.readline() == "\n"
    process.kill()
    process.wait()
    assert list(tmp_path.iterdir()) == []
