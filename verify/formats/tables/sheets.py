"""The size of one sheet of a zipped workbook, from a quick pass over its XML."""

import io
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, takewhile
from xml.etree import ElementTree

from verify.formats.limits import MAX_CELLS, MAX_COLUMNS, MAX_FACTORS, MAX_ROWS, check_limit

PIECE_BYTES = 1 << 22
FILLED_ROW = re.compile(rb"""row [^>]*?\br=["']([0-9]{1,12})["'][^>]*>(?:\s*<[^>]*/>)*+\s*<[^/]""")
ODS_TABLE = re.compile(rb"<table:table [^>]*>")
ODS_REPEATED_ROWS = re.compile(rb"""[^>]*-rows-repeated=["']([0-9]{1,12})""")
ODS_REPEATED_CELLS = re.compile(rb"""mns-repeated=["']([0-9]{1,12})""")
ODS_ROW, ODS_ROW_END = b"<table:table-row", b"</table:table-row>"
ODS_VALUE = b"office:value-type="
ODS_END = b"</office:spreadsheet></office:body></office:document-content>"
CheckWide = Callable[[bytes], None]
"""Is given a workbook of the first rows of a sheet, if those have room for too many factors."""


def check_excel(archive: zipfile.ZipFile, title: str, most_rows: int, check_wide: CheckWide) -> None:
    """Rows and cells may leave out their addresses, and are then counted."""
    if "xl/workbook.bin" in archive.namelist():
        return
    path = _sheet_path(archive, title)
    height = width = rows = filled_rows = 0
    for number, piece in enumerate(_pieces(archive, path, b"row>")):
        if _filled_beyond(0).search(piece):
            width = max([width, *map(_column_number, set(_filled_beyond(width).findall(piece)))])
        elif b"c>" in piece:
            width = max(width, *(row.count(b"<c") - row.count(b"<co") for row in piece.split(b"row>")))
        numbers = FILLED_ROW.findall(piece)
        rows, filled_rows = rows + piece.count(b"</row>"), filled_rows + len(numbers)
        height = max(height, *map(int, numbers), 0) if numbers or b" r=" in piece else rows
        check_limit(height * width, MAX_CELLS, "cells between A1 and the last filled row and column of the sheet")
        check_limit(filled_rows, most_rows, "rows")
        if width > MAX_FACTORS and not number:
            others = [name for name in archive.namelist() if name != path and "worksheets/" not in name]
            check_wide(_zipped(archive, others, path, [piece, b"</sheetData></worksheet>"]))


def _filled_beyond(width: int) -> re.Pattern[bytes]:
    """Finds the letters of the filled cells right of so many columns. To list all the cells would take far longer.

    >>> _filled_beyond(27).findall(b'<c r="Z1"><c r="AA1"><c r="AB1"><c r="BA1"><c r="BB1"/><c r="AAA1">')
    [b'AB', b'BA', b'AAA']
    """
    last = ""
    while width:
        width, letter = divmod(width - 1, 26)
        last = chr(ord("A") + letter) + last
    later = [f"{last[:i]}[^\\W\\dA-{last[i]}][A-Z]{{{len(last) - i - 1}}}" for i in range(len(last))]
    letters = "|".join([*later, f"[A-Z]{{{len(last) + 1},9}}"])
    return re.compile(f"""=(?<= r=)["']({letters})[0-9]+["'][^>/]*>""".encode(), re.IGNORECASE)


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

    def filled_rows(self, number: int, most_rows: int, check_wide: CheckWide) -> tuple[list[int], bytes]:
        """The numbers of the rows that hold anything in this sheet, counted from 0, and a workbook of just those."""
        lines, line, width = list[int](), 1, 0
        for tag, xml in self._sheet(number):
            stretches, has_repeats = [], b"columns-repeated" in xml
            for row in xml.split(ODS_ROW)[1:]:
                repeated = ODS_REPEATED_ROWS.match(row)
                count = int(repeated[1]) if repeated else row[0] in b" \n\t>/"  # or it is a group of rows
                if (last := row.rfind(ODS_VALUE)) >= 0:
                    cells = row.count(b"<table:", 0, last)
                    if has_repeats:
                        repeats = ODS_REPEATED_CELLS.findall(row, 0, row.find(b">", last))
                        cells += sum(map(int, repeats)) - len(repeats)
                    width = max(width, cells)
                    stretches.append(range(line, line + count))
                line += count
            height = len(lines) + sum(map(len, stretches))
            check_limit(stretches[-1][-1] if stretches else 0, MAX_ROWS, "rows")
            check_limit(height, most_rows, "rows")
            check_limit(width, MAX_COLUMNS, "columns")
            check_limit(height * width, MAX_CELLS, "cells")
            lines += chain.from_iterable(stretches)
            if tag and width > MAX_FACTORS:
                check_wide(self._of_filled_rows([(tag, xml)]))
        return lines, self._of_filled_rows(self._sheet(number))

    def _sheet(self, number: int) -> Iterator[tuple[bytes, bytes]]:
        parts = takewhile(lambda part: part[0] <= number, self._parts())
        return ((tag, xml) for sheet, tag, xml in parts if sheet == number)

    def _of_filled_rows(self, pieces: Iterable[tuple[bytes, bytes]]) -> bytes:
        parts = [xml for _, _, xml in takewhile(lambda part: part[0] < 0, self._parts())]
        for tag, xml in pieces:
            filled = (row[: row.rfind(ODS_ROW_END)] for row in xml.split(ODS_ROW)[1:] if ODS_VALUE in row)
            parts.append(tag + b"".join([ODS_ROW + row + ODS_ROW_END for row in filled]))
        return self._zipped([*parts, b"</table:table>"])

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
        return _zipped(self._archive, ["mimetype", "META-INF/manifest.xml"], "content.xml", [*parts, ODS_END])


def _zipped(source: zipfile.ZipFile, kept: Iterable[str], name: str, parts: Iterable[bytes]) -> bytes:
    """An archive with some members of another, and one new member."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for each in kept:
            archive.writestr(each, source.read(each))
        with archive.open(name, "w") as member:
            member.writelines(parts)
    return stream.getvalue()
