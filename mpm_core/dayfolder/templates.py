"""A blank file of each kind, to be filled in."""

from mpm_core.dayfolder import daytoml, layout
from mpm_core.dayfolder.writing import write_csv

_DAY_TOML = b"# Write the day after the equals sign, year first, as in 2026-06-30.\ndispatch_day =\n"


def templates(kind: str = "csv") -> dict[str, bytes]:
    """By path in a day folder."""
    files = (file for file in layout.FILES if file not in layout.BUNDLE_FILES)
    return {daytoml.FILE: _DAY_TOML, **{file.path: write_csv(file, []) for file in files}}
