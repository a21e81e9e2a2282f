"""One dispatch day's data: the `Day` type, and reading, checking and writing its folder."""

from mpm_core.dayfolder.blank_files import template, templates
from mpm_core.dayfolder.dating import dispatch_day_of
from mpm_core.dayfolder.file_names import DAY_TYPES, SHEET_TYPES, layout_of, slot_of
from mpm_core.dayfolder.reading import read_day, read_files
from mpm_core.dayfolder.tables.day import Day
from mpm_core.dayfolder.tables.problems import BadInput, Problem
from mpm_core.dayfolder.writing import write_csv, write_files

__all__ = [
    "DAY_TYPES",
    "SHEET_TYPES",
    "BadInput",
    "Day",
    "Problem",
    "dispatch_day_of",
    "layout_of",
    "read_day",
    "read_files",
    "slot_of",
    "template",
    "templates",
    "write_csv",
    "write_files",
]
