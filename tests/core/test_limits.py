"""Past a limit, the refusal names it."""

import zipfile

import pytest

from mpm_core.dayfolder import BadInput, read_day, read_files
from mpm_core.dayfolder.text import size_limits
from tests.core.containers import workbook, zipped
from tests.core.folders import encoded, example
from tests.core.published import intertie

HYDRO = example("physical/hydro-bca")
ROWS = [line.split(",") for line in HYDRO["offers"].splitlines()]
BOOK = {"offers": None, "offers.xlsx": workbook({"x": ROWS})}
XML = {"PUB_DAHourlyIntertieLMP.xml": intertie("2026-06-29T12:00:00", {18: [1] * 5})}
PADDING = zipped({"areas.csv": "area,kind,resource\n".ljust(60_000)})


@pytest.mark.parametrize(
    ("limit", "value", "files", "words"),
    [
        ("MOST_ROWS", 50, {"offers": HYDRO["offers"] + "\n" * 51}, "offers.csv: has more than the limit of 50 rows"),
        ("MOST_ROWS", 50, {"offers": HYDRO["offers"] + "\r" * 51}, "50 rows"),
        ("MOST_COLUMNS", 20, {"offers": HYDRO["offers"].replace("\n", "," * 20 + "\n")}, "20 columns"),
        ("MOST_CELLS", 200, {"offers": HYDRO["offers"] + "\n" * 51}, "200 cells"),
        ("MOST_BLANK_ROWS", 10, {"offers": HYDRO["offers"] + "\n" * 51 + ","}, "52 empty rows"),
        ("SMALL_UNZIPPED_BYTES", 0, {"a.zip": PADDING}, "200 times its size; look for repeated .* in areas.csv"),
        ("MOST_FILES", 2, {"a.zip": zipped(dict.fromkeys("abc", ""))}, "a.zip: has more than the limit of 2 files"),
        ("MOST_BYTES", 51200, {"a.zip": PADDING}, "a.zip: unzips to more than the limit of 50 KB"),
        ("MOST_BYTES", 102400, {"a.zip": PADDING, "b.zip": PADDING}, "b.zip: unzips to more than"),
        ("MOST_BYTES", 10240, {"offers": None, "a.zip": zipped({"offers.xlsx": BOOK["offers.xlsx"]})}, "offers.xlsx"),
        ("MOST_WORKBOOK_BYTES", 1024, BOOK, "offers.xlsx: unzips to more than the limit of 1 KB"),
        ("WORKBOOK_SECONDS", 0, BOOK, "too many to read"),
        ("MOST_XML_BYTES", 100, XML, "100 bytes"),
        ("MOST_XML_ELEMENTS", 10, XML, "10 elements"),
        ("MOST_TOML_BYTES", 10, {}, "day.toml: is more than"),
        ("MOST_TOML_LINE", 10, {}, "10 characters in a line"),
    ],
)
def test_limits(monkeypatch, limit, value, files, words):
    given = encoded({**HYDRO, **files})
    read_files(given)
    monkeypatch.setattr(size_limits, limit, value)
    with pytest.raises(BadInput, match=words):
        read_files(given)


def test_a_folder_over_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "prices.csv").open("wb") as file:
        file.truncate(size_limits.MOST_BYTES + 1)
    with pytest.raises(BadInput, match="holds more than the limit of 2 GB"):
        read_day(tmp_path)


def test_a_zip_gives_no_more_than_it_declares():
    understated = PADDING.replace((60_000).to_bytes(4, "little"), (10).to_bytes(4, "little"))
    with pytest.raises(BadInput, match="cannot be unzipped"):
        read_files([("a.zip", understated)])
    with pytest.raises(BadInput, match="compressed in an unusual way"):
        read_files([("a.zip", zipped({"a": "b"}, zipfile.ZIP_BZIP2))])


def test_a_file_that_is_never_read_is_not_unzipped(monkeypatch):
    monkeypatch.setattr(size_limits, "SMALL_UNZIPPED_BYTES", 0)
    notes = " " * 60_000
    cut_short = zipped({"notes.txt": notes}).replace((60_000).to_bytes(4, "little"), (59_000).to_bytes(4, "little"))
    assert read_files(encoded({**HYDRO, "a.zip": cut_short, "notes.txt": notes})).unread_files == ("notes.txt",)


def test_reading_stops_at_a_flood_of_short_rows():
    with pytest.raises(BadInput, match=r"row 20001: has so many problems that reading stopped here"):
        read_files(encoded({**HYDRO, "offers": HYDRO["offers"] + "1\n" * 50_000}))


def test_a_zip_inside_a_zip_stays_shut():
    assert read_files(encoded({**HYDRO, "a.zip": zipped({"b.zip": PADDING})})).unread_files == ("b.zip",)


def test_a_small_workbook_that_asks_for_much_memory_is_refused():
    book = workbook({"x": ROWS}, lambda sheet: sheet.cell(100_000, 300, "stray"))
    with pytest.raises(BadInput, match="cells too far apart"):
        read_files(encoded({**HYDRO, **BOOK, "offers.xlsx": book}))
