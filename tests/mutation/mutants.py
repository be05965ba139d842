"""Every one-token change to the formulas, the steps of the proofs and the printed constants."""

import ast
import hashlib
import re
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parents[2]
OPERATORS = {
    ast.Add: ("+", "-"),
    ast.Sub: ("-", "+"),
    ast.Mult: ("*", "+"),
    ast.Div: ("/", "*"),
    ast.FloorDiv: ("//", "*"),
    ast.Pow: ("**", "*"),
    ast.Eq: ("==", "!="),
    ast.LtE: ("<=", "<"),
    ast.Lt: ("<", "<="),
    ast.GtE: (">=", ">"),
    ast.Gt: (">", ">="),
}
RELATIONS = {"==": "<=", ">=": "<=", "<=": ">=", "<": "<="}

# These word a page, or say how far trials go. They are no part of what is claimed.
WORDING = re.compile(r"explain|why|sides|notes|described|sentence|shown|scope|span|comparison|\w*_text|to_text|letters")
EXTENTS = re.compile(r"CLAIM|\w*SCOPE|(\w*_)?(K|KS|RS)|TRIAL_\w+|SIZES|SAMPLE_SIZE|SEED|PLACES|cached")


@dataclass(frozen=True)
class Mutant:
    file: str
    line: int
    start: int
    old: str
    new: str
    text: str

    @property
    def module(self):
        return self.file.removesuffix(".py").replace("/", ".")

    @property
    def name(self):
        """Without the line's number, so that it survives edits elsewhere in the file."""
        before, after = self.text[: self.start].lstrip(), self.text[self.start + len(self.old) :]
        return f"{self.file}: {before}«{self.old} → {self.new}»{after}"

    def source(self):
        lines = (ROOT / self.file).read_text().split("\n")
        lines[self.line - 1] = self.text[: self.start] + self.new + self.text[self.start + len(self.old) :]
        return "\n".join(lines)


def sources():
    formulas = [path for path in ROOT.glob("verify/algebra/[a-z]*.py") if path.stem != "terms"]
    claims = [path for path in ROOT.glob("verify/claims/*/[a-z]*.py") if not path.stem.endswith("_explained")]
    return sorted([*formulas, *claims, ROOT / "verify/claims/conditions.py"])


def is_left_out(node):
    match node:
        case ast.FunctionDef(name=name):
            return WORDING.fullmatch(name)
        case ast.Assign(targets=[ast.Name(id=name) | ast.Tuple(elts=[ast.Name(id=name), *_])]):
            return node.col_offset == 0 and name != "K" and EXTENTS.fullmatch(name)
        case ast.Call(func=ast.Name(id="range" | "notation")) | ast.Slice() | ast.JoinedStr():
            return True
    return False


def nodes(node):
    if not is_left_out(node):
        yield node
        for child in ast.iter_child_nodes(node):
            yield from nodes(child)


def between(left, right, token, lines):
    """Where the operator stands between its two operands."""
    for number in range(left.end_lineno, right.lineno + 1):
        start = lines[number - 1].find(token, left.end_col_offset if number == left.end_lineno else 0)
        if start >= 0:
            return number, start
    raise ValueError(f"no {token} on line {left.end_lineno}")


def changes(node, lines):
    """The line, the column, the old token and the new one."""
    match node:
        case ast.Constant(value=bool() as value):
            yield node.lineno, node.col_offset, str(value), str(not value)
        case ast.Constant(value=int() as value):
            for other in (value + 1, value - 1):
                yield node.lineno, node.col_offset, str(value), str(other)
        case ast.Constant(value=str() as value) if value in RELATIONS:
            yield node.lineno, node.col_offset + 1, value, RELATIONS[value]
        case ast.UnaryOp(op=ast.USub()):
            yield node.lineno, node.col_offset, "-", "+"
        case ast.BinOp(left, op, right) | ast.Compare(left, [op, *_], [right, *_]) if type(op) in OPERATORS:
            old, new = OPERATORS[type(op)]
            yield *between(left, right, old, lines), old, new


def all_mutants():
    for path in sources():
        lines = path.read_text().split("\n")
        for node in nodes(ast.parse(path.read_text())):
            for line, start, old, new in changes(node, lines):
                yield Mutant(path.relative_to(ROOT).as_posix(), line, start, old, new, lines[line - 1])


def sample(count, seed):
    """By a hash of the name, so that an edit elsewhere leaves the rest of the sample as it is."""
    return sorted(all_mutants(), key=lambda mutant: hashlib.sha256(f"{seed} {mutant.name}".encode()).digest())[:count]
