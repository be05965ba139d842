"""Reading a certificate: JSON Lines, perhaps packed with gzip, whose last line is the SHA-256 of the others."""

import gzip
import hashlib
import zlib
from collections.abc import Generator
from pathlib import Path

from .fields import Record, parse_record
from .rejection import Rejected, require
from .watch import tick

LONGEST_LINE = 1 << 28  # a longer one is cut, and then is not JSON


def read_sealed(path: Path) -> Generator[Record, None, None]:
    """The header and then the rows. The seal is checked only if they are read to the end."""
    seal = hashlib.sha256()
    try:
        with gzip.open(path) if path.suffix == ".gz" else path.open("rb") as stream:
            for number, line in enumerate(iter(lambda: stream.readline(LONGEST_LINE), b""), 1):
                tick()
                record = parse_record(line, f"line {number}")
                if "sha256" in record:
                    require(number > 1, "it has no header")
                    require(record["sha256"] == seal.hexdigest(), "its contents were altered")
                    require(not stream.read(1), "it goes on after its seal")
                    return
                seal.update(line)
                yield record
    except (gzip.BadGzipFile, zlib.error) as error:
        raise Rejected("its name ends in .gz, but it cannot be unpacked") from error
    except EOFError as error:
        raise Rejected("it ends early") from error
    raise Rejected("it ends early")
