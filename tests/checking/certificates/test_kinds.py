import copy
import gzip

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from verify import checker

SMALL = ["classes-even-k5", "classes-resolution-iv-k5", "search-k6-m11", "search-k7-m15", "codes-bch-codes"]


@pytest.fixture(scope="module")
def small(lines_of):
    return {name: lines_of(name)[: 6 if name.startswith("codes") else None] for name in SMALL}


def places_in(value, path=()):
    """The path to every part of a JSON value, with that part."""
    if path:
        yield path, value
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield from places_in(value[key], (*path, key))


def replaced(value, path, new):
    result = target = copy.deepcopy(value)
    for key in path[:-1]:
        target = target[key]
    target[path[-1]] = new
    return result


@pytest.mark.parametrize("name", SMALL)
def test_the_unaltered_certificates_pass(small, answer_to, name):
    assert answer_to(small[name])["accepted"]


@pytest.mark.parametrize("name", SMALL)
@settings(max_examples=30)
@given(data=st.data(), bit=st.integers(0, 4))
def test_an_altered_number_is_rejected(small, answer_to, name, data, bit):
    numbers = [(path, old) for path, old in places_in(small[name]) if str(old).isdigit()]
    path, old = data.draw(st.sampled_from(numbers))
    # One thing may change and still be a proof: which of two equally good parents a step of a search starts from.
    if not (name.startswith("search") and path[1:2] == ("steps",) and path[-1] == 0):
        new = type(old)(int(old) ^ 1 << bit)
        assert not answer_to(replaced(small[name], path, new))["accepted"]


@pytest.mark.parametrize("name", SMALL)
@settings(max_examples=30)
@given(data=st.data(), junk=st.sampled_from([None, True, 1.0, -1, 10**30, "x", [], [[]], {}]))
def test_a_value_of_the_wrong_shape_is_rejected_in_plain_words(small, answer_to, name, data, junk):
    path, _ = data.draw(st.sampled_from([place for place in places_in(small[name]) if len(place[0]) > 1]))
    fault = answer_to(replaced(small[name], path, junk))["fault"]
    assert fault.startswith("0.jsonl: ")
    assert "Error" not in fault and "laid out" not in fault


@pytest.mark.parametrize(
    ("name", "damage", "fault"),
    [
        ("c.jsonl", lambda data: b"", "it ends early"),
        ("c.jsonl", lambda data: b"\xff[", "line 1 is not JSON"),
        ("c.jsonl", lambda data: b"[" * 100_000, "line 1 is not JSON"),
        ("c.jsonl", lambda data: b"[1]\n", "line 1 is not a JSON object"),
        ("c.jsonl", lambda data: b'{"format":1}\n', "`kind` is missing"),
        ("c.jsonl", lambda data: b'{"format":1,"kind":"_init__"}\n', 'the kind "_init__" is not known'),
        ("c.jsonl", lambda data: data.replace(b'"format":1', b'"format":2'), "its format is not 1"),
        ("c.jsonl", lambda data: data.replace(b'"k":', b'"k": '), "its contents were altered"),
        ("c.jsonl", lambda data: data.rpartition(b'{"sha256"')[0], "it ends early"),
        ("c.jsonl", lambda data: data.splitlines()[-1], "it has no header"),
        ("c.jsonl", lambda data: data + data, "it goes on after its seal"),
        ("c.gz", lambda data: data, "its name ends in .gz, but it cannot be unpacked"),
        ("c.gz", lambda data: gzip.compress(data)[:-30], "it ends early"),
    ],
)
def test_a_damaged_file_is_rejected_in_plain_words(proofs, tmp_path, name, damage, fault):
    (tmp_path / name).write_bytes(damage((proofs / "certificates" / "search-k6-m11.jsonl").read_bytes()))
    assert checker.recheck(tmp_path / name)["fault"].startswith(f"{name}: {fault}")


def test_it_says_what_each_certificate_shows(lines_of, answer_to):
    empty = [{"format": 1, "kind": "search", "k": 3, "complement": [], "a4": "1", "optimal_classes": 1}]
    shown = answer_to(empty, lines_of("search-k6-m11"), lines_of("classes-even-k5"))["shown"]
    assert [finding["statement"] for finding in shown] == [
        "all 32 classes of even designs in 32 runs, each once",
        "8 runs, 4 factors: the best even design has A4 = 1, with 1 optimal class",
        "64 runs, 21 factors: the best even design has A4 = 204, with 1 optimal class",
    ]
    assert [shown[2][key] for key in ("certificate", "runs", "factors", "a4")] == ["1.jsonl", 64, 21, "204"]


@pytest.mark.parametrize("header", [{"kind": "codes"}, {"kind": "bounds", "k": 7}])
def test_a_certificate_that_shows_nothing_is_rejected(answer_to, header):
    assert "it holds no" in answer_to([{"format": 1, **header}])["fault"]


def test_a_code_with_a_word_of_length_4_is_rejected(answer_to):
    code = {"k": 6, "columns": [1, 2, 4, 7, 8, 16, 32], "a4": "436"}
    assert "not even with distance 6" in answer_to([{"format": 1, "kind": "codes"}, code])["fault"]
