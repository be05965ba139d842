"""From text to symbols: the many ways to write one thing, and what to write instead of what we cannot read."""

import re
import unicodedata
from typing import NamedTuple

TOKEN = re.compile(
    r"(?P<complement>\\(?:wide)?tilde\s*(?:A|\{A\})|A\^c(?![a-z])|A\u0303|Ã)|(?P<raised>[⁰¹²³⁴-⁹]+)|(?P<lowered>[₀-₉]+)"
    r"|(?P<of_complement>\\(?:wide)?tilde\s*(?:D|\{D\}))|\\text\{\s*(?P<word>[a-z]+)\s*\}"
    r"|[0-9]+|\\?[A-Za-z]+|\\[,;! ]|\*\*|//|\.\.\.?|&&|\|\||==>|[=-]>|<>|[<>=!]=|\S"
)
OTHER_SPELLINGS = {
    "^": "**",
    "-": "\N{MINUS SIGN} \N{EN DASH}",
    "*": "\N{MULTIPLICATION SIGN} · ⋅ \\cdot \\times",
    "==": "=",
    "<=": r"≤ ⩽ \le \leq \leqslant",
    ">=": r"≥ ⩾ \ge \geq \geqslant",
    "!=": r"≠ <> \ne \neq",
    "..": "... … to",
    "and": r"&& ∧ AND \land \wedge",
    "or": "|| \N{LOGICAL OR} OR \\lor \\vee",
    "not": r"¬ NOT \neg",
    "implies": r"=> ==> -> ⇒ ⟹ \implies \Rightarrow",
    "every": "all each any",
    "binomial": "C binom Binomial choose comb",
    "ceil": "ceiling Ceiling",
    "floor": "Floor",
    "abs": "Abs",
    "min": r"\min Min",
    "max": r"\max Max",
    "sum": r"\sum Σ ∑ Sum",
    "⌊": r"\lfloor",
    "⌋": r"\rfloor",
    "⌈": r"\lceil",
    "⌉": r"\rceil",
    "\\binom": r"\tbinom \dbinom",
    "\\frac": r"\tfrac \dfrac",
}
SPELLINGS = {other: symbol for symbol, others in OTHER_SPELLINGS.items() for other in others.split()}
LAYOUT = ("$", "\\left", "\\right", "\\,", "\\;", "\\!", "\\ ", "\\quad")

ADVICE = [
    (r"\.", "write decimals as fractions, such as 1/2"),
    (r"m", "write n - k for the m of 2^(n-m), or N/2 - n for the size of the complement"),
    (r"mod|\\[bp]?mod|≡|\\equiv|even|odd|is|divides", "write a remainder with %, such as n % 2 == 0"),
    (r"\|", "write abs(x) for a size, `or` between comparisons, and b % a == 0 if a divides b"),
    (r"&", "write `and`"),
    (r"!|factorial", "write the product out, or use binomial(a, b)"),
    (r"\\?sqrt|√", "roots are not exact, so square both sides"),
    (r"\\?(log|ln|lg|exp)", "write k for log2(N), and otherwise compare powers"),
    (r"B|c|D|At|Abar|Atilde|~|'|\\(bar|overline|tilde)", "write A(4) for the design and Ac(4) for its complement"),
    (r"W|X|Ar|Br|M|Imbalance|Sequences", "the only counts here are A and Ac, the words of a design and its complement"),
    (r"a", "write A(4), with a capital"),
    (r"K", "write k, in lower case"),
    (r"LB", "write the bound out, as Theorem 5 displays it"),
    (r"where|when|if|given", "put a condition in --where, or at the end after `if`"),
    (r"[kNnu]+(k|N|n|u|A|Ac)", "put * between the factors of a product"),
]


class Token(NamedTuple):
    text: str
    column: int
    end: int  # the column after it


def tokens_of(text: str) -> list[Token]:
    tokens = []
    for match in TOKEN.finditer(text):
        digits = unicodedata.normalize("NFKC", match[0])
        special = {
            "complement": ["Ac"],
            "of_complement": ["Dc"],
            "word": [match["word"]],
            "raised": ["^", digits],
            "lowered": ["_", digits],
        }
        symbols = special.get(match.lastgroup or "", [SPELLINGS.get(match[0], match[0])])
        tokens += [Token(symbol, match.start() + 1, match.end() + 1) for symbol in symbols if symbol not in LAYOUT]
    return tokens


def advice_on(symbol: str) -> str | None:
    return next((advice for pattern, advice in ADVICE if re.fullmatch(pattern, symbol)), None)
