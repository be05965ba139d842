"""Why a table of two-level columns is not a regular design. The runs of a regular one fill an affine space."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import reduce
from operator import or_

import numpy as np

from verify.design import gf2
from verify.design.pattern import walsh_transform
from verify.formats.elsewhere import JUDGING
from verify.formats.messages import SHOWN_ITEMS, listed
from verify.formats.tables.core import has_usual_count
from verify.formats.tables.grid import Indices, Mask
from verify.formats.tables.levels import Levels

COMPARED_COLUMNS = 128
IF_NO_FACTOR = "if that column is not a factor, pass --ignore-columns"
Runs = dict[int, list[int]]
"""Each distinct run, with bit f set if factor f is low, and the rows of the file that hold it."""


def as_integers(rows: Mask) -> list[int]:
    return [int.from_bytes(row.tobytes(), "little") for row in np.packbits(rows, axis=1, bitorder="little")]


def run_numbers(levels: Levels, factors: Sequence[int]) -> Indices:
    """For each row, its combination of these factors as a number."""
    numbers = np.zeros(len(levels.lines), dtype=np.intp)
    for i, factor in enumerate(factors):
        numbers |= levels.is_low[factor].astype(np.intp) << i
    return numbers


def harmless_replication(levels: Levels, counts: Indices) -> bool:
    """Whether unequal counts of the runs mean just that some were repeated, not a slip or a non-regular array."""
    return bool(counts.all()) and has_usual_count(counts) and not _is_orthogonal(levels)


def cause(levels: Levels, base: list[int]) -> str:
    """One line on the likeliest cause. `base` holds the first independent columns."""
    rows = len(levels.lines)
    if _is_orthogonal(levels):
        return _non_regular(levels, base)
    runs: Runs = defaultdict(list)
    for run, line in zip(as_integers(levels.is_low.T), levels.lines.tolist(), strict=True):
        runs[run].append(line)
    return (
        _wrong_row(levels, runs)
        or _missing_runs(levels, runs, base, at_most=1)
        or _wrong_column(levels, base)
        or _missing_runs(levels, runs, base, at_most=len(runs) - 1)
        or f"the {rows} rows are not a regular design: column {_first_misfit(levels, base)} is the first that is "
        "neither a product of earlier columns nor balanced against them; the array is non-regular, or has many errors"
    )


def _non_regular(levels: Levels, base: list[int]) -> str:
    """If one column is all that makes the array non-regular, that may as well be a block column."""
    start = f"the {len(levels.lines)} runs form a non-regular orthogonal array"
    if odd := _odd_columns(levels, base):
        return (
            f"{start}: column {' or '.join(levels.labels[factor] for factor in odd[:SHOWN_ITEMS])} is partly aliased "
            "with products of the others; for a column that is no factor, pass --block-columns or --ignore-columns; "
            f"{JUDGING}"
        )
    return (
        f"{start}, such as a Plackett-Burman or Hadamard design: column {_first_misfit(levels, base)} is partly "
        f"aliased with products of the columns before it; {JUDGING}"
    )


def _odd_columns(levels: Levels, base: list[int]) -> list[int]:
    """The columns without any one of which the table is regular."""
    if 1 << len(base) - 1 > len(levels.lines):
        return []
    loners = _loners(as_integers(levels.is_low ^ levels.is_low[:, :1]))
    return [factor for factor in loners if _fill_evenly(levels, [other for other in base if other != factor])]


def _is_orthogonal(levels: Levels) -> bool:
    """Whether the columns are balanced, and any two are orthogonal or the same. A sample of them tells."""
    rows = len(levels.lines)
    if (2 * levels.is_low.sum(axis=1) != rows).any():
        return False
    signs = 1 - 2 * levels.is_low.astype(np.float32)  # sums of at most 2^21 ones are exact
    return bool(np.isin(np.abs(signs[:COMPARED_COLUMNS] @ signs.T), (0, rows)).all())


def _fill_evenly(levels: Levels, factors: Sequence[int]) -> bool:
    if 1 << len(factors) > len(levels.lines):
        return False
    return not np.ptp(np.bincount(run_numbers(levels, factors), minlength=1 << len(factors)))


def _first_misfit(levels: Levels, base: list[int]) -> str:
    return next(levels.labels[factor] for i, factor in enumerate(base) if not _fill_evenly(levels, base[: i + 1]))


def _loners(vectors: Sequence[int]) -> list[int]:
    """The positions of the vectors that lie outside the span of the others."""
    basis, combinations = gf2.coordinates(vectors)
    chosen = set(basis)
    needed = reduce(or_, (combination for i, combination in enumerate(combinations) if i not in chosen), 0)
    return [position for i, position in enumerate(basis) if not needed >> i & 1]


def _completed(runs: Sequence[int]) -> list[int]:
    """The regular design that these runs are more than half of; empty if there is none."""
    differences = [run ^ runs[0] for run in runs]
    basis, _ = gf2.coordinates(differences)
    if 1 << len(basis) >= 2 * len(runs):
        return []
    return [runs[0] ^ difference for difference in gf2.span(differences[i] for i in basis)]


def _wrong_row(levels: Levels, runs: Runs) -> str | None:
    distinct = list(runs)
    wrong = [distinct[i] for i in _loners([run << 1 | 1 for run in distinct])]
    excluded = set(wrong)
    design = _completed([run for run in distinct if run not in excluded])
    if not wrong or not design or 4 * len(wrong) > len(design):
        return None
    run = wrong[0]
    meant = min(design, key=lambda other: (len(runs.get(other, ())), (other ^ run).bit_count()))
    factors = gf2.bits(meant ^ run)
    more = f"; also check {listed((runs[other][0] for other in wrong[1:]), 'row')}" if wrong[1:] else ""
    if len(factors) > 1:
        return (
            f"row {runs[run][0]} is not a run of the regular design that the other rows form: the nearest it could be "
            f"differs in {listed((levels.labels[f] for f in factors), 'column')}{more}; correct it or use --ignore-rows"
        )
    factor = factors[0]
    return (
        f"wrong cell in row {runs[run][0]}, column {levels.labels[factor]}: it holds "
        f"{levels.level(factor, run >> factor & 1)} where a regular design needs "
        f"{levels.level(factor, meant >> factor & 1)}{more}; {IF_NO_FACTOR}"
    )


def _missing_runs(levels: Levels, runs: Runs, base: list[int], at_most: int) -> str | None:
    design = _completed(list(runs))
    usual = Counter(map(len, runs.values())).most_common(1)[0][0]
    short = [run for run in design if run not in runs] or [run for run in design if len(runs[run]) < usual]
    if not 1 <= len(short) <= at_most:
        return None
    settings = ", ".join(f"{levels.names[f]}={levels.level(f, short[0] >> f & 1)}" for f in base)
    what = "a replicate" if short[0] in runs else "a run" if len(short) == 1 else f"{len(short)} runs"
    verb = "is missing:" if len(short) == 1 else "are missing, among them"
    message = f"{what} of a regular {len(design)}-run design {verb} the one with {settings}"
    if repeated := [run for run, lines in runs.items() if len(lines) > usual]:
        run = min(repeated, key=lambda other: (other ^ short[0]).bit_count())
        message += f"; {listed(runs[run], 'row')} are duplicates"
        if (run ^ short[0]).bit_count() == 1:
            message += f", so one may have a wrong cell in column {levels.labels[(run ^ short[0]).bit_length() - 1]}"
    return message


def _wrong_column(levels: Levels, base: list[int]) -> str | None:
    """A column without which the table is regular, with the rows where it departs from the nearest product."""
    rows = len(levels.lines)
    departures = {
        factor: _departures(levels, factor, [other for other in base if other != factor])
        for factor in reversed(_odd_columns(levels, base))
    }
    if not departures:
        return None
    factor = min(departures, key=lambda each: int(departures[each].sum()))
    if 8 * departures[factor].sum() <= rows:
        where = listed(levels.lines[departures[factor]], "row")
        return f"wrong cells in column {levels.labels[factor]}, {where}: they need the other level; {IF_NO_FACTOR}"
    return (
        f"the table is a regular design except for column {levels.labels[factor]}, which is neither a product of "
        f"other columns nor balanced against them, so it is non-regular or has wrong cells; {IF_NO_FACTOR}"
    )


def _departures(levels: Levels, factor: int, others: list[int]) -> Mask:
    """The rows in which a factor differs from the nearest product of the others."""
    sums = np.zeros(1 << len(others), dtype=np.int64)
    np.add.at(sums, run_numbers(levels, others), np.where(levels.is_low[factor], -1, 1))
    agreement = walsh_transform(sums)
    product = int(np.abs(agreement).argmax())
    nearest = (np.bitwise_count(run_numbers(levels, others) & product) & 1) ^ (agreement[product] < 0)
    return np.asarray(nearest != levels.is_low[factor])
