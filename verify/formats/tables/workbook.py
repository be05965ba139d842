"""Reading workbooks (.xlsx, .xls, .ods) with calamine.

calamine holds the whole rectangle around a sheet's cells, and aborts the process if memory does not suffice. So each
sheet is measured before it is loaded.
"""

import io
import re
import struct
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, Any

from verify.errors import InputError
from verify.formats.limits import MAX_CELLS, MAX_ROWS, MAX_UNPACKED_BYTES, check_limit
from verify.formats.messages import listed, quoted
from verify.formats.tables import sheets
from verify.formats.tables.grid import Grid, NumberedRows, grid_of
from verify.formats.tables.overrides import selected

if TYPE_CHECKING:
    from python_calamine import CalamineWorkbook

ZIP = b"PK\x03\x04"
OLD_EXCEL = b"\xd0\xcf\x11\xe0"
OLD_EXCEL_EXTENT = re.compile(rb"\x00\x02\x0e\x00(..\x00\x00..[\x00\x01]\x00.\x00.[\x00\x01])\x00\x00", re.DOTALL)


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP, OLD_EXCEL))


def sheet_grids(
    data: bytes,
    sheet: str | int | None,
    most_rows: int = MAX_ROWS,
    check_start: Callable[[Grid], None] = lambda _: None,
) -> Iterator[Grid]:
    """The chosen sheet, or else each visible sheet in turn. The first rows of a very wide one go to `check_start`."""
    from python_calamine import SheetTypeEnum, SheetVisibleEnum

    with _reading():
        archive = zipfile.ZipFile(io.BytesIO(data)) if data.startswith(ZIP) else None
        if archive:
            size = sum(member.file_size for member in archive.infolist())
            check_limit(size, MAX_UNPACKED_BYTES, "bytes in the unpacked workbook")
        else:
            _check_old_excel(data)
        ods = sheets.OpenDocument(archive) if archive and "content.xml" in archive.namelist() else None
        workbook = _opened(ods.outline() if ods else data)

    def check_wide(title: str, start: bytes) -> None:
        check_start(grid_of(enumerate(_rows(_opened(start), title), 1)))

    worksheets = [each for each in workbook.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
    titles = [each.name for each in worksheets]
    if sheet is None:
        chosen = [each.name for each in worksheets if each.visible == SheetVisibleEnum.Visible]
    else:
        flag = f"--sheet (there are {listed(map(quoted, titles))})" if titles[1:] else "--sheet"
        chosen = [titles[number - 1] for number in sorted(selected([sheet], len(titles), flag, titles))]
    for title in chosen:
        note = f"Sheet {quoted(title)} of {len(titles)} sheets was read; --sheet names another."
        rows: NumberedRows
        with _reading():
            if ods:
                lines, alone = ods.filled_rows(titles.index(title), most_rows, partial(check_wide, title))
                rows = zip(lines, _rows(_opened(alone), title), strict=False)
            else:
                if archive:
                    sheets.check_excel(archive, title, most_rows, partial(check_wide, title))
                rows = enumerate(_rows(workbook, title), 1)
        yield grid_of(rows, (note,) if sheet is None and len(titles) > 1 else ())


def _opened(data: bytes) -> "CalamineWorkbook":
    from python_calamine import CalamineWorkbook

    return CalamineWorkbook.from_filelike(io.BytesIO(data))


def _rows(workbook: "CalamineWorkbook", title: str) -> list[list[Any]]:
    """A cell that is merged with those below it holds for them all."""
    cells = workbook.get_sheet_by_name(title)
    last_row, last_column = cells.end or (0, 0)
    check_limit((last_row + 1) * (last_column + 1), MAX_CELLS, "cells")
    rows = cells.to_python(skip_empty_area=False)
    for (top, left), (bottom, right) in cells.merged_cell_ranges or ():
        for row in rows[top + 1 : bottom + 1] if left == right <= last_column else ():
            if any(cell != "" for cell in row):
                row[left] = rows[top][left]
    return rows


def _check_old_excel(data: bytes) -> None:
    """All its sheets are loaded at once. Each opens with a record of its first and last rows and columns."""
    extents = (struct.unpack("<IIHH", record) for record in OLD_EXCEL_EXTENT.findall(data))
    cells = sum(max(0, bottom - top) * max(0, right - left) for top, bottom, left, right in extents)
    check_limit(cells, MAX_CELLS, "cells between the first and the last used rows and columns of all the sheets")


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except BaseException as error:
        # A damaged file fails in zipfile, zlib or calamine, each its own way. A panic in Rust is no Exception.
        if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
            raise
        raise InputError(
            f"the file is not a readable workbook ({quoted(error)}); save it as .xlsx without a password, or as CSV"
        ) from error
