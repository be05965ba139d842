"""The JSON of `construct`, `search` and `inspect`."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from verify import formats
from verify.algebra.exact import to_text
from verify.best.optimality import Optimality
from verify.design import Design
from verify.design.aliasing import clear_pairs
from verify.errors import InputError
from verify.formats.limits import MAX_FACTORS
from verify.formats.writing.export import beyond_the_runs
from verify.planning.analysis import MOST_WORDS, Analysis
from verify.planning.inspection import Inspection
from verify.planning.plan import Plan
from verify.planning.sizing import neighbours

CHAIN_FACTORS = 128  # the chains grow with the square of the factors
NEIGHBOUR_LENGTH = 6


def pattern_record(pattern: Sequence[int]) -> dict[str, str]:
    return {str(length): to_text(count) for length, count in enumerate(pattern) if length and count}


def plan_record(plan: Plan, max_length: int, with_neighbours: bool = False) -> dict[str, Any]:
    design = plan.design
    record = {
        **_design_record(plan, plan.optimality, max_length),
        "derivation": plan.derivation,
        "optimal_classes": plan.optimal_classes and to_text(plan.optimal_classes),
        "search": plan.search and vars(plan.search),
        "limit": plan.limit and vars(plan.limit),
        "fold": _fold_record(plan) if plan.folded else None,
    }
    if design.factors <= MAX_FACTORS:  # beyond that the columns alone are megabytes
        record |= _generator_record(plan)
        record["calls_leave_out"] = []
        if plan.names != formats.default_names(design.factors):
            has_names = "factor.names=" in (record["frf2"] or "")
            record["pydoe_leaves_out" if has_names else "calls_leave_out"].append("the names")
    if design.factors <= CHAIN_FACTORS:
        record |= _alias_record(plan)
    if with_neighbours:
        record["other_sizes"] = [_neighbour_record(*size) for size in neighbours(design.k, design.factors).items()]
    return record


def inspection_record(inspection: Inspection, max_length: int) -> dict[str, Any]:
    design, complement = inspection.design, None
    with suppress(InputError):  # only even designs have one
        rest = design.complement()
        complement = {
            "columns": rest.columns,
            "wlp": pattern_record(rest.wordlength_pattern(min(max_length, rest.factors))),
        }
    return {
        **_design_record(inspection, inspection.optimality, max_length),
        **_generator_record(inspection),
        **_alias_record(inspection),
        "complement": complement,
        "reading": list(map(vars, inspection.reading)),
    }


def _design_record(named: Analysis, optimality: Optimality, max_length: int) -> dict[str, Any]:
    design = named.design
    return {
        "format": 1,
        "runs": design.runs,
        "factors": design.factors,
        "columns": design.columns,
        "resolution": design.resolution,
        "even": design.is_even,
        "wlp": pattern_record(design.wordlength_pattern(max_length)),
        "max_length": max_length,
        "optimality": _optimality_record(optimality),
        "blocks": _block_record(named) if named.block_count > 1 else None,
        "whole_plots": _whole_plot_record(named),
        "center_points": named.centre_points,
        "replicates": named.replicates,
        "notes": named.notes,
        "warnings": named.warnings,
    }


def _optimality_record(optimality: Optimality) -> dict[str, Any]:
    record = dict(vars(optimality))
    for count in ("a4_lower_bound", "best_known_a4", "words_lower_bound", "best_known_words"):
        record[count] = None if record[count] is None else to_text(record[count])
    return record


def _block_record(named: Analysis) -> dict[str, Any]:
    return {
        "count": named.block_count,
        "columns": named.blocks,
        "generators": named.block_generators,
        "confounded": named.confounded,
        "partly_confounded": named.partly_confounded,
    }


def _whole_plot_record(named: Analysis) -> dict[str, Any] | None:
    if not (named.whole_plots and named.strata):
        return None
    factors = [named.names[factor] for factor in named.whole_plots.factors]
    return vars(named.whole_plots) | {"factors": factors} | vars(named.strata)


def _fold_record(plan: Plan) -> dict[str, Any]:
    return {
        "factors": [plan.names[factor] for factor in plan.folded],
        "search": plan.fold_search and vars(plan.fold_search),
    }


def _generator_record(named: Analysis) -> dict[str, Any]:
    record: dict[str, Any] = {
        "names": named.names,
        "signs": named.signs,
        "generators": named.generators,
        "defining_relation": named.defining_relation,
        "defining_relation_limit": MOST_WORDS,
    }
    record["defining_words"] = to_text((1 << len(record["generators"])) - 1)
    for package, export in (("frf2", formats.frf2_call), ("pydoe", formats.pydoe_generators)):
        record[package] = None
        with suppress(InputError):  # not every design has a form that the package takes
            record[package] = export(named)
    record["pydoe_leaves_out"] = beyond_the_runs(named)
    return record


def _alias_record(named: Analysis) -> dict[str, Any]:
    return {
        "alias_chains": named.alias_chains if named.design.factors <= CHAIN_FACTORS else None,
        "alias_order": named.alias_order,
        "alias_sets": named.alias_sets,
        "clear_interactions": named.clear_interactions,
    }


def _neighbour_record(runs: int, design: Design | None) -> dict[str, Any]:
    if design is None:
        return {"runs": runs, "fits": False}
    return {
        "runs": runs,
        "fits": True,
        "resolution": design.resolution,
        "wlp": pattern_record(design.wordlength_pattern(max(NEIGHBOUR_LENGTH, design.resolution or 0))),
        "clear_interactions": len(clear_pairs(design)),
    }
