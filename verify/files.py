"""Writing files whole or not at all."""

import os
import shutil
import stat
import tempfile
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, cast

from verify.errors import InputError


@contextmanager
def atomic_write(path: Path, *, overwrite: bool = False) -> Iterator[BinaryIO]:
    """Open a file that becomes `path` when the block ends without an error. Until then it has no name, so a process
    that is killed leaves nothing behind.

    An existing file with other contents is kept unless `overwrite` is set: a run table may hold results by now. A file
    that is replaced keeps its permissions, and a symbolic link leads to the new one.
    """
    try:
        target = Path(os.path.realpath(path))
        _existing(path)
        with _unnamed_file(target.parent) as stream:
            yield stream
            stream.flush()
            old = _existing(path)
            if old and not overwrite and not _same_contents(stream, target):
                raise _exists_already(path)
            _put_in_place(stream, target, old)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror or error}") from error


def _existing(path: Path) -> os.stat_result | None:
    try:
        status = path.stat()
    except FileNotFoundError:
        return None
    if not stat.S_ISREG(status.st_mode):
        raise InputError(f"cannot write {path}: it is not a regular file")
    return status


def _unnamed_file(folder: Path) -> BinaryIO:
    with suppress(AttributeError, OSError):  # only Linux has files that can be given a name later
        return os.fdopen(os.open(folder, os.O_TMPFILE | os.O_RDWR, 0o666), "w+b")
    return cast(BinaryIO, tempfile.TemporaryFile(dir=folder))


def _same_contents(stream: BinaryIO, path: Path) -> bool:
    stream.seek(0)
    with path.open("rb") as other:
        while (block := stream.read(1 << 20)) == other.read(1 << 20):
            if not block:
                return True
    return False


def _put_in_place(stream: BinaryIO, target: Path, old: os.stat_result | None) -> None:
    """Only a rename replaces a file whole, so the new one has another name for a moment."""
    part = target.with_name(f"{target.name[:40]}.{uuid.uuid4().hex[:8]}.part")
    try:
        os.fsync(stream.fileno())
        try:
            # With a folder to start from, which an absolute path ignores, Python has the system follow the link.
            os.link(f"/proc/self/fd/{stream.fileno()}", part, src_dir_fd=stream.fileno())
        except (NotImplementedError, OSError):
            _copy(stream, part)
        if old:
            with suppress(AttributeError, OSError):  # Windows has no owners, and only root may give a file away
                os.chown(part, old.st_uid, old.st_gid)
            with suppress(OSError):  # nor has every file system permissions
                part.chmod(stat.S_IMODE(old.st_mode))
        part.replace(target)
    finally:
        with suppress(OSError):
            part.unlink()


def _copy(stream: BinaryIO, path: Path) -> None:
    stream.seek(0)
    with path.open("xb") as copy:
        shutil.copyfileobj(stream, copy)
        copy.flush()
        os.fsync(copy.fileno())


def write_text(path: Path, text: str, *, overwrite: bool = False) -> None:
    with atomic_write(path, overwrite=overwrite) as stream:
        stream.write(text.encode())


def ensure_folder(folder: Path) -> None:
    """Create the folder, and fail now rather than after a long job if it cannot be written."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        _unnamed_file(folder).close()
    except OSError as error:
        raise InputError(f"cannot write to the folder {folder}: {error.strerror or error}") from error


def require_free(path: Path | None, *, overwrite: bool) -> None:
    """Fail before a long job if its result could not be written to `path` afterwards."""
    if path is None:
        return
    folder = Path(os.path.realpath(path) if os.path.islink(path) else path).parent  # noqa: PTH114 (never raises)
    if not os.path.isdir(folder):  # noqa: PTH112 (never raises)
        raise InputError(f"cannot write {path}: there is no folder {folder}")
    ensure_folder(folder)
    if os.path.exists(path) and not (overwrite and path.is_file()):  # noqa: PTH110 (never raises)
        raise _exists_already(path)


def require_writable(path: Path, text: str, *, overwrite: bool) -> None:
    """Fail now if `write_text` would, for a job that writes other files first."""
    with suppress(OSError):
        if path.is_file() and path.stat().st_size == len(text.encode()) and path.read_bytes() == text.encode():
            return
    require_free(path, overwrite=overwrite)


def _exists_already(path: Path) -> InputError:
    return InputError(f"{path} exists already; choose another name, or pass --force to replace a file")
