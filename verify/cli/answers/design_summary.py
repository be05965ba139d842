"""The text of `construct`, `search` and `inspect`, from their JSON."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from verify.best.construction import Construction
from verify.cli.answers import design_proofs
from verify.cli.answers.design_record import CHAIN_FACTORS, plan_record
from verify.formats.messages import listed, so_many
from verify.formats.writing.export import remark
from verify.planning.plan import Plan

WIDTH = 100
SHOWN_ITEMS, SHOWN_WORDS, SHOWN_CHAINS, SHOWN_ALIASES = 128, 15, 16, 12
ROLES = {
    "factor": "read as factors",
    "block": "read as blocks",
    "whole-plot": "read as whole plots",
    "order": "read as the order of the runs",
    "centre": "read as the mark of centre points",
}


def construction_record(construction: Construction, max_length: int) -> dict[str, Any]:
    return plan_record(Plan.of(construction), max_length)


def as_text(record: dict[str, Any], *, in_full: bool = False) -> str:
    """First what the experimenter needs, then what is proved."""
    summary = Summary(record, in_full)
    paragraphs = [summary.reading(), summary.plan(), summary.aliases(), summary.errors(), summary.proofs(in_full)]
    return _joined(*paragraphs, summary.other_sizes(), summary.words(), summary.chains(), summary.exports())


def search_text(record: dict[str, Any]) -> str:
    """A search is run for its proof."""
    summary = Summary(record, in_full=False)
    return _joined(summary.plan(), summary.proofs(True), summary.words(), summary.aliases(), summary.exports())


@dataclass(frozen=True)
class Summary:
    """Each public method gives the lines of one paragraph."""

    record: dict[str, Any]
    in_full: bool

    def reading(self) -> Iterator[str]:
        columns = self.record.get("reading", ())
        for role, title in ROLES.items():
            if names := [column["name"] for column in columns if column["role"] == role]:
                yield _field(title, self._listed(names, separator=", "))
        aside = [column for column in columns if column["role"] == "set-aside"]
        for reason in dict.fromkeys(column["reason"] for column in aside):
            names = [column["name"] for column in aside if column["reason"] == reason]
            yield _field("set aside", f"{self._listed(names, separator=', ')} ({reason})")
        yield from (f"doubt: {column['doubt']}" for column in columns if column["doubt"])  # unwrapped, for pasting

    def plan(self) -> Iterator[str]:
        record = self.record
        size = f"{record['runs']} runs, {so_many(record['factors'], 'factor')}, {_kind(record)}"
        parity = f", {'even' if record['even'] else 'not even'}" if self.in_full else ""
        yield size + parity + self._proviso()
        yield from self._layout()
        if record.get("generators"):
            yield _field("generators", self._effects(record["generators"]))
        yield from (_field("warning", warning) for warning in record["warnings"])
        doubts = {column["doubt"] for column in record.get("reading", ())}
        notes = (note for note in record["notes"] if note not in doubts and not note.startswith("Set aside column"))
        yield from (_field("note", note) for note in notes)  # the rest is in the reading

    def aliases(self) -> Iterator[str]:
        record, blocks = self.record, self.record["blocks"]
        if "alias_sets" in record:
            yield self._counted("clear interactions", record["clear_interactions"])
        if blocks:
            yield self._counted("lost to blocks", blocks["confounded"])
            if blocks["partly_confounded"]:
                yield self._counted("partly lost to blocks", blocks["partly_confounded"])
        if "alias_sets" not in record:
            yield f"Aliases are listed for up to {CHAIN_FACTORS} factors."
            return
        with_factors, others = self._by_first_effect(record["alias_sets"])
        yield from self._chains("main effects aliased with two-factor interactions", with_factors)
        yield from self._chains("alias sets of two-factor interactions", others)

    def errors(self) -> Iterator[str]:
        if plots := self.record["whole_plots"]:
            easy = [name for name in self.record["names"] if name not in plots["factors"]]
            yield self._counted("tested against the whole-plot error", plots["effects"])
            yield _field("tested against the subplot error", f"{self._effects(easy)}, and the other interactions")
            yield _field(
                "degrees of freedom for error",
                f"{plots['whole_plot_df']} whole-plot and {plots['subplot_df']} subplot, "
                "if all two-factor interactions are fitted",
            )

    def proofs(self, in_full: bool) -> Iterator[str]:
        lines = design_proofs.in_full if in_full else design_proofs.in_brief
        for name, text in lines(self.record):
            yield _field(name, text + self._proviso() if "proved" in text else text)

    def other_sizes(self) -> Iterator[str]:
        for size in self.record.get("other_sizes", ()):
            name = f"in {size['runs']} runs"
            if not size["fits"]:
                yield _field(name, "the factors do not fit")
            elif size["runs"] > 1 << self.record["factors"]:
                yield _field(name, "two replicates of the full factorial")
            else:
                clear = f"clear interactions: {size['clear_interactions']}"
                yield _field(name, f"{_kind(size)}; words: {_pattern_text(size['wlp'])}; {clear}")

    def words(self) -> Iterator[str]:
        record = self.record
        if record["resolution"]:
            is_whole = record["max_length"] >= record["factors"]
            extent = "of every length" if is_whole else f"up to length {record['max_length']}"
            yield _field(f"words {extent}", _pattern_text(record["wlp"]))
        words = record.get("defining_relation", ())
        is_cut = str(len(words)) != record.get("defining_words")
        if words and (self.in_full or (len(words) <= SHOWN_WORDS and not is_cut)):
            more = f" ... (the shortest {len(words)} of 2^{len(record['generators'])} - 1 words)"
            yield _field("defining relation", " = ".join(["I", *words]) + (more if is_cut else ""))
        if self.in_full or "generators" not in record:
            yield _field("columns", self._listed(record["columns"]))
        if self.in_full and (complement := record.get("complement")):
            pattern = _pattern_text(complement["wlp"])
            yield _field("complement", f"{self._listed(complement['columns'])}; words: {pattern}")

    def chains(self) -> Iterator[str]:
        """With the interactions of three factors, which the opening leaves out."""
        record = self.record
        if self.in_full and record.get("alias_order", 2) > 2:
            order = f"up to {record['alias_order']} factors"
            main, others = self._by_first_effect(record["alias_chains"])
            yield from self._chains(f"alias chains of the main effects, {order}", main)
            others = [chain for chain in others if len(chain) > 1]
            yield from self._chains(f"alias sets of the other interactions, {order}", others)

    def exports(self) -> Iterator[str]:
        record = self.record
        if "derivation" not in record:
            return
        if "generators" not in record or not (self.in_full or record["factors"] <= SHOWN_ITEMS):
            yield "Long lists are cut here; --json and --out FILE.txt give them whole."
            return
        if record["frf2"]:  # both unwrapped, for pasting
            yield f"FrF2:  {record['frf2']}"
        if record["pydoe"]:
            yield f'pyDOE: fracfact("{record["pydoe"]}"){remark(record["pydoe_leaves_out"])}'
        if (record["frf2"] or record["pydoe"]) and record["calls_leave_out"]:
            yield f"These calls leave out {listed(record['calls_leave_out'])}."

    def _proviso(self) -> str:
        """All that is said of a table's design depends on the columns that were left out of it in doubt."""
        names = [each["name"] for each in self.record.get("reading", ()) if each["doubt"] and each["role"] != "factor"]
        return f" (if {listed(names, 'column')} {'are no factors' if names[1:] else 'is no factor'})" if names else ""

    def _layout(self) -> Iterator[str]:
        record, blocks, plots = self.record, self.record["blocks"], self.record["whole_plots"]
        runs, replicates, centres = record["runs"], record["replicates"], record["center_points"]
        rows = replicates * runs + centres
        if not record["resolution"] and runs > 1 << record["factors"]:
            runs, replicates = 1 << record["factors"], replicates * runs >> record["factors"]
        if (replicates > 1 or centres) and "derivation" in record:  # for a table that was read, the notes say it
            parts = [f"{replicates} replicates of {runs} runs" if replicates > 1 else f"{runs} runs"]
            if centres:
                parts.append(so_many(centres, "centre point"))
            yield _field("rows", f"{rows}, from {' and '.join(parts)}")
        if fold := record.get("fold"):
            factors = "every factor" if len(fold["factors"]) == record["factors"] else listed(fold["factors"])
            yield _field("fold-over", f"{record['runs'] // 2} runs, and then the same with {factors} reversed")
        if blocks:
            origin = f"generated by {self._effects(blocks['generators'])}" if blocks["generators"] else "on no effect"
            sets = blocks["count"] >> len(blocks["columns"])
            sharing = "; each replicate has its own" if sets == replicates > 1 else ""
            yield _field("blocks", f"{blocks['count']}, {origin}{sharing}")
        if plots:
            size = (
                f"{plots['count']} of {rows // plots['count']} rows" if rows % plots["count"] == 0 else plots["count"]
            )
            yield _field("whole plots", f"{size}, each at one setting of {listed(plots['factors'])}")

    def _by_first_effect(self, chains: list[list[str]]) -> tuple[list[list[str]], list[list[str]]]:
        """The chains of the main effects, and the others."""
        places = {name: place for place, name in enumerate(self.record["names"])}
        main = sorted((chain for chain in chains if chain[0] in places), key=lambda chain: places[chain[0]])
        return main, [chain for chain in chains if chain[0] not in places]

    def _chains(self, title: str, chains: list[list[str]]) -> Iterator[str]:
        if all(len(chain) == 1 for chain in chains):
            return
        lost = set(self.record["blocks"]["confounded"]) if self.record["blocks"] else set()
        yield f"{title} ({len(chains)}):"
        for chain in chains if self.in_full else chains[:SHOWN_CHAINS]:
            yield f"  {self._listed(chain, SHOWN_ALIASES, ' = ')}" + (" = blocks" if chain[0] in lost else "")
        if len(chains) > SHOWN_CHAINS and not self.in_full:
            yield "  ... (--full shows all)"

    def _counted(self, name: str, effects: Sequence[str]) -> str:
        return _field(f"{name} ({len(effects)})", self._effects(effects))

    def _effects(self, effects: Sequence[str]) -> str:
        has_spaces = any(" " in factor for factor in self.record.get("names", ()))
        return self._listed(effects, separator=", " if has_spaces else " ")

    def _listed(self, items: Sequence[object], limit: int = SHOWN_ITEMS, separator: str = " ") -> str:
        shown = items if self.in_full else items[:limit]
        text = separator.join(map(str, shown)) or "none"
        return f"{text} ... ({len(items)} in all)" if len(shown) < len(items) else text


def _joined(*paragraphs: Iterable[str]) -> str:
    return "\n\n".join(filter(None, map("\n".join, paragraphs)))


def _kind(record: dict[str, Any]) -> str:
    return f"resolution {record['resolution']}" if record["resolution"] else "a full factorial"


def _pattern_text(wlp: dict[str, str]) -> str:
    return " ".join(f"A{length}={count}" for length, count in wlp.items()) or "none"


def _field(name: str, text: str) -> str:
    return textwrap.fill(
        f"{name}: {text}", WIDTH, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
    )
