"""Run `prove`, `recheck` and the ties on one mutant, in a process forked from one that has settled the whole paper.

Only the modules that import the changed one are loaded again, and only the claims that can differ are settled again.
"""

import contextlib
import importlib.machinery
import importlib.util
import io
import sys
import tempfile
from pathlib import Path

import grimp
import pytest

TIES = Path(__file__).parents[1] / "formal" / "test_ties.py"


class Baseline:
    """The unchanged product: its verdicts, and which module imports which."""

    def __init__(self):
        from verify.claims import all_claims
        from verify.proving.verdict import Ledger, claim_of

        claims = all_claims()
        ledger = Ledger(claims)
        for name in claims:
            ledger.settle(name)
        self.results = ledger.results
        self.bases = {name: set(map(claim_of, result.standing.bases)) for name, result in self.results.items()}
        self.modules = {name: claim.check.__module__ for name, claim in claims.items()}
        self.graph = grimp.build_graph("verify", exclude_type_checking_imports=True, cache_dir=None)

    def with_users(self, names):
        more = {name for name, bases in self.bases.items() if bases & names} - names
        return self.with_users(names | more) if more else names

    def claims_among(self, names):
        """Those that `prove` takes by name, the one with the fewest cases first."""
        claims = (name for name in self.results if name in names and self.results[name].claim.origin != "lemma")
        return sorted(claims, key=lambda name: self.results[name].printed.cases)


class ChangedSource(importlib.machinery.SourceFileLoader):
    """Finds and loads one module from changed text, and writes no byte code."""

    def __init__(self, mutant):
        super().__init__(mutant.module, mutant.file)
        self.text = mutant.source()

    def find_spec(self, name, path=None, target=None):
        return importlib.util.spec_from_loader(name, self) if name == self.name else None

    def get_code(self, name):
        return compile(self.text, self.path, "exec")


def install(mutant, baseline):
    """Returns the claims and lemmas whose code has changed."""
    stale = {mutant.module, *baseline.graph.find_downstream_modules(mutant.module)} - {"verify"}
    for name in stale:
        package, _, attribute = name.rpartition(".")
        if sys.modules.pop(name, None) and package in sys.modules:
            vars(sys.modules[package]).pop(attribute, None)
    sys.meta_path.insert(0, ChangedSource(mutant))
    return {name for name, module in baseline.modules.items() if module in stale}


def start_ledgers_from(results):
    from verify.proving.verdict import Ledger

    plain = Ledger.__init__

    def prefilled(self, *arguments):
        plain(self, *arguments)
        self.results.update(results)

    Ledger.__init__ = prefilled


def first_to_fall(names, baseline):
    """Only to choose what `prove` is asked for: one claim fails sooner than all."""
    from verify.proving.verdict import STANDING, Ledger

    ledger = None
    for name in sorted(names, key=lambda name: (baseline.results[name].printed.cases, name)):
        try:
            from verify.claims import all_claims

            ledger = ledger or Ledger(all_claims())
            if ledger.settle(name).standing.verdict not in STANDING:
                return name
        except Exception:
            return name
    return None


def command(*arguments):
    from verify.cli import run

    output = io.StringIO()
    with contextlib.redirect_stdout(output), contextlib.redirect_stderr(output):
        status = run(arguments)
    return status, output.getvalue().strip().splitlines()[-1][:200]


def ties_hold(claims):
    """Without Coq they are skipped."""
    from verify.proving.formal import theorems_of

    names = " or ".join(theorem.name for claim in claims for theorem in theorems_of(claim))
    # Only this process has the mutant, so the tests must run in it.
    arguments = [str(TIES), "-n", "0", "-x", "-k", f"(both_sides or test_hypotheses) and ({names})"]
    with contextlib.redirect_stdout(io.StringIO()):
        return not names or pytest.main(arguments) == 0


def outcome(mutant, baseline):
    """What stopped the mutant, or "survived", and the last line that was printed."""
    changed = install(mutant, baseline)
    affected = baseline.with_users(changed)
    if kept := {name: result for name, result in baseline.results.items() if name not in affected}:
        start_ledgers_from(kept)
    if fallen := first_to_fall(changed, baseline):
        asked = baseline.claims_among({fallen}) or baseline.claims_among(baseline.with_users({fallen}))[:1]
    else:
        asked = baseline.claims_among(changed) or baseline.claims_among(affected)[:1]
    with tempfile.TemporaryDirectory() as folder:
        # A lemma that no claim uses is settled only with the whole paper.
        # One worker, since only this process has the mutant.
        status, last_line = command("prove", *(asked or ["--no-cases"]), "--workers", "1", "--out", folder)
        if status:
            return ("prove exited 1" if status == 1 else "prove stopped with an error"), last_line
        status, last_line = command("recheck", folder)
    if status:
        return "recheck rejected", last_line
    return ("survived" if ties_hold(changed) else "a tie failed"), ""
