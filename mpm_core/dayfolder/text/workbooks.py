"""An XLSX workbook's sheets as CSV, so that there is one reader for both."""

import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path

from mpm_core.dayfolder.tables.problems import BadInput, Problem
from mpm_core.dayfolder.text import size_limits, zips

_PROGRAM = Path(__file__).with_name("workbook_process.py")


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def sheets_of(file: str, data: bytes) -> dict[str, bytes]:
    """The visible sheets, by name. Formulas give the values that were last calculated."""
    if not zipfile.is_zipfile(io.BytesIO(data)):
        raise BadInput([Problem(file, "is cut short or damaged; save or copy it again")])
    members = zips.members(file, data, size_limits.MOST_WORKBOOK_BYTES)
    if not any(member.filename.casefold().endswith("workbook.xml") for member in members):
        raise BadInput([Problem(file, "is not CSV or an XLSX workbook; save it as one of those")])
    zips.check_packing(file, members)
    unzipped = sum(member.file_size for member in members)
    memory = size_limits.SMALL_WORKBOOK_MEMORY + size_limits.WORKBOOK_MEMORY_PER_BYTE * unzipped
    command = [sys.executable, "-P", str(_PROGRAM), str(min(memory, size_limits.WORKBOOK_MEMORY))]
    try:
        done = subprocess.run(
            command, input=data, capture_output=True, check=True, timeout=size_limits.WORKBOOK_SECONDS
        )
    except subprocess.SubprocessError:
        message = "is damaged, or has cells too far apart or too many to read; save the sheet as CSV"
        raise BadInput([Problem(file, message)]) from None
    return {name: text.encode() for name, text in json.loads(done.stdout).items()}
