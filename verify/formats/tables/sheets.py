"""The size of one sheet of a zipped workbook, from a quick pass over its XML."""

import io
import re
import zipfile
from collections.abc import Iterator
from itertools import chain, takewhile
from xml.etree import ElementTree

from verify.formats.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, check_limit

PIECE_BYTES = 1 << 22
FILLED_COLUMN = re.compile(rb""" r=["']([A-Za-z]{1,9})[0-9]+["'][^>/]*>""")
FILLED_ROW = re.compile(rb"""row [^>]*?\br=["']([0-9]{1,12})["'][^>]*>(?:\s*<[^>]*/>)*+\s*<[^/]""")
ODS_TABLE = re.compile(rb"<table:table [^>]*>")
ODS_REPEATED_ROWS = re.compile(rb"""[^>]*?-rows-repeated=["']([0-9]{1,12})""")
ODS_REPEATED_CELLS = re.compile(rb"""table:number-columns-repeated=["']([0-9]{1,12})""")
ODS_ROW, ODS_ROW_END = b"<table:table-row", b"</table:table-row>"


def check_excel(archive: zipfile.ZipFile, title: str, most_rows: int) -> None:
    """Rows and cells may leave out their addresses, and are then counted."""
    height = width = rows = filled_rows = 0
    is_xml = "xl/workbook.bin" not in archive.namelist()
    for piece in _pieces(archive, _sheet_path(archive, title), b"row>") if is_xml else ():
        letters, numbers = set(FILLED_COLUMN.findall(piece)), FILLED_ROW.findall(piece)
        if letters:
            width = max(width, *map(_column_number, letters))
        elif b"c>" in piece:
            width = max(width, *(row.count(b"<c") - row.count(b"<co") for row in piece.split(b"row>")))
        rows, filled_rows = rows + piece.count(b"</row>"), filled_rows + len(numbers)
        height = max(height, *map(int, numbers), 0) if numbers or b" r=" in piece else rows
        check_limit(height * width, MAX_CELLS, "cells between A1 and the last filled row and column of the sheet")
        check_limit(filled_rows, most_rows, "rows")


def _sheet_path(archive: zipfile.ZipFile, title: str) -> str:
    paths = {name.lower(): name for name in archive.namelist()}
    workbook, links = (
        ElementTree.fromstring(archive.read(paths[name])) for name in ("xl/workbook.xml", "xl/_rels/workbook.xml.rels")
    )
    sheet = next(each for each in workbook.iterfind(".//{*}sheet") if each.get("name") == title)
    link = next(value for key, value in sheet.items() if key.endswith("}id"))
    target = next(each.attrib["Target"] for each in links if each.get("Id") == link)
    return paths["xl/" + target.lower().removeprefix("/").removeprefix("xl/")]


def _column_number(letters: bytes) -> int:
    """
    >>> _column_number(b"XFD")
    16384
    """
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters.upper())))


def _pieces(archive: zipfile.ZipFile, name: str, end: bytes) -> Iterator[bytes]:
    """The member in pieces that are cut after `end`."""
    with archive.open(name) as stream:
        rest = b""
        while piece := stream.read(max(PIECE_BYTES, len(rest))):
            whole, cut, rest = (rest + piece).rpartition(end)
            yield whole + cut
        yield rest


class OpenDocument:
    """calamine would load all its sheets at once, with their empty rows. So it is given the filled rows of one."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive

    def outline(self) -> bytes:
        """The workbook with every sheet empty."""
        return self._zipped(
            [xml if sheet < 0 else tag and tag + b"</table:table>" for sheet, tag, xml in self._parts()]
        )

    def filled_rows(self, number: int, most_rows: int) -> tuple[list[int], bytes]:
        """The numbers of the rows that hold anything in this sheet, counted from 0, and a workbook of just those."""
        parts, lines, line, width = [], list[int](), 1, 0
        for sheet, tag, xml in takewhile(lambda part: part[0] <= number, self._parts()):
            if sheet < number:
                parts.append(xml if sheet < 0 else b"")
                continue
            filled, stretches = [], []
            for row in xml.split(ODS_ROW)[1:]:
                repeated = ODS_REPEATED_ROWS.match(row)
                count = int(repeated[1]) if repeated else row[0] in b" \n\t>/"  # or it is a group of rows
                if (last := row.rfind(b"office:value-type=")) >= 0:
                    width = max(width, _ods_width(row[: row.find(b">", last)]))
                    filled.append(row[: row.rfind(ODS_ROW_END)])
                    stretches.append(range(line, line + count))
                line += count
            height = len(lines) + sum(map(len, stretches))
            check_limit(stretches[-1][-1] if stretches else 0, MAX_ROWS, "rows")
            check_limit(height, most_rows, "rows")
            check_limit(width, MAX_COLUMNS, "columns")
            check_limit(height * width, MAX_CELLS, "cells")
            lines += chain.from_iterable(stretches)
            parts.append(tag + b"".join([ODS_ROW + row + ODS_ROW_END for row in filled]))
        return lines, self._zipped([*parts, b"</table:table>"])

    def _parts(self) -> Iterator[tuple[int, bytes, bytes]]:
        """Pieces of the content, each with its sheet's number, or -1 before the first, and the tag if it opens one."""
        sheet = -1
        for piece in _pieces(self._archive, "content.xml", ODS_ROW_END):
            first, *others = ODS_TABLE.split(piece)
            yield sheet, b"", first
            for tag, xml in zip(ODS_TABLE.findall(piece) if others else (), others, strict=True):
                sheet += 1
                yield sheet, tag, xml

    def _zipped(self, parts: list[bytes]) -> bytes:
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w") as archive:
            for name in ("mimetype", "META-INF/manifest.xml"):
                archive.writestr(name, self._archive.read(name))
            with archive.open("content.xml", "w") as content:
                content.writelines([*parts, b"</office:spreadsheet></office:body></office:document-content>"])
        return stream.getvalue()


def _ods_width(row: bytes) -> int:
    repeats = ODS_REPEATED_CELLS.findall(row)
    return row.count(b"<table:table-cell") + row.count(b"<table:covered") + sum(map(int, repeats)) - len(repeats)
