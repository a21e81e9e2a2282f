"""Text that a spreadsheet would run as a formula is exported behind an apostrophe, and read back without it."""

import re
from typing import Any

_LIKE_A_FORMULA = re.compile(r"['\s]*[-=+@]")


def as_text(cell: Any) -> Any:
    """Numbers are left alone."""
    return f"'{cell}" if isinstance(cell, str) and _LIKE_A_FORMULA.match(cell) else cell


def as_written(text: str) -> str:
    return text[1:] if text.startswith("'") and _LIKE_A_FORMULA.match(text) else text
