"""Small files made up after published ones, each with its right result."""

import json
from pathlib import Path

import pytest

from verify.errors import InputError
from verify.planning.inspection import inspect

INPUTS = Path(__file__).parent / "inputs"
EXPECTED = json.loads((INPUTS / "expected.json").read_text())


@pytest.mark.parametrize("name", [name for name, right in EXPECTED.items() if "runs" in right])
def test_files_that_are_read(name):
    found, right = inspect(INPUTS / name), EXPECTED[name]
    pattern = {
        str(length): str(count) for length, count in enumerate(found.design.wordlength_pattern()) if length and count
    }
    assert (found.design.runs, found.design.factors) == (right["runs"], right["factors"])
    assert pattern == right.get("wlp", pattern)
    assert [column.name for column in found.reading if column.doubt] == right.get("doubts", [])
    assert list(found.names) == right.get("names", list(found.names))
    assert right.get("message", "") in " ".join(found.notes)
    assert found.clear_interactions == right.get("clear_interactions", found.clear_interactions)


@pytest.mark.parametrize("name", [name for name, right in EXPECTED.items() if "runs" not in right])
def test_files_that_are_refused(name):
    with pytest.raises(InputError) as caught:
        inspect(INPUTS / name)
    assert EXPECTED[name]["message"] in str(caught.value)
