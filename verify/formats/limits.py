"""How much is read and written. The limits on reading leave room for every table that is written."""

from verify.errors import InputError

MAX_FACTORS = 4096
MAX_FACTOR_ROWS = 2 * MAX_FACTORS
MAX_BASE_FACTORS = 60
MAX_GENERATOR_CHARACTERS = 1 << 20
MAX_EQUALS_SIGNS = 1 << 14
MAX_NAME_CHARACTERS = 200

MAX_FILE_BYTES = 1 << 28
MAX_UNPACKED_BYTES = 1 << 29
MAX_ROWS = 1 << 21
MAX_COLUMNS = 1 << 14
MAX_CELLS = 20_000_000

MAX_DRAWN_FACTORS = 128
MAX_WRITTEN_RUNS = 1 << 20
MAX_WRITTEN_CELLS = 1 << 24
MAX_WRITTEN_XLSX_CELLS = 1 << 23
EXCEL_ROWS = 1 << 20


def check_limit(amount: int, limit: int, what: str) -> None:
    if amount > limit:
        raise InputError(f"too many {what}: the limit is {limit:,}")
