"""One dispatch day's data: the `Day` type, and reading, checking and writing its folder."""

from mpm_core.dayfolder.day import Day
from mpm_core.dayfolder.problems import BadInput, Problem
from mpm_core.dayfolder.reading import read_day, read_files
from mpm_core.dayfolder.writing import write_csv, write_files

__all__ = ["BadInput", "Day", "Problem", "read_day", "read_files", "write_csv", "write_files"]
