"""What the page of a claim or lemma says, in no particular markup."""

from collections.abc import Sequence

from verify.proving import phrases
from verify.proving.formal import Role
from verify.proving.model import Case, Correction, Kind, Step
from verify.proving.verdict import CORRECTED, Outcome, Result, Results, claim_of
from verify.report import in_coq
from verify.report.markup import Heading, Numbered, Part

PAPER = (
    "Chen and Cheng, Some results on $2^{n-m}$ designs of resolution IV with (weak) minimum aberration, Annals of "
    "Statistics 37(6A), 2009, 3600-3615."
)
SOURCE = (
    "Every finding refers to the text of arXiv:0909.0581 as we have it, which is a text conversion. A fault may be the "
    "conversion's, and the journal's version may differ. Statements are in our words."
)
LETTERS = (
    r"As in the paper, there are $n$ factors and $N = 2^k$ runs, with $k = n - m$. $\tilde D$ is the complement of an "
    r"even design $D$ in the maximal even design, and has $\tilde n = N/2 - n$ factors. $[x]$ is the whole part of "
    r"$x$. A design is given by independent words of its defining relation, with letters above 9 in parentheses; one "
    r"of rank below $k$ is replicated to fill the $N$ runs. Unless we say otherwise, $k \ge 2$ and the columns of a "
    "design are distinct and nonzero. A class is an isomorphism class."
)
NOTATION = (
    f"{LETTERS} In Coq and in the JSON files a column is given by its Yates number, whose binary digits are its "
    "coordinates, so a defining word is a set of columns whose bitwise sum is 0."
)
HEADINGS = {
    Kind.ERROR: ("Where it fails", "The correction"),
    Kind.OMITTED_HYPOTHESIS: ("Outside the paper's range", "With the condition"),
    Kind.ATTRIBUTION: ("The rows concerned", "With the right source"),
}
CHECKED = {
    "identity": "the displayed identity is machine-checked",
    "combination": "that the formula follows from those before it is machine-checked",
    "algebra": "its algebra is machine-checked",
    "search": "its search is run by machine",
}
PAPERS_LETTERS = "knruilgx"  # other parameters of a case are for programs, and the claim words them
KIND_NAMES = {Kind.OMITTED_HYPOTHESIS: "an omitted hypothesis", Kind.ATTRIBUTION: "an attribution"}


def kind_name(correction: Correction) -> str:
    return KIND_NAMES.get(correction.kind, correction.severity.value)


def verdict_line(result: Result) -> str:
    if not result.correction:
        return result.printed.verdict
    return f"refuted as printed ({kind_name(result.correction)}); the correction is {result.standing.verdict}"


def claim_page(result: Result, kernel_has_run: bool) -> list[Part]:
    parts: list[Part] = [Heading(1, result.claim.title), f"Verdict: {verdict_line(result)}.", tally(result.printed)]
    if result.claim.origin == "ours":
        parts.append("We add this claim; it is not a statement of the paper.")
    parts += in_coq.summary(result, kernel_has_run)
    parts += [Heading(2, "The statement"), result.finding.statement]
    parts += in_coq.shown(result, Role.PRINTED, Role.COUNTEREXAMPLE)
    parts += refutation(result, level=2, beside_correction=in_coq.shown(result, Role.CORRECTED))
    parts += in_coq.shown(result, Role.RELATED)
    if evidence := result.standing.evidence.steps:
        title = "Proof" if result.standing.evidence.proof else "From the cases to the statement"
        steps = Numbered([_step_text(step, result.standing) for step in evidence])
        parts += [Heading(2, "Proof of the correction" if result.correction and title == "Proof" else title), steps]
    if result.finding.notes:
        parts += [Heading(2, "Notes"), *result.finding.notes]
    return parts


def lemma_page(result: Result) -> list[Part]:
    return [
        Heading(2, result.claim.id),
        f"{result.claim.title}. {result.finding.statement}",
        Numbered([_step_text(step, result.printed) for step in result.printed.evidence.steps]),
        f"This lemma is {result.printed.verdict}. {tally(result.printed)}",
    ]


def lemmas_page(results: Results) -> list[Part]:
    opening: list[Part] = [Heading(1, "Lemmas"), "These are ours. The proofs of the claims use them."]
    return [*opening, *(part for result in results.lemmas for part in lemma_page(result))]


def tally(outcome: Outcome) -> str:
    if outcome.failures:
        return f"{outcome.scope} {outcome.failures:,} of {outcome.cases:,} cases fail."
    return f"{outcome.scope} All {outcome.cases:,} cases hold."


def refutation(result: Result, level: int, beside_correction: Sequence[Part] = ()) -> list[Part]:
    if not result.printed.smallest:
        return []
    failure, repair = HEADINGS[result.correction.kind if result.correction else Kind.ERROR]
    parts: list[Part] = [Heading(level, failure), *_counterexamples(result, result.printed.smallest)]
    if result.correction:
        parts += [Heading(level, repair), result.correction.statement, *beside_correction]
        parts.append(f"Verdict: {result.standing.verdict}. {tally(result.standing)}")
        if terms := result.explanation.side_by_side:
            parts += [Heading(level, "Term by term"), *terms]
        parts += [Heading(level, "What stands"), result.explanation.survives]
    return parts


def _counterexamples(result: Result, smallest: Case) -> list[Part]:
    witness, worked = (result.explanation.witness, result.explanation.worked) if result.correction else ((), ())
    parts: list[Part] = [*witness, f"The smallest case has {_case_text(smallest, result)}", *worked]
    if witness or "n" not in smallest.parameters or (result.correction and result.correction.kind == Kind.ATTRIBUTION):
        return parts
    in_range = result.printed.smallest_in_range
    if not in_range:
        return [*parts, "No case with $n > 5N/16$ fails."]
    if in_range is smallest:
        return [*parts, "This case lies in the paper's range, $n > 5N/16$."]
    return [*parts, f"In the paper's range, $n > 5N/16$, the smallest case has {_case_text(in_range, result)}"]


def _step_text(step: Step, outcome: Outcome) -> str:
    label = "Argued"
    if step.uses:
        label += f" from {phrases.listed(_source_text(source, outcome) for source in step.uses)}"
    if step.kind in CHECKED:
        label += f"; {CHECKED[step.kind]}"
    elif step.trials:
        label += f", and run on {step.trials:,} cases"
    return f"{label}{'' if step.holds else ', and FAILS'}: {step.text}"


def _source_text(source: str, outcome: Outcome) -> str:
    link = f"[[{claim_of(source)}]] ({outcome.bases[source]})"
    return f"the correction of {link}" if source.endswith(CORRECTED) else link


def _case_text(case: Case, result: Result) -> str:
    text = phrases.listed(phrases.settings(case, PAPERS_LETTERS) or ["no parameter"])
    if design := case.design or case.complement:
        role = "As the complement, take" if case.complement and "n" in case.parameters else "Take"
        text += f". {role} {phrases.named(design)}"
    if result.correction:
        return f"{text}. {result.explanation.sides(case)}"
    return f"{text}. The true value is {case.true}, and the statement has {case.stated}."
