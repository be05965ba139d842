"""Requests for designs that are not regular or not at two levels."""

from verify.best.construction import METHODS
from verify.errors import InputError
from verify.formats import elsewhere
from verify.formats.messages import quoted


def refuse_other_designs(runs: int | None, method: str) -> None:
    """Each refusal names what would do here, and a tool that builds what was probably meant."""
    if method not in METHODS and (pointer := elsewhere.pointer_for([method])):
        raise InputError(f"the method must be auto or bch, not {quoted(method)}{pointer}")
    if runs is not None and runs > 2 and runs & runs - 1:
        above = 1 << runs.bit_length()
        has_thirds = runs % 9 == 0 and runs % 4 != 0
        pointer = elsewhere.MIXED_LEVELS if has_thirds else elsewhere.NON_REGULAR
        raise InputError(f"runs must be a power of two, not {runs}: take {above // 2} or {above}; {pointer}")
