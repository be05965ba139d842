import pytest


@pytest.mark.parametrize("name", ["classes-even-k5", "classes-resolution-iv-k5", "classes-resolution-iii-k3"])
def test_any_missing_class_is_rejected(lines_of, answer_to, name):
    lines = lines_of(name)
    assert not any(answer_to(lines[:i] + lines[i + 1 :])["accepted"] for i in range(1, len(lines)))


@pytest.mark.parametrize("other_half", [[1, 2, 4, 8, 11, 13, 14], [1, 2, 4, 7, 8, 11, 14]])
def test_a_class_that_is_split_in_two_is_rejected(lines_of, answer_to, step_to, other_half):
    """Seven of the eight even columns of 16 runs are one class. Two rows share its steps, with every map right."""
    *smaller, six, seven, eight = lines_of("classes-even-k4")
    assert seven["columns"] == [1, 2, 4, 8, 11, 13, 14]
    (_, added, *_), kept = seven["steps"]
    (missing,) = set(eight["columns"]) - set(other_half)
    halves = [
        seven | {"designs": "4", "steps": [kept]},
        {"columns": other_half, "designs": "4", "steps": [step_to(other_half, 0, six["columns"], added)]},
    ]
    eight["steps"].append(step_to(eight["columns"], 1, other_half, missing))
    assert "listed twice" in answer_to([*smaller, six, *halves, eight])["fault"]


def test_a_design_from_outside_the_family_is_rejected(lines_of, answer_to):
    header, *rows = lines_of("classes-resolution-iii-k3")
    assert "not in the family" in answer_to([header | {"family": "resolution-iv"}, *rows])["fault"]
