"""Excel workbooks. openpyxl is slow to import, so it is loaded only when one is read or written."""

import io
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, BinaryIO

from verify.errors import InputError
from verify.formats.grid import Grid, grid_of
from verify.formats.limits import MAX_UNPACKED_BYTES, check_limit
from verify.formats.options import selected
from verify.formats.wording import listed, quoted


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def sheet_grids(data: bytes, sheet: str | int | None) -> Iterator[Grid]:
    """The chosen sheet, or else each visible sheet in turn."""
    from openpyxl import load_workbook

    with _reading():
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            size = sum(member.file_size for member in archive.infolist())
        check_limit(size, MAX_UNPACKED_BYTES, "bytes in the unpacked workbook")
        sheets = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False).worksheets
    titles = [each.title for each in sheets]
    if sheet is None:
        chosen = [each for each in sheets if each.sheet_state == "visible"]
    else:
        flag = f"--sheet (there are {listed(map(quoted, titles))})" if titles[1:] else "--sheet"
        chosen = [sheets[number - 1] for number in sorted(selected([sheet], len(sheets), flag, titles))]
    for each in chosen:
        note = f"Sheet {quoted(each.title)} of {len(sheets)} sheets was read; --sheet names another."
        with _reading():
            each.reset_dimensions()  # some programs state a wrong size
            rows = enumerate(each.iter_rows(values_only=True), 1)
            grid = grid_of(rows, (note,) if sheet is None and len(sheets) > 1 else ())
        yield grid


@contextmanager
def _reading() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            yield
    except InputError:
        raise
    except Exception as error:  # a damaged archive fails in zipfile, zlib, the XML parser or openpyxl, each its own way
        raise InputError(f"the file is not a readable .xlsx workbook: {quoted(error)}") from error


def write_workbook(stream: BinaryIO, rows: Iterable[Sequence[str | float]], height: int, width: int) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter

    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet("Design")
    sheet.freeze_panes = "A2"
    # A sheet that does not state its size is parsed twice by openpyxl's reader.
    sheet.calculate_dimension = lambda: f"A1:{get_column_letter(width)}{height}"

    def text_cell(text: str) -> Any:
        cell = WriteOnlyCell(sheet, text)
        cell.data_type = "s"  # openpyxl would make a formula of =... and an error of #REF!
        return cell

    for row in rows:
        sheet.append([text_cell(cell) if isinstance(cell, str) else cell for cell in row])
    workbook.save(stream)
