"""report.html: one file with no script and nothing to fetch."""

from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from verify.proving.model import Table
from verify.proving.verdict import Results
from verify.report import errata, in_coq, links, overview, pages, plot
from verify.report.markup import as_html


def report_html(results: Results) -> str:
    environment = Environment(
        loader=PackageLoader("verify.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
    targets = links.in_html(results)
    return environment.get_template("report.html").render(
        results=results,
        overview=overview,
        pages=pages,
        html=lambda parts, top_level=1: as_html(parts, targets, top_level),
        reach=errata.reach_table(results),
        graph=_drawing(results),
        plots=[plot.distances(part) for part in overview.tables_page(results) if isinstance(part, Table)],
        series=plot.SERIES,
        in_coq=in_coq,
    )


def _drawing(results: Results) -> dict[str, Any] | None:
    if len(results.claims) < 2:  # there is no arrow, and networkx is slow to import
        return None
    from verify.report import graph

    return graph.drawing(results)
