import numpy as np
import pytest

PROGRAM = """
import sys
import numpy as np
from numba import njit
from verify.search.common.bits import count_bits, lowest_bit
from verify.search.gluing import rows

@njit
def work(table, numbers):
    left, right = rows.load(table, 0), rows.load(table, 1)
    for shift in range(64):
        rows.store(table, 6 + shift, rows.load_shifted(table, 1, shift))
    rows.store(table, 2, rows.plus(left, right))
    rows.store(table, 3, rows.minus(left, right))
    rows.store(table, 4, rows.lesser(left, rows.filled(200)))
    rows.store(table, 5, rows.ones_where_at_most(left, right))
    numbers[0], numbers[1], numbers[2] = rows.least(left), rows.total(left), rows.lanes_at_most(left, right)
    numbers[3], numbers[4] = count_bits(numbers[2]), lowest_bit(numbers[2])

table, numbers = np.load("given.npy"), np.zeros(5, np.int64)
work(table, numbers)
np.savez("results.npz", table=table, numbers=numbers)
"""


@pytest.mark.parametrize("processor", [{}, {"NUMBA_CPU_NAME": "generic"}], ids=["this", "generic"])
def test_rows_behave_as_arrays_do(python, tmp_path, processor):
    given = np.random.default_rng(1).integers(3, 256, (70, 64), dtype=np.uint8)
    np.save(tmp_path / "given.npy", given)
    assert python("-c", PROGRAM, environment=processor).wait() == 0
    with np.load(tmp_path / "results.npz") as results:
        table, numbers = results["table"], results["numbers"]
    left, right = given[:2].astype(int)
    expected = [np.minimum(left + right, 255), np.maximum(left - right, 0), np.minimum(left, 200), left <= right]
    assert np.array_equal(table[2:], [*expected, *(right[np.arange(64) ^ shift] for shift in range(64))])
    lanes = np.flatnonzero(left <= right).tolist()
    mask = sum(1 << lane for lane in lanes)
    assert numbers.view(np.uint64).tolist() == [left.min(), left.sum(), mask, len(lanes), lanes[0]]
