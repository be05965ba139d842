"""Finished shards on disk, so that a long job resumes with the same result.

Each file is one line of JSON (format, job, shard, a hash of the input, a hash of the body) and then the sets as
little-endian 64-bit words.
"""

import hashlib
import json
import time
from contextlib import suppress
from pathlib import Path

import numpy as np

from verify.caches import checkpoint_folders
from verify.errors import InputError
from verify.files import atomic_write, ensure_folder
from verify.search.common.space import Sets

FORMAT = 1
QUIET_SECONDS = 5  # a job this short is cheaper to repeat than to store


def _bytes_of(sets: Sets) -> bytes:
    return sets.astype("<u8").tobytes()


class Checkpoint:
    """In a folder of the user's choice every shard is kept; otherwise in the user's cache, until the job ends."""

    def __init__(self, job: str, folder: Path | None) -> None:
        self.job, self.is_temporary = job, folder is None
        self.folders = [folder] if folder else checkpoint_folders()  # all are read, and the first is written
        self.folder = self.folders[0]
        self.started = time.monotonic()
        if folder:
            ensure_folder(folder)

    def load(self, shard: str, given: Sets) -> Sets | None:
        for path in (folder / self._name(shard) for folder in self.folders):
            try:
                header, _, body = path.read_bytes().partition(b"\n")
            except OSError:
                continue
            if header != self._header(shard, given, body):
                raise InputError(f"the checkpoint {path} is damaged; delete that file and run again to recompute it")
            return np.frombuffer(body, dtype="<u8").astype(np.uint64).reshape(-1, given.shape[1])
        return None

    def save(self, shard: str, given: Sets, result: Sets) -> None:
        if not self.is_temporary:
            self._write(shard, given, result)
        elif time.monotonic() - self.started > QUIET_SECONDS:
            with suppress(InputError):  # without a writable cache the job still runs
                ensure_folder(self.folder)
                self._write(shard, given, result)

    def finish(self) -> None:
        if self.is_temporary:
            for folder in self.folders:
                with suppress(OSError):
                    for path in folder.glob(self._name("*")):
                        path.unlink(missing_ok=True)

    def _write(self, shard: str, given: Sets, result: Sets) -> None:
        body = _bytes_of(result)
        with atomic_write(self.folder / self._name(shard)) as stream:
            stream.write(self._header(shard, given, body) + b"\n" + body)

    def _name(self, shard: str) -> str:
        return f"{self.job}.{shard}.shard"

    def _header(self, shard: str, given: Sets, body: bytes) -> bytes:
        hashes = {"input": hashlib.sha256(_bytes_of(given)).hexdigest(), "body": hashlib.sha256(body).hexdigest()}
        return json.dumps({"format": FORMAT, "job": self.job, "shard": shard, **hashes}).encode()
