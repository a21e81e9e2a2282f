"""The rules and their arithmetic, with no database and no Django."""

from mpm_core import moved

__version__ = "0.2.0"

moved.install()
