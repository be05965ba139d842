"""A design in JSON, as `construct` and `inspect` print it."""

import json
import re
from dataclasses import replace
from typing import Any

from verify.design import gf2
from verify.errors import InputError
from verify.formats.blocks import with_blocks
from verify.formats.generators.yates import from_numbers
from verify.formats.limits import MAX_FACTORS, check_limit
from verify.formats.messages import quoted
from verify.formats.named import NamedDesign, WholePlots


def read_record(text: str) -> NamedDesign:
    """
    >>> read_record('{"runs": 4, "columns": [1, 2, 3], "signs": [1, 1, -1]}').signs
    (1, 1, -1)
    """
    if listed := re.search(r'"columns"\s*:\s*\[[^\]]*', text):  # before the list takes its memory
        check_limit(text.count(",", *listed.span()) + 1, MAX_FACTORS, "factors")
    try:
        record = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"the file is not valid JSON: {str(error).partition(';')[0]}") from error
    if record.get("format", 1) != 1:
        raise InputError(f'"format" must be 1, not {quoted(record["format"])}')
    columns, runs = record.get("columns"), record.get("runs")
    if not _are_whole(columns) or type(runs) is not int:
        raise InputError('a design in JSON needs "runs", a whole number, and "columns", a list of whole numbers')
    named = from_numbers(columns, runs)
    if (names := record.get("names")) is not None:
        different = {name for name in names if isinstance(name, str)} if isinstance(names, list) else ()
        if len(different) != len(columns) or len(names) != len(columns):
            raise InputError(f'"names" must be a list of {len(columns)} different texts, one for each column')
        named = replace(named, names=tuple(names))
    if (signs := record.get("signs")) is not None:
        if not _are_whole(signs) or len(signs) != len(columns) or not set(signs) <= {1, -1}:
            raise InputError(f'"signs" must be a list of {len(columns)} numbers, each 1 or -1')
        named = replace(named, signs=tuple(a * b for a, b in zip(signs, named.signs, strict=True)))
    named = replace(named, centre_points=_count(record, "center_points", 0), replicates=_count(record, "replicates", 1))
    if record.get("blocks") is not None:
        named = _blocked(named, record["blocks"])
    return named if record.get("whole_plots") is None else _split(named, record["whole_plots"])


def _split(named: NamedDesign, plots: Any) -> NamedDesign:
    runs = named.design.runs
    columns = plots.get("columns") if isinstance(plots, dict) else None
    if not _are_whole(columns) or not all(0 < column < runs for column in plots["columns"]):
        raise InputError(f'"whole_plots" must be null, or hold "columns", a list of numbers from 1 to {runs - 1}')
    basis = gf2.reduced([*plots["columns"], *named.blocks])
    hard = tuple(factor for factor, column in enumerate(named.design.columns) if not gf2.remainder(column, basis))
    fewest = named.block_count << len(basis) - len(named.blocks)
    count = _count(plots, "count", fewest)
    if not 0 < len(hard) < named.design.factors or count % fewest or runs * named.replicates % count:
        raise InputError('"whole_plots" must be of one size, and hold some of the factors constant, but not all')
    return replace(named, whole_plots=WholePlots(count, hard, basis))


def _blocked(named: NamedDesign, blocks: Any) -> NamedDesign:
    runs = named.design.runs
    if not isinstance(blocks, dict) or not _are_whole(blocks.get("columns")):
        raise InputError('"blocks" must be null, or hold "columns", a list of whole numbers')
    if not all(0 < column < runs for column in blocks["columns"]):
        raise InputError(f'the "columns" of "blocks" must lie between 1 and {runs - 1}')
    if blocks.get("partly_confounded"):
        raise InputError("the JSON does not say all about blocks that are not regular; give the run table")
    return with_blocks(named, blocks["columns"], '"blocks"', _count(blocks, "count", 0))


def _are_whole(numbers: Any) -> bool:
    return isinstance(numbers, list) and all(type(number) is int for number in numbers)


def _count(record: dict[str, Any], key: str, least: int) -> int:
    count = record.get(key, least)
    if type(count) is not int or count < least:
        raise InputError(f'"{key}" must be a whole number of at least {least}')
    return count
