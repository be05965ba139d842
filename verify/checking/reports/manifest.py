"""The files of a report folder, and their hashes. Hashes show accidents only: the contents are checked anyway."""

import hashlib
from pathlib import Path, PureWindowsPath

from ..common import fields
from ..common.rejection import require, within
from ..common.watch import tracked

MANIFEST = "manifest.json"


def checked_names(folder: Path) -> list[str]:
    """The files that the manifest lists, each of which is there and has its hash."""
    with within(str(folder)):
        require((folder / MANIFEST).is_file(), f"there is no {MANIFEST}, so this is no report")
    with within(MANIFEST):
        manifest = fields.parse_record((folder / MANIFEST).read_bytes(), "it")
        fields.require_format_1(manifest)
        hashes = fields.part(manifest, "files")
        require("report.json" in hashes, "it does not list report.json")
    for name, expected in tracked("hashes", hashes.items()):
        with within(name):
            path = PureWindowsPath(name)  # it knows both separators, and drives
            require(path.as_posix() == name and not path.anchor and ".." not in path.parts, "it is outside the report")
            require((folder / name).is_file(), "the file is missing")
            with (folder / name).open("rb") as stream:
                require(hashlib.file_digest(stream, "sha256").hexdigest() == expected, "the file was altered")
    return list(hashes)
