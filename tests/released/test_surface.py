"""A program written against a release keeps working."""

import json
import runpy
from pathlib import Path

import pytest

HERE = Path(__file__).parent
RELEASES = {path.parent.name: json.loads(path.read_bytes()) for path in sorted(HERE.glob("*/surface.json"))}
TODAY = runpy.run_path(str(HERE / "record.py"))


@pytest.mark.usefixtures("cli")
@pytest.mark.parametrize("part", ["attributes", "flags", "json_keys", "claim_ids"])
def test_no_released_name_is_gone(part):
    today = set(TODAY[part]())
    assert {(release, name) for release in RELEASES for name in RELEASES[release][part] if name not in today} == set()


@pytest.mark.parametrize(("release", "name"), [(key, name) for key in RELEASES for name in RELEASES[key]["signatures"]])
def test_every_released_call_still_binds(release, name):
    before, now = RELEASES[release]["signatures"][name], {entry["name"]: entry for entry in TODAY["signatures"]()[name]}
    positional = [entry["name"] for entry in before if entry["positional"]]
    assert [key for key, entry in now.items() if entry["positional"]][: len(positional)] == positional
    for entry in before:
        assert entry["default"] in (None, now.pop(entry["name"])["default"])
    assert all(added["default"] is not None for added in now.values())


@pytest.mark.usefixtures("cli")
@pytest.mark.parametrize("release", RELEASES)
def test_a_command_gives_the_run_table_that_it_gave(release):
    hashes = RELEASES[release]["run_tables"]
    assert TODAY["run_tables"](hashes) == hashes
