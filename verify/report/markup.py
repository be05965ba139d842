"""One document as Markdown, HTML or LaTeX. Text between $ or $$ is LaTeX mathematics.

[[name]] is a link to a claim, a lemma or another page, if the report holds it. All other text stays text.
"""

import html
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from verify.proving.model import Block, Table

MATH = re.compile(r"\$\$(.+?)\$\$|\$(.+?)\$", re.DOTALL)
LINK = re.compile(r"\[\[([\w-]+)\]\]")
LATEX_ESCAPES = {
    **{character: "\\" + character for character in "&%#_{}$"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
}
LATEX_HEADINGS = ("section", "subsection", "subsubsection", "paragraph")
REPORT_LAYOUT = r"""\usepackage[margin=18mm]{geometry}
\setlength{\parindent}{0pt}\setlength{\parskip}{1ex}\sloppy"""
JOURNAL_LAYOUT = r"""\usepackage[letterpaper,margin=1in]{geometry}
\makeatletter
\renewcommand{\section}{\@startsection{section}{1}{0pt}{0pt}{3ex}{\centering\large\bfseries\boldmath}}
\renewcommand{\subsection}{\@startsection{subsection}{2}{0pt}{2.5ex}{1ex}{\bfseries\boldmath}}
\makeatother
\frenchspacing\emergencystretch=2em"""
WRAPPED_FROM = 30  # a table column with a longer cell is set as a paragraph


@dataclass(frozen=True)
class Heading:
    level: int
    text: str


@dataclass(frozen=True)
class Numbered:
    items: Sequence[str]


@dataclass(frozen=True)
class Code:
    """Coq, shown as it is."""

    text: str


Part = Block | Heading | Numbered | Code
Targets = Mapping[str, str]
"""Where the link of each name leads."""


def _convert(
    text: object, plain: Callable[[str], str], inline: Callable[[str], str], display: Callable[[str], str]
) -> str:
    pieces = MATH.split(" ".join(str(text).split()))
    return "".join((plain, display, inline)[i % 3](piece) for i, piece in enumerate(pieces) if piece)


def _linked(escape: Callable[[str], str], targets: Targets, anchor: str) -> Callable[[str], str]:
    def link(name: str) -> str:
        return anchor.format(name=escape(name), target=targets[name]) if name in targets else escape(name)

    return lambda text: "".join((escape, link)[i % 2](piece) for i, piece in enumerate(LINK.split(text)))


def markdown(parts: Iterable[Part], targets: Targets) -> str:
    plain = _linked(lambda text: re.sub(r"([\\*_|])", r"\\\1", text), targets, "[{name}]({target})")

    def line(text: object, indent: str = "") -> str:
        converted = _convert(text, plain, "${}$".format, "\n\n```math\n{}\n```\n\n".format)
        lines = re.sub(r"\n{3,}", "\n\n", re.sub(r" *\n *", "\n", converted)).strip().split("\n")
        return "\n".join([lines[0], *(indent + more if more else "" for more in lines[1:])])

    def block(part: Part) -> str:
        if isinstance(part, Heading):
            return f"{'#' * part.level} {line(part.text)}"
        if isinstance(part, Code):
            return f"```coq\n{part.text}\n```"
        if isinstance(part, Numbered):
            return "\n".join(f"{i}. {line(item, ' ' * len(f'{i}. '))}" for i, item in enumerate(part.items, 1))
        if isinstance(part, Table):
            rows = ["| " + " | ".join(map(line, row)) + " |" for row in (part.header, *part.rows)]
            return "\n".join([f"{line(part.title)}:", "", rows[0], "|" + "---|" * len(part.header), *rows[1:]])
        return line(part)

    return "\n\n".join(map(block, parts)) + "\n"


@cache
def _mathml(formula: str, display: str) -> str:
    from latex2mathml.converter import convert

    # The converter fixes a binomial's brackets at display height; left alone, the browser fits them.
    mathml = re.sub(r' minsize="[^"]*" maxsize="[^"]*"', "", convert(formula, display=display))
    return mathml.replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "")


def as_html(parts: Iterable[Part], targets: Targets, top_level: int = 1) -> str:
    def line(text: object) -> str:
        return _convert(
            text,
            _linked(html.escape, targets, '<a href="{target}">{name}</a>'),
            lambda f: _mathml(f, "inline"),
            lambda f: f'<span class="formula">{_mathml(f, "block")}</span>',
        )

    def block(part: Part) -> str:
        if isinstance(part, Heading):
            level = part.level + top_level - 1
            return f"<h{level}>{line(part.text)}</h{level}>"
        if isinstance(part, Code):
            return f'<pre class="scroll">{html.escape(part.text, quote=False)}</pre>'
        if isinstance(part, Numbered):
            return "<ol>" + "".join(f"<li>{line(item)}</li>" for item in part.items) + "</ol>"
        if isinstance(part, Table):
            header = "".join(f"<th>{line(cell)}</th>" for cell in part.header)
            rows = "".join("<tr>" + "".join(f"<td>{line(cell)}</td>" for cell in row) + "</tr>" for row in part.rows)
            return (
                f'<div class="scroll"><table><caption>{line(part.title)}</caption><tr>{header}</tr>{rows}</table></div>'
            )
        return f"<p>{line(part)}</p>"

    return "\n".join(map(block, parts))


def latex(parts: Iterable[Part], layout: str = REPORT_LAYOUT) -> str:
    """A whole document that needs only amsmath and geometry."""

    def line(text: object) -> str:
        plain = _linked(lambda piece: piece.translate(str.maketrans(LATEX_ESCAPES)), {}, "")
        return re.sub(r"\n \n", "\n", _convert(text, plain, "${}$".format, "\n\\[ {} \\]\n".format))

    def block(part: Part) -> str:
        if isinstance(part, Heading):
            return f"\\{LATEX_HEADINGS[part.level - 1]}*{{{line(part.text)}}}"
        if isinstance(part, Numbered):
            return "\n".join(
                [r"\begin{enumerate}", *(rf"\item {line(item)}" for item in part.items), r"\end{enumerate}"]
            )
        if isinstance(part, Table):
            is_long = [max(len(str(cell)) for cell in column) > WRAPPED_FROM for column in zip(*part.rows, strict=True)]
            percent = max(85 - 12 * is_long.count(False), 40)  # of the line, for the long columns together
            columns = "".join(rf"p{{0.{percent // sum(is_long)}\linewidth}}" if long else "l" for long in is_long)
            header, *rows = (
                " & ".join(f"{{{line(cell)}}}" for cell in row) + r" \\" for row in (part.header, *part.rows)
            )
            title = rf"\multicolumn{{{len(is_long)}}}{{l}}{{\textbf{{{line(part.title)}}}}} \\ \hline"
            opening = rf"\begin{{center}}\small\begin{{tabular}}{{{columns}}}"
            return "\n".join([opening, title, header + r" \hline", *rows, r"\hline\end{tabular}\end{center}"])
        return line(part)

    preamble = [r"\documentclass{article}", r"\usepackage{amsmath}", layout]
    return "\n".join([*preamble, r"\begin{document}", "\n\n".join(map(block, parts)), r"\end{document}", ""])
