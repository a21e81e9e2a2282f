"""CSV for people who will open it in a spreadsheet."""

from collections.abc import Iterable, Sequence
from typing import Any


def as_text(cell: Any) -> Any:
    """Text that begins like a formula gets the apostrophe that keeps it text. Numbers are left alone."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def to_csv(headers: Sequence[str], rows: Iterable[Sequence[Any]]) -> bytes:
    import pandas  # slow to import, and most requests never need it

    frame = pandas.DataFrame([[as_text(cell) for cell in row] for row in rows], columns=headers, dtype=object)
    return frame.to_csv(index=False, lineterminator="\r\n").encode("utf-8-sig")
