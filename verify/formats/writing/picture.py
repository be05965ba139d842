"""The picture of what is aliased with what: a triangle with a cell for each pair of factors.

Every kind of cell has a mark of its own, so colour only repeats what the marks say. There is no style sheet and no id,
as those would reach the other pictures of a notebook.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from html import escape
from itertools import combinations, count
from os import PathLike
from pathlib import Path
from unicodedata import east_asian_width

from verify.design import gf2
from verify.design.aliasing import Effect
from verify.errors import InputError
from verify.files import write_text
from verify.formats.limits import MAX_DRAWN_FACTORS, check_limit
from verify.formats.messages import listed, so_many
from verify.formats.named import NamedDesign, default_names

CELL, BASELINE, MARGIN, GAP, LINE = 28, 19, 16, 6, 24
NAME_SIZE, MARK_SIZE, TITLE_SIZE = 13, 12, 15
LONGEST_NAME, LONGEST_TAG = 28, 3
INK, PAPER, RULE = "#111", "#fff", "#888"


class Kind(Enum):
    """The words of the legend, and the colour of the cell."""

    CLEAR = "clear", "#cdeccf"
    SHARED = "aliased with each other if they have the same number", PAPER
    WITH_FACTOR = "a main effect and its aliases, all marked with its name", "#8c1d18"
    WITH_MEAN = "aliased with the mean", "#333"
    LOST = "lost to blocks", "#c8c8c8"
    PARTLY_LOST = "partly lost to blocks", "#e8e8e8"


@dataclass(frozen=True)
class Cell:
    kind: Kind
    mark: str = ""
    is_between_plots: bool = False
    tooltip: str = ""


def check_plot(path: Path, factors: int) -> None:
    if path.suffix.lower() != ".svg":
        raise InputError(f"cannot write {path}: the name of a plot must end in .svg")
    check_limit(factors, MAX_DRAWN_FACTORS, "factors for --plot")


def write_plot(path: str | PathLike[str], named: NamedDesign, overwrite: bool) -> None:
    check_plot(Path(path), named.design.factors)
    write_text(Path(path), picture(named), overwrite=overwrite)


def picture(named: NamedDesign) -> str:
    """Row b and column a hold the interaction of factors a and b, and the diagonal the main effects."""
    factors = named.design.factors
    check_limit(factors, MAX_DRAWN_FACTORS, "factors in a picture")
    are_short = all(len(name) <= LONGEST_TAG for name in named.names)
    tags = named.names if are_short else default_names(factors)
    cells = _cells(named, tags)
    labels = list(map(_shortened, named.names))
    if not are_short and (len(set(labels)) < factors or any(cell.kind is Kind.WITH_FACTOR for cell in cells.values())):
        labels = [f"{label} ({tag})" for label, tag in zip(labels, tags, strict=True)]

    title = f"{so_many(factors, 'factor')} in {named.design.runs} runs: what is aliased with what"
    guide = "A cell is the interaction of its row and its column. The main effects are on the diagonal."
    legend = list(_legend(cells))
    widest = max((_width(label, NAME_SIZE) for label in labels), default=0)
    is_upright = widest <= CELL
    left, top = MARGIN + widest + GAP, 2 * MARGIN + 2 * LINE + (CELL + 2) * len(legend)
    foot = top + CELL * factors
    right = MARGIN + max(
        left + CELL * factors,
        MARGIN + _width(guide, NAME_SIZE),
        *(MARGIN + CELL + GAP + _width(words, NAME_SIZE) for _, words in legend),
    )
    bottom = foot + GAP + (NAME_SIZE if is_upright else widest) + MARGIN

    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{right}" height="{bottom}" viewBox="0 0 {right} {bottom}" '
        f'role="img" font-family="Helvetica, Arial, sans-serif" font-size="{NAME_SIZE}" fill="{INK}">',
        f'<title>{title}</title><rect width="{right}" height="{bottom}" fill="{PAPER}"/>',
        _text(MARGIN, MARGIN + 12, title, f'font-size="{TITLE_SIZE}" font-weight="bold"'),
        _text(MARGIN, MARGIN + 12 + LINE, guide),
    ]
    for row, (sample, words) in enumerate(legend):
        y = MARGIN + 2 * LINE + (CELL + 2) * row
        parts += [_drawn(sample, MARGIN, y), _text(MARGIN + CELL + GAP, y + BASELINE, words)]
    for factor, label in enumerate(labels):
        parts.append(_text(left - GAP, top + CELL * factor + BASELINE, label, 'text-anchor="end"'))
        if is_upright:
            parts.append(_text(left + CELL * factor + CELL // 2, foot + BASELINE, label, 'text-anchor="middle"'))
        else:
            x, y = left + CELL * factor + BASELINE, foot + GAP
            parts.append(_text(x, y, label, f'text-anchor="end" transform="rotate(-90 {x} {y})"'))
    parts += [_drawn(cell, left + CELL * effect[0], top + CELL * effect[-1]) for effect, cell in cells.items()]
    parts += [_rule(left, top, factor, factors) for factor in range(4, factors, 4) if factors > 8]
    return "\n".join([*parts, "</svg>\n"])


def _cells(named: NamedDesign, tags: Sequence[str]) -> dict[Effect, Cell]:
    columns = named.design.columns
    sharing: defaultdict[int, list[Effect]] = defaultdict(list)
    for size in (1, 2):
        for effect in combinations(range(len(columns)), size):
            sharing[gf2.total(columns[factor] for factor in effect)].append(effect)
    blocks, uneven = gf2.reduced(named.blocks), set(named.partly_blocked)
    plots = gf2.reduced(named.whole_plots.columns if named.whole_plots else ())

    cells: dict[Effect, Cell] = {}
    numbers = count(1)
    for column, effects in sharing.items():
        if not column:
            cell = Cell(Kind.WITH_MEAN, "I")
        elif not gf2.remainder(column, blocks):
            cell = Cell(Kind.LOST)
        elif len(effects) == 1:
            cell = Cell(Kind.PARTLY_LOST if column in uneven else Kind.CLEAR)
        elif len(effects[0]) == 1:
            cell = Cell(Kind.WITH_FACTOR, tags[effects[0][0]])
        else:
            cell = Cell(Kind.SHARED, str(next(numbers)))
        if cell.kind not in (Kind.WITH_MEAN, Kind.LOST):
            cell = replace(cell, is_between_plots=not gf2.remainder(column, plots))
        said = cell.kind.value[0]
        if effects[1:] and cell.kind not in (Kind.WITH_MEAN, Kind.LOST):
            said = f"in the alias set of {listed(map(named.spell, effects))}"
        cells |= {effect: replace(cell, tooltip=f"{named.spell(effect)}: {said}") for effect in effects}
    return cells


def _legend(cells: dict[Effect, Cell]) -> Iterator[tuple[Cell, str]]:
    """The kinds that occur, each with its first cell for a sample."""
    for kind in Kind:
        if effects := [effect for effect, cell in cells.items() if cell.kind is kind]:
            yield Cell(kind, cells[effects[0]].mark), f"{kind.value[0]}: {_counted(effects)}"
    if effects := [effect for effect, cell in cells.items() if cell.is_between_plots]:
        yield Cell(Kind.SHARED, "", True), f"tested against the whole-plot error: {_counted(effects)}"


def _counted(effects: list[Effect]) -> str:
    """
    >>> _counted([(0,), (0, 1), (1, 2)])
    '1 main effect, 2 interactions'
    """
    counts = Counter("main effect" if len(effect) == 1 else "interaction" for effect in sorted(effects, key=len))
    return ", ".join(so_many(number, noun) for noun, number in counts.items())


def _drawn(cell: Cell, x: int, y: int) -> str:
    middle, far = CELL // 2, CELL - 7
    parts = [f"<title>{_escaped(cell.tooltip)}</title>"] if cell.tooltip else []
    parts.append(f'<rect width="{CELL}" height="{CELL}" fill="{cell.kind.value[1]}" stroke="{RULE}"/>')
    ink = PAPER if cell.kind in (Kind.WITH_FACTOR, Kind.WITH_MEAN) else INK
    if cell.kind is Kind.CLEAR:
        parts.append(f'<circle cx="{middle}" cy="{middle}" r="5"/>')
    elif cell.kind is Kind.PARTLY_LOST:
        parts.append(f'<path d="M7 {far}L{far} 7" stroke="{ink}" stroke-width="2"/>')
    elif cell.kind is Kind.LOST:
        parts.append(f'<path d="M7 {far}L{far} 7M7 7L{far} {far}" stroke="{ink}" stroke-width="2"/>')
    else:
        size = min(MARK_SIZE, MARK_SIZE * (CELL - 2) // max(1, _width(cell.mark, MARK_SIZE)))
        parts.append(_text(middle, middle + 4, cell.mark, f'text-anchor="middle" font-size="{size}" fill="{ink}"'))
    if cell.is_between_plots:
        parts.append(f'<path d="M2 2H{CELL - 2}V{CELL - 2}H2z" fill="none" stroke="{ink}" stroke-width="2"/>')
    return f'<g transform="translate({x} {y})">{"".join(parts)}</g>'


def _rule(left: int, top: int, factor: int, factors: int) -> str:
    """A darker line along a row and down a column leads the eye to the names."""
    x, y = left + CELL * factor, top + CELL * factor
    return f'<path d="M{left} {y}H{x}V{top + CELL * factors}" fill="none" stroke="{INK}"/>'


def _text(x: int, y: int, text: str, attributes: str = "") -> str:
    return f'<text x="{x}" y="{y}"{" " if attributes else ""}{attributes}>{_escaped(text)}</text>'


def _escaped(text: str) -> str:
    """XML has no way to write a control character."""
    return escape("".join(character if character.isprintable() else " " for character in text))


def _shortened(name: str) -> str:
    """Long names mostly differ at one of their ends."""
    kept = LONGEST_NAME // 2 - 1
    return name if len(name) <= LONGEST_NAME else f"{name[:kept]}\u2026{name[-kept:]}"


def _width(text: str, size: int) -> int:
    """A generous guess in pixels, since the viewer chooses the font."""
    wide = sum(character in "MWmw@%\u2026" or east_asian_width(character) in "WF" for character in text)
    return (6 * len(text) + 4 * wide + 2 * sum(map(str.isupper, text))) * size // 10
