"""What a file's name says about it."""

from pathlib import PurePosixPath

from mpm_core.dayfolder import csvtext, layout
from mpm_core.dayfolder.layout import Layout

SHEET_TYPES = ("csv", "xlsx", "tsv", "txt")
_BY_NAME = {file.name: file for file in layout.FILES}


def layout_of(name: str) -> Layout | None:
    """The table that a file stands for: `offers.csv` and `Offers.xlsx` are the same one."""
    stem, _, suffix = PurePosixPath(name.casefold()).name.rpartition(".")
    return _BY_NAME.get(csvtext.header_name(stem.removesuffix(".csv"))) if suffix in SHEET_TYPES else None


def slot_of(name: str) -> str:
    """Equal for two files just where one would replace the other."""
    file = layout_of(name)
    return file.file if file else name.casefold()
