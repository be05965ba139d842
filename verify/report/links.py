"""Where the links of a report lead. A report carries the formal statements, so that it is whole in itself."""

import re
from functools import cache

from verify.proving.formal import statement_files, theorems_of
from verify.proving.verdict import Results

STATEMENTS = "Statements.v"
DECLARATION = re.compile(r"(?:Definition|Theorem) (\w+)")


@cache
def statements() -> str:
    return "\n".join(path.read_text(encoding="utf-8") for path in statement_files())


def formal_names(results: Results) -> list[str]:
    return [theorem.name for result in results.claims for theorem in theorems_of(result.claim.id)]


def statement_lines(results: Results) -> dict[str, int]:
    """The line on which each formal theorem of the report is stated, counted from 1."""
    wanted = formal_names(results)
    lines = statements().splitlines()
    declared = ((found[1], number) for number, line in enumerate(lines, 1) if (found := DECLARATION.match(line)))
    return {name: number for name, number in declared if name in wanted}


def in_markdown(results: Results, to_top: str) -> dict[str, str]:
    pages = "" if to_top else "claims/"
    return {
        **{result.claim.id: f"{pages}{result.claim.id}.md" for result in results.claims},
        **{result.claim.id: f"{pages}lemmas.md#{result.claim.id}" for result in results.lemmas},
        **{name: f"{to_top}{STATEMENTS}#L{line}" for name, line in statement_lines(results).items()},
    }


def in_html(results: Results) -> dict[str, str]:
    return {
        **{result.claim.id: f"#{result.claim.id}" for result in (*results.claims, *results.lemmas)},
        **{name: f"#formal-{line}" for name, line in statement_lines(results).items()},
    }
