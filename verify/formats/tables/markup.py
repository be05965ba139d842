"""Taking the markup off a table in text: LaTeX, HTML, the brackets of an array, and drawn borders."""

import html
import re
from itertools import zip_longest

from verify.errors import InputError

COLOUR = re.compile(r"\x1b\[[0-9;]*m")  # as a terminal writes it
DRAWN_BARS = "\u2502\u2503\u2506\u250a\u2551\u00a6"
BARS = re.compile(f"[{DRAWN_BARS}]")
RST_BORDER = re.compile(r"(?m)^[ \t]*(?:\+[-=]{3}|=+ +=)")
RST_SUBSTITUTION = re.compile(r"(?<!\S)\|([^\s|]+)\|(?!\S)")
HTML_CELL_ENDS = ("</td>", "</th>", "</TD>", "</TH>")
STACKED_NAMES = re.compile(r"(?m)(?:\A|^\n)((?: *\S(?: +\S)* *\n){2,8})(?=\n+((?:.+\n){4}))")
BOX = "\u2500-\u257f"
RULE = re.compile(rf"(?m)^(?=[-=_+|:~*#>{BOX} \t]*$)(?=.*(?:[-=_{BOX}]{{3}}|:-|\|--)).*")
SIGNS_ONLY = re.compile(r"(?m)^[ \t]*([-+0]{2,}|[01]{2,})[ \t]*$")
ELIDED_COLUMNS = re.compile(r"(?m)(?:^(?=.* (?:\.\.\.|\u2026) ).*+\n){4}|^[#> ]*#.{0,40} [0-9]+ more variables?\b")
ARRAY_START = re.compile(r"\[\s*+\[[^\[\]]*+\][\s,]*+\[")  # of numpy, or a nested list; its rows may wrap
ARRAY = re.compile(r"(?:array\()?(\[(?:[\s,]*+\[[^\[\]]*+\])++)[\s,]*+\](?:[\s,]*dtype=\w+)?\)?")
LATEX = (
    (r"(?<!\\)%.*", ""),
    (
        r"\\(?:begin|end|cline|cmidrule(?:\(\w*\))?|label|[hv]phantom|phantom)(?:\{(?:[^{}\n]|\{[^{}\n]*\})*\}|\[\w*\])+",
        "",
    ),
    (r"\\multirow\{[^{}]*\}\{[^{}]*\}", ""),
    (r"\\\\(?:\[[^\]\n]*\])?(?=.*&)", "\n"),
    (r"\\\\(?:\[[^\]\n]*\])?", ""),
    (r"\\(?:times|cdot)\b", "*"),
    (r"\\textminus\b|-{2,3}", "-"),
    (r"\\(?:text[a-z]*|math[a-z]*|[a-z]*(?:rule|line|space)|bf|it|rm|em|emph|bm|bfseries|mbox)\b|\\[ ,;!()]", ""),
    (r"[\t~]", " "),
    (r"(?<!\\)&", "\t"),
    (r"(?<!\\)[${}]|(?<!\\)_(?=\{?[0-9])|\\", ""),
)


def cell_marks(text: str) -> tuple[str, ...]:
    """What there is one of for each cell, if this is the start of HTML, JSON or a nested list, which ignore lines."""
    if any(end in text for end in HTML_CELL_ENDS):
        return HTML_CELL_ENDS
    return (",",) if "," in text and (ARRAY_START.search(text) or text.lstrip().startswith("{")) else ()


def without_markup(text: str) -> str:
    r"""The text with its cells split by plain separators. Rows keep their line, unless the markup ignores lines.

    >>> without_markup(r"$x_1$ & \textbf{B} \\ \hline $-$ & $+$ \\").split()
    ['x1', 'B', '-', '+']
    """
    text = COLOUR.sub("", text)
    if ARRAY_START.search(text):
        return ARRAY.sub(lambda array: "\n" + re.sub(r"[\[,\n]", " ", array[1]).replace("]", "\n"), text).lstrip("\n")
    if re.search(r"(?i)</t[dh]>", text):
        return _html_rows(text)
    if "\\\\" in text and len(re.findall(r"&[^&\n]*\\\\", text)) > 1:
        return _latex_rows(text)
    if ("..." in text or "\u2026" in text or "more variable" in text) and ELIDED_COLUMNS.search(text):
        raise InputError("the table was printed with some columns left out; print all of them, or save it as CSV")
    if "|" in text and RST_BORDER.search(text):
        text = RST_SUBSTITUTION.sub(r" \1 ", text)
    return STACKED_NAMES.sub(_read_downwards, RULE.sub("", BARS.sub("|", _spread_signs(text))), 1)


def _read_downwards(found: re.Match[str]) -> str:
    """Names may be written downwards, a character on each line, above narrow columns."""
    lines, levels = found[1].splitlines(), {*found[2]}
    names = " ".join("".join(letters).replace(" ", "") for letters in zip_longest(*lines, fillvalue=" ")).split()
    if 2 * sum(not {*line} <= levels for line in lines) <= len(lines) or len(set(names)) < len(names):
        return found[0]
    return "\n" * (found[0].count("\n") - 1) + " ".join(names) + "\n"


def _spread_signs(text: str) -> str:
    """Runs written as +--+ get spaces. A border can look like one such run, but not like several."""
    runs = SIGNS_ONLY.findall(text)
    if len(set(runs)) < min(3, len(text.split(maxsplit=3))):
        return text
    width = len(runs[len(runs) // 2]) if runs else 0
    return SIGNS_ONLY.sub(lambda run: " ".join(run[1]) if len(run[1]) == width else run[0], text)


def _latex_rows(text: str) -> str:
    spanning = r"\\multicolumn\{([0-9]{1,3})\}\{[^{}]*\}(\{(?:[^{}]|\{[^{}]*\})*\})"
    text = re.sub(spanning, lambda cell: cell[2] + "&" * (int(cell[1]) - 1), text)
    for pattern, replacement in LATEX:
        text = re.sub(pattern, replacement, text)
    return text


def _html_rows(text: str) -> str:
    text = re.sub(r"(?i)</t[dh]>", "\t", " ".join(text.split()))
    text = re.sub(r"(?i)</(?:tr|p|h[1-6]|caption|style|title)>|<table\b[^<>]*>", "\n", text)
    return html.unescape(re.sub(r"<[^<>]*>", "", text))
