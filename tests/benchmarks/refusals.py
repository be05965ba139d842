"""Processor time and memory for refusing a file that is past a limit, with 2 GB of address space.

python tests/benchmarks/refusals.py [PART OF A NAME]
"""

import os
import resource
import struct
import subprocess
import sys
import tempfile
import zipfile
from itertools import chain, repeat
from pathlib import Path

INPUTS = Path(__file__).parents[1] / "formats" / "inputs"
CAP = 2_000_000 * 1024
SHEET = "xl/worksheets/sheet1.xml"
ODS_CELL = '<table:table-cell office:value-type="float" office:value="1"/>'
XLSX_LEVEL, ODS_LEVEL = "<c><v>{}</v></c>", ODS_CELL.replace('"1"', '"{}"')


def text(cell, separator, columns, rows, start="", end="\n", last="", encoding="utf-8"):
    def write(path):
        lines = [start + separator.join(cell[i >> (j % 3) & 1] for j in range(columns)) + end for i in range(8)]
        with path.open("w", encoding=encoding) as stream:
            stream.writelines(chain(repeat("".join(lines), rows // 8), [last]))

    return write


def workbook(model, member, rows, marks):
    """The model with other rows in one member."""

    def write(path):
        with zipfile.ZipFile(INPUTS / model) as source, zipfile.ZipFile(path, "w", 8, compresslevel=1) as archive:
            for name in source.namelist():
                data = source.read(name)
                with archive.open(name, "w") as stream:
                    if name == member:
                        stream.write(data[: data.index(marks[0])])
                        stream.writelines(row.encode() for row in rows())
                    stream.write(data[data.index(marks[1]) :] if name == member else data)

    return write


def xlsx(rows):
    return workbook("merged.xlsx", SHEET, rows, (b"<row ", b"</sheetData>"))


def ods(rows):
    return workbook("far-cell.ods", "content.xml", rows, (b"<table:table-row ", b"</table:table>"))


def xlsx_rows(count, letters):
    row = '<row r="#">' + "".join(f'<c r="{letter}#"><v>1</v></c>' for letter in letters) + "</row>"
    return (row.replace("#", str(number)) for number in count)


def ods_row(cells, rows=1):
    return f'<table:table-row table:number-rows-repeated="{rows}">{cells}</table:table-row>'


def wide_row(cell, number, start="", end=""):
    return start + "".join(cell.format(number >> factor & 1) for factor in range(3)) * 1600 + end


def far_xls(path):
    whole_sheet = struct.pack("<HHIIHHH", 0x200, 14, 0, 65536, 0, 256, 0)
    path.write_bytes((INPUTS / "old-excel.xls").read_bytes() + 4 * whole_sheet)


def long_json(key):
    return lambda path: path.write_text(f'{{"runs": 8, "{key}": [' + "[]," * 80_000_000 + "[]]}")


CODED, SIGNS = ("-1", "1"), "-+"
FAR_ODS_CELL = '<table:table-cell table:number-columns-repeated="999"/>' + ODS_CELL
FILES = {
    "just over.csv": text(CODED, ",", 100, 200_008),
    "250 MB.csv": text(CODED, ",", 1000, 100_000),
    "long cells.csv": text(('"150,25 K"', '"200,75 K"'), ",", 100, 200_008),
    "one wide row.csv": text(CODED, ",", 4, 2_000_000, last="1," * 100),
    "wide.csv": text(CODED, ",", 4800, 4096),
    "too many rows.csv": text(CODED, ",", 2, 9_000_000, end="\r"),
    "one line.csv": text(CODED, ",", 1000, 100_000, end=","),
    "utf-16.tsv": text(("\u6e29", "\U0001f525"), "\t", 100, 400_000, encoding="utf-16"),
    "spaces.txt": text(("   -1", "    1"), " ", 100, 400_000),
    "signs.txt": text(SIGNS, "", 1000, 200_000),
    "drawn.txt": text(CODED, " \u2502 ", 100, 300_000),
    "array.txt": text(CODED, " ", 100, 400_000, start="[[", end="] [1]]\n"),
    "table.tex": text(CODED, " & ", 100, 400_000, end=" \\\\\n"),
    "table.html": text(SIGNS, "</td><td>", 100, 240_000, start="<tr><td>", end="</td></tr>"),
    "columns.json": long_json("columns"),
    "names.json": long_json("names"),
    "far cell.xlsx": xlsx(lambda: xlsx_rows([1, 1_000_000], ["A", "XFD"])),
    "full, then far.xlsx": xlsx(
        lambda: chain(xlsx_rows(range(1, 10**6), "ABCDEFGHIJKLMNOP"), xlsx_rows([10**6], ["ZZ"]))
    ),
    "no addresses.xlsx": xlsx(lambda: repeat("<row>" + "<c><v>1</v></c>" * 100 + "</row>", 210_000)),
    "wide.xlsx": xlsx(lambda: (wide_row(XLSX_LEVEL, number, "<row >", "</row>") for number in range(4096))),
    "wide.ods": ods(lambda: (ods_row(wide_row(ODS_LEVEL, number)) for number in range(1024))),
    "repeats.ods": ods(lambda: [ods_row(ODS_CELL * 100, 1_000_000)]),
    "full, then far.ods": ods(lambda: chain(repeat(ods_row(ODS_CELL * 8), 800_000), [ods_row(FAR_ODS_CELL)])),
    "far cells.xls": far_xls,
    "factors.csv": text(("heat", "150"), ",", 3, 2_000_000),
    "factors.xlsx": xlsx(lambda: xlsx_rows(range(1, 10**6), "ABC")),
}


def refusal(path):
    command = ["construct", "--factor-file"] if path.stem == "factors" else ["inspect"]
    process = subprocess.Popen(
        [sys.executable, "-m", "verify", *command, path],
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP)),
    )
    message = process.stderr.read()
    _, status, usage = os.wait4(process.pid, 0)
    assert (os.waitstatus_to_exitcode(status), message.count("\n"), "too many" in message) == (2, 1, True), message
    return f"{usage.ru_utime + usage.ru_stime:5.2f} s {usage.ru_maxrss // 1024:5} MB  {path.name:20} {message.strip()}"


if __name__ == "__main__":
    for name, write in FILES.items():
        if "".join(sys.argv[1:]) in name:
            with tempfile.TemporaryDirectory() as scratch:
                write(Path(scratch, name))
                print(refusal(Path(scratch, name)), flush=True)
