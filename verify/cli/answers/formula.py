"""The answer of `formula`."""

import re
from collections.abc import Iterable
from typing import Any

from verify.errors import InputError
from verify.formulas import Stated
from verify.formulas.printing import as_text
from verify.formulas.quantities import meanings
from verify.statements import can_express

SETTING = re.compile(r"[\s,;]*(\w+)\s*=\s*([-+]?[0-9]{1,30})(?![^\s,;])[\s,;]*")


def read_settings(options: Iterable[str]) -> dict[str, int]:
    """
    >>> read_settings(["u=3", "n = 24, N=64"])
    {'u': 3, 'n': 24, 'N': 64}
    """
    settings: dict[str, int] = {}
    for text in options:
        if len(text) > 1000 or not text or SETTING.sub("", text):
            raise InputError(f"--set takes a letter and a whole number, as in u=3, not {text[:40]!r}")
        for name, digits in SETTING.findall(text):
            if settings.setdefault(name, int(digits)) != int(digits):
                raise InputError(f"{name} cannot be both {settings[name]} and {digits}")
    return settings


def as_record(stated: Stated) -> dict[str, Any]:
    text = stated.text
    return {
        "format": 1,
        "claim": stated.claim,
        "corrected": stated.is_corrected,
        "refuted": stated.is_refuted,
        "even": stated.is_of_even_designs,
        "letters": stated.fixed,
        "text": text,
        "latex": stated.latex,
        "relations": [
            {"left": as_text(relation.lhs), "relation": relation.rel_op, "right": as_text(relation.rhs)}
            for relation in stated.relations
        ],
        "conditions": stated.conditions,
        "symbols": meanings([*stated.relations, stated.consequence, *(one.relation for one in stated.hypotheses)]),
        "checkable": can_express(text),
    }


def notes(record: dict[str, Any]) -> str:
    """They go to standard error, so that the output can be pasted or passed on as it is."""
    form = "as corrected" if record["corrected"] else "as printed"
    opening = f"{record['claim']} {form}" + (
        ", for an even design of n factors in N = 2^k runs" if record["even"] else ""
    )
    lines = [f"{opening}.", *(f"  {name}: {meaning}" for name, meaning in record["symbols"].items())]
    if record["refuted"]:
        lines.append("This claim is refuted as printed. Leave out --printed for its correction.")
    if not record["checkable"]:
        lines.append(f"It is beyond what `check` can express; `ma-verify prove {record['claim']}` writes its page.")
    return "\n".join(lines)
