"""The rules and their arithmetic, with no database and no Django."""

__version__ = "0.2.0"
