"""The lemmas of report.json, and what each proof uses. No rule runs a lemma, so only the graph is checked."""

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from ..common import fields
from ..common.facts import Facts
from ..common.fields import Record
from ..common.rejection import Rejected, require, within
from .claim_records import STANDING, VERDICTS
from .page_verdicts import Verdict
from .rules import RULES

THE_LEMMAS = "the statements and cases of the lemmas: only their verdicts, and what uses them, are compared"


def check_proof_graph(report: Record, verdicts: Mapping[str, Verdict], facts: Facts) -> dict[str, str]:
    """No proof may lean on itself or on what does not stand, and nothing proved on what is only verified.

    A refuted claim stands as its correction does. Returns the verdict of each lemma.
    """
    lemma_records = report.get("lemmas", [])  # neither they nor `uses` are in the reports of the first release
    lemmas = lemma_verdicts(lemma_records)
    standing = {name: verdict.corrected or verdict.printed for name, verdict in verdicts.items()} | lemmas
    uses = {record["id"]: record.get("uses", []) for record in (*report["claims"], *lemma_records)}
    absent = set()
    for name, used in uses.items():
        require(isinstance(used, list), f"`uses` of {name} must be a list")
        for other in used:
            if other not in standing:
                require(other in RULES, f"{name} uses {other}, which is no claim and no lemma of the report")
                absent.add(other)
            elif standing[name] == "proved":
                require(standing[other] == "proved", f"{name} is proved, but uses {other}, which is not")
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        raise Rejected(f"the proofs go in a circle: {', '.join(error.args[1])}") from error
    if absent:
        facts.unchecked.add(f"the absent claims that the proofs use: {', '.join(sorted(absent))}")
    if lemmas:
        facts.unchecked.add(THE_LEMMAS)
    return lemmas


def lemma_verdicts(records: object) -> dict[str, str]:
    """Each must stand, under a name of its own."""
    if not (isinstance(records, list) and all(isinstance(record, dict) for record in records)):
        raise Rejected("`lemmas` must be a list of objects")
    verdicts: dict[str, str] = {}
    for record in records:
        name = fields.field(record, "id")
        with within(f"the lemma {name}"):
            require(isinstance(name, str) and name not in RULES, "that is no name for a lemma")
            require(name not in verdicts, "it is listed twice")
            verdicts[name] = fields.choice(record, "verdict", VERDICTS)
            require(verdicts[name] in STANDING, f"the report calls it {verdicts[name]}")
    return verdicts
