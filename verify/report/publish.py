"""Putting a finished report in place of the last one. The manifest says which files are ours."""

import hashlib
import json
import re
from collections.abc import Iterable
from pathlib import Path

from verify.errors import InputError

MANIFEST = "manifest.json"
RUN_FILE = "run.json"  # versions and timings: the one file that differs from run to run, so it has no hash
OUR_NAMES = re.compile(r"((claims|cases|certificates)/)?\w[\w.-]*")


def our_files(folder: Path) -> set[str]:
    try:
        manifest = json.loads((folder / MANIFEST).read_bytes())
        if manifest["written_by"] == "ma-verify":
            return {MANIFEST, RUN_FILE, *filter(OUR_NAMES.fullmatch, manifest["files"])}
    except (OSError, ValueError, KeyError, TypeError):
        pass
    return set()


def require_no_foreign_file(folder: Path, names: Iterable[str]) -> None:
    ours = our_files(folder)
    for name in names:
        if name not in ours and (folder / name).exists():
            raise InputError(
                f"{folder / name} exists and is not from a report of ours; choose another folder with --out"
            )


def publish(staging: Path, folder: Path) -> None:
    names = sorted(path.relative_to(staging).as_posix() for path in staging.rglob("*") if path.is_file())
    hashes = {name: _sha256(staging / name) for name in names if name != RUN_FILE}
    manifest = {"format": 1, "written_by": "ma-verify", "files": hashes}
    (staging / MANIFEST).write_bytes(json.dumps(manifest, indent=1).encode() + b"\n")
    require_no_foreign_file(folder, [MANIFEST, *names])
    for name in names:
        (folder / name).parent.mkdir(exist_ok=True)
    for stale in our_files(folder) - {MANIFEST, *names}:
        (folder / stale).unlink(missing_ok=True)
    for name in (MANIFEST, *names):  # the manifest first, so that a run killed here still knows its own files
        (staging / name).replace(folder / name)


def _sha256(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
