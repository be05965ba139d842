"""What `prove` prints."""

import textwrap
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from verify.errors import CheckError
from verify.proving.model import Claim, Kind
from verify.proving.verdict import STANDING, rank

WIDTH = 80
HEADINGS = {
    Kind.OMITTED_HYPOTHESIS: "true only in the paper's range, n > 5N/16",
    Kind.ATTRIBUTION: "right numbers, wrong source",
}


def claim_list(claims: Sequence[Claim]) -> dict[str, Any]:
    return {"format": 1, "claims": [{"id": claim.id, "title": claim.title} for claim in claims]}


def claim_list_text(record: dict[str, Any]) -> str:
    return "\n".join(f"{claim['id']:<22}{claim['title']}" for claim in record["claims"])


def summary(report: dict[str, Any], folder: Path, kernel_has_run: bool) -> str:
    corrected = [claim for claim in report["claims"] if claim["correction"]]
    corrected.sort(key=lambda claim: rank(claim["correction"]["kind"], claim["correction"]["severity"]))
    lines = _errors([claim for claim in corrected if claim["correction"]["kind"] == Kind.ERROR.value])
    for kind, heading in HEADINGS.items():
        if ids := [claim["id"] for claim in corrected if claim["correction"]["kind"] == kind.value]:
            lines += _wrapped(f"{heading} ({len(ids)}): {', '.join(ids)}")
    for origin, heading in (("paper", "{}"), ("ours", "our additions, {}")):
        plain = [claim for claim in report["claims"] if claim["origin"] == origin and not claim["correction"]]
        for verdict in ("refuted", "unsettled", *STANDING):
            if ids := [claim["id"] for claim in plain if claim["verdict"] == verdict]:
                lines += _wrapped(f"{heading.format(verdict)} ({len(ids)}): {_shortened(ids)}")
    if kernel_has_run:
        count = sum(len(claim["formal"]) for claim in report["claims"])
        lines.append(f"Coq's kernel accepted the theorems of these claims ({count}), with no assumption.")
    return "\n".join([*lines, f"The report is in {folder}: open report.html, or start at README.md."])


def _errors(claims: list[dict[str, Any]]) -> list[str]:
    lines = []
    for heading, is_of_substance in (("false in substance, worst first", True), ("misprints and slips", False)):
        if group := [claim for claim in claims if claim["correction"]["of_substance"] == is_of_substance]:
            lines.append(f"{heading} [with the verdict on the correction]:")
            lines += (f"  {c['id']:<18}{c['correction']['summary']} [{c['correction']['verdict']}]" for c in group)
    return lines


def _shortened(ids: list[str]) -> str:
    names = [name for name in ids if not name.startswith("equation-")]
    if numbers := [name.removeprefix("equation-") for name in ids if name.startswith("equation-")]:
        names.append(f"equation-{', '.join(numbers)}")
    return ", ".join(names)


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(text, WIDTH, subsequent_indent="  ", break_on_hyphens=False)


def require_settled(report: dict[str, Any]) -> None:
    """A refuted statement is a finding, as long as its correction stands."""
    entries = (*report["lemmas"], *report["claims"])
    if open_claims := [
        entry["id"] for entry in entries if (entry.get("correction") or entry)["verdict"] not in STANDING
    ]:
        raise CheckError(f"not settled, or without a correction that stands: {', '.join(open_claims)}")
