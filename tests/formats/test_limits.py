"""Each limit is met before the cells are loaded. tests/benchmarks/refusals.py times it at full size."""

import json
import struct
import zipfile
from pathlib import Path

import pytest
from openpyxl import Workbook

from verify.design import Design
from verify.errors import InputError
from verify.formats import TableOptions, read_factors, read_file

INPUTS = Path(__file__).parent / "inputs"
HALF = Design([1, 2, 4, 7])
RUNS = HALF.to_numpy().tolist()
SIGNS = [["+" if level > 0 else "-" for level in run] for run in RUNS]
LAYOUTS = {
    "commas": lambda run: ",".join(run) + "\n",
    "quoted": lambda run: ",".join(f'"{sign} a, b"' for sign in run) + "\r\n",
    "tabs": lambda run: "\t".join(run) + "\r",
    "spaces": lambda run: "   ".join(run) + "\n",
    "drawn": lambda run: " \u2502 ".join(run) + "\n",
    "signs": lambda run: "".join(run) + "\n",
    "LaTeX": lambda run: " & ".join(run) + " \\\\\n",
    "HTML": lambda run: "<tr>" + "".join(f"<td>{sign}</td>" for sign in run) + "</tr>\n",
}


def never(*_):
    raise AssertionError("the cells were loaded")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_cells_of_a_text_are_counted_before_it_is_decoded(read, monkeypatch, layout, encoding):
    data = "".join(map(LAYOUTS[layout], SIGNS * 100)).encode(encoding)
    monkeypatch.setattr("verify.formats.source.PIECE_CHARACTERS", 1001)
    monkeypatch.setattr("verify.formats.tables.extent.MAX_CELLS", 3200)
    assert read(data).design == HALF
    monkeypatch.setattr("verify.formats.tables.extent.MAX_CELLS", 3199)
    monkeypatch.setattr("verify.formats.reading.decode", never)
    with pytest.raises(InputError, match="too many cells"):
        read(data)


def test_the_columns_in_json_are_counted_before_it_is_parsed(read, monkeypatch):
    text = json.dumps({"runs": 8, "columns": [1] * 4097})
    monkeypatch.setattr("json.loads", never)
    with pytest.raises(InputError, match="too many factors"):
        read(text)


def test_the_rows_of_a_factor_file_are_counted_first(tmp_path, monkeypatch):
    (path := tmp_path / "factors.csv").write_text("heat,1,2\n" * 200_000)
    monkeypatch.setattr("verify.formats.tables.factor_file.decode", never)
    with pytest.raises(InputError, match="too many rows: the limit is 8,192"):
        read_factors(None, None, None, path)


def test_a_far_cell_on_one_sheet_blocks_no_other(tmp_path):
    workbook = Workbook()
    for run in RUNS:
        workbook.active.append(run)
    workbook.create_sheet("R&D")["CZ900000"] = "x"
    workbook.save(path := tmp_path / "book.xlsx")
    assert read_file(path).design == read_file(path, TableOptions(sheet=1)).design == HALF
    with pytest.raises(InputError, match="too many cells between A1"):
        read_file(path, TableOptions(sheet=2))


def with_second_sheet(path, rows):
    with zipfile.ZipFile(INPUTS / "open-document.ods") as source, zipfile.ZipFile(path, "w") as archive:
        for name in source.namelist():
            sheet = f'</table:table><table:table table:name="more">{rows}</table:table>'
            archive.writestr(name, source.read(name).replace(b"</table:table>", sheet.encode()))
    return path


def ods_row(rows, columns, value='office:value-type="float" office:value="1"'):
    cell = f'<table:table-cell table:number-columns-repeated="{columns}" {value}/>'
    return f'<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>'


@pytest.mark.parametrize(
    ("rows", "cause"),
    [(ods_row(10**6, 100), "cells"), (ods_row(1, 10**9), "columns"), (ods_row(10**9, 9, "") + ods_row(1, 1), "rows")],
    ids=range(3),
)
def test_repeats_in_an_open_document_are_counted(tmp_path, rows, cause):
    path = with_second_sheet(tmp_path / "book.ods", rows)
    assert read_file(path).design == HALF
    with pytest.raises(InputError, match=f"too many {cause}"):
        read_file(path, TableOptions(sheet="more"))


def test_the_sheets_of_an_old_workbook_count_together(read, monkeypatch):
    whole_sheet = struct.pack("<HHIIHHH", 0x200, 14, 0, 65536, 0, 256, 0)
    monkeypatch.setattr("verify.formats.tables.workbook._opened", never)
    with pytest.raises(InputError, match="all the sheets"):
        read((INPUTS / "old-excel.xls").read_bytes() + 2 * whole_sheet)


@pytest.fixture
def few_factors(monkeypatch):
    for module in ("reading", "tables.readings", "tables.sheets"):
        monkeypatch.setattr(f"verify.formats.{module}.MAX_FACTORS", 11)
    monkeypatch.setattr("verify.formats.source.PIECE_CHARACTERS", 500)
    monkeypatch.setattr("verify.formats.tables.sheets.PIECE_BYTES", 12_000)


@pytest.mark.usefixtures("few_factors")
@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".ods"])
def test_too_many_factors_show_in_the_first_rows(tmp_path, monkeypatch, suffix):
    runs, path = [run * 3 for run in RUNS * 20], tmp_path / f"wide{suffix}"
    if suffix == ".csv":
        path.write_text("".join(",".join(map(str, run)) + "\n" for run in runs))
    elif suffix == ".xlsx":
        workbook = Workbook()
        for run in runs:
            workbook.active.append(run)
        workbook.save(path)
    else:
        cell = '<table:table-cell office:value-type="float" office:value="{}"/>'.format
        with_second_sheet(
            path, "".join(f"<table:table-row>{''.join(map(cell, run))}</table:table-row>" for run in runs)
        )
    sheet = "more" if suffix == ".ods" else None
    assert read_file(path, TableOptions(sheet=sheet, use_columns="1-4")).design == HALF
    monkeypatch.setattr("verify.formats.reading.table_design", never)
    with pytest.raises(InputError, match="too many factors"):
        read_file(path, TableOptions(sheet=sheet))


@pytest.mark.usefixtures("few_factors")
def test_runs_in_columns_are_not_counted_as_factors(read):
    factors = zip(*RUNS * 2, strict=True)
    assert read("".join(",".join(map(str, levels)) + "\n" for levels in factors)).design == HALF


@pytest.mark.usefixtures("few_factors")
def test_factors_in_levels_of_their_own_are_counted_with_room_for_responses(read, monkeypatch):
    monkeypatch.setattr("verify.formats.tables.readings._upright", never)
    runs = ([level + 3 * column for column, level in enumerate(run * 19)] for run in RUNS)
    monkeypatch.setattr("verify.formats.tables.readings._turned", lambda *_: None)
    with pytest.raises(InputError, match="too many factors"):
        read("".join(",".join(map(str, run)) + "\n" for run in runs))
