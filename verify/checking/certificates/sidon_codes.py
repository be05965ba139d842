"""A certificate of kind `codes`: even codes of distance 6 or more, each as the columns of a parity-check matrix."""

from collections.abc import Iterator
from math import comb

from ..common import fields
from ..common.column_sets import Design
from ..common.facts import Facts
from ..common.fields import Record
from ..common.rejection import require

LARGEST_K = 20


def check_codes(header: Record, rows: Iterator[Record], facts: Facts) -> None:
    """Measure each code, and keep it for the rules."""
    lengths = []
    for row in rows:
        k = fields.integer(row, "k", 2, LARGEST_K)
        code = Design(k, fields.integers(row, "columns"))
        has_room = comb(code.n, 2) < code.half  # its pairs need sums of their own
        require(has_room and code.is_sidon, f"the code for k = {k} is not even with distance 6")
        require(code.rank == k, f"the code for k = {k} has a lower rank")
        require(fields.count(row, "a4") == code.a4_of_complement, f"A4 for k = {k} is wrong")
        facts.codes.setdefault(k, []).append(code)
        facts.note_fewest_planes(k, code.n, 0)
        lengths.append({"k": k, "length": code.n})
    require(lengths, "it holds no code")
    listed = ", ".join(f"({code['k']},{code['length']})" for code in lengths)
    facts.show(f"even codes of distance 6 or more with (k,length) = {listed}", kind="codes", codes=lengths)
