"""A statement as LaTeX, for a notebook. It holds nothing of the user's text but integers and single letters."""

from verify.statements.tree import ATOM_BINDING, BINDING, Node

SIGNS = {
    "==": "=",
    "!=": r"\ne",
    "<=": r"\le",
    ">=": r"\ge",
    "*": r"\cdot",
    "%": r"\bmod",
    "and": r"\text{ and }",
    "or": r"\text{ or }",
}
ENCLOSING = {
    "A": "A_{%s}(D)",
    "Ac": r"A_{%s}(\tilde D)",
    "/": r"\frac{%s}{%s}",
    "binomial": r"\binom{%s}{%s}",
    "floor": r"\left\lfloor %s \right\rfloor",
    "ceil": r"\left\lceil %s \right\rceil",
    "abs": r"\left|%s\right|",
    "min": r"\min\left(%s, %s\right)",
    "max": r"\max\left(%s, %s\right)",
}


def as_latex(node: Node) -> str:
    """
    >>> from verify.statements.question import read_question
    >>> print(as_latex(read_question("A(2u) <= (n - 1)^2/3", None).statement))
    A_{2 u}(D) \\le \\frac{\\left(n - 1\\right)^{2}}{3}
    """
    return _latex(node)[0]


def _latex(node: Node) -> tuple[str, int]:
    """The text, and how tightly its outermost operator binds."""
    head, operands = str(node.head), node.operands
    if not operands:
        return head, ATOM_BINDING
    if head in ENCLOSING:
        return ENCLOSING[head] % tuple(map(as_latex, operands)), BINDING["^"] if head == "/" else ATOM_BINDING
    match head, operands:
        case "neg", (operand,):
            return f"-{_bracketed(operand, BINDING['*'])}", BINDING["+"]
        case "not", (operand,):
            return rf"\text{{not }} {_bracketed(operand, BINDING[head])}", BINDING[head]
        case "^", (base, exponent):
            return f"{_bracketed(base, ATOM_BINDING)}^{{{as_latex(exponent)}}}", BINDING[head]
        case "sum", (index, first, last, term):
            limits = f"_{{{index} = {as_latex(first)}}}^{{{as_latex(last)}}}"
            return rf"\sum{limits} {_bracketed(term, BINDING['*'])}", BINDING["+"]
    left, right = _bracketed(operands[0], BINDING[head]), _bracketed(operands[1], BINDING[head] + 1)
    is_juxtaposed = head == "*" and not right.startswith((*"0123456789", r"\frac")) and operands[0].head != "%"
    return f"{left} {right}" if is_juxtaposed else f"{left} {SIGNS.get(head, head)} {right}", BINDING[head]


def _bracketed(node: Node, least: int) -> str:
    text, binding = _latex(node)
    return text if binding >= least else rf"\left({text}\right)"
