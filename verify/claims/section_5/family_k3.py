from collections.abc import Mapping, Sequence
from functools import partial

from verify.algebra.exact import Exact
from verify.algebra.terms import symbols
from verify.claims.section_5.family_cases import FAMILY_KS, FROM_16_RUNS, READING, against_all_codes, family_scope
from verify.claims.section_5.family_proof import best_for_every_k
from verify.codes.few_words import design_from_words
from verify.design import Design, gf2
from verify.proving import phrases
from verify.proving.formula import math
from verify.proving.hypotheses import Condition
from verify.proving.model import Block, Case, Claim, Correction, Evidence, Explanation, Finding, Kind, Severity, Table

GIVEN = FROM_16_RUNS.also(Condition(lambda rest, k: rest == k + 3))
BLOCKS = range(1, 8)
WORDS = ((7, 6, 4, 3), (7, 5, 4, 2), (6, 5, 4, 1))
Extras = Mapping[int, Mapping[int, int]]
"""For each r, how many letters each block has beyond q. A letter that is left over is in no word."""

PRINTED: Extras = {
    0: {},
    1: {},
    2: {1: 2},
    3: {1: 1, 2: 1, 5: 1},
    4: {1: 1, 2: 1, 3: 1, 4: 1},
    5: {1: 1, 2: 1, 3: 1, 4: 2},
    6: {1: 1, 2: 1, 3: 1, 4: 1, 5: 2},
}
REPAIRS: Extras = {1: {1: 1, 2: 1, 5: -1}, 5: {4: 2, 5: 1, 6: 1, 7: 1}}
REPAIRED = {**PRINTED, **REPAIRS}


def split(k: int) -> tuple[int, int]:
    return divmod(k + 3, len(BLOCKS))


def block_sizes(extras: Extras, q: Exact, r: int) -> list[Exact]:
    return [q + extras[r].get(block, 0) for block in BLOCKS]


def relation_in_letters(extras: Extras, k: int) -> str:
    """Lettered as in the paper: q letters in a row for each block, then those left over, last to a block of q + 2."""
    q, r = split(k)
    sizes = block_sizes(extras, q, r)
    blocks = [list(range(i * q, i * q + min(q, size))) for i, size in enumerate(sizes)]
    left_over = sorted(set(range(k + 3)).difference(*blocks), key=lambda letter: (letter < len(BLOCKS) * q, letter))
    for block, size in sorted(zip(blocks, sizes, strict=True), key=lambda pair: pair[1]):
        block += [left_over.pop(0) for _ in range(size - len(block))]
    return " = ".join(["I", *(phrases.word(i for block in word for i in blocks[block - 1]) for word in WORDS)])


def complement_for(extras: Extras, k: int) -> Design:
    block_of = [block for block, size in enumerate(block_sizes(extras, *split(k)), 1) for _ in range(size)]
    words = [sum(1 << i for i, block in enumerate(block_of) if block in word) for word in WORDS]
    return design_from_words(words, k + 3)


def repaired_lengths(q: Exact, r: int) -> list[Exact]:
    sizes, generators = block_sizes(REPAIRED, q, r), (sum(1 << block - 1 for block in word) for word in WORDS)
    return [sum(sizes[i] for i in gf2.bits(word)) for word in gf2.span(generators)[1:]]


def described(extras: Extras, letter: str = "q") -> str:
    """The number of letters in each block, as a display with a row for each r."""
    (q,) = symbols(letter)
    rows = [["r", *(f"B_{block}" for block in BLOCKS)]]
    rows += [[str(r), *(math(size).strip("$") for size in block_sizes(extras, q, r))] for r in extras]
    return phrases.array("c" * len(rows[0]), *map(" & ".join, rows))


def lengths_text(lengths: object) -> str:
    return ", ".join(map(str, phrases.parts(lengths)))


def sides(case: Case) -> str:
    printed, best = (phrases.listed(phrases.parts(lengths)) for lengths in (case.stated, case.true))
    return f"Its words have the lengths {printed}, but those of the best even design have {best}."


def why(r: int, fault: str) -> str:
    (q,) = symbols("q")
    if sum(PRINTED[r].values()) < r:
        return f"For $r = {r}$ the design is {fault}: its last letter is in no block, and so in no word."
    word = max(WORDS, key=lambda word: sum(PRINTED[r].get(block, 0) for block in word) % 2)
    length = len(word) * q + sum(PRINTED[r].get(block, 0) for block in word)
    blocks = " ".join(f"B_{block}" for block in word)
    return f"For $r = {r}$ the design is {fault}, so it cannot be a complement: ${blocks}$ has {math(length)} letters."


def explain(failing: Sequence[Case]) -> Explanation:
    rows, faults = [], {}
    for case in failing:
        k, is_even = case.number("k"), phrases.design_of(case).is_even
        faults[split(k)[1]] = "not the best" if is_even else "not even"
        rows.append((k, split(k)[1], "yes" if is_even else "no", lengths_text(case.stated), lengths_text(case.true)))
    printed, repaired = (
        phrases.listed(block_sizes(extras, *split(failing[0].number("k")))) for extras in (PRINTED, REPAIRED)
    )
    worked: tuple[Block, ...] = (
        f"That case lies {'in' if failing[0].is_in_range else 'outside'} the paper's range. Its blocks have the sizes "
        f"{printed}, and the sizes {repaired} do better.",
        *(why(r, fault) for r, fault in sorted(faults.items())),
        Table(
            f"The failures up to k = {FAMILY_KS[-1]}; they go on for every larger k with the same r",
            ("$k$", "$r$", "even", "printed word lengths", "best word lengths"),
            rows,
        ),
    )
    survives = (
        f"The printed designs for $r$ = {phrases.listed(r for r in PRINTED if r not in faults)} are right for every $k "
        f"\\ge 4$. "
        "Nothing else in the paper uses this family."
    )
    in_range = next(case for case in failing if case.is_in_range)
    witness = (
        f"Take $k = {in_range.number('k')}$, where $r = {split(in_range.number('k'))[1]}$. The printed design is "
        f"${relation_in_letters(PRINTED, in_range.number('k'))}$. {sides(in_range)}"
    )
    summary = "; ".join(f"for r = {r}, {fault}" for r, fault in sorted(faults.items()))
    return Explanation(summary, sides, worked, survives, [witness])


def check(max_k: int) -> Finding:
    relation = " = ".join(" ".join(f"B_{block}" for block in word) for word in WORDS)
    statement = (
        rf"For {GIVEN} write $\tilde n = 7q + r$, "
        r"where our $q$ is the $m$ of this section of the paper. The complement of a "
        f"minimum aberration design has the defining relation $I = {relation}$. The blocks have these numbers "
        f"of letters: {described(PRINTED)} {READING}"
    )
    proof = best_for_every_k(
        repaired_lengths,
        {r: r for r in REPAIRED},
        split,
        partial(complement_for, REPAIRED),
        "Each of the seven words is made of four whole blocks.",
    )
    correction = Correction(
        f"Two rows change, and the others are as printed: {described(REPAIRS)}",
        Evidence(family_scope(3), against_all_codes(partial(complement_for, REPAIRED)), list(proof), given=GIVEN),
        Kind.ERROR,
        Severity.CONSTRUCTION,
        explain,
    )
    printed = Evidence(family_scope(3), against_all_codes(partial(complement_for, PRINTED)), given=GIVEN)
    return Finding(statement, printed, correction)


CLAIM = Claim("family-k3", 23.3, "Section 5: complements of k + 3 factors", check, ("corollary-1",))
