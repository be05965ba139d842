"""A whole report: its files, its certificates, each claim with its cases, the graph of the proofs, and the pages."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial
from itertools import chain
from pathlib import Path

from ..certificates.kinds import check_certificates
from ..common import fields
from ..common.facts import Facts, counted
from ..common.fields import Record
from ..common.rejection import require, within
from ..common.watch import tracked
from ..common.workers import shared_out
from .case_files import check_case_file
from .case_rows import check_piece, pieces_of
from .claim_records import check_claim
from .manifest import checked_names
from .page_verdicts import Verdict, check_pages
from .proof_graph import check_proof_graph
from .rules import PAPER, RULES
from .rules.domains import LARGEST_K, SMALLEST_K

GROUPS_AT_K_7 = (f"cases/classes-k{LARGEST_K}.bin.gz", f"cases/classes-k{LARGEST_K}-not-even.bin.gz")
BYTES_FOR_A_WORKER = 1 << 22  # of case files; fewer are checked before it has started and warmed up
NEVER_CHECKED = (
    "the proofs for all k, in prose, algebra or Coq: the checker runs the cases, and cannot tell proved from verified",
    "the wording, formulas and tables of the pages: only their verdicts are compared with report.json",
    "the texts in report.json, such as a scope or the statement of a correction: the checker runs its own formulas",
)


@dataclass
class Confirmation:
    """How far the claims of a report have been confirmed."""

    claims: list[str] = field(default_factory=list)
    confirmed: dict[str, Verdict] = field(default_factory=dict)
    case_rows: int = 0


def check_report(folder: Path, facts: Facts, confirmation: Confirmation, workers: int) -> None:
    """Certificates come before the claims, which are run on what those have shown."""
    names = checked_names(folder)
    with within("report.json"):
        report = fields.parse_record((folder / "report.json").read_bytes(), "it")
        fields.require_format_1(report)
        max_k = fields.integer(report, "max_k", SMALLEST_K, LARGEST_K)
        claims = claims_by_id(report)
    confirmation.claims = list(claims)
    case_files = case_files_by_claim(folder, names, claims)
    check_certificates({name: folder / name for name in names if name.startswith("certificates/")}, facts)
    pieces = {name: list(pieces_of(name, folder / file)) for name, file in case_files.items()}
    tasks = list(chain(*pieces.values()))
    workers = min(workers, sum(piece.length for piece in tasks) // BYTES_FOR_A_WORKER)
    with shared_out(partial(check_piece, facts, max_k), tasks, workers) as tallies_of:
        for name, claim in tracked("claims", claims.items()):
            with within(f"the claim {name}"):
                origin = "paper" if name in PAPER else "ours"
                require(claim.get("origin", origin) == origin, f"its origin should be {origin}")
                evidence = check_claim(claim, RULES[name], facts, max_k)
            if name in case_files:
                with within(case_files[name]):
                    tallies = map(tallies_of, tracked(case_files[name], pieces[name]))
                    counts = check_case_file(tallies, claim, evidence)
                confirmation.case_rows += counts["rows"] - counts["rows on trust"]
                if on_trust := counts["rows on trust"]:
                    rows = f"{counted(on_trust, 'row')} of {name} at k = {LARGEST_K}"
                    facts.unchecked.add(f"{rows}, whose values need a list of all classes; only `holds` is checked")
            if ks := " and ".join(map(str, sorted(evidence["printed"].unlisted_ks))):
                what = "which designs were run" if name in case_files else "the cases"
                facts.unchecked.add(f"{what} for {name} at k = {ks}, where the checker has no list of its own")
            confirmation.confirmed[name] = Verdict(claim["verdict"], (claim["correction"] or {}).get("verdict"))
    with within("report.json"):
        lemmas = check_proof_graph(report, confirmation.confirmed, facts)
    check_pages(folder, names, confirmation.confirmed, lemmas)
    facts.unchecked.update(NEVER_CHECKED)
    for name in set(GROUPS_AT_K_7).intersection(names):
        facts.unchecked.add(f"{name}, which says what other designs a row stands for")
    for path in sorted(folder.glob("certificates/*")):
        if f"certificates/{path.name}" not in names:
            facts.unchecked.add(f"certificates/{path.name}, which is not in the manifest")


def claims_by_id(report: Record) -> dict[str, Record]:
    """There must be at least one, each with a rule, and none twice."""
    records = fields.field(report, "claims")
    require(
        isinstance(records, list) and all(isinstance(r, dict) for r in records), "`claims` must be a list of objects"
    )
    require(records, "it has no claim")
    claims = {fields.choice(record, "id", RULES): record for record in records}
    require(len(claims) == len(records), "a claim is listed twice")
    return claims


def case_files_by_claim(folder: Path, names: list[str], claims: Mapping[str, Record]) -> dict[str, str]:
    """`ma-verify cases` reads a claim's file whether or not the manifest has it, so none may be left out."""
    present = {claim: f"cases/{claim}.jsonl" for claim in claims if (folder / "cases" / f"{claim}.jsonl").exists()}
    for name in present.values():
        require(name in names, f"{name}: it is not in the manifest")
    for name in names:
        is_known = not name.startswith("cases/") or name in GROUPS_AT_K_7 or name in present.values()
        require(is_known, f"{name}: it belongs to no claim of report.json")
    return present
