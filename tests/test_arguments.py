"""Every argument of every public function, with values of every wrong type."""

import inspect
import pickle
from pathlib import Path

import numpy as np
import pytest

import verify
from verify import Design, InputError

HALF = Design([1, 2, 4, 7])
RIGHT_CALLS = {
    verify.bch: {"runs": 32},
    verify.bounds: {"runs": 16, "factors": 6},
    verify.check: {"statement": "A(4) < 0", "max_k": 3},
    verify.construct: {"factors": 4},
    verify.count_classes: {"runs": 8},
    verify.formula: {"claim": "theorem-2"},
    verify.frf2_call: {"design": HALF},
    verify.inspect: {"source": HALF},
    verify.prove: {"claims": "theorem-2", "max_k": 3},
    verify.pydoe_generators: {"design": HALF},
    verify.recheck: {"path": "absent"},
    verify.search_minimum: {"runs": 8, "factors": 4},
    verify.write_run_table: {"path": "runs.csv", "design": HALF},
    verify.TableOptions: {},
    Design: {"columns": [1, 2]},
    Design.from_matrix: {"matrix": [[1]]},
    HALF.wordlength_pattern: {},
    HALF.word_count: {"length": 4},
}
ARGUMENTS = [(function, name) for function in RIGHT_CALLS for name in inspect.signature(function).parameters]
NEVER_RIGHT = [object(), 2j, [object()], [[1.5], [1.5, 2]], np.eye(3)[None] / 2]


def test_every_public_function_is_tried():
    public = {getattr(verify, name) for name in verify.__all__ if not name.endswith("Error")}
    assert public - set(RIGHT_CALLS) == {verify.Factor}  # whose name and levels are written as their text


@pytest.mark.usefixtures("cli")
@pytest.mark.parametrize(("function", "name"), ARGUMENTS, ids=lambda part: getattr(part, "__name__", part))
def test_a_wrong_type_is_an_input_error_of_one_line(function, name):
    for value in NEVER_RIGHT:
        with pytest.raises(InputError) as raised:
            function(**RIGHT_CALLS[function] | {name: value})
        assert "\n" not in str(raised.value)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: verify.bounds(runs=64.0, factors=21), "runs must be a whole number, not 64.0"),
        (lambda: verify.construct(factors=5, clear=[1, 2]), r"clear must be text or a list .*, not \[1, 2\]"),
        (lambda: verify.check(3), "statement must be text, not 3"),
        (lambda: verify.prove(force="no"), "force must be True or False, not 'no'"),
        (lambda: verify.count_classes(runs=None), "runs must be a whole number, not None"),
        (lambda: verify.recheck(b"report"), "path must be text or a path"),
    ],
)
def test_the_message_names_the_argument_the_rule_and_the_value(call, message):
    with pytest.raises(InputError, match=message):
        call()


@pytest.mark.usefixtures("cli")
@pytest.mark.parametrize("integer", [np.int8, np.uint8, np.int64])
def test_the_integers_of_numpy_are_welcome(integer):
    assert verify.bounds(runs=integer(64), factors=integer(21)) == verify.bounds(runs=64, factors=21)
    assert verify.count_classes(runs=integer(16), factors=integer(4)) == {4: 2}
    assert verify.search_minimum(runs=integer(8), factors=integer(4), time_limit=integer(99)).design == HALF
    assert HALF.word_count(integer(4)) == 1
    verify.write_run_table("one.csv", HALF, seed=integer(7), overwrite=np.True_)
    verify.write_run_table("other.csv", HALF, seed=7)
    assert Path("one.csv").read_text() == Path("other.csv").read_text()


def test_any_iterable_does_for_a_list():
    plan = verify.construct(names=np.array(list("PQRST")), clear=zip("PP", "QR", strict=True))
    assert plan.names == tuple("PQRST")
    assert {"PQ", "PR"} <= set(plan.clear_interactions)


def test_a_public_function_can_be_sent_to_another_process():
    assert pickle.loads(pickle.dumps(verify.construct)) is verify.construct
