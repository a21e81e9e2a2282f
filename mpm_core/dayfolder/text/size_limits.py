"""How much the readers take. A full day is about 90 MB, and its longest file has 1.4 million rows."""

from mpm_core.dayfolder.tables.problems import BadInput, Problem

MEGABYTE = 1024**2

MOST_BYTES = 2048 * MEGABYTE  # of an upload or a folder, and again of what it unzips to
MOST_REQUEST_BYTES = MOST_BYTES + MEGABYTE  # with room for the rest of the form
MOST_FILES = 10_000  # in a zip
MOST_PACKING = 200  # unzipped size to zipped; a table packs to about a tenth, and only repeated rows come near this
SMALL_UNZIPPED_BYTES = 32 * MEGABYTE  # which may be packed however tightly
MOST_ROWS = 30_000_000
MOST_REPLY_ROWS = 100_000  # in a sheet of requested or granted values, which is read while its sender waits
MOST_BLANK_ROWS = 1_100_000  # a whole worksheet's, and two more for each row that is filled
MOST_COLUMNS = 1000
MOST_CELLS = 400_000_000
MOST_WORKBOOK_BYTES = 512 * MEGABYTE  # unzipped; a full sheet of offers is about 300 MB
WORKBOOK_MEMORY = 3072 * MEGABYTE
SMALL_WORKBOOK_MEMORY = 600 * MEGABYTE
WORKBOOK_MEMORY_PER_BYTE = 20  # unzipped. A stray cell takes memory for all the empty ones before it
WORKBOOK_SECONDS = 120
MOST_XML_BYTES = 64 * MEGABYTE
MOST_XML_ELEMENTS = 2_000_000
MOST_TOML_BYTES = MEGABYTE // 16
MOST_TOML_LINE = 2000  # Python refuses to print a number of many more digits


def size_in_words(size: int) -> str:
    for unit, each in (("GB", 1024 * MEGABYTE), ("MB", MEGABYTE), ("KB", 1024)):
        if size >= each:
            return f"{size / each:,.1f}".removesuffix(".0") + f" {unit}"
    return f"{size} bytes"


def check_size(file: str, size: int, most: int, verb: str = "is") -> None:
    if size > most:
        raise BadInput([Problem(file, f"{verb} more than the limit of {size_in_words(most)}")])


def check_count(file: str, count: int, most: int, things: str) -> None:
    if count > most:
        raise BadInput([Problem(file, f"has more than the limit of {most:,} {things}")])
