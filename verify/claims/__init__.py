"""One file for each result of the paper. The file `theorem_1.py` holds the claim `theorem-1` as its `CLAIM`."""

import pkgutil
from collections.abc import Iterable
from difflib import get_close_matches
from importlib import import_module

from verify.claims.core.model import Claim
from verify.errors import InputError

DISPLAYS = {7: "theorem-1", 9: "corollary-2", 10: "theorem-2", 11: "varshamov", 22: "theorem-5", 24: "theorem-7"}
"""The numbered equations that are the display of a named result."""


def claim_ids() -> list[str]:
    return [module.name.replace("_", "-") for module in pkgutil.iter_modules(__path__) if not module.ispkg]


def select(names: Iterable[str] = ()) -> list[Claim]:
    """The named claims, or all of them, in the order of the paper."""
    known, aliases = claim_ids(), {f"equation-{number}": claim for number, claim in DISPLAYS.items()}
    wanted = [aliases.get(name.lower(), name.lower()) for name in names] or known
    for name in wanted:
        if name not in known:
            hint = "".join(f"did you mean {match}? " for match in get_close_matches(name, known, 1))
            raise InputError(f"unknown claim {name!r}; {hint}`ma-verify prove --list` names them all")
    claims: list[Claim] = [import_module(f"{__name__}.{name.replace('-', '_')}").CLAIM for name in set(wanted)]
    return sorted(claims, key=lambda claim: (claim.position, claim.id))
